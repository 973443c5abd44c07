using System.Text;
using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>Pieces of Markdown, in which a model's text stays text.</summary>
internal static class MarkdownText
{
    /// <summary>A list of items that are Markdown already.</summary>
    public static string List(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {item}"));

    public static string Lines(IEnumerable<string> lines) =>
        string.Join("\\\n", lines.Select(line => Text(line.Trim())));

    // A code span cannot hold every text inside a table, but the element can, since its content is escaped like any
    // other.
    public static string Code(string text) => $"<code>{Text(text)}</code>";

    public static string Codes(IEnumerable<string> texts) => string.Join(", ", texts.Select(Code));

    /// <summary>
    /// Text that stays text at the start of a line, in a table, and where addresses become links by themselves.
    /// </summary>
    public static string Text(string text)
    {
        var visible = DisplayText.Visible(text);
        var escaped = new StringBuilder();
        for (var i = 0; i < visible.Length; i++)
        {
            escaped.Append(visible[i] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                var character => IsMarkup(visible, i) ? $"\\{character}" : character.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static bool IsMarkup(string text, int index)
    {
        var before = text.AsSpan(0, index);
        var character = text[index];
        var next = index + 1 < text.Length ? text[index + 1] : ' ';

        var isInline = "\\`*_[]|~#$@".Contains(character);
        var mayEndScheme = character == ':' && next != ' ' && !char.IsAsciiDigit(next);
        var followsWww = character == '.' && before.EndsWith("www", StringComparison.OrdinalIgnoreCase);
        var startsBlock = character is '-' or '+' or '=' && index == 0;
        var endsItemNumber = character is '.' or ')' && next == ' ' && !before.ContainsAnyExceptInRange('0', '9');
        return isInline || mayEndScheme || followsWww || startsBlock || endsItemNumber;
    }
}
