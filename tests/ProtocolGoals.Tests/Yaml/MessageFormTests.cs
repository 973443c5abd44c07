using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Yaml;

public class MessageFormTests
{
    private const string NeedhamSchroeder = """
        protocol: needham-schroeder
        parties: { Init: a, Resp: b }
        fresh: { a: { na: nonce }, b: { nb: nonce } }

        """;

    private const string Server = """
        protocol: p
        parties: { Init: a, Resp: b, Serv: s }
        fresh: { a: { na: nonce }, b: { nb: nonce }, s: { k: skey } }

        """;

    [Theory]
    [InlineData("messages:\n  - a -> b: enc(na, a, pk(b))\n  - b -> a: enc(na, nb, pk(a))\n  - a -> b: enc(nb, pk(b))")]
    [InlineData("messages: [a -> b: enc(na, a, pk(b)), b -> a: enc(na, nb, pk(a)), 'a -> b: {nb}pk(b)']")]
    [InlineData("""
        messages:
          - 1. a → b : enc(na, a, pk(b))
          - 2. Resp -> Init: '{na, nb}pk(a)'
          - 3. b <- a: enc(nb, pk(b))
        """)]
    [InlineData("messages: |\n  1. a -> b : {na, a}pk(b)\n  2. b -> a : {na, nb}pk(a)\n  3. a -> b : {nb}pk(b)")]
    [InlineData("""
        messages: |
          # Lowe's -> example
          Message 1: a→b: {|na,
             a|}_pk(b)  // first

          (2) a ← b: {na, nb}_{pk(a)}
          - 3a) a-->b: {nb}pk(b).
        """)]
    public void Every_spelling_of_the_messages_gives_the_same_roles(string messages)
    {
        var protocol = Models.Yaml(NeedhamSchroeder + messages);

        var (init, resp) = (protocol.Roles[0], protocol.Roles[1]);
        Assert.Equal(["send enc(na, a, pk(b))", "recv enc(na, nb, pk(a))", "send enc(nb, pk(b))"], init.Trace);
        Assert.Equal(["recv enc(na, a, pk(b))", "send enc(na, nb, pk(a))", "recv enc(nb, pk(b))"], resp.Trace);
        Assert.Equal(["Unq na", "Unq nb"], protocol.Roles.SelectMany(Assumptions));
        Assert.Equal(["a", "b"], protocol.Roles.Select(role => role.Definition.Self.Name));
    }

    [Fact]
    public void The_derived_roles_have_Lowes_attack()
    {
        var protocol = Models.Yaml(NeedhamSchroeder + """
            messages: |
              a -> b: {na, a}pk(b)
              b -> a: {na, nb}pk(a)
              a -> b: {nb}pk(b)
            """);
        const string Secret = "3(n, a = a, b = b, nb = nb) and Lsn(m, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))";

        Assert.Equal(Verdict.Achieved, Decide(protocol.Goal("Init" + Secret, "false")));
        Assert.Equal(Verdict.Violated, Decide(protocol.Goal("Resp" + Secret, "false")));
    }

    [Fact]
    public void Parties_may_be_left_to_the_messages()
    {
        var protocol = Models.Yaml("protocol: p\nfresh: { A: [Na] }\nmessages: |\n  1. A -> B : {Na, A}pk(B)");

        Assert.Equal(["A", "B"], protocol.Roles.Select(role => role.Name));
    }

