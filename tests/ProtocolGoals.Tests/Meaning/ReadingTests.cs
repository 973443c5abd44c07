using ProtocolGoals.Tests.Library;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>Fresh is new, public is public, a run knows things from its start, and a leak adds executions.</summary>
public class ReadingTests
{
    private const string Login = """
        protocol: login
        parties: { Server: b, User: a }
        vars: { psk: skey }
        knows: { a: [psk], b: [psk] }
        fresh: { b: { n: nonce }, a: { k: skey } }
        messages:
          - b -> a: n
          - a -> b: enc(k, pk(b))
          - b -> a: mac(n, k, psk)
        """;

    private const string Box = """
        protocol: box
        roles:
          Box:
            vars: { s: rndx, e: expt, m: text }
            trace: [recv: 'g^e, enc(m, hash(g^(e*s)))']

        """;

    [Theory]
    [InlineData("R1(n, x = v, y = v)")]
    [InlineData("R1(n, x = v) and R1(m, y = v)")]
    [InlineData("R1(n, x = v) and R1(m, z = v)")]
    [InlineData("R1(n, a = a, x = ltk(a, a))")]
    [InlineData("R1(n, a = a, z = ltk(a, a))")]
    [InlineData("R1(n, x = v, psk = v)")]
    [InlineData("R1(n, x = v) and R1(m, psk = v)")]
    [InlineData("R1(n, x = v, held = v)")]
    [InlineData("R3(n, seen = v, late = v)")]
    [InlineData("R1(n, p = v, q = inv(v))")]
    [InlineData("R1(n, p = v) and R1(m, q = inv(v))")]
    [InlineData("R1(n, a = a, p = pk(a))")]
    [InlineData("R1(n, e = v, s = v)")]
    public void A_fresh_value_is_no_other_fresh_value_no_long_term_one_and_none_that_its_run_saw(string hypothesis)
    {
        var protocol = Models.Yaml("""
            protocol: new
            roles:
              R:
                vars: { a: name, 'x, y, z, psk, held, seen, late': skey, 'p, q': akey, 'e, s': rndx }
                knows: [psk]
                fresh: [x, y, z, late, p, q, e]
                trace:
                  - send: a, x, y, hash(z, held), p, q, g^e, g^s
                  - recv: hash(seen)
                  - send: late
            """);

        Assert.NotEqual(Verdict.Violated, protocol.Goal(hypothesis, "false").Decide());
        Assert.Equal(Verdict.Violated, protocol.Goal("R3(n) and R3(m) and n != m", "false").Decide());
    }

    [Theory]
    [InlineData("fresh", Verdict.Achieved)]
    [InlineData("uniq-orig", Verdict.Violated)]
    public void The_papers_word_keeps_the_papers_meaning(string word, Verdict verdict) => Assert.Equal(
        verdict,
        Models.Yaml($$"""
            protocol: two
            roles:
              R:
                vars: { k: skey, x: nonce, y: nonce }
                {{word}}: [x, y]
                trace: [send: 'x, enc(y, k)']
            """).Goal("R1(n, k = k, y = y) and Non(k) and Lsn(m, y)", "false").Decide());

    [Fact]
    public void A_fresh_value_cannot_be_guessed_between_its_commitment_and_its_opening() => Assert.Equal(
        Verdict.Achieved,
        Models.Yaml("""
            protocol: commit
            roles:
              R:
                vars: { x: nonce }
                fresh: [x]
                trace: [send: hash(x), recv: ("open"), send: x]
            """).Goal("R1(n, x) and Lsn(m, x)", "exists o. R3(o, x)").Decide());

    [Theory]
    [InlineData("", Verdict.Violated)]
    [InlineData("static-powers: unpublished", Verdict.Achieved)]
    public void The_adversary_has_a_static_key_that_nobody_sends(string setting, Verdict verdict) => Assert.Equal(
        verdict,
        Models.Yaml(Box + setting)
            .Goal("forall r: rndx. Box1(n, s = s, e = r) and Non(s) and r != s", "false").Decide());

    [Fact]
    public void The_power_of_a_fresh_exponent_is_not_public_until_it_is_sent() => Assert.Equal(
        Verdict.Achieved,
        Models.Yaml("""
            protocol: hidden
            roles:
              R:
                vars: { x: rndx, k: skey }
                fresh: [x]
                trace: [send: 'enc(g^x, k)']
            """).Goal("R1(n, x, k) and Non(k) and Lsn(m, g^x)", "false").Decide());

