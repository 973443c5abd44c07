using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

public class AxiomTests
{
    private const string Roles = """
        protocol: p
        roles:
          Sender: { vars: { x: text, c: chan }, fresh: [x], trace: [send: x over c] }
          Receiver: { vars: { x: text, c: chan }, trace: [recv: x over c] }
          Issuer:
            vars: { x: text, l: locn, old: mesg }
            fresh: [x]
            trace: [load: old at l, store: '("valid", x) at l']
          Spender:
            vars: { x: text, l: locn }
            gen-st: ['("valid", x)']
            trace: [load: '("valid", x) at l', store: '("spent") at l']

        """;

    [Theory]
    [InlineData("exists r. reveal-text1(r, key = x)")]
    [InlineData("Fact(kept, x) or RevealedAfter(x, n)")]
    public void A_rule_that_reveals_a_value_gives_no_verdict(string conclusion)
    {
        var rules = $"rules: {{ leak: {{ if: 'Sender1(n, x = x)', then: '{conclusion}' }} }}";

        Assert.All(["Sender1(n, x, c)", "Sender1(n, x, c) and Conf(c) and Lsn(l, x)"], hypothesis =>
        {
            var result = Decide(rules, hypothesis, "false");
            Assert.Equal(Verdict.Inconclusive, result.Verdict);
            Assert.StartsWith("The rule leak reveals a value", result.Reason);
        });
    }

    [Theory]
    [InlineData("Receiver1(n, x, c) and Auth(c)", "exists m. Sender1(m, x, c) and Prec(m, n)", Verdict.Achieved)]
    [InlineData("Receiver1(n, x, c) and Conf(c)", "exists m. Sender1(m, x, c)", Verdict.Violated)]
    [InlineData("Sender1(n, x, c) and Lsn(m, x) and Conf(c)", "false", Verdict.Achieved)]
    [InlineData("Sender1(n, x, c) and Lsn(m, x) and Auth(c)", "false", Verdict.Violated)]
    [InlineData("Issuer2(n, x = x) and Lsn(m, x)", "false", Verdict.Achieved)]
    [InlineData("Spender1(n, x, l)", "exists m. Issuer2(m, x = x, l = l) and LeadsTo(m, n)", Verdict.Achieved)]
    [InlineData("Spender1(m, x, l) and Spender1(n, x, l)", "m = n", Verdict.Violated)]
    [InlineData("Spender2(m, x, l) and Spender2(n, x, l)", "m = n", Verdict.Achieved)]
    [InlineData("Spender2(m, x, l) and Spender1(n, x, l) and Prec(m, n)", "false", Verdict.Achieved)]
    public void Channels_and_locations_keep_their_promises_and_no_others(
        string hypothesis, string conclusion, Verdict verdict) =>
        Assert.Equal(verdict, Decide("", hypothesis, conclusion).Verdict);

    [Theory]
    [InlineData("{ if: 'Server1(m) and Server1(n)', then: m = n }")]
    [InlineData("{ if: 'Server1(m, request = r) and Server2(n, s = r)', then: false }")]
    public void A_rule_does_not_take_a_listener_for_a_run(string rule)
    {
        var protocol = Models.Yaml($$"""
            protocol: p
            roles:
              Server: { vars: { request: mesg, s: text }, fresh: [s], trace: [recv: request, send: s] }
            rules:
              only: {{rule}}
            """);

        var secrecy = protocol.Goal("Server2(n, s = s) and Lsn(m, s)", "false");
        Assert.Equal(Verdict.Violated, Judge.Decide(secrecy, SearchOptions.Default).Verdict);
    }

    [Fact]
    public void A_result_names_the_rule_that_it_relied_on()
    {
        const string Rules = """
            rules:
              trusted: { if: 'Receiver1(n, c = c)', then: Auth(c) }
              idle: { if: 'Fact(never)', then: false }
            """;
        var result = Decide(Rules, "Receiver1(n, x, c)", "exists m. Sender1(m, x, c)");
        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Equal(["trusted"], result.Rules);
    }

    [Fact]
    public void Each_disjunct_of_a_rule_is_a_branch()
    {
        const string Both = "Sender1(m) and Receiver1(n)";
        const string Rules = $"rules: {{ serial: {{ if: '{Both}', then: 'Prec(m, n) or Prec(n, m)' }} }}";
        Assert.Equal(2, Analysis.Run(Models.Yaml(Roles + Rules).Claim(Both), SearchOptions.Default).Shapes.Count);
    }

    [Theory]
    [InlineData("exists m. Sender1(m, x, c)")]
    [InlineData("false")]
    public void A_rule_that_kills_every_run_proves_nothing(string conclusion) => Assert.Equal(
        Verdict.Vacuous,
        Decide("rules: { none: { if: 'Receiver1(n)', then: false } }", "Receiver1(n, x, c)", conclusion).Verdict);

    [Theory]
    [InlineData("Fact(grows, hash(v))")]
    [InlineData("Fact(grows, (v, v))")]
    public void A_rule_that_never_stops_firing_gives_no_proof(string conclusion)
    {
        var rules = $"rules: {{ grow: {{ if: 'forall v: mesg. Fact(grows, v)', then: '{conclusion}' }} }}";
        var result = Decide(rules, "Receiver1(n, x, c) and Fact(grows, x)", "false");
        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("The rule grow did not stop firing", result.Reason);
    }

    [Theory]
    [InlineData("any", Verdict.Violated, false)]
    [InlineData("independent", Verdict.Achieved, true)]
    public void A_run_of_another_role_that_begins_alike_satisfies_a_rule_without_its_assumptions(
        string choices, Verdict verdict, bool leftOut)
    {
        var protocol = Models.Yaml($$"""
            protocol: p
            choices: {{choices}}
            roles:
              Careful:
                vars: { x: text, k: skey }
                always-uncompromised: [k]
                trace: [send: 'enc(x, k)', send: '("careful")']
              Careless: { vars: { x: text, k: skey }, trace: [send: 'enc(x, k)', send: '("careless")'] }
              Reader: { vars: { x: text, k: skey }, trace: [recv: 'enc(x, k)'] }
            rules:
              sent: { if: 'Reader1(n, x, k)', then: 'exists m. Careful1(m, x, k)' }
            """);
        var secrecy = protocol.Goal("Reader1(n, x, k) and Lsn(m, x) and Unq(x)", "false");
        var result = Judge.Decide(secrecy, SearchOptions.Default);
        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(leftOut, result.Analysis!.LeftOutExecutions);
    }

    private static GoalResult Decide(string rules, string hypothesis, string conclusion) =>
        Judge.Decide(Models.Yaml(Roles + rules).Goal(hypothesis, conclusion), SearchOptions.Default);
}
