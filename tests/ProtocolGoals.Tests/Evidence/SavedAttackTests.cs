using ProtocolGoals.Evidence;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Tests.Evidence;

public class SavedAttackTests
{
    [Fact]
    public void A_saved_attack_reads_back_as_the_same_story() => Assert.All(
        [Attacks.Authentication(), Attacks.Secrecy(), Attacks.ManInTheMiddle(), Attacks.DoubleLook()],
        result => Assert.Equal(result.Attack.ToString(), Restore(result).ToString()));

    [Fact]
    public void Every_member_of_a_saved_step_is_checked()
    {
        var result = Attacks.Secrecy();
        Func<SavedStep, SavedStep>[] changes =
        [
            step => step with { Number = step.Number + 1 },
            step => step with { Actor = step.Actor == "Init" ? "Resp" : "Init" },
            step => step with { Action = step.Action == StepAction.MakeUp ? StepAction.Hash : StepAction.MakeUp },
            step => step with { Message = "sk(a)" },
            step => step with { Message = "never heard of" },
            step => step with { Strand = step.Strand is null ? 1 : null },
            step => step with { Strand = 99 },
            step => step with { Uses = [int.MinValue] },
        ];

        var steps = result.Attack.Steps.Select(SavedStep.Of).ToImmutableArray();
        var claim = ClaimOf(result);

        var tampered =
            from change in changes
            from index in Enumerable.Range(0, steps.Length)
            select steps.SetItem(index, change(steps[index]));

        Assert.All(tampered, forgery => AssertRejected(() => Restore(result, claim, forgery)));
        AssertRejected(() => Restore(result, claim, steps.SkipLast(1)));
    }

    [Theory]
    [InlineData("b = c", "b = b")]
    [InlineData(" and Non(sk(a))", "")]
    [InlineData("Non(sk(a))", "Non(sk(a)) and Non(inv(pk(c)))")]
    [InlineData("Non(sk(a))", "Non(sk(a)) and Non(k)")]
    [InlineData("Non(sk(a))", "Non(sk(a)) and Init1(more)")]
    public void A_changed_skeleton_is_rejected(string old, string changed)
    {
        var result = Attacks.Authentication();

        AssertRejected(() => Restore(result, ClaimOf(result).Replace(old, changed, StringComparison.Ordinal)));
    }

    private static void AssertRejected(Func<Execution> restore) =>
        Assert.Equal("AttackRejected", Assert.Throws<ModelException>(restore).Findings.Single().Code);

    private static string ClaimOf(GoalResult result) => Description.Of(result.Counterexample.Body).ToString();

    private static Execution Restore(GoalResult result, string claim = null, IEnumerable<SavedStep> steps = null)
    {
        var skeleton = FormulaParser.ParseClaim(result.Protocol.Definition, claim ?? ClaimOf(result));
        return SavedAttack.Check(result.Goal, skeleton, [.. steps ?? result.Attack.Steps.Select(SavedStep.Of)]);
    }
}
