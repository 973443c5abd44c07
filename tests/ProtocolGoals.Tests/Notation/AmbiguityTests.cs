using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Tests.Caveats;

namespace ProtocolGoals.Tests.Notation;

/// <summary>Text that reads as something else than its author may think draws a warning.</summary>
public class AmbiguityTests
{
    [Theory]
    [InlineData("g: mesg, x: rndx", "g, g^x", "", "GeneratorHidesName")]
    [InlineData("e: base", "e^-1", "", "InverseOfElement")]
    [InlineData("n: nonce", "g, n", "", "UnusedGenerator")]
    [InlineData("m: mesg", "m", "R1(z, m = (a, g))", "AmbiguousGenerator")]
    [InlineData("m: mesg", "m", "R1(z, m = g)", "AmbiguousGenerator")]
    [InlineData("e: base", "e", "R1(z, e = g)", "AmbiguousGenerator")]
    [InlineData("e: base", "e", "R1(z, e = g^1)", "")]
    [InlineData("e: base", "e", "forall g. R1(z, e = g)", "")]
    [InlineData("a: name", "a", "R1(z, a = g)", "")]
    [InlineData("m: mesg", "m", "R1(z, m = debug)", "LetInRule")]
    [InlineData("m: mesg", "m", "R1(z, m = (k, inv(k)))", "KeyTakenForAsymmetric")]
    [InlineData("m: mesg", "m", "forall k: akey. R1(z, m = (k, inv(k)))", "")]
    [InlineData("b: name", "b, pk(b, \"sig\")", "", "SigningLabel")]
    [InlineData("b: name", "b, pk(b, \"tls\"), vk(b)", "", "")]
    [InlineData("m: mesg", "m", "R1(z, debug = debug)", "")]
    [InlineData("g: base, x: rndx", "g, g^x", "R1(z, g = g, x = x) and Lsn(l, g^x)", "")]
    public void It_is_named_when_the_model_is_read(string variables, string message, string condition, string code)
    {
        var rules = condition == "" ? "" : $"rules: {{ never: '{condition} implies false' }}";

        var read = ModelReader.Read(
            $$"""
            protocol: p
            let: { debug: ("debug") }
            roles: { R: { vars: { {{variables}} }, trace: [recv: '{{message}}'] } }
            {{rules}}
            """,
            "p.yaml");

        Assert.Equal(code, string.Join(' ', read.Warnings.Select(warning => warning.Code)));
    }

    [Theory]
    [InlineData("token: atom, Token: atom", "SortSpeltTwoWays")]
    [InlineData("Text: atom", "SortSpeltTwoWays")]
    [InlineData("Token: atom, nonce: atom", "")]
    public void A_sort_that_differs_from_another_only_in_case_is_named(string sorts, string code)
    {
        var read = ModelReader.Read(
            $"{{ protocol: p, sorts: {{ {sorts} }}, roles: {{ R: {{ vars: {{ a: name }}, trace: [recv: a] }} }} }}",
            "p.yaml");

        Assert.Equal(code, string.Join(' ', read.Warnings.Select(warning => warning.Code)));
    }

    [Theory]
    [InlineData("mac: hash", "MAC(a, a)", "OperatorSpeltTwoWays")]
    [InlineData("Hash: hash", "hash(a)", "OperatorSpeltTwoWays")]
    [InlineData("kdf: hash, KDF: hash", "kdf(a)", "OperatorSpeltTwoWays")]
    [InlineData("mac: hash", "mac(a, a), HASH(a)", "")]
    public void An_operator_that_differs_from_a_declared_one_only_in_case_is_named(
        string operators, string message, string code)
    {
        var read = ModelReader.Read(
            $$"""
            protocol: p
            operators: { {{operators}} }
            roles: { R: { vars: { a: name }, trace: [recv: '{{message}}'] } }
            """,
            "p.yaml");

        Assert.Equal(code, string.Join(' ', read.Warnings.Select(warning => warning.Code)));
    }

    [Theory]
    [InlineData("cle\u0301")]
    [InlineData(@"cle\u0301")]
    public void Tags_labels_and_names_that_look_alike_are_one_and_so_hide_no_attack(string lookalike)
    {
        var protocol = Models.Yaml($$"""
            protocol: relay
            roles:
              Send: { vars: { n: text, a: name }, fresh: [n], trace: [send: 'enc("clé", n, pk(a, "clé"))'] }
              Open:
                vars: { clé: text, a: name }
                trace: [recv: 'enc("{{lookalike}}", `{{lookalike}}`, pk(a, "{{lookalike}}"))', send: clé]
            goals:
              secrecy: Send1(z, n, a) and Lsn(m, n) and Non(inv(pk(a, "clé"))) implies false
            """);

        Assert.Equal(Verdict.Violated, protocol.Result("secrecy").Verdict);
    }

    [Theory]
    [InlineData("received-generator")]
    [InlineData("goal-raises-its-g")]
    [InlineData("goal-binds-g")]
    [InlineData("let-called-g")]
    [InlineData("element-g-is-not-generator")]
    public void An_export_tells_the_generator_from_a_value_called_g(string file)
    {
        var original = Asking.Case($"corners/{file}.yaml");

        var text = YamlWriter.Write([original.Definition]);
        var copy = Models.Yaml(text);

        Assert.Empty(ModelReader.Read(text, "copy.yaml").Warnings);
        Assert.Equal(original.Roles.Select(role => role.Trace), copy.Roles.Select(role => role.Trace));
        Assert.Equal(Verdict.Violated, copy.Result("secrecy").Verdict);
    }
}
