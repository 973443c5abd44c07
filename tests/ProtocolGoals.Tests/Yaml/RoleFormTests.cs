using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Yaml;

public class RoleFormTests
{
    internal const string Everything = """
        protocol: everything
        format: 1
        description: Every key of the role form
        choices: independent
        limits: { max-strands: 7, timeout-seconds: 2.5 }
        sorts: { password: atom, devkey: akey }
        operators: { kdf: hash, cert: tuple 2, seal: senc, sig: sign }
        let: { ks: kdf("session", gy^x) }
        roles:
          Client:
            self: a
            peers: { Device: d }
            vars: { a: name, d: name, pw: password, x: rndx, gy: base, n: nonce, dk: devkey, c: chan }
            let: { proof: seal(n, pw, ks) }
            fresh: [x, n]
            always-uncompromised: [inv(dk) from 2, bltk(a, d)]
            pen-non-orig: [pw]
            authenticated: [c]
            confidential: c
            facts: [neq(a, d)]
            assume: Fact(enrolled, a)
            trace:
              - send: g^x, enc(a, bltk(a, d)) over c
              - recv: sig(cert(gy, pk(d, "tls")), inv(dk))
                rely: Fact(genuine, dk)
              - { send: proof, over: c }
          Device:
            vars: { old: text, new: text, l: locn }
            uniq-gen: [new]
            gen-st: [old]
            trace:
              - load: old at l
              - store: new at l
                guarantee: old != new
        rules:
          one-device:
            if: Device1(m, l = l) and Device1(n, l = l2)
            then: l = l2
        goals:
          forward-secrecy:
            if: Client3(n, a = a, ks = k) and RevealedAfter(sk(a), n) and Lsn(m, k)
            then: false
            expect: violated
            limits: { max-steps: 50 }
        points-of-view:
          client: Client2(n, gy = gy) and Lsn(m, gy)
        """;

    [Fact]
    public void Every_declaration_reaches_the_protocol()
    {
        var protocol = Models.Yaml(Everything);
        var (client, device) = (protocol.Roles[0], protocol.Roles[1]);

        Assert.Equal(
            [
                "send (g^x, enc(a, bltk(a, d))) over c",
                "recv sig(cert(g^log-gy, pk(d, \"tls\")), inv(dk))",
                "send seal(n, pw, kdf(\"session\", g^(log-gy*x))) over c",
            ],
            client.Trace);
        Assert.Equal(
            [
                "Ugen x 1", "Unq n 3", "Non inv(dk) 2", "Non bltk(a, d) 1", "Pnon pw 3", "Auth c 1", "Conf c 1",
                "Fact neq(a, d) 1", "Fact `Client.assume`(a) 1", "New x 1", "New n 3", "PublicPowers g^1 1",
            ],
            client.Assumptions.Select(assumption => $"{assumption.Kind} {assumption.Term} {assumption.FromHeight}"));
        Assert.Equal(["load old at l", "store new at l"], device.Trace);
        Assert.Null(device.FindParameter("ks"));
        Assert.Equal(
            [
                "one-device: Device1(m, l = l) and Device1(n, l = l2) implies l = l2",
                "Client.rely.2: Client2(node, dk = dk) implies Fact(genuine, dk)",
                "Client.assume: Client1(node, a = a) and Fact(`Client.assume`, a) implies Fact(enrolled, a)",
                "Device.guarantee.2: Device2(node, old = old, new = new) implies Fact(neq, old, new)",
            ],
            protocol.Definition.Rules.Select(rule => $"{rule.Name}: {rule.Sentence}"));
        Assert.Equal(new SearchLimits(7, 50, 2.5), protocol.Goals[0].Definition.Limits);
        Assert.Equal(Choices.Independent, protocol.Choices);
        Assert.Equal(Verdict.Violated, protocol.Goals[0].Expected);
        Assert.Equal("client", protocol.Skeletons[0].Name);
    }

    [Fact]
    public void All_errors_come_in_one_run_and_none_follows_from_another()
    {
        var errors = Models.Errors("""
            protocol: p
            roles:
              Init:
                vars: { a: name, na: nonse, k: skey }
                frsh: [na]
                trace:
                  - send: enc(na, b, pk(k))
              Resp:
                vars: { na: nonce, nb: nonce }
                fresh: [na]
                trace:
                  - recv: na
                  - send: nb
            goals:
              of-the-broken-role:
                if: Init1(n, na = na) and Non(inv(x))
                then: false
              too-early:
                if: >
                  Resp2(n, na, nb)
                  and Resp1(m, nb = nb)
                then: "exists m2.  Resp3(m2)"
                expect: broken
            """);

        Assert.Equal(
            [
                "4:26 UnknownSort", "5:5 UnknownKey", "7:23 UnknownVariable", "7:29 SortMismatch",
                "10:13 NotOriginated", "21:20 UnknownParameter", "22:24 BadHeight", "23:13 UnknownValue",
            ],
            errors.Select(error => $"{error.Source.Line}:{error.Source.Column} {error.Code}"));
        Assert.Equal("'frsh' is not a key of the role Init. Did you mean 'fresh'?", errors[1].Message);
        Assert.Equal(
            "model.yaml:21:20: Resp has no parameter 'nb' at height 1; it first occurs at height 2.",
            errors[5].ToString());
    }

