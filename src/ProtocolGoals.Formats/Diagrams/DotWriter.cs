namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// Writes diagrams as one Graphviz graph. Every label is in a node, since Graphviz keeps only nodes apart.
/// </summary>
internal static class DotWriter
{
    private const string Red = "color=\"#b3261e\"";

    public static string Write(IReadOnlyList<Diagram> diagrams) => string.Join('\n', (string[])
    [
        "digraph {",
        "  graph [newrank=true, fontname=\"Courier\", fontsize=12, labeljust=l, nodesep=0.5, ranksep=0.25];",
        "  node [shape=box, style=rounded, fontname=\"Courier\", fontsize=11, height=0.3];",
        .. diagrams.SelectMany(Cluster),
        "}\n",
    ]);

    private static IEnumerable<string> Cluster(Diagram diagram, int number) =>
    [
        $"  subgraph cluster_{number} {{",
        .. Statements(diagram, $"d{number}").Select(statement => $"    {statement};"),
        "  }",
    ];

    private static IEnumerable<string> Statements(Diagram diagram, string prefix)
    {
        var caption = diagram.Notes.Prepend(diagram.Title).SelectMany(text => DisplayText.Wrap(text, 72));
        var columns = Enumerable.Range(0, diagram.Columns.Count).ToList();
        return
        [
            $"label={Quote(caption, "\\l")}",
            "color=gray",
            .. columns.SelectMany(column => ColumnStatements(diagram, column, prefix)),
            HeadingsInOneRank(columns.ConvertAll(column => Name(prefix, HeadingOf(column))), prefix),
            .. LevelEdges(diagram).Concat(diagram.Edges).Select(edge => Arrow(edge, prefix)),
        ];
    }

    private static IEnumerable<string> ColumnStatements(Diagram diagram, int index, string prefix)
    {
        var column = diagram.Columns[index];
        var group = $"group={prefix}c{index}" + (column.IsAdversary ? $", {Red}" : "");
        var above = HeadingOf(index);
        var heading = Quote(Grid.Heading(column).Lines);
        yield return $"{Name(prefix, above)} [label={heading}, style=filled, fillcolor=\"#f4f6f8\", {group}]";
        foreach (var cell in diagram.CellsOf(index))
        {
            var line = column.IsAdversary ? $"arrowhead=none, {Red}"
                : above == HeadingOf(index) ? "arrowhead=none, color=gray"
                : "color=\"black:invis:black\"";
            var (upper, lower) = (Name(prefix, above), Name(prefix, cell));
            yield return $"{lower} [{Appearance(diagram[cell])}, {group}]";
            yield return $"{upper} -> {lower} [minlen={cell.Row - above.Row}, weight=100, {line}]";
            above = cell;
        }
    }

    private static string HeadingsInOneRank(List<string> headings, string prefix) => headings switch
    {
        [] => $"{prefix} [label=\"no strands\", shape=plaintext]",
        [var only] => $"{{ rank=same; {only} }}",
        _ => $"{{ rank=same; {string.Join(" -> ", headings)} [style=invis] }}",
    };

    /// <summary>The arrows that lie within one row.</summary>
    private static IEnumerable<Edge> LevelEdges(Diagram diagram) =>
        from r in Enumerable.Range(0, diagram.Rows.Count)
        let row = diagram.Rows[r]
        where row.Second is not null
        select new Edge(new Cell(r, row.First.Column), new Cell(r, row.Second!.Column), row.Unchanged);

    private static string Arrow(Edge edge, string prefix)
    {
        var style = edge.Unchanged ? "solid" : "dashed";
        return $"{Name(prefix, edge.From)} -> {Name(prefix, edge.To)} [constraint=false, style={style}]";
    }

    private static Cell HeadingOf(int column) => new(-1, column);

    private static string Name(string prefix, Cell cell) => $"{prefix}c{cell.Column}r{cell.Row + 1}";

    private static string Appearance(Mark mark)
    {
        var shape = mark.Label.Length == 0
            ? "shape=point, width=0.1, height=0.1"
            : $"label={Quote(DisplayText.Wrap(mark.Caption, Diagram.LabelWidth))}";
        return mark.IsUnrealized ? $"{shape}, {Red}, font{Red}" : shape;
    }

    private static string Quote(IEnumerable<string> lines, string lineEnd = "\\n") =>
        $"\"{string.Concat(lines.Select(line => Escape(line) + lineEnd))}\"";

    // Graphviz reads entities and backslash escapes even in a quoted string.
    private static string Escape(string line) => line.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
