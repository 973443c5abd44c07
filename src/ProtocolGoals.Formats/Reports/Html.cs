using System.Runtime.CompilerServices;
using System.Text;
using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// Markup written as an interpolated string, in which every hole is escaped unless it is markup itself.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder _markup = new(literalLength + (formattedCount * 16));

    public static Html Empty => Trusted("");

    public static Html Of(Html markup) => markup;

    /// <summary>Markup that has no text of a model in it, or that has been escaped already.</summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render) =>
        Trusted(string.Join('\n', items.Select(render)));

    /// <summary>A part of the page that the reader can open and close.</summary>
    public static Html Fold(string kind, string summary, bool isOpen, Html content) =>
        $"""<details class="{kind}"{(isOpen ? " open" : "")}><summary>{summary}</summary>{content}</details>""";

    public static Html Remark(string text) => $"""<p class="muted">{text}</p>""";

    public static Html Figure(Diagram diagram) =>
        $"<figure><figcaption>{diagram.Title}</figcaption>"
        + $"""<div class="scroll" tabindex="0">{Trusted(SvgWriter.Inline(diagram))}</div></figure>""";

    public void AppendLiteral(string markup) => _markup.Append(markup);

    public void AppendFormatted(Html markup) => _markup.Append(markup._markup);

    public void AppendFormatted(int number) => _markup.Append(number);

    public void AppendFormatted(string? text) => _markup.Append(DisplayText.Markup(text ?? ""));

    public override string ToString() => _markup.ToString();
}
