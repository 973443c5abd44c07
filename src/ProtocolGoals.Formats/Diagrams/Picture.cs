namespace ProtocolGoals.Formats.Diagrams;

/// <summary>A skeleton or an execution, with what it belongs to. Exactly one of the two is there.</summary>
internal sealed record Picture(string Protocol, string Name, SkeletonData? Skeleton, ExecutionData? Execution)
{
    public static Picture Of(Skeleton skeleton) =>
        new(skeleton.Protocol.Name, skeleton.Name, SkeletonData.Of(skeleton), null);

    public static Picture Of(Execution execution) =>
        new(execution.Skeleton.Protocol.Name, execution.Skeleton.Name, null, ExecutionData.Of(execution));

    public static string ToJson(IReadOnlyList<Picture> pictures) =>
        JsonText.Write(new { Format = 1, Pictures = pictures });

    public Diagram ToDiagram()
    {
        var subject = Name.Length == 0 ? Protocol : $"{Protocol}, {Name}";
        return Execution is not null
            ? ExecutionDiagram.Of(Execution, $"{subject}: {(Execution.IsAttack ? "attack" : "run")}")
            : SkeletonDiagram.Of(Skeleton!, $"{subject}: {Skeleton!.Status.ToString().ToLowerInvariant()}");
    }
}
