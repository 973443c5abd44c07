using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Tests.Library;

public class ProtocolCheckTests
{
    private const string Sound = """
        protocol: sound
        roles:
          Init:
            self: a
            vars: { a: name, b: name, na: nonce, nb: nonce }
            fresh: [na]
            trace:
              - send: enc(na, a, pk(b))
              - recv: enc(na, nb, b, pk(a))
              - send: enc(nb, pk(b))
          Resp:
            self: b
            vars: { b: name, a: name, na: nonce, nb: nonce }
            fresh: [nb]
            trace:
              - recv: enc(na, a, pk(b))
              - send: enc(na, nb, b, pk(a))
              - recv: enc(nb, pk(b))
        goals:
          secrecy:
            if: Init3(n, a = a, b = b, na = na) and Lsn(m, na) and Non(inv(pk(a))) and Non(inv(pk(b)))
            then: false

        """;

    [Fact]
    public void A_sound_model_has_no_findings() => Assert.Empty(Audit.Check(Sound));

    [Theory]
    [InlineData("recv: enc(na, nb, b, pk(a))", "recv: enc(nb, na, b, pk(a))", "CannotFinish", 9, "which has na where nb is expected")]
    [InlineData("recv: enc(na, nb, b, pk(a))", "recv: enc(na, nb, pk(a))", "CannotFinish", 9, "The nearest message is step 2 of Resp")]
    [InlineData("recv: enc(na, nb, b, pk(a))", "recv: enc(na, nb, pk(a))", "CannotFinish", 18, "Init would send it, but stops first at its own step 2")]
    [InlineData("recv: enc(na, a, pk(b))", "recv: enc(na, b, pk(a))", "CannotFinish", 16, "which has a where b is expected")]
    [InlineData("recv: enc(nb, pk(b))", "recv: enc(nb, pk(a))", "CannotFinish", 18, "which has pk(b) where pk(a) is expected")]
    [InlineData("b: name, a: name, na: nonce", "b: name, a: name, na: text", "CannotFinish", 16, "na of sort nonce where one of sort text is expected")]
    [InlineData("recv: enc(nb, pk(b))", "recv: enc(nb, pk(b))\n      - recv: hash(nb)", "CannotFinish", 19, "No role sends it")]
    [InlineData("goals:", "rules: { never: { if: Resp3(n), then: false } }\ngoals:", "CannotFinish", 11, "the rules that stop it (never)")]
    [InlineData("    fresh: [nb]\n", "\n", "NotFresh", 17, "Resp picks 'nb' and sends it")]
    [InlineData("{ b: name,", "{ k: skey, b: name,", "UnusedVariable", 13, "Resp declares 'k'")]
    [InlineData("Non(inv(pk(a)))", "Non(sk(a))", "UnusedKey", 21, "The roles' keys are inv(pk(a)), inv(pk(b))")]
    [InlineData("fresh: [na]", "fresh: [na]\n    always-uncompromised: [ltk(a, b)]", "UnusedKey", 7, "no role uses such a key")]
    [InlineData("Non(inv(pk(a)))", "Non(pk(a))", "PublicKeyAssumedSecret", 21, "The private one is inv(pk(a))")]
    [InlineData("Lsn(m, na) and", "Lsn(m, na) and Non(na) and", "VacuousGoal", 20, "a message contains na")]
    [InlineData("Lsn(m, na) and", "Lsn(m, na) and Non(na) and", "UncompromisedButSent", 21, "Init sends it in 'send enc(na, a, pk(b))'")]
    [InlineData("goals:", "  Leak: { vars: { b: name }, trace: [send: inv(pk(b))] }\ngoals:", "UncompromisedButSent", 22, "Leak sends it")]
    [InlineData("fresh: [na]", "fresh: [na]\n    always-uncompromised: [inv(pk(b))]", "PeerKeyAlwaysUncompromised", 7, "Resp holds that key")]
    public void A_slip_is_found_where_it_was_made(string right, string wrong, string code, int line, string text)
    {
        var finding = Assert.Single(Audit.Check(Sound.Replace(right, wrong, StringComparison.Ordinal)), finding => finding.Code == code && finding.Source!.Line == line);
        Assert.Contains(text, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fresh: [na]", "fresh: [na]\n    always-uncompromised: [inv(pk(a))]")]
    [InlineData("fresh: [na]", "", "Lsn(m, na) and", "Lsn(m, na) and Unq(na) and")]
    [InlineData("then: false", "then: false\n    expect: vacuous", "Lsn(m, na) and", "Lsn(m, na) and Prec(n, n@1) and")]
    public void What_a_model_says_on_purpose_is_no_slip(params string[] edits) =>
        Assert.Empty(Audit.Check(edits.Chunk(2).Aggregate(Sound, (model, edit) => model.Replace(edit[0], edit[1], StringComparison.Ordinal))));

    [Fact]
    public void An_authority_is_no_peer_and_may_certify_twice() => Assert.Empty(Audit.Check("""
        protocol: certificates
        roles:
          Init:
            self: a
            vars: { a: name, b: name, ca: name, ka: akey, kb: akey }
            always-uncompromised: [sk(ca)]
            trace:
              - recv: sign(a, ka, sk(ca))
              - recv: sign(b, kb, sk(ca))
              - send: sign("hello", b, sk(a))
          Resp:
            self: b
            vars: { a: name, b: name }
            trace: [recv: 'sign("hello", b, sk(a))']
          Authority:
            self: ca
            vars: { ca: name, x: name }
            trace: [send: 'sign(x, pk(x), sk(ca))']
        """));

    [Fact]
    public void Fields_in_different_orders_are_found_though_both_roles_finish()
    {
        const string model = """
            protocol: crossed
            roles:
              Init: { self: a, vars: { a: name, n: nonce, m: nonce }, fresh: [n, m], trace: [send: 'sign(n, m, sk(a))'] }
              Resp: { self: b, vars: { a: name, b: name, n: nonce, m: nonce }, trace: [recv: 'sign(m, n, sk(a))'] }
            """;
        Assert.Equal(["CrossedNames", "CrossedNames"], Audit.Check(model).Select(finding => finding.Code));
        Assert.Equal(Verdict.Violated, Models.Yaml(model).Decide("Resp.agreement.Init"));
    }

    [Theory]
    [InlineData("s: nonce", "")]
    [InlineData("s: data", "")]
    [InlineData("s: nonce", "facts: [neq(s, n)]")]
    public void Two_fresh_values_of_one_message_need_no_finding_to_keep_them_apart(string secret, string facts)
    {
        var model = $$"""
            protocol: two-values
            roles:
              Init:
                vars: { b: name, n: nonce, {{secret}} }
                fresh: [n, s]
                {{facts}}
                trace:
                  - send: (n, enc(s, pk(b)))
            """;
        Assert.Empty(Audit.Check(model));
        Assert.Equal(Verdict.Achieved, Models.Yaml(model).Decide("Init.secrecy.s"));
    }

    [Fact]
    public void A_fresh_value_is_none_that_was_received_under_a_hash()
    {
        var model = File.ReadAllText(Path.Combine(Audit.ExampleFolder, "oauth-pkce.yaml"));
        var sameSort = model.Replace("verifier: data", "verifier: nonce", StringComparison.Ordinal);

        Assert.NotEqual(model, sameSort);
        Assert.Equal(Models.Yaml(model).Failures(), Models.Yaml(sameSort).Failures());
    }

    [Fact]
    public void A_key_with_its_names_the_wrong_way_round_is_unused() => Assert.Equal("UnusedKey", Assert.Single(
        Audit.Check(File.ReadAllText(Path.Combine(Audit.ExampleFolder, "woo-lam.yaml")) + "  slip: { if: 'Resp5(n, b = b, s = s) and Non(ltk(s, b))', then: false }")).Code);

    [Fact]
    public void A_hand_written_run_that_does_not_show_its_owner_is_found() => Assert.Contains(
        Audit.Check("""
            protocol: reflection
            roles:
              Claimant:
                self: a
                vars: { a: name, b: name, rb: nonce }
                trace: [recv: rb, send: 'enc(rb, bltk(a, b))']
              Verifier:
                self: b
                vars: { a: name, b: name, rb: nonce }
                fresh: [rb]
                trace: [send: rb, recv: 'enc(rb, bltk(a, b))']
            """),
        finding => finding.Code == "AmbiguousOwner");

    [Fact]
    public void Every_role_finishes_only_if_the_messages_match()
    {
        Assert.True(HonestRun.AllFinish(Models.Yaml(Sound).Definition.Roles));
        Assert.False(HonestRun.AllFinish(Models.Yaml(Sound.Replace("recv: enc(nb, pk(b))", "recv: enc(na, pk(b))", StringComparison.Ordinal)).Definition.Roles));
    }
}
