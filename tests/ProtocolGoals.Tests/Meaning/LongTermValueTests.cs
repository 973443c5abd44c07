using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Design;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>Long-term values have holders, and a key that a run only receives has none that it can trust.</summary>
public class LongTermValueTests
{
    private const string Ticket = """
        protocol: ticket
        parties: { C: c, S: s }
        vars: { stek: skey }
        knows: { s: [stek] }
        fresh: { c: { k: skey }, s: { psk: text } }
        messages:
          - c -> s: enc(k, pk(s))
          - s -> c: enc(psk, k), enc(psk, stek)
          - c -> s: enc(psk, stek)

        """;

    [Theory]
    [InlineData("pinned-static-key", "A.secrecy.m", Verdict.Achieved)]
    [InlineData("pinned-static-key", "B.secrecy.m", Verdict.Achieved)]
    [InlineData("server-only-key", "C.secrecy.psk", Verdict.Achieved)]
    [InlineData("standard-assumes-wrapped-key", "Resp.secrecy.s", Verdict.Violated)]
    public void A_stored_case_has_its_verdict_in_both_forms_and_as_printed(string file, string name, Verdict verdict)
    {
        var protocol = CaseFiles.Read("verdicts", file)[0];
        var goal = protocol.Named(name);

        Assert.Equal(verdict, goal.Tested());
        Assert.Equal(verdict, protocol.Exported().Named(name).Tested());
        Assert.Equal(verdict, protocol.Exported().Goal(goal.If, goal.Then).Tested());
    }

    [Fact]
    public void A_fact_that_is_not_assumed_of_a_receiver_draws_a_warning()
    {
        var read = Formats.ModelReader.Read(Caveats.Asking.Text("verdicts/key-received-after-use.yaml"), "model.yaml");

        Assert.Contains(read.Warnings, warning => warning.Code == "FactOfReceivedKey"
            && warning.Message.StartsWith("B only receives k, so the fact hsm(k) is not", StringComparison.Ordinal));
    }

    [Fact]
    public void A_key_of_the_server_alone_is_safe_only_in_a_goal_that_says_the_server_is_honest()
    {
        var protocol = Models.Yaml(Ticket);
        var goal = protocol.Named("C.secrecy.psk");
        var withoutHonesty = goal.If.Replace(" and Fact(honest-holders, \"stek\", s)", "", StringComparison.Ordinal);

        Assert.Equal(Verdict.Achieved, goal.Tested());
        Assert.Equal(Verdict.Violated, protocol.Goal(withoutHonesty, "false").Tested());
    }

    [Fact]
    public void A_hand_written_role_says_what_it_holds_with_knows()
    {
        const string Model = """
            protocol: ticket
            roles:
              C:
                self: c
                vars: { c: name, s: name, k: skey, psk: text, ticket: mesg }
                fresh: [k]
                trace: [send: 'enc(k, pk(s))', recv: '(enc(psk, k), ticket)']
              S:
                self: s
                vars: { s: name, k: skey, psk: text, stek: skey }
                fresh: [psk]
                trace: [recv: 'enc(k, pk(s))', send: '(enc(psk, k), enc(psk, stek))']

            """;

        Assert.Equal(Verdict.Achieved, Models.Yaml(Model + "    knows: [stek]").Named("C.secrecy.psk").Tested());
        Assert.Equal(Verdict.Violated, Models.Yaml(Model).Named("C.secrecy.psk").Tested());
    }

    [Theory]
    [InlineData("key: skey", "c: [key], s: [key, stek]", "key")]
    [InlineData("key: rndx", "c: [g^key], s: [key, stek]", "hash(g^(key*x))")]
    public void A_holder_without_a_name_is_known_by_another_of_its_keys(string key, string knows, string cover)
    {
        var protocol = Models.Yaml($$"""
            protocol: nameless
            parties: { C: c, S: s }
            vars: { stek: skey, {{key}} }
            knows: { {{knows}} }
            fresh: { c: { x: rndx }, s: { psk: text } }
            messages:
              - c -> s: g^x, enc("hello", {{cover}})
              - s -> c: enc("ticket", psk, enc(psk, stek), {{cover}})
              - c -> s: enc(psk, stek)
            """);

        Assert.Equal(Verdict.Achieved, protocol.Named("C.secrecy.psk").Tested());
    }

