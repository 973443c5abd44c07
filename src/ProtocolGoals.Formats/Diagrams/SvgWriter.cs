using System.Text;
using static System.FormattableString;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>Writes diagrams as SVG that needs no script, font or other file.</summary>
internal static class SvgWriter
{
    /// <summary>The rules for all figures. A page may set the custom properties to recolour them.</summary>
    public const string Style = """
        .diagram {
            font: 12px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace;
            font-variant-ligatures: none;
        }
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
        var title = string.Join("; ", diagrams.Select(diagram => diagram.Title));
        return Element(diagrams, title, $"<style>\n{WithDefaultColours(Style)}\n</style>\n");
    }

    /// <summary>An element for a page that already has <see cref="Style"/>.</summary>
    public static string Inline(Diagram diagram) => Element([diagram with { Title = "" }], diagram.Title, null);

    // Not every program that shows SVG knows custom properties, so a file has their default values instead.
    private static string WithDefaultColours(string style)
    {
        var pieces = style.Split("var(");
        var defaults = pieces.Skip(1).Select(piece => piece[(piece.IndexOf(',') + 2)..].Replace(");", ";"));
        return pieces[0] + string.Concat(defaults);
    }

    private static string Element(IReadOnlyList<Diagram> diagrams, string title, string? style)
    {
        var body = new StringBuilder();
        var (width, height) = (0.0, 0.0);
        foreach (var drawing in diagrams.Select(diagram => new Drawing(diagram)))
        {
            body.Append(Invariant($"<g transform=\"translate(0 {height})\">\n"));
            body.AppendJoin('\n', drawing.Figures.Select(Paint));
            body.Append("\n</g>\n");
            (width, height) = (Math.Max(width, drawing.Width), height + Math.Ceiling(drawing.Height));
        }

        // A page may shrink a picture to fit, but only while its text stays legible.
        var placement = style is null
            ? Invariant($"style=\"min-width: {width * 0.75:0}px\"")
            : "xmlns=\"http://www.w3.org/2000/svg\"";
        var size = Invariant($"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"");
        return $"<svg {placement} class=\"diagram\" role=\"img\" {size}>\n"
            + $"<title>{DisplayText.Markup(title)}</title>\n"
            + $"{style}<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n"
            + $"{body}</svg>\n";
    }

    private static string Paint(Figure figure)
    {
        var style = figure.Style.ToString().ToLowerInvariant();
        return figure switch
        {
            TextFigure text => PaintText(text, style),
            BoxFigure box => PaintBox(box, style),
            DotFigure dot => PaintDot(dot, style),
            _ => PaintLine((LineFigure)figure, style),
        };
    }

    private static string PaintText(TextFigure text, string style)
    {
        var baseline = text.Corner with { Y = text.Corner.Y + TextFigure.FontSize };

        // Other scripts come from whatever font has them, so they are made to fit the room that they were given.
        var fit = Ascii.IsValid(text.Text)
            ? ""
            : Invariant($" textLength=\"{text.Width:0.#}\" lengthAdjust=\"spacingAndGlyphs\"");
        return $"<text class=\"{style}\" {Place(baseline)}{fit}>{DisplayText.Markup(text.Text)}</text>";
    }

    private static string PaintBox(BoxFigure box, string style)
    {
        var size = Invariant($"width=\"{box.Width:0.#}\" height=\"{box.Height:0.#}\"");
        return $"<rect class=\"box {style}\" {Place(box.Corner)} {size} rx=\"4\"/>";
    }

    private static string PaintDot(DotFigure dot, string style)
    {
        var (x, y) = dot.Centre;
        return dot.IsSquare
            ? $"<rect class=\"dot {style}\" {Place(new(x - 4, y - 4))} width=\"8\" height=\"8\"/>"
            : Invariant($"<circle class=\"dot {style}\" cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"4\"/>");
    }

    private static string PaintLine(LineFigure line, string style)
    {
        var (tip, before) = (line.Points[^1], line.Points[^2]);
        var end = line.HasHead ? Toward(tip, before, 7) : tip;
        var path = line.Style == FigureStyle.Strand ? DoubleLine(before, end) : RoundedLine(line.Points, end);
        var shaft = $"<path class=\"line {style}\" d=\"{path}\"/>";
        return line.HasHead ? $"{shaft}<path class=\"head {style}\" d=\"{Arrowhead(end, tip)}\"/>" : shaft;
    }

    private static string DoubleLine(Point top, Point bottom)
    {
        return Upright(-1.5) + Upright(1.5);

        string Upright(double shift) => Invariant($"M{At(top with { X = top.X + shift })}V{bottom.Y:0.#}");
    }

    /// <summary>A path through the points that rounds each corner, and stops at an end short of the last.</summary>
    private static string RoundedLine(IReadOnlyList<Point> points, Point end)
    {
        var corners = Enumerable.Range(1, points.Count - 2).Select(Corner);
        return $"M{At(points[0])}{string.Concat(corners)}L{At(end)}";

        string Corner(int i)
        {
            var entry = Toward(points[i], points[i - 1], CornerRadius);
            var exit = Toward(points[i], points[i + 1], CornerRadius);
            return $"L{At(entry)}Q{At(points[i])} {At(exit)}";
        }
    }

    private static string Arrowhead(Point foot, Point tip)
    {
        var across = new Point((tip.Y - foot.Y) * 0.6, (foot.X - tip.X) * 0.6);
        var oneSide = new Point(foot.X + across.X, foot.Y + across.Y);
        var otherSide = new Point(foot.X - across.X, foot.Y - across.Y);
        return $"M{At(tip)}L{At(oneSide)}L{At(otherSide)}Z";
    }

    // Every segment is level or upright.
    private static Point Toward(Point from, Point to, double distance) =>
        new(from.X + (Math.Sign(to.X - from.X) * distance), from.Y + (Math.Sign(to.Y - from.Y) * distance));

    private static string At(Point point) => Invariant($"{point.X:0.#} {point.Y:0.#}");

    private static string Place(Point point) => Invariant($"x=\"{point.X:0.#}\" y=\"{point.Y:0.#}\"");
}