    [Theory]
    [InlineData("trace: [send: x]", "UnreceivedMessage", "must first receive it")]
    [InlineData("trace: [recv: enc(a, x)]", "UnreceivedMessage", "outside any key or hash")]
    [InlineData("trace: [send: sign(a, k)]", "SortMismatch", "use mac or enc")]
    [InlineData("trace: [send: encrypt(a, k)]", "UnknownOperator", "enc")]
    [InlineData("trace: [send: enc(a)]", "Arity", "a message and then a key")]
    [InlineData("trace: [send: 1]", "Syntax", "tag")]
    [InlineData("trace: [send: a + a]", "Syntax", "no arithmetic")]
    [InlineData("trace: [send: a^k]", "SortMismatch", "sort")]
    [InlineData("trace: [receive: a]", "UnknownKey", "Did you mean 'recv'?")]
    [InlineData("trace: [{ send: a, recv: a }]", "BadEvent", "exactly one")]
    [InlineData("trace: [store: a]", "BadChannel", "locn")]
    [InlineData("trace: [send: a over k]", "SortMismatch", "chan")]
    [InlineData("trace: []", "EmptyTrace", "at least one")]
    [InlineData("self: a", "MissingKey", "no 'trace'")]
    [InlineData("trace: [send: a], self: k", "SortMismatch", "sort name")]
    [InlineData("trace: [send: a], peers: { Rr: a }", "UnknownRole", "Did you mean 'R'?")]
    [InlineData("trace: [send: t], let: { t: hash(u), u: hash(t) }", "CircularDefinition", "in terms of itself")]
    [InlineData("trace: [send: a], let: { a: hash(k) }", "DuplicateName", "already declared")]
    [InlineData("trace: [send: a], always-uncompromised: [k from 2]", "BadHeight", "from 1 to 1")]
    [InlineData("trace: [{ send: a, guarantee: Unq(k) }, send: k]", "UnknownParameter", "no value yet")]
    public void A_bad_role_is_refused_with_the_mend(string role, string code, string mend)
    {
        var error = Models.Errors($"protocol: p\nroles:\n  R: {{ vars: {{ a: name, k: skey, x: mesg }}, {role} }}")[0];

        Assert.Equal((code, 3), (error.Code, error.Source.Line));
        Assert.Contains(mend, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("format: 2", "reads format 1")]
    [InlineData("choices: all", "any, independent")]
    [InlineData("standard: maybe", "true, false")]
    [InlineData("limits: { max-strands: 0 }", "whole number")]
    [InlineData("let: { ks: hash(k, typo) }", "none has 'typo'")]
    [InlineData("fresh: [k]", "belongs to a role")]
    [InlineData("messages: [a -> b: k]", "takes the place of 'roles'")]
    [InlineData("operators: { enc: hash }", "built-in operator")]
    [InlineData("goals: [secrecy]", "must be a map")]
    [InlineData("goals: { g: { if: Init1(n) } }", "no 'then'")]
    [InlineData("goals: { g: { if: Init1(n), then: false, expect: inconclusive } }", "cannot expect 'inconclusive'")]
    public void A_bad_setting_is_refused_with_the_mend(string setting, string mend) =>
        Assert.Contains(
            mend, Assert.Single(Models.Errors(Models.Blanchet + setting)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData("# nothing\n---\n")]
    public void A_file_with_no_protocol_is_an_error(string text) =>
        Assert.Equal("NoProtocol", Assert.Single(Models.Errors(text)).Code);

    [Fact]
    public void Each_document_is_a_protocol()
    {
        var second = Models.Blanchet.Replace("blanchet", "second", StringComparison.Ordinal);

        var protocols = YamlReader.Read($"---\n{Models.Blanchet}---\n{second}---\n", "two.yaml").Protocols;

        Assert.Equal(
            ["blanchet two.yaml:2:1", "second two.yaml:17:1"],
            protocols.Select(protocol => $"{protocol.Name} {protocol.Source}"));
    }

    [Fact]
    public void A_named_term_is_a_parameter_of_each_role_that_can_build_it()
    {
        var protocol = Models.Yaml(Models.Blanchet + "let: { outer: hash(ks), ks: hash(\"kdf\", k) }");

        var skeleton = protocol.Claim("Resp1(n, outer = x) and Lsn(m, x)");
        Assert.Equal("hash(hash(\"kdf\", k))", skeleton.Body[new Node(1, 0)].ToString());
    }

    [Theory]
    [InlineData("Init2(n, a, b, k, s) and Lsn(m, k) and RevealedAfter(inv(pk(b)), n)", Verdict.Violated)]
    [InlineData("Init2(n, a, b, k, s) and Lsn(m, k) and RevealedAfter(inv(pk(b)), n) and Prec(m, n)", Verdict.Achieved)]
    [InlineData(
        "Init2(n, a, b, k, s) and Lsn(m, k) and RevealedAfter(inv(pk(b)), n@1) and Prec(m, n)", Verdict.Violated)]
    [InlineData(
        "Init2(n, a, b, k, s) and Lsn(m, k) and RevealedAfter(sk(a), n@1) and Non(inv(pk(b)))", Verdict.Achieved)]
    public void A_revealed_key_is_secret_until_its_node(string hypothesis, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Judge.Decide(Models.Yaml(Models.Blanchet).Goal($"{hypothesis} and Unq(k)", "false"), SearchOptions.Default)
                .Verdict);
}