    [Theory]
    [InlineData("t, k", "psk, t", Verdict.Achieved)]
    [InlineData("k", "psk", Verdict.Violated)]
    public void A_shared_key_is_safe_only_if_all_its_holders_are_known_to_be_honest(
        string request, string answer, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: realm
            parties: { C: c, S: s, T: t }
            vars: { shared: skey }
            knows: { s: [shared], t: [shared] }
            fresh: { c: { k: skey }, s: { psk: text } }
            messages:
              - c -> s: t, enc({{request}}, pk(s))
              - s -> c: enc({{answer}}, k)
              - s -> t: enc(t, psk, shared)
            """);

        Assert.Equal(verdict, protocol.Named("C.secrecy.psk").Tested());
    }

    [Theory]
    [InlineData("key: skey", "a: [key], b: [key]", "enc(a, b, n, key)", "Init")]
    [InlineData("key: skey", "b: [key]", "enc(n, key)", "Resp")]
    [InlineData("key: akey", "b: [inv(key)]", "enc(n, key)", "Init")]
    public void A_value_is_safe_in_every_run_of_its_holders_and_not_only_in_the_goals_own(
        string key, string knows, string answer, string role)
    {
        var protocol = Models.Yaml($$"""
            protocol: rewrapped
            parties: { Init: a, Resp: b }
            vars: { {{key}} }
            knows: { {{knows}} }
            fresh: { a: [n] }
            messages:
              - a -> b: enc(n, ltk(a, b))
              - b -> a: {{answer}}
            """);

        Assert.Equal(Verdict.Achieved, protocol.Named($"{role}.secrecy.n").Tested());
    }

    [Theory]
    [InlineData("c, ", Verdict.Achieved)]
    [InlineData("", Verdict.Violated)]
    public void Only_the_server_that_made_a_ticket_can_open_it(string client, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: vault
            roles:
              C:
                self: c
                peers: { Issue: s }
                vars: { c: name, s: name, n: nonce, psk: text, ticket: mesg }
                fresh: [n]
                trace: [send: n, recv: '(enc(n, psk, ltk(c, s)), ticket)']
              Issue:
                self: s
                vars: { c: name, s: name, n: nonce, psk: text, stek: skey }
                knows: [stek]
                fresh: [psk]
                trace: [recv: n, send: '(enc(n, psk, ltk(c, s)), enc({{client}}psk, stek))']
              Open:
                self: s
                vars: { c: name, s: name, psk: text, stek: skey }
                knows: [stek]
                trace: [recv: 'enc({{client}}psk, stek)', send: 'enc("again", psk, ltk(c, s))']
            """);

