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

    [Fact]
    public void A_name_that_the_role_starts_with_needs_no_caveat()
    {
        var result = CaseFiles.Read("messages", "received-name")[2].Result("S.secrecy.log");

        Assert.Equal((Verdict.Achieved, 0), (result.Verdict, result.Caveats.Count));
    }
}
