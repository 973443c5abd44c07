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
    [InlineData("enc(na, nb, b, pk(a))", "enc(nb, na, b, pk(a))", 9, "which has na where nb is expected")]
    [InlineData("enc(na, nb, b, pk(a))", "enc(na, nb, pk(a))", 9, "The nearest message is step 2 of Resp")]
    [InlineData("enc(na, nb, b, ", "enc(na, nb, ", 18, "Init would send it, but stops first at its own step 2")]
    [InlineData("enc(na, a, pk(b))", "enc(na, b, pk(a))", 16, "which has a where b is expected")]
    [InlineData("enc(nb, pk(b))", "enc(nb, pk(a))", 18, "which has pk(b) where pk(a) is expected")]
    [InlineData("enc(nb, pk(b))", "enc(nb, pk(b))\n      - recv: hash(nb)", 19, "No role sends it")]
    public void A_reception_that_nobody_supplies_is_found(string right, string wrong, int line, string text) =>
        AssertFound(Edited($"recv: {right}", $"recv: {wrong}"), "CannotFinish", line, text);

    [Fact]
    public void A_wrong_sort_stops_a_role() => AssertFound(
        Edited("b: name, a: name, na: nonce", "b: name, a: name, na: text"),
        "CannotFinish",
        16,
        "na of sort nonce where one of sort text is expected");

    [Fact]
    public void A_rule_that_stops_a_role_is_named()
    {
        var model = Edited("goals:", "rules: { never: { if: Resp3(n), then: false } }\ngoals:");

        AssertFound(model, "CannotFinish", 11, "the rules that stop it (never)");
    }

    [Fact]
    public void A_role_that_sends_an_uncompromised_key_is_named()
    {
        var model = Edited("goals:", "  Leak: { vars: { b: name }, trace: [send: inv(pk(b))] }\ngoals:");

        AssertFound(model, "UncompromisedButSent", 22, "Leak sends it");
    }

    [Theory]
    [InlineData("ltk(a, b)", "UnusedKey", "no role uses such a key")]
    [InlineData("inv(pk(b))", "PeerKeyAlwaysUncompromised", "Resp holds that key")]
    public void A_wrong_key_of_a_role_is_found(string key, string code, string text) =>
        AssertFound(Edited("fresh: [na]", $"fresh: [na]\n    always-uncompromised: [{key}]"), code, 7, text);

    [Theory]
    [InlineData("VacuousGoal", 20, "a message contains na")]
    [InlineData("UncompromisedButSent", 21, "Init sends it in 'send enc(na, a, pk(b))'")]
    public void A_sent_value_that_a_goal_assumes_uncompromised_is_found(string code, int line, string text) =>
        AssertFound(Edited("Lsn(m, na) and", "Lsn(m, na) and Non(na) and"), code, line, text);

    [Theory]
    [InlineData("    fresh: [nb]\n", "\n", "NotFresh", 17, "Resp picks 'nb' and sends it")]
    [InlineData("{ b: name,", "{ k: skey, b: name,", "UnusedVariable", 13, "Resp declares 'k'")]
    [InlineData("Non(inv(pk(a)))", "Non(sk(a))", "UnusedKey", 21, "The roles' keys are inv(pk(a)), inv(pk(b))")]
    [InlineData("Non(inv(pk(a)))", "Non(pk(a))", "PublicKeyAssumedSecret", 21, "The private one is inv(pk(a))")]
    public void A_slip_is_found_where_it_was_made(string right, string wrong, string code, int line, string text) =>
        AssertFound(Edited(right, wrong), code, line, text);

    [Theory]
    [InlineData("fresh: [na]", "fresh: [na]\n    always-uncompromised: [inv(pk(a))]")]
    [InlineData("fresh: [na]", "", "Lsn(m, na) and", "Lsn(m, na) and Unq(na) and")]
    [InlineData("then: false", "then: false\n    expect: vacuous", "Lsn(m, na) and", "Lsn(m, na) and Prec(n, n@1) and")]
    public void What_a_model_says_on_purpose_is_no_slip(params string[] edits) =>
        Assert.Empty(Audit.Check(Edited(edits)));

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
              Init:
                self: a
                vars: { a: name, n: nonce, m: nonce }
                fresh: [n, m]
                trace: [send: 'sign(n, m, sk(a))']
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
    public void A_key_with_its_names_the_wrong_way_round_is_unused()
    {
        const string Slip = "  slip: { if: 'Resp5(n, b = b, s = s) and Non(ltk(s, b))', then: false }";

        Assert.Equal("UnusedKey", Assert.Single(Audit.Check(Audit.ExampleText("woo-lam") + Slip)).Code);
    }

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
        var mismatched = Models.Yaml(Edited("recv: enc(nb, pk(b))", "recv: enc(na, pk(b))"));
        Assert.False(HonestRun.AllFinish(mismatched.Definition.Roles));
    }

    /// <summary>The sound model, with each old text replaced by the one after it.</summary>
    private static string Edited(params string[] edits) =>
        edits.Chunk(2).Aggregate(Sound, (model, edit) => model.Replace(edit[0], edit[1], StringComparison.Ordinal));

    private static void AssertFound(string model, string code, int line, string text)
    {
        var finding = Assert.Single(Audit.Check(model), found => found.Code == code && found.Source!.Line == line);
        Assert.Contains(text, finding.Message, StringComparison.Ordinal);
    }
}
