using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// A skeleton as the paper draws it. A transmission and its reception share a row wherever the order allows.
/// </summary>
internal sealed class SkeletonDiagram
{
    private readonly SkeletonData _skeleton;
    private readonly ILookup<NodePlace, EdgeData> _incoming;
    private readonly ILookup<NodePlace, EdgeData> _outgoing;

    /// <summary>For each strand, how many of its nodes have a row.</summary>
    private readonly int[] _placed;

    private readonly Dictionary<NodePlace, Cell> _cells = [];
    private readonly List<Row> _rows = [];

    /// <summary>The edges that lie within one row.</summary>
    private readonly HashSet<EdgeData> _level = [];

    private SkeletonDiagram(SkeletonData skeleton)
    {
        _skeleton = skeleton;
        _incoming = skeleton.Order.ToLookup(edge => edge.To);
        _outgoing = skeleton.Order.ToLookup(edge => edge.From);
        _placed = new int[skeleton.Strands.Count];
    }

    public static Diagram Of(SkeletonData skeleton, string title) => new SkeletonDiagram(skeleton).Draw(title);

    public static Column ColumnOf(StrandData strand) => new(strand.Role, string.Join(", ", strand.Parameters));

    public static IEnumerable<string> Assumptions(SkeletonData skeleton) =>
        skeleton.Assumptions.Count == 0 ? [] : [$"Assumed: {string.Join(", ", skeleton.Assumptions)}"];

    private Diagram Draw(string title)
    {
        while (Heads() is [_, ..] heads)
        {
            AddRow(heads);
        }

        var edges = _skeleton.Order.Except(_level)
            .Select(edge => new Edge(_cells[edge.From], _cells[edge.To], edge.Unchanged));
        return new Diagram(title, [.. _skeleton.Strands.Select(ColumnOf)], _rows, [.. edges], [.. Notes()]);
    }

    /// <summary>The first node of each strand that has no row yet.</summary>
    private List<NodePlace> Heads() =>
    [
        .. from s in Enumerable.Range(0, _placed.Length)
           where _placed[s] < _skeleton.Strands[s].Nodes.Count
           select new NodePlace(s + 1, _placed[s] + 1),
    ];

    private void AddRow(List<NodePlace> heads)
    {
        var ready = heads.Where(head => _incoming[head].All(HasStarted)).DefaultIfEmpty(heads[0]).ToList();
        var pair = ready.SelectMany(head => _outgoing[head])
            .Where(edge => heads.Contains(edge.To) && IsLastAwaited(edge))
            .MaxBy(edge => edge.Unchanged);
        if (pair is null)
        {
            // A node with no outgoing edge goes before one whose reception may yet become ready.
            _rows.Add(new Row(Place(ready.MinBy(_outgoing.Contains)!)));
            return;
        }

        var sent = Place(pair.From);
        var received = Place(pair.To);
        var oneLabelSaysAll = pair.Unchanged && received.Label == sent.Label;
        _rows.Add(new Row(sent, oneLabelSaysAll ? received with { Label = "" } : received, pair.Unchanged));
        _level.Add(pair);
    }

    private bool HasStarted(EdgeData edge) => _cells.ContainsKey(edge.From);

    private bool IsLastAwaited(EdgeData edge) => _incoming[edge.To].All(other => other == edge || HasStarted(other));

    private Mark Place(NodePlace place)
    {
        var column = place.Strand - 1;
        var node = _skeleton.Strands[column].Nodes[_placed[column]++];
        _cells[place] = new Cell(_rows.Count, column);
        var (kind, verb) = node.Direction switch
        {
            Direction.Send => (MarkKind.Send, "send "),
            Direction.Recv => (MarkKind.Receive, "recv "),
            Direction.Store => (MarkKind.Store, ""),
            Direction.Load => (MarkKind.Load, ""),
        };
        return new Mark(column, kind, node.ToString(), !node.Realized) { Caption = verb + node };
    }

    private List<string> Notes()
    {
        List<string> notes = [.. Assumptions(_skeleton)];
        if (_skeleton.Reason is not null)
        {
            notes.Add($"Not a skeleton: {_skeleton.Reason}.");
        }

        if (_skeleton.Strands.SelectMany(strand => strand.Nodes).Any(node => !node.Realized))
        {
            notes.Add("Unrealized (red): the adversary cannot supply it.");
        }

        return notes;
    }
}
