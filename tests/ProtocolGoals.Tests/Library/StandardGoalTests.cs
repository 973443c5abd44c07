namespace ProtocolGoals.Tests.Library;

public class StandardGoalTests
{
    private static readonly string[] Hierarchy =
        ["aliveness", "weak-agreement", "agreement", "injective-agreement", "ordering"];

    [Fact]
    public void Each_role_finishes_keeps_its_secrets_and_authenticates_the_other() => Assert.Equal(
        [
            "Init.finishes", "Init.secrecy.na", "Init.secrecy.nb", .. Hierarchy.Select(kind => $"Init.{kind}.Resp"),
            "Resp.finishes", "Resp.secrecy.na", "Resp.secrecy.nb", .. Hierarchy.Select(kind => $"Resp.{kind}.Init"),
        ],
        Models.Yaml(Audit.NeedhamSchroeder).Offered());

    [Fact]
    public void Needham_Schroeder_fails_its_responder_and_Lowe_repairs_it()
    {
        var authentication = Hierarchy[1..].Select(kind => $"Resp.{kind}.Init");
        string[] failures = ["Resp.secrecy.na", "Resp.secrecy.nb", .. authentication];
        Assert.Equal(failures, Models.Yaml(Audit.NeedhamSchroeder).Failures());
        Assert.Empty(Audit.Example("needham-schroeder-lowe").Failures());
    }

    [Fact]
    public void A_peer_is_asked_only_for_what_it_does_before_the_role_finishes()
    {
        var protocol = Models.Yaml(Audit.NeedhamSchroeder);
        var ofInit = protocol.Ask("Init.agreement.Resp");
        Assert.Equal("Init3(n, a = a, b = b, na = na, nb = nb) and Non(inv(pk(a))) and Non(inv(pk(b)))", ofInit.If);
        Assert.Equal("exists m. Resp2(m, a = a, b = b, na = na, nb = nb)", ofInit.Then);
        Assert.Equal("exists m. Init3(m, a = a, b = b, na = na, nb = nb)", protocol.Ask("Resp.agreement.Init").Then);
    }

    [Fact]
    public void Finishing_is_shown_by_a_run_and_not_by_an_attack()
    {
        var result = Judge.Decide(Models.Yaml(Audit.NeedhamSchroeder).Ask("Resp.finishes"), Audit.Options);
        Assert.True(result.Passed);
        Assert.False(result.Attack!.IsAttack);
    }

    [Theory]
    [InlineData("(a, b, m)", 0)]
    [InlineData("(a, b, sign(m, sk(a)))", 1)]
    [InlineData("(m, sign(b, sk(a)))", 2)]
    [InlineData("sign(b, m, sk(a))", 3)]
    public void Each_level_of_the_hierarchy_asks_for_more(string message, int levels)
    {
        var protocol = Models.Yaml($$"""
            protocol: one-message
            parties: { Init: a, Resp: b }
            fresh: { a: { m: text } }
            messages:
              - a -> b: {{message}}
            """);
        var achieved = Hierarchy[..4].Where(kind => protocol.Decide($"Resp.{kind}.Init") == Verdict.Achieved);
        var ofInit = protocol.Offered().Where(name => name.StartsWith("Init", StringComparison.Ordinal));
        Assert.Equal(Hierarchy[..levels], achieved);
        Assert.Equal(["Init.finishes"], ofInit);
    }

    [Fact]
    public void A_message_that_can_be_sent_in_advance_breaks_only_the_ordering()
    {
        var protocol = Models.Yaml("""
            protocol: predictable
            parties: { Init: a, Resp: b }
            fresh: { b: { nb: nonce } }
            messages:
              - a -> b: (a, b)
              - b -> a: nb
              - a -> b: sign(nb, b, sk(a))
            """);
        Assert.Equal(Verdict.Achieved, protocol.Decide("Resp.injective-agreement.Init"));
        Assert.Equal(Verdict.Violated, protocol.Decide("Resp.ordering.Init"));
    }

