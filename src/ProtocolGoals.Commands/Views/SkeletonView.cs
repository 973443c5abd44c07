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

    public static IEnumerable<string> Of(SkeletonHull hull) => [.. Of(hull.Outcome), .. hull.Homomorphism is { } map ? Mapping(map) : []];

    public static IEnumerable<string> Of(SkeletonHomomorphism map)
    {
        var kind = map.IsIsomorphism ? "An isomorphism" : map.IsNodeInjective ? "A node-injective homomorphism" : "A homomorphism, not node-injective,";
        return [Text.Hang("", $"{kind} from [{map.From}] to [{map.To}]"), .. Mapping(map)];
    }

    private static IEnumerable<string> Mapping(SkeletonHomomorphism map) => [.. Listed("  Nodes:   ", Arrows(map.NodeMap)), .. Listed("  Values:  ", Arrows(map.Substitution))];

    private static List<string> Arrows(IReadOnlyDictionary<string, string> map) => [.. map.Select(pair => $"{pair.Key} -> {pair.Value}")];

    private static IEnumerable<string> Listed(string label, IReadOnlyList<string> items) => items.Count == 0 ? [] : [Text.Hang(label, items)];

    private static string Standing(Skeleton skeleton) => skeleton.Status switch
    {
        SkeletonStatus.Shape when skeleton.Analysis?.Shapes.ToList() is { } shapes && shapes.IndexOf(skeleton) is >= 0 and var index =>
            $"Shape {index + 1} of {shapes.Count}",
        SkeletonStatus.Shape => "Shape",
        SkeletonStatus.Dead => $"Dead, so no execution contains this{((skeleton.Reason ?? skeleton.Analysis?.Detail) is { } reason ? $": {reason}" : "")}",
        SkeletonStatus.Unfinished => $"Unfinished, stopped by {skeleton.Analysis?.StopReason}",
        SkeletonStatus.Impossible => $"Impossible, since {skeleton.Reason}",
        SkeletonStatus.Preskeleton => "Preskeleton",
        _ => $"{skeleton.Status}, {(skeleton.IsRealized ? "realized" : "not realized")}",
    };
}
