using ProtocolGoals.Design;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>A caveat does not depend on the words in which a model states its premise.</summary>
public class OtherSpellingTests
{
    [Theory]
    [InlineData("agreement-omits-key", "PartialAgreement")]
    [InlineData("agreement-omits-unnamed-key", "PartialAgreement")]
    [InlineData("agreement-with-anyone", "PartialAgreement")]
    [InlineData("channel-safe-by-run-and-fact", "NoDishonestPeer")]
    [InlineData("mirrored-run", "LookalikeRun")]
    [InlineData("public-key-withheld", "PublicKeyAssumedSecret")]
    [InlineData("password-by-statement", "GuessablePassword")]
    [InlineData("password-verifier-from-server", "GuessablePassword")]
    [InlineData("password-verifier-under-key", "GuessablePassword")]
    [InlineData("two-passwords", "GuessablePassword")]
    [InlineData("selfie-beside-key-pair", "UncheckedReflection")]
    [InlineData("selfie-with-stored-or-group-key", "UncheckedReflection")]
    public void Every_goal_of_these_models_has_the_caveat(string file, string code) => Assert.All(
        CaseFiles.Read("messages", file).SelectMany(protocol => protocol.Goals),
        goal => Assert.Contains(goal.Protocol.Result(goal.Name).Caveats, caveat => caveat.Code == code));

    [Theory]
    [InlineData("agreement-omits-whole-key", "B.agreement.A", "PartialAgreement")]
    [InlineData("agreement-omits-group-element", "B.agreement.A", "PartialAgreement")]
    [InlineData("insider-credentials", "C.weak-agreement.S", "NoInsider")]
    [InlineData("key-share-over-safe-channel", "A.unknown-key-share.B", "NoDishonestPeer")]
    [InlineData("key-share-with-insider", "A.unknown-key-share.B", "NoInsider")]
    [InlineData("password-tested-by-algebra", "B.secrecy.m", "GuessablePassword")]
    [InlineData("stored-key-impersonation", "B.key-compromise-impersonation.A", "KeyNeverLeaks")]
    [InlineData("stored-static-key", "A.forward-secrecy.m", "KeyNeverLeaks")]
    [InlineData("stored-static-key", "B.forward-secrecy.m", "KeyNeverLeaks")]
    [InlineData("unleaked-secret-of-named-key", "A.forward-secrecy.K", "KeyNeverLeaks")]
    [InlineData("unleaked-own-exponent", "A.key-compromise-impersonation.B", "KeyNeverLeaks")]
    public void A_standard_goal_of_these_models_has_the_caveat(string file, string goal, string code) => Assert.All(
        CaseFiles.Read("messages", file),
        protocol => Assert.Contains(protocol.Result(goal).Caveats, caveat => caveat.Code == code));

    [Fact]
    public void Each_key_that_is_not_leaked_has_its_attack() => Assert.All(
        CaseFiles.Read("messages", "unleaked-long-term-keys"),
        protocol => Assert.Contains(
            protocol.Result("A.forward-secrecy.m").Caveats,
            caveat => caveat is { Code: "KeyNeverLeaks", Attack: not null }));

    [Fact]
    public void A_key_pair_that_stops_a_reflection_spares_the_caveat() => Assert.All(
        CaseFiles.Read("messages", "key-pair-stops-selfie").Select(protocol => protocol.Result("g")),
        result => Assert.Equal((Verdict.Achieved, 0), (result.Verdict, result.Caveats.Count)));

    [Theory]
    [InlineData("A.finishes")]
    [InlineData("A.secrecy.na")]
    public void A_converted_goal_allows_for_a_key_that_is_now_sent(string name)
    {
        var protocols = CaseFiles.Read("messages", "extension-sends-key");

        var carried = ProtocolMap.Of(protocols[0], protocols[1], new MapHints()).Carry(protocols[0].Result(name).Goal);

        Assert.Equal(protocols[1].Result(name).Verdict, Judge.Decide(carried, Audit.Options).Verdict);
    }

    [Theory]
    [InlineData(0, "Resp.unknown-key-share.Init", "@{ 'b' = 'a' }")]
    [InlineData(2, "Client.aliveness.Server", "@{ 's' = 'v' }")]
    [InlineData(4, "Resp.unknown-key-share.Init", "belongs to another party")]
    public void A_standard_goal_is_not_converted_into_one_about_another_party(int first, string name, string advice)
    {
        var protocols = CaseFiles.Read("messages", "parties-called-otherwise");
        var map = ProtocolMap.Of(protocols[first], protocols[first + 1], new MapHints());

        var refusal = Assert.Throws<ModelException>(() => map.Carry(protocols[first].Result(name).Goal));

        Assert.Contains(advice, refusal.Message);
    }

    [Theory]
    [InlineData(0, "uniq")]
    [InlineData(0, "vac")]
    [InlineData(1, "step2")]
    public void What_a_branch_assumes_is_compared_by_place_and_for_all_runs(int protocol, string goal)
    {
        var result = CaseFiles.Read("messages", "branch-assumes-less-of-two-runs")[protocol].Result(goal);

        Assert.NotNull(Assert.Single(result.Caveats, caveat => caveat.Code == "BranchAssumesLess").Attack);
    }

    [Fact]
    public void Agreement_covers_the_key_that_a_peer_is_known_by() => Assert.All(
        CaseFiles.Read("messages", "peer-known-by-later-key"),
        protocol => Assert.Equal(Verdict.Violated, protocol.Result("A.agreement.B").Verdict));

    [Theory]
    [InlineData("A.aliveness.B")]
    [InlineData("A.agreement.B")]
    public void A_peer_that_nothing_identifies_is_the_party_that_was_meant(string goal)
    {
        var protocol = CaseFiles.Read("messages", "agreement-with-anyone").Single();

        Assert.Equal(Verdict.Violated, protocol.Result(goal).Verdict);
    }

    [Fact]
    public void A_converted_goal_says_that_it_does_not_leak_a_new_password()
    {
        var protocols = CaseFiles.Read("messages", "extension-uses-password");
        var goal = protocols[0].Result("Resp.forward-secrecy.M").Goal;

        var carried = ProtocolMap.Of(protocols[0], protocols[1], new MapHints()).Carry(goal);

        Assert.Contains(Judge.Decide(carried, Audit.Options).Caveats, caveat => caveat.Code == "KeyNeverLeaks");
    }
}
