using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

/// <summary>A variable of sort mesg as a key. Whoever gives it its value decides what opens the encryption.</summary>
public class UntypedKeyTests
{
    private static readonly string[] Keys = ["k", "pk(b)", "sk(b)", "inv(pk(b))", "hash(k)", "hash(b)", "(k, b)", "b"];

    /// <summary>What the holder does once it has the key, which stands as KEY.</summary>
    private static readonly string[] Uses =
    [
        "send: enc(s, KEY)",
        "send: enc(enc(s, KEY), KEY)",
        "send: enc(j, KEY), send: enc(s, j)",
        "send: enc(s, KEY), recv: enc(x, KEY), send: x",
        "send: enc(s, j), recv: enc(\"open\", KEY), send: j",
        "recv: enc(x, KEY), send: enc(s, x)",
    ];

    private static readonly string[] Assumed = ["", "and Non(inv(pk(b)))", "and Non(sk(b)) and Non(pk(b))"];

    [Theory]
    [InlineData("k", "", Verdict.Achieved)]
    [InlineData("pk(b)", "", Verdict.Violated)]
    [InlineData("pk(b)", "and Non(inv(pk(b)))", Verdict.Achieved)]
    [InlineData("sk(b)", "and Pnon(sk(b))", Verdict.Violated)]
    [InlineData("hash(b)", "", Verdict.Violated)]
    public void The_value_of_the_key_decides_what_opens_the_encryption(string key, string assumed, Verdict expected) =>
        Assert.Equal(expected, Secrecy(key, "w", Uses[0], assumed).Verdict);

    [Fact]
    public void A_key_that_the_adversary_chooses_keeps_no_secret()
    {
        var protocol = Models.Yaml("""
            protocol: naive
            roles:
              Holder: { vars: { w: mesg, s: nonce }, fresh: [s], trace: [recv: w, send: enc(s, w)] }
            """);

        Assert.Equal(Verdict.Violated, protocol.Goal("Holder2(n, s = s) and Lsn(m, s)", "false").Decide());
    }

    // Only the issuer can give w a value, so the holder may as well be written with that value in its place.
    [Fact]
    public void A_key_of_sort_mesg_gives_the_verdict_of_the_key_that_it_stands_for()
    {
        var verdicts = (
            from key in Keys
            from use in Uses
            from assumed in Assumed
            select (
                Case: $"{key}; {use}; {assumed}",
                Typed: Secrecy(key, key, use, assumed).Verdict,
                Untyped: Secrecy(key, "w", use, assumed).Verdict)).ToList();

        Assert.All(verdicts, found => Assert.Equal(found.Typed == Verdict.Violated, found.Untyped == Verdict.Violated));
        Assert.Contains(verdicts, found => found.Untyped == Verdict.Violated);
        Assert.Contains(verdicts, found => found.Untyped == Verdict.Achieved);
    }

    [Fact]
    public void A_symmetric_cipher_whose_key_may_be_a_public_key_has_no_proof()
    {
        var result = Secrecy("pk(b)", "w", "send: box(s, KEY)", "and Non(inv(pk(b)))");

        Assert.Equal((Verdict.Inconclusive, StopReason.UntypedKey), (result.Verdict, result.Analysis.StopReason));
        Assert.StartsWith("'w' has sort mesg and is the key of box(s, w).", result.Reason);
    }

    [Theory]
    [InlineData("k", Verdict.Achieved)]
    [InlineData("sk(b)", Verdict.Violated)]
    public void A_symmetric_cipher_keeps_its_attacks_and_the_proofs_that_do_follow(string key, Verdict expected) =>
        Assert.Equal(expected, Secrecy(key, "w", "send: box(s, KEY)", "").Verdict);

    private static GoalResult Secrecy(string issued, string held, string use, string assumed)
    {
        var protocol = Models.Yaml($$"""
            protocol: relay
            operators: { box: senc }
            roles:
              Issuer:
                vars: { a: name, b: name, k: skey }
                fresh: [{{(issued.Contains("k,") || issued is "k" or "hash(k)" ? "k" : "")}}]
                trace: [send: enc(b, {{issued}}, ltk(a, a))]
              Holder:
                vars: { a: name, b: name, k: skey, j: skey, w: mesg, x: skey, s: nonce }
                fresh: [s{{(use.Contains('j') ? ", j" : "")}}]
                trace: [recv: enc(b, {{held}}, ltk(a, a)), {{use.Replace("KEY", held)}}]
            """);
        var height = protocol.Roles[1].Length;
        var hypothesis = $"Holder{height}(n, a = a, b = b, s = s) and Lsn(m, s) and Non(ltk(a, a)) {assumed}";
        return Judge.Decide(protocol.Goal(hypothesis, "false"), Audit.Options);
    }
}
