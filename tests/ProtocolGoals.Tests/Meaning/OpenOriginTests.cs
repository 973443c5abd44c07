using ProtocolGoals.Tests.Caveats;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>A value may hide in a variable in endlessly many ways. Where that matters, nothing is proved.</summary>
public class OpenOriginTests
{
    private const string Roles = """
        protocol: hiding
        roles:
          Gen: { vars: { a: name, k: text }, fresh: [a], trace: [send: 'pk(a, "x")', recv: 'enc("ok", a, hash(k))'] }
          Ca: { vars: { p: akey, b: name, k: text }, trace: [recv: 'enc(p, hash(k))', send: 'enc("ok", b, hash(k))'] }
          Use: { vars: { p: akey, t: text }, trace: [send: 'enc(t, p)'] }
          Wrap: { vars: { a: name, k: text }, trace: [recv: 'pk(a, "x")', send: 'enc(pk(a, "x"), hash(k))'] }

        """;

    [Fact]
    public void A_name_that_a_role_picks_out_of_a_key_of_any_label_is_not_ruled_out()
    {
        var result = Decided("Gen2(n, k = k) and Non(k)", "false");

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("Declare b fresh in Ca", result.Reason);
    }

    [Fact]
    public void A_hypothesis_whose_origin_is_inside_a_key_of_any_label_proves_nothing()
    {
        var result = Decided("Use1(n, p = p) and Wrap1(w, a = a) and UgenAt(a, n)", KnownLabels);

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("UgenAt(a, n) can hold in endlessly many ways", result.Reason);
    }

    [Fact]
    public void An_attack_with_a_plain_key_is_still_found() =>
        Assert.Equal(Verdict.Violated, Decided("Use1(n) and Wrap1(w, a = a) and UgenAt(a, n)", "false").Verdict);

    [Fact]
    public void A_rule_that_concludes_such_an_origin_proves_nothing()
    {
        const string Rule = "rules: { made: { if: 'Use1(n) and Wrap1(w, a = a)', then: 'UgenAt(a, n)' } }\n";

        Assert.Equal(Verdict.Inconclusive, Decided("Use1(n, p = p) and Wrap1(w, a = a)", KnownLabels, Rule).Verdict);
    }

    [Fact]
    public void An_origin_that_the_hypothesis_shows_is_decided()
    {
        var result = Decided("Use1(n, p = p) and Wrap1(w, a = a) and p = pk(a) and UgenAt(a, n)", "Prec(n, w)");

        Assert.Equal(Verdict.Achieved, result.Verdict);
    }

    private static string KnownLabels => "p = pk(a) or p = inv(pk(a)) or p = sk(a) or p = vk(a)";

    private static GoalResult Decided(string hypothesis, string conclusion, string rules = "") =>
        Models.Yaml($"{Roles}{rules}goals: {{ goal: {{ if: '{hypothesis}', then: '{conclusion}' }} }}").Result();
}