    [Fact]
    public void What_a_party_cannot_open_it_forwards_as_a_variable()
    {
        var protocol = Models.Yaml(Server + """
            let: { ticket: enc(k, a, ltk(b, s)) }
            messages: |
              a -> s: a, b, na
              s -> a: {na, k, ticket, hash(ltk(b, s))}ltk(a, s)
              a -> b: ticket, hash(ltk(b, s))
              b -> a: {nb}k
            """);

        Assert.Equal(
            [
                "send (a, b, na)",
                "recv enc(na, k, ticket, unread1, ltk(a, s))",
                "send (ticket, unread1)",
                "recv enc(nb, k)",
            ],
            protocol.Roles[0].Trace);
        Assert.Equal(["recv (enc(k, a, ltk(b, s)), hash(ltk(b, s)))", "send enc(nb, k)"], protocol.Roles[1].Trace);
        Assert.True(protocol.Roles[0].FindParameter("ticket").Term.IsIndeterminate);
        Assert.Equal("enc(k, a, ltk(b, s))", protocol.Roles[1].FindParameter("ticket").Term.ToString());
    }

    [Fact]
    public void A_key_opens_a_ciphertext_that_stands_before_it()
    {
        var protocol = Models.Yaml(Server + "messages: |\n  a -> s: na\n  s -> b: {na}k, {k}ltk(b, s)\n  b -> a: na");

        Assert.Equal(["recv (enc(na, k), enc(k, ltk(b, s)))", "send na"], protocol.Roles[1].Trace);
    }

    [Fact]
    public void A_ciphertext_whose_key_comes_later_is_opened_then()
    {
        var protocol = Models.Yaml("""
            protocol: p
            parties: { Init: a, Resp: b }
            fresh: { a: { m: text, k: skey }, b: { nb: nonce } }
            messages: |
              a -> b: {m}k
              b -> a: nb
              a -> b: k
              b -> a: hash(m)
            """);

        Assert.Equal(["Init", "Resp", "Resp-unopened"], protocol.Roles.Select(role => role.Name));
        Assert.Equal(["recv enc(m, k)", "send nb", "recv k", "send hash(m)"], protocol.Roles[1].Trace);
        Assert.Equal(
            Verdict.Achieved,
            Decide(protocol.Goal("Init1(n, m = m) and Lsn(l, m) and Init3(o, m = m) and Prec(l, o)", "false")));
    }

    [Fact]
    public void A_party_that_signs_what_it_has_yet_to_open_signs_anything()
    {
        var protocol = Models.Yaml("""
            protocol: p
            parties: { Init: a, Resp: b }
            fresh: { a: { m: text, k: skey } }
            messages: |
              a -> b: {{m}ltk(a, b)}k
              b -> a: sign({{m}ltk(a, b)}k, sk(b))
              a -> b: k
            goals:
              no-oracle:
                if: Resp2(n, b = b) and Lsn(l, sign("pay", sk(b))) and Non(sk(b))
                then: false
              checked-at-the-end:
                if: Resp3(n, a = a, b = b, m = m) and Non(ltk(a, b))
                then: exists o. Init1(o, a = a, m = m)
            """);

        var unopened = protocol.Roles.Single(role => role.Name == "Resp-unopened");
        Assert.Equal(["recv unread1", "send enc(unread1, sk(b))"], unopened.Trace);
        Assert.StartsWith("Resp-unopened2(n, b = b)", protocol.Goals[0].If, StringComparison.Ordinal);
        Assert.Equal([Verdict.Violated, Verdict.Achieved], protocol.Goals.Select(Decide));
    }

    [Fact]
    public void A_derived_key_that_is_handed_over_can_be_used_as_a_key()
    {
        var protocol = Models.Yaml(Server + """
            let: { ks: hash("kdf", k, ltk(b, s)) }
            messages: |
              s -> a: {ks}ltk(a, s), k
              a -> b: {na}ks, k
            """);

        Assert.Equal("send (enc(na, ks), k)", protocol.Roles[0].Trace[1]);
        Assert.Equal("recv (enc(na, hash(\"kdf\", k, ltk(b, s))), k)", protocol.Roles[1].Trace[0]);
    }