    [Theory]
    [InlineData("m", null)]
    [InlineData("sign(m, sk(a))", null)]
    [InlineData("(enc(m, pk(b)), m)", null)]
    [InlineData("enc(m, pk(b))", Verdict.Achieved)]
    [InlineData("(enc(m, k), k)", Verdict.Violated)]
    [InlineData("enc(m, psk)", Verdict.Achieved)]
    public void Secrecy_is_asked_of_what_is_not_sent_in_clear(string message, Verdict? verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: secret
            roles:
              Init:
                vars: { a: name, b: name, m: text, k: skey, psk: skey }
                fresh: [m]
                trace:
                  - send: {{message}}
            """);
        Assert.Equal(verdict, protocol.StandardGoals.SingleOrDefault(goal => goal.Name == "Init.secrecy.m")?.Decide());
    }

    [Fact]
    public void A_named_key_is_a_secret_even_if_it_is_public_and_a_transcript_is_not()
    {
        var protocol = Models.Yaml("""
            protocol: keys
            parties: { Init: a, Resp: b }
            fresh: { a: { n: nonce, pms: skey } }
            let:
              good: hash("kdf", pms, n)
              weak: hash("kdf", n)
              transcript: hash(a, n)
            messages:
              - a -> b: (a, n, enc(pms, pk(b)))
              - b -> a: (enc(transcript, good), enc(b, weak))
            """);
        Assert.Equal(Verdict.Achieved, protocol.Decide("Init.secrecy.good"));
        Assert.Equal(Verdict.Violated, protocol.Decide("Init.secrecy.weak"));
        Assert.DoesNotContain("Init.secrecy.transcript", protocol.Offered());
    }

    [Fact]
    public void A_role_assumes_the_keys_that_its_peer_shares_with_the_server()
    {
        var protocol = Audit.Example("yahalom");
        var (secrecy, agreement) = (protocol.Ask("Init.secrecy.k"), protocol.Ask("Init.agreement.Resp"));
        Assert.EndsWith("Non(ltk(a, s)) and Non(ltk(b, s))", secrecy.If, StringComparison.Ordinal);
        Assert.Equal("exists m. Resp2(m, a = a, b = b, s = s, na = na, nb = nb)", agreement.Then);
        Assert.DoesNotContain(protocol.Failures(), name => !name.StartsWith("Serv", StringComparison.Ordinal));
    }

    [Fact]
    public void Freshness_that_a_model_states_in_its_goals_carries_over()
    {
        Assert.Contains("Unq(k)", Audit.Example("blanchet").Ask("Init.agreement.Resp").If, StringComparison.Ordinal);
        Assert.Equal(["Resp.injective-agreement.Init"], Audit.Example("blanchet-corrected").Failures());
        Assert.Equal(Verdict.Violated, Models.Yaml(Models.Blanchet).Decide("Init.agreement.Resp"));
    }

    [Fact]
    public void Peers_says_which_variable_stands_for_whom()
    {
        var protocol = Models.Yaml("""
            protocol: me-and-you
            roles:
              Init:
                self: me
                peers: { Resp: you }
                vars: { me: name, you: name, mine: nonce }
                fresh: [mine]
                trace: [send: (me, mine), recv: 'sign(me, mine, sk(you))']
              Resp:
                self: me
                peers: { Init: you }
                vars: { me: name, you: name, yours: nonce }
                trace: [recv: (you, yours), send: 'sign(you, yours, sk(me))']
            """);
        Assert.Equal("exists m. Resp2(m, me = you, you = me, yours = mine)", protocol.Ask("Init.agreement.Resp").Then);
        Assert.Equal(Verdict.Achieved, protocol.Decide("Init.injective-agreement.Resp"));
    }

    [Fact]
    public void Goals_that_need_a_missing_self_are_skipped_with_a_warning()
    {
        var protocol = Models.Yaml(Models.Blanchet.Replace("    self: b\n", "", StringComparison.Ordinal));
        Assert.Equal(["Init.finishes", "Resp.finishes"], protocol.Offered());
        var warning = Assert.Single(protocol.StandardWarnings);
        Assert.StartsWith("Resp does not say who plays it", warning.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("peers: { Node: b },")]
    [InlineData("")]
    public void A_role_that_is_its_own_peer_is_told_that_nothing_authenticates_that_peer(string peers)
    {
        var protocol = Models.Yaml($$"""
            protocol: symmetric
            roles:
              Node: { self: a, {{peers}} vars: { a: name, b: name, na: nonce, nb: nonce }, fresh: [na],
                trace: [send: 'a, b, na', recv: 'b, a, nb', send: 'sign(b, nb, sk(a))', recv: 'sign(a, na, sk(b))'] }
            """);

        var warning = Assert.Single(protocol.StandardWarnings, notice => notice.Severity == Severity.Warning);
        Assert.Equal("OwnPeer", warning.Code);
    }

    [Fact]
    public void Weak_agreement_is_not_claimed_of_a_peer_that_never_hears_the_name()
    {
        var protocol = Models.Yaml("""
            protocol: anonymous
            parties: { Init: a, Resp: b }
            fresh: { a: { na: nonce } }
            messages: [a -> b: na, b -> a: 'sign(na, sk(b))']
            """);
        Assert.DoesNotContain("Init.weak-agreement.Resp", protocol.Offered());
        var warnings = protocol.StandardWarnings.Where(notice => notice.Severity == Severity.Warning);
        Assert.Contains(warnings, warning => warning.Code == "AnonymousRole");
    }

    [Theory]
    [InlineData("rb", "bltk(a, b)", Verdict.Violated)]
    [InlineData("(b, rb)", "bltk(a, b)", Verdict.Violated)]
    [InlineData("rb", "ltk(a, b)", Verdict.Achieved)]
    public void A_reflection_is_found_even_if_no_message_has_a_name(string challenge, string key, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: challenge
            parties: { Claimant: a, Verifier: b }
            fresh: { b: { rb: nonce } }
            messages:
              - b -> a: {{challenge}}
              - a -> b: enc(rb, {{key}})
            """);
        Assert.Equal(verdict, protocol.Decide("Verifier.aliveness.Claimant"));
    }

    [Fact]
    public void A_peer_need_not_agree_on_a_value_that_it_can_check_only_later()
    {
        var protocol = Models.Yaml("""
            protocol: commitment
            parties: { Init: a, Resp: b }
            fresh: { a: { v: text }, b: { nb: nonce } }
            messages:
              - a -> b: (a, hash(v))
              - b -> a: sign(a, nb, sk(b))
              - a -> b: (v, sign(b, nb, v, sk(a)))
            """);
        Assert.Equal(Verdict.Achieved, protocol.Decide("Init.agreement.Resp"));
        Assert.Equal(["Init", "Resp"], protocol.Offered().Select(name => name.Split('.')[0]).Distinct());
    }

    [Theory]
    [InlineData("authenticated: [c]", Verdict.Achieved, false)]
    [InlineData("confidential: [c]", Verdict.Violated, true)]
    public void Channels_give_authentication_or_secrecy(string assumption, Verdict agreement, bool hasSecret)
    {
        var protocol = Models.Yaml($$"""
            protocol: channel
            parties: { Init: a, Resp: b }
            vars: { c: chan }
            {{assumption}}
            fresh: { a: { m: text } }
            messages:
              - a -> b over c: (a, b, m)
            """);
        Assert.Equal(agreement, protocol.Decide("Resp.agreement.Init"));
        var secrecy = protocol.StandardGoals.SingleOrDefault(goal => goal.Name == "Init.secrecy.m");
        Assert.Equal(hasSecret ? Verdict.Achieved : null, secrecy?.Decide());
    }

    [Theory]
    [InlineData("one-time-code", Verdict.Violated)]
    [InlineData("one-time-code-recorded", Verdict.Achieved)]
    public void State_gives_injectivity(string example, Verdict verdict)
    {
        Assert.Equal(Verdict.Achieved, Audit.Example(example).Decide("Verify.agreement.User"));
        Assert.Equal(verdict, Audit.Example(example).Decide("Verify.injective-agreement.User"));
    }

    [Fact]
    public void A_rule_that_kills_every_run_passes_no_goal()
    {
        var protocol = Models.Yaml(Audit.NeedhamSchroeder + "rules: { never: { if: Resp1(n), then: false } }");
        Assert.Equal(protocol.Offered(), protocol.Failures());
    }

    [Fact]
    public void Standard_adds_the_goals_and_expect_gives_their_verdicts()
    {
        var protocol = Models.Yaml(Audit.NeedhamSchroeder + """
            standard: true
            expect: { Resp.secrecy.nb: violated }
            goals: { own: { if: Init1(n), then: false } }
            """);
        Assert.Equal(["own", .. protocol.Offered()], protocol.Goals.Select(goal => goal.Name));
        var violated = protocol.Goals.Where(goal => goal.Expected == Verdict.Violated);
        Assert.Equal(["Init.finishes", "Resp.finishes", "Resp.secrecy.nb"], violated.Select(goal => goal.Name));
        Assert.Empty(Models.Yaml(Audit.NeedhamSchroeder).Goals);
    }

    [Theory]
    [InlineData("Resp.secrecy.nc", "Did you mean 'Resp.secrecy.na'?")]
    [InlineData("Resp.agrement.Init", "Did you mean 'Resp.agreement.Init'?")]
    [InlineData("own", "It is one of the model's own")]
    public void An_expectation_of_no_standard_goal_is_an_error(string name, string advice)
    {
        var error = Assert.Single(Models.Errors(Audit.NeedhamSchroeder + $$"""
            expect: { {{name}}: violated }
            goals: { own: { if: Init1(n), then: false } }
            """));
        Assert.Contains(advice, error.Message, StringComparison.Ordinal);
        Assert.Equal(new Source("model.yaml", 8, 11), error.Source);
    }
}
