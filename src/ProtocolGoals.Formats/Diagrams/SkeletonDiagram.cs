using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// A skeleton as the paper draws it. A transmission and its reception share a row wherever the order allows.
/// </summary>
internal static class SkeletonDiagram
{
    public static Diagram Of(SkeletonData skeleton, string title)
    {
        var rows = new List<Row>();
        var cells = new Dictionary<NodePlace, Cell>();
        var level = new HashSet<EdgeData>();
        var (incoming, outgoing) = (skeleton.Order.ToLookup(edge => edge.To), skeleton.Order.ToLookup(edge => edge.From));
        var placed = new int[skeleton.Strands.Count];
        while (Heads() is [_, ..] heads)
        {
            var ready = heads.Where(head => incoming[head].All(edge => cells.ContainsKey(edge.From))).DefaultIfEmpty(heads[0]).ToList();
            var pair = ready.SelectMany(head => outgoing[head])
                .Where(edge => heads.Contains(edge.To) && incoming[edge.To].All(other => other == edge || cells.ContainsKey(other.From)))
                .MaxBy(edge => edge.Unchanged);

            // A node with no outgoing edge goes before one whose reception may yet become ready.
            var first = pair?.From ?? ready.MinBy(outgoing.Contains)!;
            var sent = Place(first);
            var received = pair is null ? null : Place(pair.To);
            rows.Add(new Row(sent, received?.Label == sent.Label && pair!.Unchanged ? received with { Label = "" } : received, pair?.Unchanged ?? true));
            level.UnionWith(pair is null ? [] : [pair]);
        }

        return new Diagram(
            title,
            [.. skeleton.Strands.Select(ColumnOf)],
            rows,
            [.. skeleton.Order.Except(level).Select(edge => new Edge(cells[edge.From], cells[edge.To], edge.Unchanged))],
            [.. Notes(skeleton)]);

        List<NodePlace> Heads() =>
            [.. placed.Select((height, s) => new NodePlace(s + 1, height + 1)).Where(head => head.Height <= skeleton.Strands[head.Strand - 1].Nodes.Count)];

        Mark Place(NodePlace place)
        {
            var column = place.Strand - 1;
            var node = skeleton.Strands[column].Nodes[placed[column]++];
            cells[place] = new Cell(rows.Count, column);
            var verb = node.Direction switch { Direction.Send => "send ", Direction.Recv => "recv ", _ => "" };
            return new Mark(column, KindOf(node.Direction), node.ToString(), !node.Realized) { Caption = verb + node };
        }
    }

    public static Column ColumnOf(StrandData strand) => new(strand.Role, string.Join(", ", strand.Parameters));

    public static IEnumerable<string> Assumptions(SkeletonData skeleton) =>
        skeleton.Assumptions.Count == 0 ? [] : [$"Assumed: {string.Join(", ", skeleton.Assumptions)}"];

    private static MarkKind KindOf(Direction direction) => direction switch
    {
        Direction.Send => MarkKind.Send,
        Direction.Recv => MarkKind.Receive,
        Direction.Store => MarkKind.Store,
        _ => MarkKind.Load,
    };

    private static IEnumerable<string> Notes(SkeletonData skeleton) =>
    [
        .. Assumptions(skeleton),
        .. skeleton.Reason is null ? [] : new[] { $"Not a skeleton: {skeleton.Reason}." },
        .. skeleton.Strands.SelectMany(strand => strand.Nodes).All(node => node.Realized) ? [] : new[] { "Unrealized (red): the adversary cannot supply it." },
    ];
}
