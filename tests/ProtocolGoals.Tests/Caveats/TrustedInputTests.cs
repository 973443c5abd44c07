using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>A proof says so if it trusts a name, a key or a form that the adversary could choose.</summary>
public class TrustedInputTests
{
    [Theory]
    [InlineData("received-name", 0, "S.secrecy.log", "ReceivedName")]
    [InlineData("received-name", 1, "S.secrecy.log", "ReceivedName")]
    [InlineData("uncheckable-part", 0, "g", "UncheckablePart")]
    [InlineData("uncheckable-part", 1, "g", "UncheckablePart")]
    [InlineData("uncheckable-part", 2, "g", "UncheckablePart")]
    [InlineData("rogue-static-key", 1, "g", "RogueKey")]
    [InlineData("rogue-static-key", 0, "g", "RogueKey")]
    [InlineData("key-share-of-one-key", 0, "A.unknown-key-share.B", "KeysSharedTogether")]
    [InlineData("key-share-of-one-key", 0, "B.unknown-key-share.A", "KeysSharedTogether")]
    [InlineData("both-halves-withheld", 0, "g", "PublicKeyAssumedSecret")]
    [InlineData("both-halves-withheld", 0, "unguessable", "PublicKeyAssumedSecret")]
    public void The_caveat_comes_with_its_attack(string file, int protocol, string goal, string code)
    {
        var result = CaseFiles.Read("messages", file)[protocol].Result(goal);

        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.NotNull(Assert.Single(result.Caveats, caveat => caveat.Code == code).Attack);
    }

    [Theory]
    [InlineData("received-name-elsewhere", "S.secrecy.log", "ReceivedName")]
    [InlineData("rogue-key-forms", "Init.unknown-key-share.Resp", "RogueKey")]
    [InlineData("key-share-beside-bound-key", "Init.unknown-key-share.Resp", "KeysSharedTogether")]
    [InlineData("public-half-withheld", "auth", "PublicKeyAssumedSecret")]
    [InlineData("uncheckable-tickets", "Init.aliveness.Serv", "UncheckablePart")]
    public void Each_form_of_the_premise_has_its_attack(string file, string goal, string code) => Assert.All(
        CaseFiles.Read("messages", file),
        protocol => Assert.NotNull(Assert.Single(protocol.Result(goal).Caveats, found => found.Code == code).Attack));

    [Fact]
    public void A_part_that_no_message_has_needs_no_caveat()
    {
        var result = CaseFiles.Read("messages", "opaque-part-in-no-message").Single().Result("Init.aliveness.Serv");

        Assert.Equal((Verdict.Achieved, 0), (result.Verdict, result.Caveats.Count));
    }

    [Fact]
    public void An_origin_that_may_cancel_makes_no_goal_vacuous()
    {
        var result = CaseFiles.Read("messages", "open-product-origin").Single().Result("quotient");

        Assert.Equal(Verdict.Violated, result.Verdict);
    }

    [Fact]
    public void A_name_that_the_role_starts_with_needs_no_caveat()
    {
        var result = CaseFiles.Read("messages", "received-name")[2].Result("S.secrecy.log");

        Assert.Equal((Verdict.Achieved, 0), (result.Verdict, result.Caveats.Count));
    }
}