    [Fact]
    public void A_key_keeps_its_form_with_a_warning_if_a_goal_names_an_atom_inside_it()
    {
        var read = Formats.ModelReader.Read(
            """
            protocol: inside
            parties: { A: a, B: b }
            fresh: { a: { n: nonce }, b: { s: text } }
            let: { ks: hash(n) }
            messages: |
              a -> b: {ks}ltk(a, b)
              b -> a: {s}ks
            goals:
              g: { if: 'B2(z, ks-part = n)', then: false }
            """,
            "inside.yaml");

        Assert.Equal("send enc(s, hash(ks-part))", new Protocol(read.Protocols.Single()).Roles[1].Trace[1]);
        Assert.Contains(read.Warnings, finding => finding.Code == "KeyKeepsForm");

        var held = new Protocol(read.Protocols.Single()).Goal("B2(z)", "exists m. B1(m)");
        Assert.Contains(Judge.Decide(held, SearchOptions.Default).Caveats, caveat => caveat.Code == "KeyKeepsForm");
    }

    [Fact]
    public void Prior_knowledge_lets_a_party_send_what_it_could_not_make()
    {
        var protocol = Models.Yaml(NeedhamSchroeder + """
            vars: { ca: name, psk: skey }
            let: { cert: sign(a, pk(a), sk(ca)) }
            knows: { a: [psk, cert], b: psk }
            always-uncompromised: [sk(ca)]
            messages:
              - a -> b: cert, mac(a, psk)
            """);

        Assert.Equal(["send (enc(a, pk(a), sk(ca)), hash(\"mac\", a, psk))"], protocol.Roles[0].Trace);
        Assert.Equal(["recv (enc(a, pk(a), sk(ca)), hash(\"mac\", a, psk))"], protocol.Roles[1].Trace);
        Assert.Equal(["Non sk(ca)"], Assumptions(protocol.Roles[1]));
    }

    [Fact]
    public void Both_ends_of_a_Diffie_Hellman_exchange_hold_one_secret()
    {
        var protocol = Models.Yaml("""
            protocol: p
            parties: { Init: a, Resp: b }
            fresh: { a: { x: rndx, m: text }, b: { y: rndx } }
            let: { gy: g^y, k: hash(gy^x) }
            messages: |
              a -> b: g^x
              b -> a: gy
              a -> b: {m}k
              b -> a: {hash(m)}hash(g^(y*x))
            """);

        Assert.Equal(
            ["send g^x", "recv g^y", "send enc(m, hash(g^(x*y)))", "recv enc(hash(m), hash(g^(x*y)))"],
            protocol.Roles[0].Trace);
        Assert.Equal(["rndx", "expt"], protocol.Roles.Select(role => role.FindParameter("x").Term.Sort.Name));
        Assert.Equal(["expt", "rndx"], protocol.Roles.Select(role => role.FindParameter("y").Term.Sort.Name));
        Assert.All(protocol.Roles, role => Assert.NotNull(role.FindParameter("k")));
        Assert.Equal(["Ugen x", "Unq m"], Assumptions(protocol.Roles[0]));
    }

    [Fact]
    public void A_static_share_that_is_known_in_advance_keeps_its_owners_exponent()
    {
        var protocol = Models.Yaml("""
            protocol: p
            parties: { Init: a, Resp: b }
            vars: { sb: rndx }
            fresh: { a: { x: rndx, m: text } }
            knows: { a: [g^sb], b: [sb] }
            messages: |
              a -> b: g^x, {m}hash(g^sb^x)
            """);

        Assert.Equal(["recv (g^x, enc(m, hash(g^(sb*x))))"], protocol.Roles[1].Trace);
        Assert.Equal("rndx", protocol.Roles[0].FindParameter("sb").Term.Sort.Name);
    }

    [Fact]
    public void A_fresh_asymmetric_key_is_a_pair_whose_private_half_stays_secret()
    {
        var protocol = Models.Yaml("""
            protocol: p
            parties: { Init: a, Resp: b }
            fresh: { a: { ek: akey }, b: { k: skey } }
            messages: |
              a -> b: sign(ek, sk(a))
              b -> a: {k}ek
            """);

        var secrecy = protocol.Goal("Resp2(n, a = a, k = k) and Non(sk(a)) and Lsn(m, k)", "false");
        Assert.Equal(Verdict.Achieved, Decide(secrecy));
    }

