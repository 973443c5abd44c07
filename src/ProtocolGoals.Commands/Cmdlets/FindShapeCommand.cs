namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Find, "Shape")]
[OutputType(typeof(Skeleton))]
public sealed class FindShapeCommand : SearchCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Skeleton", "Goal", "Protocol")]
    public object[] InputObject { get; set; } = [];

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => Analyze(Starts(Portable.Unwrap(item))));
        }
    }

    private static IEnumerable<Skeleton> StartsOf(IEnumerable<Goal> goals) => goals.Select(goal => Skeleton.Of(goal));

    private void Analyze(IEnumerable<Skeleton> starts) =>
        Search(starts, start => start.Name, (start, options) => Analysis.Run(start, options), Write);

    private IEnumerable<Skeleton> Starts(object item) => item switch
    {
        Skeleton skeleton => [skeleton],
        Goal goal => [Skeleton.Of(goal)],
        Protocol { Skeletons.Count: > 0 } protocol => [.. protocol.Skeletons, .. StartsOf(protocol.Goals)],
        Protocol protocol => StartsOf(new GoalSelection(this, null).OrStandard(protocol)),
        _ => throw Portable.Unexpected(item, "a skeleton, goal or protocol"),
    };

    private void Write(Analysis analysis)
    {
        WriteAll(analysis.Answer);
        if (analysis.Advice is { } advice)
        {
            WriteWarning(Text.Printable($"{analysis.Start.Name} may have more shapes. {advice}"));
        }
    }
}
