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
        .. diagrams.SelectMany((diagram, d) => (string[])[$"  subgraph cluster_{d} {{", .. Statements(diagram, $"d{d}").Select(line => $"    {line};"), "  }"]),
        "}\n",
    ]);

    private static IEnumerable<string> Statements(Diagram diagram, string prefix)
    {
        yield return $"label={Quote([.. diagram.Notes.Prepend(diagram.Title).SelectMany(text => DisplayText.Wrap(text, 72))], "\\l")}";
        yield return "color=gray";
        for (var c = 0; c < diagram.Columns.Count; c++)
        {
            var isAdversary = diagram.Columns[c].IsAdversary;
            var (above, group) = (new Cell(-1, c), $"group={prefix}c{c}" + (isAdversary ? $", {Red}" : ""));
            yield return $"{Name(above)} [label={Quote(Grid.Heading(diagram.Columns[c]).Lines)}, style=filled, fillcolor=\"#f4f6f8\", {group}]";
            foreach (var cell in diagram.CellsOf(c))
            {
                var line = isAdversary ? $"arrowhead=none, {Red}" : above.Row < 0 ? "arrowhead=none, color=gray" : "color=\"black:invis:black\"";
                yield return $"{Name(cell)} [{Appearance(diagram[cell])}, {group}]";
                yield return $"{Name(above)} -> {Name(cell)} [minlen={cell.Row - above.Row}, weight=100, {line}]";
                above = cell;
            }
        }

        var headings = diagram.Columns.Select((_, c) => Name(new Cell(-1, c))).ToList();
        yield return headings.Count == 0
            ? $"{prefix} [label=\"no strands\", shape=plaintext]"
            : $"{{ rank=same; {string.Join(" -> ", headings)}{(headings.Count > 1 ? " [style=invis]" : "")} }}";

        var level = diagram.Rows.Select((row, r) => row.Second is null ? null : new Edge(new(r, row.First.Column), new(r, row.Second.Column), row.Unchanged));
        foreach (var edge in level.OfType<Edge>().Concat(diagram.Edges))
        {
            yield return $"{Name(edge.From)} -> {Name(edge.To)} [constraint=false, style={(edge.Unchanged ? "solid" : "dashed")}]";
        }

        string Name(Cell cell) => $"{prefix}c{cell.Column}r{cell.Row + 1}";
    }

    private static string Appearance(Mark mark) =>
        (mark.Label.Length == 0 ? "shape=point, width=0.1, height=0.1" : $"label={Quote(DisplayText.Wrap(mark.Caption, Diagram.LabelWidth))}")
        + (mark.IsUnrealized ? $", {Red}, font{Red}" : "");

    // Graphviz reads entities and backslash escapes even in a quoted string.
    private static string Quote(List<string> lines, string lineEnd = "\\n") =>
        $"\"{string.Concat(lines.Select(line => line.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;") + lineEnd))}\"";
}
