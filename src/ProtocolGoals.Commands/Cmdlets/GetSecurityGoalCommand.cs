namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Get, "SecurityGoal")]
[OutputType(typeof(Goal))]
public sealed class GetSecurityGoalCommand : ProtocolCmdlet
{
    private GoalSelection? _selection;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Protocol[] Protocol { get; set; } = [];

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Name { get; set; }

    [Parameter]
    public SwitchParameter Standard { get; set; }

    private protected override void Process()
    {
        _selection ??= new(this, Name, Standard);
        WriteAll(Protocol.SelectMany(_selection.Of));
    }

    private protected override void End() => _selection?.DemandAll();
}
