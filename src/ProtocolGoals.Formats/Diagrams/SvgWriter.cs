using System.Text;
using static System.FormattableString;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>Writes diagrams as SVG that needs no script, font or other file.</summary>
internal static class SvgWriter
{
    /// <summary>The rules for all figures. A page may set the custom properties to recolour them.</summary>
    public const string Style = """
        .diagram { font: 12px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace; font-variant-ligatures: none; }
        .diagram text { fill: var(--ink, #1b1f24); white-space: pre; }
        .diagram text.strong { font-weight: bold; }
        .diagram text.faint { fill: var(--muted, #57606a); }
        .diagram text.unrealized { fill: var(--bad, #b3261e); }
        .diagram .paper { fill: var(--paper, #fff); }
        .diagram .box { fill: var(--panel, #f4f6f8); stroke: var(--line, #c4ccd4); }
        .diagram .box.adversary { fill: var(--bad-wash, #fdecea); stroke: var(--bad, #b3261e); }
        .diagram .line { fill: none; stroke: var(--ink, #1b1f24); stroke-width: 1.2; }
        .diagram .line.faint { stroke: var(--line, #c4ccd4); }
        .diagram .line.stub { stroke: var(--muted, #57606a); stroke-width: .8; }
        .diagram .line.adversary { stroke: var(--bad, #b3261e); }
        .diagram .line.dashed { stroke-dasharray: 5 4; }
        .diagram .head, .diagram .dot { fill: var(--ink, #1b1f24); }
        .diagram .head.stub { fill: var(--muted, #57606a); }
        .diagram .dot.adversary { fill: var(--bad, #b3261e); }
        .diagram .dot.unrealized { fill: var(--paper, #fff); stroke: var(--bad, #b3261e); stroke-width: 2; }
        """;

    private const double CornerRadius = 6;

    /// <summary>A file with the diagrams one below another.</summary>
    public static string Write(IReadOnlyList<Diagram> diagrams)
    {
        // Not every program that shows SVG knows custom properties, so a file has their default values instead.
        var style = string.Concat(Style.Split("var(").Select((piece, i) => i == 0 ? piece : piece[(piece.IndexOf(',') + 2)..].Replace(");", ";")));
        return Element(diagrams, string.Join("; ", diagrams.Select(diagram => diagram.Title)), $"<style>\n{style}\n</style>\n");
    }

    /// <summary>An element for a page that already has <see cref="Style"/>.</summary>
    public static string Inline(Diagram diagram) => Element([diagram with { Title = "" }], diagram.Title, null);

    private static string Element(IReadOnlyList<Diagram> diagrams, string title, string? style)
    {
        var body = new StringBuilder();
        var (width, height) = (0.0, 0.0);
        foreach (var drawing in diagrams.Select(diagram => new Drawing(diagram)))
        {
            body.Append(Invariant($"<g transform=\"translate(0 {height})\">\n")).AppendJoin('\n', drawing.Figures.Select(Paint)).Append("\n</g>\n");
            (width, height) = (Math.Max(width, drawing.Width), height + Math.Ceiling(drawing.Height));
        }

        // A page may shrink a picture to fit, but only while its text stays legible.
        var placement = style is null ? Invariant($"style=\"min-width: {width * 0.75:0}px\"") : "xmlns=\"http://www.w3.org/2000/svg\"";
        return Invariant($"<svg {placement} class=\"diagram\" role=\"img\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n")
            + $"<title>{DisplayText.Markup(title)}</title>\n{style}<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n{body}</svg>\n";
    }

    private static string Paint(Figure figure)
    {
        var style = figure.Style.ToString().ToLowerInvariant();
        return figure switch
        {
            TextFigure { Corner: var (x, y) } text =>
                $"<text class=\"{style}\" {Place(new(x, y + TextFigure.FontSize))}{Fit(text)}>{DisplayText.Markup(text.Text)}</text>",
            BoxFigure box => Invariant($"<rect class=\"box {style}\" {Place(box.Corner)} width=\"{box.Width:0.#}\" height=\"{box.Height:0.#}\" rx=\"4\"/>"),
            DotFigure { IsSquare: true, Centre: var (x, y) } => $"<rect class=\"dot {style}\" {Place(new(x - 4, y - 4))} width=\"8\" height=\"8\"/>",
            DotFigure dot => Invariant($"<circle class=\"dot {style}\" cx=\"{dot.Centre.X:0.#}\" cy=\"{dot.Centre.Y:0.#}\" r=\"4\"/>"),
            _ => Paint((LineFigure)figure, style),
        };
    }

    // Other scripts come from whatever font has them, so they are made to fit the room that they were given.
    private static string Fit(TextFigure text) =>
        Ascii.IsValid(text.Text) ? "" : Invariant($" textLength=\"{text.Width:0.#}\" lengthAdjust=\"spacingAndGlyphs\"");

    private static string Paint(LineFigure line, string style)
    {
        var points = line.Points;
        var (tip, before) = (points[^1], points[^2]);
        var end = line.HasHead ? Toward(tip, before, 7) : tip;
        var path = line.Style == FigureStyle.Strand
            ? string.Concat(new[] { -1.5, 1.5 }.Select(shift => Invariant($"M{At(before with { X = before.X + shift })}V{end.Y:0.#}")))
            : $"M{At(points[0])}{string.Concat(Enumerable.Range(1, points.Count - 2).Select(Corner))}L{At(end)}";
        var across = new Point((tip.Y - end.Y) * 0.6, (end.X - tip.X) * 0.6);
        var head = $"M{At(tip)}L{At(new(end.X + across.X, end.Y + across.Y))}L{At(new(end.X - across.X, end.Y - across.Y))}Z";
        return $"<path class=\"line {style}\" d=\"{path}\"/>" + (line.HasHead ? $"<path class=\"head {style}\" d=\"{head}\"/>" : "");

        string Corner(int i) => $"L{At(Toward(points[i], points[i - 1], CornerRadius))}Q{At(points[i])} {At(Toward(points[i], points[i + 1], CornerRadius))}";
    }

    // Every segment is level or upright.
    private static Point Toward(Point from, Point to, double distance) =>
        new(from.X + (Math.Sign(to.X - from.X) * distance), from.Y + (Math.Sign(to.Y - from.Y) * distance));

    private static string At(Point point) => Invariant($"{point.X:0.#} {point.Y:0.#}");

    private static string Place(Point point) => Invariant($"x=\"{point.X:0.#}\" y=\"{point.Y:0.#}\"");
}
