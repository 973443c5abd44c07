using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.New, "SecurityGoal")]
[OutputType(typeof(Goal))]
public sealed class NewSecurityGoalCommand : ProtocolCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Protocol? Protocol { get; set; }

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(PredicateCompleter))]
    public string If { get; set; } = "";

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PredicateCompleter))]
    public string? Then { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = "goal";

    [Parameter]
    [ValidateSet(nameof(Verdict.Achieved), nameof(Verdict.Violated), nameof(Verdict.Vacuous))]
    public string Expected { get; set; } = nameof(Verdict.Achieved);

    private protected override void Process()
    {
        var sentence = FormulaParser.ParseGoal(Protocol!.Definition, If, Then);
        var call = MyInvocation;
        var isInScript = !string.IsNullOrEmpty(call.ScriptName);
        var source = isInScript ? new Source(call.ScriptName, call.ScriptLineNumber, call.OffsetInLine) : null;
        var expected = Enum.Parse<Verdict>(Expected, ignoreCase: true);
        this.WriteGoal(new Goal(Protocol, new GoalDefinition(Name, sentence, expected, source)));
    }
}
