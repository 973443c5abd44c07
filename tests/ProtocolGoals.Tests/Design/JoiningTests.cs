using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class JoiningTests
{
    [Fact]
    public void Two_protocols_are_secure_alone_broken_together_and_secure_again_once_tagged()
    {
        Protocol[] parts = [Example("signed-login"), Example("signed-receipt")];

        var attack = Judge.Decide(Join(parts).Named("login"), SearchOptions.Default).Attack!;

        Assert.Equal([Verdict.Achieved, Verdict.Achieved], parts.SelectMany(Verdicts));
        Assert.Equal(["Server", "signed-receipt_User"], attack.Skeleton.Strands.Select(strand => strand.Role.Name));
        var tagged = Join(Example("signed-login-tagged"), Example("signed-receipt-tagged"));
        Assert.Equal([Verdict.Achieved, Verdict.Achieved], Verdicts(tagged));
    }

    [Fact]
    public void Only_names_that_clash_are_qualified_and_goals_follow_their_roles()
    {
        var joined = Join(Example("blanchet"), Example("needham-schroeder-lowe"), Example("signed-login"));

        string[] ofLowe = ["needham-schroeder-lowe_Init", "needham-schroeder-lowe_Resp"];
        string[] roles = ["blanchet_Init", "blanchet_Resp", .. ofLowe, "Server", "User"];
        var authentication = joined.Named("blanchet.initiator-authentication");
        Assert.Equal(roles, joined.Roles.Select(role => role.Name));
        Assert.Equal("exists m. blanchet_Resp2(m, a = a, b = b, k = k, s = s)", authentication.Then);
        Assert.Contains(joined.Goals, goal => goal.Name == "login");
    }

    [Fact]
    public void Protocols_that_do_not_meet_keep_their_verdicts_also_when_exported()
    {
        Protocol[] parts = [Example("blanchet"), Example("yahalom")];
        var expected = parts.SelectMany(part => part.Goals).Select(goal => goal.Expected);

        Assert.Equal(expected, Verdicts(Join(parts).Exported()));
    }

    [Fact]
    public void A_protocol_can_be_joined_with_itself()
    {
        var login = Example("signed-login");

        var twice = Join(login, login).Exported();

        Assert.Equal(["signed-login.login", "signed-login2.login"], twice.Goals.Select(goal => goal.Name));
    }

    [Fact]
    public void A_protocol_with_no_goals_brings_its_standard_goals()
    {
        var bare = Models.Yaml(Models.Blanchet);

        Assert.Equal(
            [.. bare.StandardGoals.Select(goal => goal.ToString()), Example("signed-login").Goals[0].ToString()],
            Join(bare, Example("signed-login")).Goals.Select(goal => goal.ToString()));
    }

    [Fact]
    public void A_goal_finds_its_qualified_role()
    {
        var login = Example("signed-login");
        var map = ProtocolMap.Of(login, Join(login, Example("signed-receipt")), new());

        Assert.Equal(Verdict.Violated, map.Carry(login.Goals[0]).Tested());
    }

    [Fact]
    public void A_rule_of_one_protocol_does_not_act_on_the_facts_of_another()
    {
        const string Vouching = """
            roles:
              Sign: { vars: { a: name, x: text }, trace: [send: 'sign(x, sk(a))'] }
              Check: { vars: { a: name, x: text }, trace: [recv: 'sign(x, sk(a))'] }
            goals:
              signed: Check1(n, a, x) and Fact(known, a) implies exists m. Sign1(m, a, x)

            """;
        const string Rules = "rules:\n  safe: 'forall a: name. Fact(known, a) implies Non(sk(a))'";
        var trusting = Models.Yaml($"protocol: trusting\n{Vouching}{Rules}");

        // With the same signature in both, each would be attacked by way of the other.
        var wary = Models.Yaml($"protocol: wary\n{Vouching}".Replace("sign(x", "sign(a, x", StringComparison.Ordinal));

        Assert.Equal([Verdict.Achieved, Verdict.Violated], Verdicts(Join(trusting, wary).Exported()));
    }

    [Theory]
    [InlineData("forall c: chan. Auth(c)")]
    [InlineData("forall c: chan. Sign1(n) and Auth(c)")]
    [InlineData("forall c: chan, d: chan. Auth(d) and c = d")]
    public void A_rule_of_one_protocol_does_not_act_on_the_channels_of_another(string condition)
    {
        var door = Models.Yaml("""
            protocol: door
            roles:
              Door:
                vars: { p: name, x: nonce, c: chan }
                fresh: [x]
                trace: [send: x over c, recv: 'sign(x, sk(p))']
              Phone: { vars: { p: name, x: nonce, c: chan }, trace: [recv: x over c, send: 'sign(x, sk(p))'] }
            goals:
              answered: Door2(n, p, x, c) and Auth(c) and Non(sk(p)) implies exists m. Phone2(m, p = p, x = x)
            """);
        var receipt = Models.Yaml($$"""
            protocol: receipt
            roles:
              Ask: { vars: { x: text, t: chan }, fresh: [x], trace: [send: x over t] }
              Sign: { vars: { p: name, x: nonce, t: chan }, trace: [recv: '"sign", x over t', send: 'sign(x, sk(p))'] }
            rules:
              tls: '{{condition}} implies Conf(c)'
            goals:
              private: Ask1(n, x, t) and Sign1(s) and Auth(t) and Lsn(m, x) implies false
            """);

        Assert.Equal([Verdict.Achieved, Verdict.Achieved], Verdicts(door).Concat(Verdicts(receipt)));
        Assert.Equal([Verdict.Violated, Verdict.Achieved], Verdicts(Join(door, receipt)));
        Assert.Equal([Verdict.Violated, Verdict.Achieved], Verdicts(Join(door, receipt).Exported()));
    }

    [Fact]
    public void A_rule_of_one_protocol_does_not_act_on_a_nonce_that_its_run_is_only_sent()
    {
        var door = Models.Yaml("""
            protocol: door
            parties: { Door: d, Phone: p }
            fresh: { d: [n] }
            messages: ['d -> p: n', 'p -> d: sign(n, sk(p))']
            goals:
              answered: Door2(z, p = p, n = n) and Non(sk(p)) implies exists m. Phone2(m, n = n)
            """);
        var stamp = Models.Yaml("""
            protocol: stamp
            roles:
              Ask: { vars: { x: nonce }, fresh: [x], trace: [send: '"stamp", x'] }
              Sign: { vars: { p: name, x: nonce }, trace: [recv: '"stamp", x', send: 'sign(x, sk(p))'] }
            rules:
              asked: 'forall x: nonce. Unq(x) implies exists m. Ask1(m, x)'
            """);

        Assert.Equal(Verdict.Violated, Join(door, stamp).Named("answered").Tested());
    }

    [Fact]
    public void A_rule_with_no_variable_of_a_run_waits_for_a_run_of_its_protocol()
    {
        var strict = Models.Yaml("""
            protocol: strict
            roles: { A: { vars: { s: text }, trace: [send: s] } }
            rules: { unheard: 'Lsn(m, "ok") implies false' }
            """);
        var plain = Models.Yaml("""
            protocol: plain
            roles: { B: { vars: { s: text }, trace: [send: s] } }
            goals: { heard: 'B1(n) and Lsn(m, "ok") implies false' }
            """);

        Assert.Equal(Verdict.Violated, Join(strict, plain).Named("heard").Tested());
    }

    [Fact]
    public void Mixed_choices_become_the_one_that_leaves_nothing_out()
    {
        var independent = new Protocol(Example("blanchet").Definition with { Choices = Choices.Independent });

        var answer = Designer.Join([independent, Example("signed-login")]);

        Assert.Equal(Choices.Any, answer.Items[0].Choices);
        Assert.Equal(Choices.Independent, Join(independent, independent).Choices);
        Assert.Contains("choices: any", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_join_says_that_it_publishes_static_powers()
    {
        var hiding = Models.Yaml("""
            protocol: hiding
            static-powers: unpublished
            roles: { R: { vars: { s: rndx }, trace: [send: hash(g^s)] } }
            """);

        var note = Assert.Single(Designer.Join([hiding, Example("signed-login")]).Notes);

        Assert.StartsWith("hiding has static-powers: unpublished", note, StringComparison.Ordinal);
    }

    [Fact]
    public void An_operator_that_two_protocols_declare_differently_is_an_error()
    {
        static Protocol Declaring(string kind) =>
            FromCpsa($"(defprotocol p-{kind} basic (defrole r (vars (x text)) (trace (send x))) (lang (seal {kind})))");

        Assert.Single(Join(Declaring("hash"), Declaring("hash")).Definition.Signature.Operators);
        Assert.Contains(
            "'seal' differently",
            Assert.Throws<ModelException>(() => Join(Declaring("hash"), Declaring("enc"))).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sorts: { token: atom }", "token", "sorts: { Token: atom }", "Token")]
    [InlineData("sorts: { token: atom }", "token", "sorts: { Token: akey }", "Token")]
    [InlineData("", "nonce", "sorts: { Nonce: atom }", "Nonce")]
    public void A_sort_that_two_protocols_spell_differently_is_an_error(
        string declared, string sort, string otherDeclared, string otherSort)
    {
        var (one, other) = (Sender(declared, sort, "x"), Sender(otherDeclared, otherSort, "x"));

        var error = Assert.Throws<ModelException>(() => Join(one, other));

        Assert.Contains($"'{sort}' differently", error.Message, StringComparison.Ordinal);
        Assert.Equal(2, Join(other, other).Roles.Count);
    }

    [Theory]
    [InlineData("Kdf: hash", "Kdf(x)", "kdf: hash", "kdf(x)", 1)]
    [InlineData("mac: hash", "mac(x, x)", "", "mac(x, x)", 1)]
    [InlineData("h: hash", "h(x)", "", "hash(x)", 1)]
    [InlineData("mac: hash", "mac(x, x)", "", "hash(x)", 0)]
    [InlineData("mac: hash", "mac(x, x)", "mac: hash", "mac(x, x)", 0)]
    public void A_join_names_the_operators_that_only_look_alike(
        string declared, string message, string otherDeclared, string otherMessage, int count)
    {
        var one = Sender($"operators: {{ {declared} }}", "text", message);
        var other = Sender($"operators: {{ {otherDeclared} }}", "text", otherMessage);

        var notes = Designer.Join([one, other]).Notes.ToList();

        Assert.Equal(count, notes.Count);
        Assert.All(notes, note => Assert.Contains("neither accepts the other's terms", note, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("operators: { cat: hash }", "text", "cat(x)", "calls it 'cat-2'")]
    [InlineData("sorts: { strd: atom }", "strd", "x", "calls it 'strd-2'")]
    public void An_export_says_that_it_renames_what_a_join_shares(
        string declared, string sort, string message, string warning)
    {
        var warnings = new List<Finding>();

        CpsaWriter.Write([Sender(declared, sort, message).Definition], warnings.AddRange);

        Assert.Contains(warning, Assert.Single(warnings).Message, StringComparison.Ordinal);
    }

    private static Protocol Sender(string declarations, string sort, string message) => Models.Yaml($$"""
        protocol: sender
        {{declarations}}
        roles: { R: { vars: { x: {{sort}} }, trace: [send: '{{message}}'] } }
        """);

    private static Protocol Join(params Protocol[] protocols) => Assert.Single(Designer.Join(protocols).Items);

    private static IEnumerable<Verdict> Verdicts(Protocol protocol) => protocol.Goals.Select(goal => goal.Tested());
}
