namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Get, "StrongestGoal")]
[OutputType(typeof(Goal))]
public sealed class GetStrongestGoalCommand : SearchCmdlet
{
    private GoalSelection? _selection;
    private Analysis? _lastAnalysis;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Skeleton", "Goal", "Protocol")]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Name { get; set; }

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => Strengthen(Starts(Portable.Unwrap(item))));
        }
    }

    private protected override void End()
    {
        base.End();
        _selection?.DemandAll();
    }

    private void Strengthen(IEnumerable<Skeleton> starts) =>
        Search(starts, start => start.Name, Designer.Strengthen, this.WriteAnswer);

    private IEnumerable<Skeleton> Starts(object item)
    {
        _selection ??= new(this, Name);
        if (item is not Skeleton skeleton)
        {
            return item is Goal or GoalResult or Protocol or AssumptionSet
                ? _selection.GoalsOf(item).Select(goal => Skeleton.Of(goal))
                : throw Portable.Unexpected(item, "a skeleton, goal or protocol");
        }

        // The shapes of one search arrive one by one, and have one strongest goal between them.
        var analysis = skeleton.Origin == skeleton ? null : skeleton.Analysis;
        var isRepeat = analysis is not null && analysis == _lastAnalysis;
        _lastAnalysis = analysis;
        return isRepeat || !_selection.Matches(skeleton.Name) ? [] : [skeleton];
    }
}
