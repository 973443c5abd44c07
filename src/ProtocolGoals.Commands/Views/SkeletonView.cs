namespace ProtocolGoals.Commands;

/// <summary>Skeletons and the maps between them, as lines of text.</summary>
internal static class SkeletonView
{
    public static IEnumerable<string> Of(Skeleton skeleton)
    {
        var strands = skeleton.Strands.SelectMany((strand, s) => strand.Nodes
            .Select(node => Text.Hang($"    {s + 1}.{node.Height} ", node.ToString()))
            .Prepend(Text.Hang("  ", strand.IsListener ? "listener" : strand.ToString())));
        return
        [
            Text.Hang("", $"{skeleton.Name} ({skeleton.Protocol}): {Standing(skeleton)}"),
            .. strands,
            .. Listed("  Order:   ", skeleton.Precedes),
            .. Listed("  Assumes: ", skeleton.Assumptions),
        ];
    }

    public static IEnumerable<string> Of(SkeletonHull hull) =>
        [.. Of(hull.Outcome), .. hull.Homomorphism is { } map ? Mapping(map) : []];

    public static IEnumerable<string> Of(SkeletonHomomorphism map)
    {
        var kind = map switch
        {
            { IsIsomorphism: true } => "An isomorphism",
            { IsNodeInjective: true } => "A node-injective homomorphism",
            _ => "A homomorphism, not node-injective,",
        };
        return [Text.Hang("", $"{kind} from [{map.From}] to [{map.To}]"), .. Mapping(map)];
    }

    private static IEnumerable<string> Mapping(SkeletonHomomorphism map) =>
        [.. Listed("  Nodes:   ", Arrows(map.NodeMap)), .. Listed("  Values:  ", Arrows(map.Substitution))];

    private static List<string> Arrows(IReadOnlyDictionary<string, string> map) =>
        [.. map.Select(pair => $"{pair.Key} -> {pair.Value}")];

    private static IEnumerable<string> Listed(string label, IReadOnlyList<string> items) =>
        items.Count == 0 ? [] : [Text.Hang(label, items)];

    private static string OfShape(Skeleton shape)
    {
        var shapes = shape.Analysis?.Shapes.ToList() ?? [];
        var index = shapes.IndexOf(shape);
        return index < 0 ? "Shape" : $"Shape {index + 1} of {shapes.Count}";
    }

    private static string OfDead(Skeleton skeleton)
    {
        var reason = skeleton.Reason ?? skeleton.Analysis?.Detail;
        return "Dead, so no execution contains this" + (reason is null ? "" : $": {reason}");
    }

    private static string Standing(Skeleton skeleton) => skeleton.Status switch
    {
        SkeletonStatus.Shape => OfShape(skeleton),
        SkeletonStatus.Dead => OfDead(skeleton),
        SkeletonStatus.Unfinished => $"Unfinished, stopped by {skeleton.Analysis?.StopReason}",
        SkeletonStatus.Impossible => $"Impossible, since {skeleton.Reason}",
        SkeletonStatus.Preskeleton => "Preskeleton",
        _ => $"{skeleton.Status}, {(skeleton.IsRealized ? "realized" : "not realized")}",
    };
}
