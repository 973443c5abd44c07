using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Commands;

/// <summary>
/// The body of <c>Should -Achieve</c>. It is a cmdlet for the sake of progress and Ctrl+C, and is not exported.
/// </summary>
[Cmdlet(VerbsDiagnostic.Test, "Achievement")]
internal sealed class AchieveCommand : AuditCmdlet
{
    private readonly List<string> _failures = [];

    [Parameter]
    public SwitchParameter Negate { get; set; }

    [Parameter]
    public string? Because { get; set; }

    private protected override InputGaps WatchInput() => AchieveOperator.TakeGaps();

    private protected override void Receive(GoalResult result)
    {
        var wanted = Negate ? Verdict.Violated : Verdict.Achieved;
        if (result.Verdict != wanted)
        {
            _failures.Add(Failures.Describe(result, wanted, BecauseClause()));
        }
        else
        {
            WarnOfCaveats(result);
        }
    }

    private protected override void Report(ErrorRecord error) => InputGaps.Announce(error);

    private protected override void Conclude()
    {
        var failure = Failures.Summarize(Count, _failures, Gaps);
        var outcome = new PSObject();
        outcome.Properties.Add(new PSNoteProperty("Succeeded", failure is null));
        outcome.Properties.Add(new PSNoteProperty("FailureMessage", failure));
        WriteObject(outcome);
    }

    private string BecauseClause()
    {
        var reason = Because?.Trim() ?? "";
        if (reason.Length == 0)
        {
            return "";
        }

        var hasTheWord = reason.StartsWith("because ", StringComparison.OrdinalIgnoreCase);
        return hasTheWord ? $", {reason}" : $", because {reason}";
    }
}
