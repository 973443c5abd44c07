namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Get, "Execution")]
[OutputType(typeof(Execution))]
public sealed class GetExecutionCommand : ProtocolCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Skeleton", "Result")]
    public object[] InputObject { get; set; } = [];

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => Write(Portable.Unwrap(item)));
        }
    }

    private void Write(object item)
    {
        switch (item)
        {
            case GoalResult { Attack: { } attack }:
                WriteObject(attack);
                break;
            case GoalResult result when result.Caveats.Any(caveat => caveat.Attack is not null):
                WriteWarning(Text.Printable($"{result.Name} is {result.Verdict}. Only its Caveats have an attack."));
                break;
            case GoalResult { Verdict: Verdict.Violated, Caveats: [var caveat, ..] } old:
                WriteWarning(Text.Printable($"{old.Name} has no checked attack. {caveat.Message}"));
                break;
            case GoalResult result:
                var name = Text.Printable(result.Name);
                WriteWarning($"{name} is {result.Verdict}, so it has no attack. Its Explanation tells why.");
                break;
            case Skeleton skeleton:
                WriteObject(Execution.Of(skeleton));
                break;
            default:
                throw Portable.Unexpected(item, "a realized skeleton, or a result of Test-SecurityGoal");
        }
    }
}
