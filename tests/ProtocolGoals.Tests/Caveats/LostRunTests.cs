using ProtocolGoals.Lint;
using ProtocolGoals.Tests.Design;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;
using ProtocolGoals.Verdicts;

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

        var caveats = Judge.Decide(goal, Audit.Options).Caveats;

        Assert.Equal(["NoDishonestPeer", "LeakRulesOutRuns"], caveats.Select(caveat => caveat.Code));
        Assert.Contains(caveats[^1].Attack.Skeleton.Strands, strand => strand.Role.Name == role);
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

    [Theory]
    [InlineData("key-never-leaks", "A.forward-secrecy.m", "KeyNeverLeaks")]
    [InlineData("backup-sends-key", "A.secrecy.m", "KeyIsSent")]
    [InlineData("assumed-key-is-sent", "secret", "KeyIsSent")]
    [InlineData("static-exponent-is-sent", "A.secrecy.m", "KeyIsSent")]
    [InlineData("diversified-keys", "A.secrecy.m", "NoInsider")]
    [InlineData("generated-static-key", "A.forward-secrecy.m", "KeyNeverLeaks")]
    [InlineData("own-key-stays-unguessable", "B.key-compromise-impersonation.A", "KeyNeverLeaks")]
    [InlineData("selfie-with-idle-key", "A.aliveness.B", "UncheckedReflection")]
    [InlineData("selfie-over-channel", "auth", "UncheckedReflection")]
    [InlineData("peers-honest-by-rule", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("branch-without-owner", "named", "LookalikeRun")]
    [InlineData("key-assumed-by-statement", "secret", "KeyIsSent")]
    [InlineData("rule-binds-lookalike", "secret", "LookalikeRun")]
    [InlineData("peers-always-honest", "Resp.secrecy.nb", "NoDishonestPeer")]
    public void A_premise_that_rules_out_too_much_comes_with_the_attack(string file, string goal, string code)
    {
        var result = CaseFiles.Read("messages", file)[0].Result(goal);

        Assert.NotNull(Assert.Single(result.Caveats, caveat => caveat.Code == code).Attack);
    }

    [Theory]
    [InlineData("pairwise-keys", "g", "NoInsider")]
    [InlineData("diversified-keys-unlisted", "A.secrecy.k", "NoInsider")]
    [InlineData("backup-renames-key", "own", "KeyIsSent")]
    [InlineData("stored-key", "g", "NothingIsStored")]
    [InlineData("peers-honest-by-fact", "Resp.secrecy.nb", "NoDishonestPeer")]
    [InlineData("shared-keys-always-safe", "A.secrecy.k", "NoDishonestPeer")]
    [InlineData("clients-always-honest", "g", "NoDishonestPeer")]
    [InlineData("two-premises", "A.secrecy.k", "NoInsider")]
    [InlineData("two-premises", "A.secrecy.k", "NoDishonestPeer")]
    public void A_premise_is_found_however_a_model_words_it(string file, string goal, string code) => Assert.All(
        CaseFiles.Read("messages", file),
        protocol => Assert.NotNull(Assert.Single(protocol.Result(goal).Caveats, caveat => caveat.Code == code).Attack));

    [Theory]
    [InlineData("certified-peers-always-honest", 0, "sec")]
    [InlineData("second-run-with-dishonest-peer", 0, "Resp.unknown-key-share.Init")]
    [InlineData("second-run-with-dishonest-peer", 1, "order")]
    public void Any_other_party_may_be_dishonest_in_the_wider_reading(string file, int protocol, string goal)
    {
        var caveats = CaseFiles.Read("messages", file)[protocol].Result(goal).Caveats;

        Assert.NotNull(Assert.Single(caveats, caveat => caveat.Code == "NoDishonestPeer").Attack);
    }

    [Fact]
    public void Peers_that_are_always_honest_are_no_caveat_on_a_goal_that_holds_without_them() =>
        Assert.Empty(CaseFiles.Read("messages", "peers-always-honest")[0].Result("Init.secrecy.na").Caveats);

    [Theory]
    [InlineData("agreement-omits-handed-key", "B.agreement.A", "the key unread1")]
    [InlineData("agreement-omits-payload", "B.agreement.A", "the value m")]
    [InlineData("anonymous-initiator", "A.unknown-key-share.B", "the name a")]
    public void Agreement_says_what_it_leaves_out(string file, string goal, string missing) =>
        Assert.Contains(
            $"does not cover {missing}",
            Assert.Single(CaseFiles.Read("messages", file)[0].Result(goal).Caveats).Message);

    [Fact]
    public void An_audit_asks_for_the_secrecy_of_a_value_that_an_oracle_gives_away()
    {
        var model = CaseFiles.Read("verdicts", "oracle-is-no-publisher")[0].Definition;

        var unasked = new Protocol(model with { Expectations = model.Expectations.Clear() });

        Assert.Contains(unasked.StandardGoals, goal => goal.Name == "Use.secrecy.m");
    }

    [Theory]
    [InlineData("unsplit-product")]
    [InlineData("unsplit-product-on-branch")]
    public void A_product_that_no_message_splits_is_named_where_it_keeps_an_attack_from_being_checked(string file)
    {
        var result = CaseFiles.Read("messages", file)[0].Result("g");

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("does not show which factor is which", result.Reason);
    }

    [Fact]
    public void A_name_that_a_role_takes_as_a_message_of_any_form_is_not_its_name_for_the_peer()
    {
        var protocol = Models.Yaml("""
            protocol: unnamed
            roles:
              A: { self: a, vars: { a: name }, trace: [send: a] }
              B: { self: b, vars: { b: name, m: mesg }, trace: [recv: m] }
            """);

        Assert.DoesNotContain("m =", protocol.Ask("B.aliveness.A").ToString());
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