        Assert.Equal(verdict, protocol.Named("C.secrecy.psk").Tested());
    }

    [Fact]
    public void The_export_for_CPSA_spells_the_rule_out_and_reads_back_without_it()
    {
        var protocol = Models.Yaml(Ticket + "standard: true");

        var text = CpsaWriter.Write([protocol.Definition]);
        var copy = FromCpsa(text);

        Assert.Contains("(defrule S_knows_stek", text, StringComparison.Ordinal);
        Assert.Empty(copy.Definition.Rules);
        Assert.Equal(Verdict.Achieved, copy.Named("C.secrecy.psk").Tested());
    }

    [Fact]
    public void Forward_secrecy_loses_the_key_that_only_the_server_has()
    {
        var protocol = Models.Yaml("""
            protocol: resumption
            parties: { C: c, S: s }
            vars: { stek: skey }
            knows: { s: [stek] }
            fresh: { c: { x: rndx }, s: { y: rndx, psk: text } }
            messages:
              - c -> s: g^x
              - s -> c: sign(g^x, g^y, sk(s)), enc(psk, hash(g^(x*y))), enc(psk, stek)
              - c -> s: enc(psk, stek)
            """);

        Assert.Equal(Verdict.Achieved, protocol.Named("C.secrecy.psk").Tested());
        Assert.Equal(Verdict.Violated, protocol.Named("C.forward-secrecy.psk").Tested());
    }

    [Fact]
    public void Impersonation_loses_a_symmetric_key_that_is_the_owners_alone()
    {
        var protocol = Models.Yaml("""
            protocol: cookie
            parties: { C: c, S: s }
            vars: { jar: skey }
            knows: { s: [jar] }
            fresh: { s: [n] }
            messages:
              - s -> c: n, enc(s, hash(c, n, jar), pk(c))
              - c -> s: hash(c, n, jar)
            """);

        var impersonation = protocol.Named("S.key-compromise-impersonation.C");

        Assert.Equal(Verdict.Achieved, protocol.Named("S.aliveness.C").Tested());
        Assert.Equal(Verdict.Violated, impersonation.Tested());
    }

    [Fact]
    public void A_password_that_both_know_is_safe_though_it_travels_and_leaks_for_forward_secrecy()
    {
        var protocol = Models.Yaml("""
            protocol: login
            parties: { C: c, S: s }
            vars: { pw: text }
            knows: { c: [pw], s: [pw] }
            fresh: { c: [n] }
            messages:
              - c -> s: enc(n, pw, ltk(c, s))
            """);

        Assert.Contains("Pnon(pw)", protocol.Named("S.secrecy.n").If, StringComparison.Ordinal);
        Assert.DoesNotContain("Pnon(pw)", protocol.Named("S.forward-secrecy.n").If, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("k: akey", "k, inv(k)", "enc(a, k, pk(b))", "enc(s, k)", Verdict.Violated)]
    [InlineData("k: akey", "k, inv(k)", "sign(b, k, sk(a))", "enc(s, k)", Verdict.Achieved)]
    [InlineData("k: rndx", "k", "enc(a, g^k, pk(b))", "g^y, enc(s, hash(g^(k*y)))", Verdict.Violated)]
    [InlineData("k: rndx", "k", "sign(b, g^k, sk(a))", "g^y, enc(s, hash(g^(k*y)))", Verdict.Achieved)]
    [InlineData("k: skey", "k", "enc(a, hash(k), pk(b))", "enc(s, hash(k))", Verdict.Violated)]
    public void A_received_key_is_safe_only_if_its_holder_vouches_for_it(
        string key, string knows, string offer, string answer, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: wrapped
            parties: { Init: a, Resp: b }
            vars: { {{key}} }
            knows: { a: [{{knows}}] }
            fresh: { b: { s: text, y: rndx } }
            messages:
              - a -> b: {{offer}}
              - b -> a: {{answer}}
            """);

        Assert.Equal(verdict, protocol.Named("Resp.secrecy.s").Tested());
    }

    [Theory]
    [InlineData("akey", "k")]
    [InlineData("skey", "hash(k)")]
    public void A_hand_written_role_does_not_trust_a_received_key_though_a_goal_of_the_model_does(
        string sort, string key)
    {
        var protocol = Models.Yaml($$"""
            protocol: wrapped
            roles:
              Init:
                vars: { b: name, k: {{sort}}, s: text }
                trace: [send: 'enc({{key}}, pk(b))', recv: 'enc(s, {{key}})']
              Resp:
                vars: { b: name, k: {{sort}}, s: text }
                fresh: [s]
                trace: [recv: 'enc({{key}}, pk(b))', send: 'enc(s, {{key}})']
            goals:
              own: Resp2(n, k = k, s = s) and Lsn(m, s) and Non({{(sort == "akey" ? "inv(k)" : "k")}}) implies false
            """);

        Assert.Equal(Verdict.Violated, protocol.Named("Resp.secrecy.s").Tested());
    }

    [Fact]
    public void A_goal_about_the_loss_of_a_received_key_can_still_be_expected()
    {
        var protocol = Models.Yaml("""
            protocol: anonymous
            parties: { Init: a, Resp: b }
            vars: { sb: rndx }
            knows: { b: [sb] }
            fresh: { a: { e: rndx, p: text }, b: { f: rndx } }
            messages:
              - a -> b: g^e
              - b -> a: g^f, enc(g^sb, hash(g^(e*f)))
              - a -> b: enc(p, hash(g^(e*f), g^(e*sb)))
            expect: { Init.forward-secrecy.p: achieved }
            """);

        Assert.Equal(Verdict.Violated, protocol.Named("Init.forward-secrecy.p").Tested());
    }
}
