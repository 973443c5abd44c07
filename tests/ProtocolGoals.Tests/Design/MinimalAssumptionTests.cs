using ProtocolGoals.Design;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class MinimalAssumptionTests
{
    // The secret needs every layer of one copy broken, and there are two copies.
    private static readonly Protocol Layers = Models.Yaml("""
        protocol: layers
        roles:
          Send:
            vars: { s: text, k1: skey, k2: skey, k3: skey, k4: skey, c: chan }
            trace:
              - send: enc(enc(s, k1), k2)
              - send: enc(enc(s, k3), k4) over c
          Read:
            vars: { s: text, k3: skey, k4: skey, c: chan }
            trace:
              - recv: enc(enc(s, k3), k4) over c
        """);

    private static readonly Protocol Blanchet = Example("blanchet");

    [Fact]
    public void Blanchets_initiator_needs_a_fresh_key_and_its_peers_private_key()
    {
        var set = Assert.Single(Find(Blanchet.Named("initiator-authentication")).Items);

        Assert.Equal(["Unq(k)", "Non(inv(pk(b)))"], set.Assumptions);
        Assert.Equal((true, true, Verdict.Achieved), (set.IsMinimal, set.IsComplete, set.Goal.TestedAsPrinted()));
    }

    [Fact]
    public void Each_assumption_has_an_attack_that_respects_all_the_others()
    {
        var set = Assert.Single(Find(Blanchet.Named("initiator-secrecy")).Items);

        Assert.Equal(3, set.Assumptions.Count);
        foreach (var dropped in set.Assumptions)
        {
            var others = set.Assumptions.Except([dropped]);
            Assert.Equal(others.Order(), set.Attacks[dropped].Skeleton.Assumptions.Order());
        }
    }

    [Theory]
    [InlineData("Unq(s)", "Non(k1)", "Non(k2)", "Non(k3)", "Non(k4)", "Conf(c)", "Auth(c)")]
    [InlineData("Non(s)", "Unq(s)", "Ugen(s)", "Pnon(s)", "Pnon(k1)", "Non(k3)", "Unq(k2)")]
    [InlineData("Non(s)", "Non(k1)", "Non(k3)")]
    public void The_sets_are_those_that_trying_every_subset_finds(params string[] assumptions)
    {
        var subsets = Enumerable.Range(0, 1 << assumptions.Length);
        var achieved = subsets.Where(set => Secrecy(Members(set)).Tested() == Verdict.Achieved).ToList();
        var minimal = achieved.Where(set => !achieved.Exists(other => other != set && (other & set) == other))
            .Select(set => string.Join(" and ", Members(set)));

        Assert.Equal(minimal.Order(), Find(Secrecy(assumptions)).Items.Select(set => set.ToString()).Order());

        IEnumerable<string> Members(int set) => assumptions.Where((_, i) => (set >> i & 1) == 1);
    }

    [Fact]
    public void A_set_is_found_although_all_the_assumptions_together_are_vacuous()
    {
        var goal = Secrecy(["Non(s)", "Unq(s)", "Non(k1)", "Conf(c)"]);

        Assert.Equal(Verdict.Vacuous, goal.Tested());
        Assert.Equal(["Unq(s) and Non(k1) and Conf(c)"], Sets(goal));
    }

    [Fact]
    public void An_assumption_that_stops_the_run_is_no_answer()
    {
        var protocol = Models.Yaml("""
            protocol: deaf
            roles:
              Read: { vars: { s: text, k: skey }, trace: [recv: 'enc(s, k)'] }
            """);

        var answer = Find(protocol.Goal("Read1(n, s, k) and Lsn(m, s) and Non(k)", "false"));

        Assert.Empty(answer.Items);
        Assert.Contains("without being vacuous", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_goal_that_needs_no_assumption_has_the_empty_set()
    {
        var goal = Blanchet.Goal("Init2(n, a, b, k, s) and Unq(k)", "exists m. Init1(m, a, b, k)");

        Assert.Empty(Assert.Single(Find(goal).Items).Assumptions);
    }

    [Fact]
    public void Far_fewer_searches_are_made_than_there_are_subsets()
    {
        var names = Enumerable.Range(1, 20).Select(i => $"k{i}").ToList();
        var protocol = Models.Yaml($$"""
            protocol: many
            roles:
              Send:
                vars: { s: text, {{string.Join(", ", names.Select(name => $"{name}: skey"))}} }
                trace:
                  - send: enc(s, k7), {{string.Join(", ", names.Select(name => $"hash({name})"))}}
            """);
        var safeKeys = string.Join(" and ", names.Select(name => $"Non({name})"));
        var run = $"Send1(n, s, {string.Join(", ", names)})";
        var goal = protocol.Goal($"{run} and Lsn(m, s) and Unq(s) and {safeKeys}", "false");
        var inquiry = Unhurried();

        var set = Assert.Single(Designer.Minimize(goal, suggest: false, inquiry).Items);

        Assert.Equal("Unq(s) and Non(k7)", set.ToString());
        Assert.InRange(inquiry.Searches, 1, 60);
    }

    [Fact]
    public void Suggestions_name_the_parameters_that_they_need()
    {
        var goal = Blanchet.Goal("Init2(n, s = s)", "exists m. Resp2(m, s = s)");

        var set = Assert.Single(Find(goal, suggest: true).Items);

        Assert.Equal("Init2(n, s = s, b = b, k = k) and Unq(k) and Non(inv(pk(b)))", set.Goal.If);
        Assert.Equal(Verdict.Achieved, set.Goal.TestedAsPrinted());
    }

    [Fact]
    public void Suggestions_include_shared_keys()
    {
        var goal = Example("yahalom").Goal("Init2(n, k = k) and Lsn(m, k)", "false");

        Assert.Equal(["Non(ltk(a, s)) and Non(ltk(b, s))"], Sets(goal, suggest: true));
    }

    [Fact]
    public void Suggestions_include_channels() =>
        Assert.Equal(["Auth(c)"], Sets(Layers.Goal("Read1(n, c = c)", "exists m. Send2(m, c = c)"), suggest: true));

    [Fact]
    public void Suggestions_include_exponents()
    {
        var protocol = Models.Yaml("""
            protocol: powers
            roles:
              Send: { vars: { x: rndx, y: rndx }, trace: [send: '(g^x, g^y)'] }
            """);
        var goal = protocol.Goal("Send1(n, x, y) and Lsn(m, g^(x*y))", "false");

        Assert.Equal(
            ["Non(x) and Non(y)", "Non(x) and Ugen(y)", "Ugen(x) and Non(y)", "Ugen(x) and Ugen(y)"],
            Sets(goal, suggest: true).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void What_a_rule_supplies_is_not_needed()
    {
        var protocol = Models.Yaml(Models.Blanchet + "rules:\n  careful: { if: 'Init1(n, k = k)', then: Unq(k) }");
        const string Hypothesis = "Init2(n, a, b, k, s) and Unq(k) and Non(inv(pk(b)))";
        var goal = protocol.Goal(Hypothesis, "exists m. Resp2(m, a, b, k, s)");

        Assert.Equal(["Non(inv(pk(b)))"], Sets(goal));
    }

    [Fact]
    public void A_search_that_was_cut_off_is_reported_and_proves_no_set()
    {
        var answer = Designer.Minimize(Blanchet.Named("initiator-authentication"), suggest: false, Unhurried(OneStep));

        Assert.Empty(answer.Items);
        Assert.Contains("-MaxSteps 1", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_set_whose_subset_was_not_decided_is_not_called_minimal()
    {
        // With the assumption the skeleton is dead at once. Without it, finding the attack takes a second step.
        var protocol = Models.Yaml("""
            protocol: letter
            roles:
              Send:
                vars: { s: text, b: name, k: skey }
                fresh: [s]
                always-uncompromised: [k]
                trace: [send: 'enc(enc(s, k), pk(b))']
              Open: { vars: { s: text, k: skey }, trace: [recv: 'enc(s, k)', send: s] }
            """);
        var goal = protocol.Goal("Send1(n, s, b, k) and Lsn(m, s) and Non(inv(pk(b)))", "false");

        var set = Assert.Single(Designer.Minimize(goal, suggest: false, Unhurried(OneStep)).Items);

        Assert.Equal(("Non(inv(pk(b)))", false, false), (set.ToString(), set.IsMinimal, set.IsComplete));
    }

    [Fact]
    public void Running_out_of_time_is_reported()
    {
        var late = new Inquiry(SearchOptions.Default, totalSeconds: 0);

        var answer = Designer.Minimize(Blanchet.Goals[0], suggest: true, late);

        Assert.Contains("-TotalSeconds", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    private static Goal Secrecy(IEnumerable<string> assumptions) =>
        Layers.Goal(string.Join(" and ", ["Send2(n, s, k1, k2, k3, k4, c) and Lsn(m, s)", .. assumptions]), "false");

    private static Answer<AssumptionSet> Find(Goal goal, bool suggest = false) =>
        Designer.Minimize(goal, suggest, Unhurried());

    private static IEnumerable<string> Sets(Goal goal, bool suggest = false) =>
        Find(goal, suggest).Items.Select(set => set.ToString());
}
