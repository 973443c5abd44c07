namespace ProtocolGoals.Commands;

[Cmdlet(VerbsLifecycle.Assert, "SecurityGoal")]
[OutputType(typeof(void))]
public sealed class AssertSecurityGoalCommand : AuditCmdlet
{
    private readonly List<GoalResult> _failed = [];

    private protected override void Receive(GoalResult result)
    {
        if (result.Passed)
        {
            WarnOfCaveats(result);
        }
        else
        {
            _failed.Add(result);
        }
    }

    // The one error at the end tells it all.
    private protected override void Report(ErrorRecord error) => InputGaps.Announce(error);

    private protected override void Conclude()
    {
        var failures = _failed.ConvertAll(result => Failures.Describe(result, result.Expected));
        if (Failures.Summarize(Count, failures, Gaps) is { } message)
        {
            var code = _failed.Count > 0 ? "GoalFailed" : Gaps.Count > 0 ? "AuditIncomplete" : "NoGoal";
            var exception = new InvalidOperationException(message);
            ScriptStopper.Stop(new ErrorRecord(exception, code, ErrorCategory.InvalidResult, _failed.ToArray()));
        }
    }
}
