using ProtocolGoals.Tests.Design;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>Where two things that a model says rule a run out between them, the verdict says so.</summary>
public class LostRunTests
{
    private static readonly Protocol Oracle = CaseFiles.Read("messages", "leak-rules-out-runs")[0];
    private static readonly Protocol Prekey = CaseFiles.Read("messages", "unshared-prekey")[0];

    [Theory]
    [InlineData("leak-rules-out-runs", "Oracle")]
    [InlineData("leak-against-rule", "Oracle")]
    [InlineData("leak-needed-by-attack", "Relay")]
    public void A_leak_that_the_model_assumes_away_comes_with_the_attack_that_it_hides(string file, string role)
    {
        var goal = CaseFiles.Read("messages", file)[0].Goals[^1];

        var caveat = Assert.Single(Judge.Decide(goal, Audit.Options).Caveats);

        Assert.Equal("LeakRulesOutRuns", caveat.Code);
        Assert.Contains(caveat.Attack.Skeleton.Strands, strand => strand.Role.Name == role);
    }

    [Fact]
    public void A_leak_that_hides_no_attack_has_no_caveat() => Assert.Empty(Judge.Decide(
        Oracle.Goal("Client1(n, a = a, b = b) and RevealedAfter(ltk(a, b), n)", "exists m. Client1(m)"),
        Audit.Options).Caveats);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_goal_whose_leak_keeps_two_parties_apart_has_a_caveat_if_that_hides_an_attack(bool hides)
    {
        var protocol = Models.Yaml($$"""
            protocol: apart
            roles:
              Init:
                vars: { a: name, b: name, c: name, s: text }
                fresh: [s]
                trace:
                  - send: (enc(s, ltk(b, c)), a)
                  - recv: enc(s, ltk(a, c))
                  - send: {{(hides ? "s" : "hash(s)")}}
            """);
        var goal = protocol.Goal(
            "Init3(n, a = a, b = b, c = c, s = s) and Lsn(m, s) and Non(ltk(b, c)) and RevealedAfter(ltk(a, c), n)",
            "false");

        var result = Judge.Decide(goal, Audit.Options);

        Assert.Equal(Verdict.Vacuous, result.Verdict);
        Assert.Equal(hides, Assert.Single(result.Caveats).Attack is not null);
    }

    [Fact]
    public void One_step_may_name_a_location_twice() => Assert.Equal(
        Verdict.Violated,
        Judge.Decide(CaseFiles.Read("messages", "self-transfer")[0].Goals[0], Audit.Options).Verdict);

    [Fact]
    public void A_secret_that_a_location_should_start_with_comes_with_the_attack_that_it_hides()
    {
        var goal = CaseFiles.Read("messages", "nothing-is-stored")[0].Goals[0];

        var caveat = Assert.Single(Judge.Decide(goal, Audit.Options).Caveats);

        Assert.Equal("NothingIsStored", caveat.Code);
        Assert.Contains(caveat.Attack.Skeleton.Strands, strand => strand.Role.Name == "Dump-setup");
    }

    [Fact]
    public void A_value_that_nothing_hands_to_its_partys_other_role_is_a_caveat_and_a_finding()
    {
        Assert.Equal("UnsharedValue", Assert.Single(Judge.Decide(Prekey.Goals[0], Audit.Options).Caveats).Code);
        Assert.Contains(ProtocolCheck.Run(Prekey, Audit.Options), finding => finding.Code == "UnsharedValue");
    }
}
