using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// A skeleton as plain text and numbers: what its JSON form holds, and all that a picture of it needs.
/// </summary>
/// <param name="Claim">The formula that describes it, from which it can be built again.</param>
internal sealed record SkeletonData(
    SkeletonStatus Status,
    bool Realized,
    IReadOnlyList<StrandData> Strands,
    IReadOnlyList<EdgeData> Order,
    IReadOnlyList<string> Assumptions,
    string Claim,
    string? Reason)
{
    public static SkeletonData Of(Skeleton skeleton)
    {
        var body = InOrderOfNames(skeleton.Body);
        var unrealized = new Adversary(skeleton.Body).Unrealized().ToHashSet();
        var strands = body.Strands.Select((strand, number) => DataOf(strand, number, unrealized));
        var order = body.Edges.Union(Reads(body)).Select(edge => DataOf(body, edge.Earlier, edge.Later));
        var assumptions = body.Assumptions.Where(assumption => !assumption.IsHidden);
        var cycle = body.Order.HasCycle ? "its order has a cycle, whose edges are left out" : null;
        return new(
            skeleton.Status,
            skeleton.IsRealized,
            [.. strands],
            [.. order],
            [.. assumptions.Select(assumption => assumption.ToString()).Distinct()],
            Description.Of(body).ToString(),
            skeleton.Reason ?? cycle);
    }

    private static StrandData DataOf(Strand strand, int number, HashSet<Node> unrealized)
    {
        var parameters = strand.IsListener
            ? []
            : strand.ShownParameters.Select(parameter => new ParameterData(parameter.Key, parameter.Value));
        var nodes = strand.Nodes.Select((node, index) =>
            new NodeData(node.Direction, node.Message, node.Channel, !unrealized.Contains(new Node(number, index))));
        return new StrandData(strand.Role.Name, [.. parameters], [.. nodes]);
    }

    // Which store a load reads is worth an arrow even if other edges imply their order.
    private static IEnumerable<(Node Earlier, Node Later)> Reads(Preskeleton body) =>
        from store in body.Nodes.Where(node => body.EventAt(node).Direction == Direction.Store)
        from load in body.Nodes
        where store.Strand != load.Strand && body.Precedes(store, load)
        where Satisfaction.Holds(body, Relation.LeadsTo, store, load)
        select (store, load);

    private static EdgeData DataOf(Preskeleton body, Node earlier, Node later)
    {
        var isUnchanged = body.IsOutbound(earlier) && !body.IsOutbound(later) && body[earlier] == body[later];
        return new EdgeData(Place(earlier), Place(later), isUnchanged);

        NodePlace Place(Node node) => new(node.Strand + 1, Math.Min(node.Index + 1, body.Strands[node.Strand].Height));
    }

    // Assumptions are listed as the search came upon them, which a report that is read again does not repeat.
    private static Preskeleton InOrderOfNames(Preskeleton skeleton)
    {
        var sorted = skeleton.Assumptions.OrderBy(assumption => assumption.ToString(), StringComparer.Ordinal);
        return skeleton with { Assumptions = [.. sorted] };
    }
}

internal sealed record StrandData(string Role, IReadOnlyList<ParameterData> Parameters, IReadOnlyList<NodeData> Nodes);

// Not a JSON object, since PowerShell cannot read one whose keys differ only in case, as a and A do.
internal sealed record ParameterData(string Name, string Value)
{
    /// <summary>A parameter whose value has its own name is shown as just that, so that the others stand out.</summary>
    public override string ToString()
    {
        var name = TermNotation.Identifier(Name);
        return name == Value ? name : $"{name} = {Value}";
    }
}

/// <param name="Realized">False for a reception that the adversary cannot supply.</param>
internal sealed record NodeData(Direction Direction, string Message, string? Channel, bool Realized)
{
    public override string ToString() => Direction is Direction.Store or Direction.Load
        ? $"{(Direction == Direction.Store ? "store" : "load")} {Message} at {Channel}"
        : Channel is null ? Message : $"{Message} over {Channel}";
}

/// <summary>A node, by strand and height, both counted from 1.</summary>
internal sealed record NodePlace(int Strand, int Height)
{
    public override string ToString() => $"{Strand}.{Height}";
}

/// <param name="Unchanged">Whether the later node receives just what the earlier one sends.</param>
internal sealed record EdgeData(NodePlace From, NodePlace To, bool Unchanged);
