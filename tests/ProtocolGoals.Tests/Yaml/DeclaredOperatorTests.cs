using ProtocolGoals.Algebra;
using ProtocolGoals.Formats;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Yaml;

/// <summary>What the model format lets a declared operator take, every format that we write must read back.</summary>
public class DeclaredOperatorTests
{
    private static readonly string[] AsymmetricKeys =
        ["pk(a)", "inv(pk(a))", "sk(a)", "vk(a)", "pk(a, \"tls\")", "ak", "inv(ak)", "dk", "inv(dk)"];

    private static readonly string[] SymmetricKeys =
        ["k", "ltk(a, b)", "bltk(a, b)", "hash(k, a)", "(k, a)", "pw", "g^x", "\"t\""];

    private static readonly string[] Keys = [.. AsymmetricKeys, .. SymmetricKeys];

    public static TheoryData<string> Kinds => [.. DeclaredOperator.Words.Select(known => known.Word)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void An_export_gives_the_same_verdicts_for_every_key_that_the_operator_takes(string kind)
    {
        var seen = new HashSet<Verdict>();
        foreach (var key in KeysOf(kind))
        {
            var original = Models.Yaml(Model(kind, key));
            var verdicts = Verdicts(original);
            seen.UnionWith(verdicts);

            Assert.All(FileFormats.ModelWriters, format =>
            {
                var text = format.WriteModels!([original.Definition], _ => { });
                var read = ModelReader.Read(text, "export" + format.Extensions[0]);
                Assert.Empty(read.Errors);
                Assert.True(verdicts.SequenceEqual(Verdicts(new Protocol(read.Protocols.Single()))), text);
            });
        }

        Assert.Equal([Verdict.Achieved, Verdict.Violated], seen.Order());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_other_key_is_taken(string kind) => Assert.All(Keys, key => Assert.Equal(
        KeysOf(kind).Contains(key) ? null : "SortMismatch",
        (Record.Exception(() => Models.Yaml(Model(kind, key))) as ModelException)?.Findings[0].Code));

    private static string[] KeysOf(string kind) => kind switch
    {
        "senc" => SymmetricKeys,
        "aenc" or "sign" => AsymmetricKeys,
        _ => Keys,
    };

    private static List<Verdict> Verdicts(Protocol protocol) =>
        [.. protocol.Goals.Select(goal => Judge.Decide(goal, SearchOptions.Default).Verdict)];

    private static string Model(string kind, string key) => $$"""
        protocol: p
        sorts: { password: atom, device-key: akey }
        operators: { op: {{(kind == "tuple" ? "tuple 2" : kind)}} }
        roles:
          Init:
            vars: &vars { a: name, b: name, n: nonce, k: skey, pw: password, ak: akey, dk: device-key, x: rndx }
            trace:
              - send: op(n, {{key}})
              - send: {{AllKeys}}
          Resp:
            vars: *vars
            trace:
              - send: {{AllKeys}}
              - recv: op(n, {{key}})
        goals:
          secrecy: {{Run("Init", kind)}} and Unq(n) and Lsn(l, n) implies false
          origin: {{Run("Resp", kind)}} implies exists o. Init1(o, n = n)
          secrecy-with-no-safe-key: Init2(m, n = n) and Unq(n) and Lsn(l, n) implies false
          own-start: {{Run("Init", kind)}} implies exists o. Init1(o, n = n)
        """;

    private const string AllKeys = "hash(a, b, k, pw, ak, dk, g^x)";

    private const string SafeKeys =
        " and Non(k) and Non(pw) and Non(inv(pk(a))) and Non(sk(a)) and Non(inv(ak)) and Non(inv(dk))"
        + " and Non(ltk(a, b)) and Non(bltk(a, b))";

    // A tuple carries its second part, and CPSA refuses to take a key that is carried for safe.
    private static string Run(string role, string kind) =>
        $"{role}2(m, a = a, b = b, n = n, k = k, pw = pw, ak = ak, dk = dk){(kind == "tuple" ? "" : SafeKeys)}";
}