    [Fact]
    public void A_hypothesis_can_give_a_message_of_unknown_form_a_public_key() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: any
            roles:
              R: { vars: { x: mesg }, trace: [recv: x] }
            """).Goal("forall s: rndx. R1(n, x = g^s) and Non(s)", "false").Decide());

    [Fact]
    public void A_run_has_its_owner_its_peer_and_its_secrets_before_a_message_does()
    {
        var protocol = Models.Yaml(Login);

        var strand = protocol.Claim("Server1(m, a = x, b = y, psk = z)").Strands.Single();

        var parameters = strand.Parameters.Select(pair => $"{pair.Key} {pair.Value}");
        var keepsOwner = protocol.Goal("Server1(m, b = b) and Server2(o, b = c) and Col(m, o)", "b = c");
        var agreesOnPeer = protocol.Goal("User3(m, a = a, psk = psk) and Non(psk)", "exists o. Server1(o, a = a)");
        Assert.Equal(["a x", "b y", "n n", "psk z"], parameters.Order());
        Assert.Equal(Verdict.Achieved, keepsOwner.Decide());
        Assert.Equal(Verdict.Violated, agreesOnPeer.Decide());
    }

    [Fact]
    public void A_run_keeps_what_it_was_given_on_a_branch_that_does_not_declare_it() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: branches
            roles:
              Keep:
                self: a
                knows: [psk]
                vars: { a: name, psk: skey, s: text, k: skey }
                fresh: [s]
                trace: [send: 'enc(s, k)']
              Leak:
                self: a
                vars: { a: name, s: text, k: skey }
                trace: [send: 'enc(s, k)', send: s]
            """).Goal("Keep1(n, s = s, k = k, psk = psk) and Non(k) and Lsn(m, s)", "false").Decide());

    [Theory]
    [InlineData("b")]
    [InlineData("pk(b)")]
    [InlineData("k")]
    [InlineData("x")]
    public void A_leak_of_what_the_adversary_may_have_chosen_removes_no_attack(string value) => Assert.Equal(
        Verdict.Violated,
        Models.Yaml(Login)
            .Goal($"Server2(m, b = b, k = k, n = x) and RevealedAfter({value}, m)", "exists o. User2(o, k = k)")
            .Decide());

    [Fact]
    public void A_leak_of_a_peers_ephemeral_key_does_not_assume_that_the_peer_made_it() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: exchange
            parties: { Init: a, Resp: b }
            fresh: { a: { x: rndx }, b: { y: rndx, m: text } }
            messages:
              - a -> b: g^x
              - b -> a: g^y, enc(m, hash(g^(x*y)))
            """).Goal("forall y: rndx. Init2(n, y = y) and RevealedAfter(y, n)", "exists o. Resp2(o)").Decide());

    [Fact]
    public void A_leak_can_give_the_adversary_a_value_before_its_maker_sends_it() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: commit
            roles:
              R:
                vars: { x: nonce, guess: nonce }
                fresh: [x]
                trace: [send: hash(x), recv: guess, send: x]
            """).Goal("R3(n, x = x, guess = x) and RevealedAfter(x, n@1)", "false").Decide());

    [Theory]
    [InlineData("assume: Non(k)\n    trace: [send: 'enc(s, k)']")]
    [InlineData("trace: [{ send: 'enc(s, k)', rely: Non(k) }]")]
    [InlineData("trace: [{ send: 'enc(s, k)', guarantee: Non(k) }]")]
    public void What_a_role_states_binds_its_own_runs_and_no_look_alike(string careful)
    {
        var protocol = Models.Yaml($$"""
            protocol: two
            roles:
              Plain:
                vars: { s: text, k: skey }
                fresh: [s]
                trace: [send: 'enc(s, k)']
              Careful:
                vars: { s: text, k: skey }
                fresh: [s]
                {{careful}}
            """);

        Assert.Equal(Verdict.Violated, protocol.Goal("Plain1(n, s = s) and Lsn(m, s)", "false").Decide());
        Assert.Equal(Verdict.Achieved, protocol.Goal("Careful1(n, s = s) and Lsn(m, s)", "false").Decide());
    }

    [Fact]
    public void A_product_of_two_exponents_is_read_both_ways() => Assert.Equal(
        Verdict.Achieved,
        Models.Yaml("""
            protocol: product
            roles:
              R: { vars: { p: rndx, q: rndx }, trace: [send: 'hash(g^(p*q))'] }
            """).Goal("R1(n, p = x, q = y)", "R1(n, p = y, q = x)").Decide());

    [Fact]
    public void A_product_of_two_unknown_exponents_is_read_as_its_run_has_it() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: product
            roles:
              R: { vars: { y: expt, z: expt }, trace: [recv: 'g^(y*z)'] }
            """).Goal("R1(n, y = y, z = z)", "false").Decide());

    [Fact]
    public void A_key_pair_is_generated_where_either_half_first_occurs() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: halves
            roles:
              R: { vars: { k: akey, j: akey }, trace: [send: 'enc("a", j)', send: hash(k)] }
            """).Goal("R2(n, k = k, j = j) and UgenAt(k, n@1)", "k = j").Decide());

    [Theory]
    [InlineData("g^(x*y)", "g^(x*z)", Verdict.Inconclusive)]
    [InlineData("g^x", "g^(x*z)", Verdict.Violated)]
    public void Taking_a_product_apart_proves_nothing(string received, string sent, Verdict verdict) => Assert.Equal(
        verdict,
        Models.Yaml($$"""
            protocol: products
            roles:
              Resp:
                vars: { n: text, k: skey, x: expt, y: rndx, z: expt }
                fresh: [n, y]
                trace: [recv: g^x, send: 'enc(n, g^(x*y), k)', recv: 'enc(n, g^(x*z))']
              Serv:
                vars: { n: text, k: skey, x: expt, y: expt, z: rndx }
                fresh: [z]
                trace: [recv: 'enc(n, {{received}}, k)', send: 'enc(n, {{sent}})']
            """).Goal("Resp3(here, k = k) and Non(k)", "false").Decide());

    [Fact]
    public void A_rule_that_takes_an_unknown_message_for_a_component_proves_nothing() => Assert.Equal(
        Verdict.Inconclusive,
        Models.Yaml("""
            protocol: parts
            roles:
              R: { vars: { x: mesg, y: text }, trace: [recv: 'x, y'] }
            rules:
              none: { if: 'R1(n, x, y) and Component(x, (x, y))', then: false }
            """).Goal("R1(n)", "false").Decide());
}