    [Theory]
    [InlineData("", Verdict.Violated)]
    [InlineData("confidential: [tls]\n", Verdict.Achieved)]
    public void A_message_may_go_over_a_channel(string assumption, Verdict verdict)
    {
        var protocol = Models.Yaml(NeedhamSchroeder + assumption + "messages:\n  - a -> b over tls: na");

        Assert.Equal(["recv na over tls"], protocol.Roles[1].Trace);
        Assert.Equal(verdict, Decide(protocol.Goal("Init1(n, na = na) and Lsn(m, na)", "false")));
    }

    [Theory]
    [InlineData(
        "a -> b: enc(na, nb, pk(b))",
        "5:19: a cannot build message 1: it does not know nb. That is a fresh value of b.")]
    [InlineData("a -> b: {na}sk(b)", "5:15: a cannot build message 1: it does not know sk(b).")]
    [InlineData("a -> b: {na}ltk(b, s)", "5:15: a cannot build message 1: it does not know ltk(b, s).")]
    [InlineData(
        "a -> b: {na}pk(s)\n  b -> s: na",
        "6:11: b cannot build message 2: it does not know na. "
            + "It has it only inside enc(na, pk(s)), and lacks the key inv(pk(s)).")]
    [InlineData("a -> c: na", "5:8: 'c' is not a party.")]
    [InlineData("a -> a: na", "5:8: a sends this to itself.")]
    [InlineData("a -> b na", "5:10: Expected ':'")]
    [InlineData("a -> b: {na, a}", "5:11: Braces encrypt, and need a key")]
    [InlineData("a -> b: nx", "5:11: 'nx' is not declared")]
    public void A_message_that_cannot_be_sent_is_a_located_error(string lines, string error) =>
        Assert.StartsWith(
            $"model.yaml:{error}",
            Assert.Single(Models.Errors(Server + "messages: |\n  " + lines)).ToString(),
            StringComparison.Ordinal);

    [Fact]
    public void Messages_before_a_bad_one_are_checked_in_the_same_run_and_later_ones_are_not_blamed_for_it()
    {
        var errors = Models.Errors(Server + "messages: |\n  a -> b: k\n  b -> a: nb, nx\n  a -> b: nb");

        Assert.Equal(
            ["5 CannotBuild", "6 UnknownVariable"], errors.Select(error => $"{error.Source.Line} {error.Code}"));
    }

    [Fact]
    public void A_power_of_exponents_that_the_sender_lacks_is_an_error()
    {
        var errors = Models.Errors("""
            protocol: p
            fresh: { a: { x: rndx }, b: { y: rndx } }
            messages: |
              a -> b: g^(x*y)
            """);

        Assert.Contains("it does not know g^(x*y)", Assert.Single(errors).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_ciphertext_that_is_neither_read_nor_forwarded_gets_a_warning()
    {
        var read = YamlReader.Read(NeedhamSchroeder + "messages:\n  - a -> b: enc(na, pk(a))", "model.yaml");

        var warning = Assert.Single(read.Warnings).ToString();
        Assert.StartsWith("model.yaml:5:13: b cannot open enc(na, pk(a))", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void Derived_roles_take_named_arguments_only()
    {
        var errors = Models.Errors(NeedhamSchroeder + """
            messages: [a -> b: na]
            goals: { g: Resp1(n, na) implies false }
            """);

        Assert.Contains("Resp1(n, na = na)", Assert.Single(errors).Message, StringComparison.Ordinal);
    }

    private static Verdict Decide(Goal goal) => Judge.Decide(goal, SearchOptions.Default).Verdict;

    private static IEnumerable<string> Assumptions(Role role) =>
        role.Definition.Assumptions.Select(assumption => $"{assumption.Kind} {assumption.Term}");
}
