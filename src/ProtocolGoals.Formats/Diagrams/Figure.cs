namespace ProtocolGoals.Formats.Diagrams;

internal readonly record struct Point(double X, double Y);

/// <summary>A piece of a picture, at its final place. The y axis points down.</summary>
internal abstract record Figure(FigureStyle Style);

/// <summary>One line of visible text, by the top left corner of the room that it may take.</summary>
internal sealed record TextFigure(FigureStyle Style, Point Corner, string Text) : Figure(Style)
{
    public const double FontSize = 12;

    /// <summary>No common monospaced font is wider than this.</summary>
    public const double CellWidth = FontSize * 0.605;

    public const double Height = 16;

    public double Width => DisplayText.Width(Text) * CellWidth;
}

internal sealed record BoxFigure(FigureStyle Style, Point Corner, double Width, double Height) : Figure(Style);

internal sealed record DotFigure(FigureStyle Style, Point Centre, bool IsSquare) : Figure(Style);

/// <summary>A line through points, which ends in an arrowhead if it has one.</summary>
internal sealed record LineFigure(FigureStyle Style, IReadOnlyList<Point> Points, bool HasHead = false) : Figure(Style);

/// <summary>Each is a class of the SVG, under its name in lower case.</summary>
internal enum FigureStyle
{
    Plain,
    Strong,
    Faint,
    Adversary,
    Unrealized,

    /// <summary>The double line between two nodes of a strand.</summary>
    Strand,

    /// <summary>An arrow whose message arrives as it was sent.</summary>
    Solid,

    /// <summary>An arrow that only orders its nodes.</summary>
    Dashed,

    /// <summary>The short arrow of a node that no other is joined to.</summary>
    Stub,
}
