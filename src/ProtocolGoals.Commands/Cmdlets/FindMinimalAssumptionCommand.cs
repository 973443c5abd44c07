namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Find, "MinimalAssumption")]
[OutputType(typeof(AssumptionSet))]
public sealed class FindMinimalAssumptionCommand : InquiryCmdlet
{
    private GoalSelection? _selection;

    [Parameter]
    public SwitchParameter Suggest { get; set; }

    private protected override void Process()
    {
        _selection ??= new(this, Name);
        foreach (var item in InputObject)
        {
            Attempt(() => _selection.GoalsOf(item).ForEach(Minimize));
        }
    }

    private protected override void End()
    {
        base.End();
        _selection?.DemandAll();
    }

    private void Minimize(Goal goal) => Inquire(goal.Name, inquiry => Designer.Minimize(goal, Suggest, inquiry));
}
