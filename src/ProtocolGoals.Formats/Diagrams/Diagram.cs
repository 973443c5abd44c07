namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// What a picture shows, in any format: columns, and rows in order of time. Its text is not yet escaped.
/// </summary>
/// <param name="Edges">The arrows that do not lie within one row. Each goes down.</param>
internal sealed record Diagram(
    string Title,
    IReadOnlyList<Column> Columns,
    IReadOnlyList<Row> Rows,
    IReadOnlyList<Edge> Edges,
    IReadOnlyList<string> Notes)
{
    /// <summary>The width in characters at which labels are broken into lines.</summary>
    public const int LabelWidth = 36;

    public const int HeadingWidth = 24;

    /// <summary>The marks of one column, from the top.</summary>
    public IEnumerable<Cell> CellsOf(int column) =>
        from row in Enumerable.Range(0, Rows.Count)
        where Rows[row].Marks.Any(mark => mark.Column == column)
        select new Cell(row, column);

    public Mark this[Cell cell] => Rows[cell.Row].Marks.First(mark => mark.Column == cell.Column);
}

internal sealed record Column(string Name, string Details, bool IsAdversary = false);

/// <summary>
/// One mark, or two with an arrow from the first to the second, which is solid if the message is unchanged.
/// </summary>
internal sealed record Row(Mark First, Mark? Second = null, bool Unchanged = true)
{
    public IEnumerable<Mark> Marks => Second is null ? [First] : [First, Second];
}

/// <summary>Something that happens in a column. Its label is empty if the other mark of its row says it all.</summary>
internal sealed record Mark(int Column, MarkKind Kind, string Label, bool IsUnrealized = false)
{
    /// <summary>The label with the direction in words, for where no arrow shows it.</summary>
    public string Caption { get; init; } = Label;
}

internal enum MarkKind
{
    Send,
    Receive,
    Store,
    Load,

    /// <summary>Work that involves no other column, shown as a box.</summary>
    Action,
}

internal readonly record struct Cell(int Row, int Column);

internal sealed record Edge(Cell From, Cell To, bool Unchanged);
