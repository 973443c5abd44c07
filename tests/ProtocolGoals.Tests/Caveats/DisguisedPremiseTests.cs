using ProtocolGoals.Design;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Design;
using ProtocolGoals.Tests.Meaning;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>
/// What a verdict takes for granted is reported however the model spells it, and whichever tool it passes.
/// </summary>
public class DisguisedPremiseTests
{
    [Theory]
    [InlineData("confidential-by-long-rule", "sec", "NoDishonestPeer")]
    [InlineData("reflection-with-group-key", "C.agreement.S", "UncheckedReflection")]
    [InlineData("reflection-with-public-key", "C.agreement.S", "UncheckedReflection")]
    public void The_premise_is_a_caveat(string model, string goal, string code) =>
        Assert.Contains(Read(model)[0].Result(goal).Caveats, caveat => caveat.Code == code);

    [Fact]
    public void A_joined_protocol_that_sends_a_private_key_gives_a_caveat_with_the_attack()
    {
        var parts = Read("private-key-published");

        var caveat = Assert.Single(Designer.Join(parts).Items[0].Result("A.secrecy.m").Caveats);

        Assert.Equal("KeyIsSent", caveat.Code);
        Assert.Contains(caveat.Attack.Skeleton.Strands, strand => strand.Role.Name == "P");
        Assert.Empty(parts[0].Result("A.secrecy.m").Caveats);
    }

    [Fact]
    public void A_standard_goal_does_not_carry_a_pin_to_a_role_that_only_receives_the_key()
    {
        var both = Read("pinned-and-unpinned");
        var map = ProtocolMap.Of(both[0], both[1], new MapHints());
        var goal = both[0].Named("B.secrecy.s");

        Assert.Equal((Verdict.Achieved, Verdict.Violated), (goal.Tested(), map.Carry(goal).Tested()));
        Assert.Contains(map.Warnings(goal), warning => warning.Contains("Non(inv(k))", StringComparison.Ordinal));
    }

    [Fact]
    public void An_own_goal_keeps_its_pin_with_a_warning()
    {
        var both = Read("pinned-and-unpinned");
        var map = ProtocolMap.Of(both[0], both[1], new MapHints());
        var goal = both[0].Goal("B2(n, k = k, s = s) and Non(inv(k)) and Lsn(m, s)", "false");

        Assert.Equal(Verdict.Achieved, map.Carry(goal).Tested());
        Assert.Contains("rules out that the adversary", Assert.Single(map.Warnings(goal)), StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_warns_where_CPSA_takes_a_listener_for_a_run()
    {
        var text = Export("listener-like-a-run");

        Assert.Contains(";; CPSA takes a listener for a run of Auditor", text, StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_leaves_out_a_standard_goal_at_which_CPSA_would_stop()
    {
        var text = Export("static-product");

        Assert.Contains("cannot state the standard goal \"A.injective-agreement.B\"", text, StringComparison.Ordinal);
    }

    private static List<Protocol> Read(string name) => CaseFiles.Read("messages", name);

    private static string Export(string name) => CpsaWriter.Write([Read(name)[0].Definition]);
}
