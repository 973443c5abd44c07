using ProtocolGoals.Design;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Find, "ProtocolRepair")]
[OutputType(typeof(Repair))]
public sealed class FindProtocolRepairCommand : InquiryCmdlet
{
    private readonly List<Goal> _goals = [];
    private GoalSelection? _selection;

    [Parameter]
    public SwitchParameter Standard { get; set; }

    [Parameter]
    public SwitchParameter Partial { get; set; }

    [Parameter]
    [ValidateRange(1, 10)]
    public int MaxEdits { get; set; } = new RepairLimits().MaxEdits;

    [Parameter]
    [ValidateRange(1, 1000)]
    public int MaxRepairs { get; set; } = new RepairLimits().MaxRepairs;

    private protected override void Process()
    {
        _selection ??= new(this, Name, Standard);
        foreach (var item in InputObject)
        {
            Attempt(() => _goals.AddRange(_selection.GoalsOf(item)));
        }
    }

    // One repair has to mend all the goals of its protocol, so the work waits until they have all come.
    private protected override void End()
    {
        _selection?.DemandAll();
        foreach (var goals in _goals.Distinct().GroupBy(goal => goal.Protocol))
        {
            var limits = new RepairLimits(MaxEdits, MaxRepairs, AllowsPartial(goals.Key, goals.Count()));
            Inquire(goals.Key.Name, inquiry => Designer.FindRepairs(goals.Key, [.. goals], limits, inquiry));
        }

        base.End();
    }

    private bool AllowsPartial(Protocol protocol, int goalCount)
    {
        if (MyInvocation.BoundParameters.ContainsKey(nameof(Partial)))
        {
            return Partial;
        }

        // Standard goals that nobody chose are a survey, and few protocols can meet them all.
        var areStandard = Standard || protocol.Goals.Count == 0;
        return Name is null && areStandard && goalCount == protocol.StandardGoals.Count;
    }
}
