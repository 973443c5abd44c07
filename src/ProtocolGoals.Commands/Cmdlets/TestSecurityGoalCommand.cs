namespace ProtocolGoals.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SecurityGoal")]
[OutputType(typeof(GoalResult), typeof(bool))]
public sealed class TestSecurityGoalCommand : AuditCmdlet
{
    private bool _allPassed = true;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool TrustsResults => false;

    private protected override void Receive(GoalResult result)
    {
        _allPassed &= result.Passed;
        if (!Quiet)
        {
            WriteObject(result);
        }
        else if (result.Passed)
        {
            WarnOfCaveats(result);
        }
    }

    private protected override void Conclude()
    {
        if (Count == 0 && Gaps.Count == 0)
        {
            WriteWarning(Failures.NoGoal);
        }

        if (Quiet)
        {
            WriteObject(_allPassed && Count > 0 && Gaps.Count == 0);
        }
    }
}
