using ProtocolGoals.Tests.Cpsa;

namespace ProtocolGoals.Tests.Caveats;

public class ExecutionsLeftOutTests
{
    [Fact]
    public void An_attack_that_independent_choices_leave_out_is_attached()
    {
        var path = Path.Combine(Models.Root, "tests/ProtocolGoals.Tests/Cases/commands/attack-left-out.scm");
        var result = Judge.Decide(CpsaModels.Protocol(File.ReadAllText(path)).Goals[0], SearchOptions.Default);
        var caveat = Assert.Single(result.Caveats);
        Assert.Equal((Verdict.Achieved, "ExecutionsLeftOut"), (result.Verdict, caveat.Code));
        Assert.True(caveat.Attack!.IsAttack);
        Assert.Contains("choices: independent", result.Reason);
    }
}
