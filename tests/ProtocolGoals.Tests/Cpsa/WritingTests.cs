using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Cpsa;

public class WritingTests
{
    private const string Honest = "Unq(k) and Non(sk(a)) and Non(inv(pk(b)))";

    public static TheoryData<string> Examples =>
    [
        "blanchet", "blanchet-corrected", "needham-schroeder", "needham-schroeder-lowe", "otway-rees", "woo-lam",
        "yahalom",
    ];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_reads_back_with_its_names_expectations_and_choices(string example)
    {
        var original = ModelReader.ReadFile(Path.Combine(Models.Root, "docs", "examples", $"{example}.yaml")).Protocols;

        RoundTrip.AssertSame(original, CpsaModels.Read(CpsaWriter.Write(original)).Protocols);
    }

    [Theory]
    [InlineData(
        "Init2(n, k = k) and Init1(m) and Col(m, n)",
        "Unq(k)",
        "(implies (and (p \"Init\" m 2) (p \"Init\" \"k\" m k)) (uniq k))")]
    [InlineData("Init1(n, a = a, b = b) and a = b", "false", "(p \"Init\" \"a\" n a) (p \"Init\" \"b\" n a))")]
    [InlineData("Init2(n)", "exists m. Init1(m) and Col(m, n)", "(implies (p \"Init\" n 2) (p \"Init\" n 1))")]
    [InlineData("Resp2(n) and Resp2(o)", "exists m. Init1(m) and Col(n, o)", "may wrongly pass \"goal\"")]
    [InlineData("Init1(n) and Resp1(m)", "Preceq(n, m)", "(prec n 0 m 0))")]
    [InlineData("Init1(n) and Init1(m)", "Preceq(n, m)", "(or (prec n 0 m 0) (= n m))")]
    [InlineData("Init1(n) and Resp1(m) and Preceq(n, m)", "false", "(prec n 0 m 0)) (false)")]
    [InlineData("Init1(n) and Init1(m) and m != n", "false", "(fact neq m n)")]
    public void A_goal_is_put_in_terms_of_strands(string hypothesis, string conclusion, string expected)
    {
        var original = WithGoal(hypothesis, conclusion);

        var text = CpsaWriter.Write([original]);

        Assert.Contains(expected, Flat(text));
        RoundTrip.AssertSame([original], CpsaModels.Read(text).Protocols);
    }

    [Theory]
    [InlineData("Init2(n) and Resp2(m) and Prec(n, m)", "can only assume that a transmission precedes a reception")]
    [InlineData("Init1(n, a = a) and Unq(sk(a))", "Assume Ugen instead")]
    [InlineData("Init2(n) and Fact(late, n)", "not one of its nodes")]
    [InlineData("Lsn(n, \"line\\u000abreak\")", "not printable")]
    public void What_CPSA_cannot_say_is_an_error_that_names_the_goal(string hypothesis, string reason)
    {
        var protocol = WithGoal(hypothesis, "false");
        var error = Assert.Throws<ModelException>(() => CpsaWriter.Write([protocol])).Findings.Single();

        Assert.StartsWith("Cannot write the goal goal in CPSA's syntax.", error.Message);
        Assert.Contains(reason, error.Message);
    }

    [Theory]
    [InlineData("k", Verdict.Vacuous)]
    [InlineData("other", Verdict.Violated)]
    public void Two_nodes_of_one_height_differ_when_their_strands_do(string secondKey, Verdict expected)
    {
        var original = WithGoal($"Init2(n, k = k) and Init2(m, k = {secondKey}) and m != n and Unq(k)", "false");

        Assert.Equal(expected, Judge.Decide(new Protocol(original).Goals[0], SearchOptions.Default).Verdict);
        var copy = CpsaModels.Protocol(CpsaWriter.Write([original]));
        Assert.Equal(expected, Judge.Decide(copy.Goals[0], SearchOptions.Default).Verdict);
    }

    [Theory]
    [InlineData("(trace (recv c n) (send c n))")]
    [InlineData("(trace (send k)) (uniq-gen (invk k))")]
    public void A_role_that_CPSA_would_refuse_is_an_error(string body)
    {
        var model = CpsaModels.Read(CpsaModels.WithRole(body)).Protocols;

        var error = Assert.Throws<ModelException>(() => CpsaWriter.Write(model)).Findings.Single();
        Assert.StartsWith("Cannot write the role r", error.Message);
    }

    [Fact]
    public void Derived_parameters_awkward_names_and_late_assumptions_keep_their_meaning()
    {
        var original = Models.Yaml("""
            protocol: my handshake (v2)
            operators: { pubk: hash }
            let: { ks: "pubk(n', `2nd`)" }
            roles:
              Client:
                self: a
                vars: { a: name, n': nonce, n-prime: text, "`2nd`": skey, c: chan }
                fresh: [n']
                authenticated: [c from 3]
                trace:
                  - send: enc(n', n-prime, `2nd`, pk(a))
                  - recv: hash(ks) over c
                  - send: a
              Server:
                vars: { a: name, n': nonce, n-prime: text, "`2nd`": skey, c: chan }
                trace:
                  - recv: enc(n', n-prime, `2nd`, pk(a))
                  - send: hash(ks) over c
            goals:
              'the "session" key':
                if: Client2(z, a = a, ks = x) and Lsn(l, x) and Non(inv(pk(a)))
                then: false
              agreement:
                if: Client3(z, ks = x)
                then: exists w. Server2(w, ks = x)
              too-early:
                if: Client2(z, ks = x)
                then: exists w. Server2(w, ks = x)
                expect: violated
                limits: { timeout-seconds: 1.5 }
            """);

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition]));

        Assert.Equal(original.Name, copy.Name);
        Assert.Equal(
            original.Goals.Select(goal => (goal.Name, goal.Definition.Limits)),
            copy.Goals.Select(goal => (goal.Name, goal.Definition.Limits)));
        Assert.Equal(
            [Verdict.Achieved, Verdict.Achieved, Verdict.Violated],
            copy.Goals.Select(goal => Judge.Decide(goal, SearchOptions.Default).Verdict));
    }

    [Fact]
    public void Standard_goals_are_written_out_for_CPSA()
    {
        var original = Models.Yaml(Models.Blanchet + "standard: true\n");

        var text = CpsaWriter.Write([original.Definition]);

        Assert.Contains("(name \"Resp.agreement.Init\")", text);
        Assert.Equal(
            original.Goals.Select(goal => goal.Name).Order(),
            CpsaModels.Protocol(text).Goals.Select(goal => goal.Name).Order());
    }

    [Fact]
    public void A_shape_is_written_after_its_protocol_and_reads_back_as_itself()
    {
        var claim = Models.Yaml(Models.Blanchet).Claim($"Resp2(n, a, b, k, s) and Lsn(m, s) and Unq(s) and {Honest}");
        var shape = Analysis.Run(claim, SearchOptions.Default).Shapes.Single();

        var copy = CpsaModels.Protocol(CpsaWriter.Write([shape])).Skeletons.Single();

        Assert.True(copy.IsRealized);
        Assert.NotNull(HomomorphismSearch.First(shape.Body, copy.Body, wanted: map => map.IsIsomorphism));
    }

    private static ProtocolDefinition WithGoal(string hypothesis, string conclusion)
    {
        var protocol = Models.Yaml(Models.Blanchet);
        return protocol.Definition with { Goals = [protocol.Goal(hypothesis, conclusion).Definition] };
    }

    private static string Flat(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
