namespace ProtocolGoals.Tests.Evidence;

/// <summary>
/// Attacks that the search reaches only by its two moves for exponents. Sending g itself would hide the need, so it is
/// ruled out.
/// </summary>
public class ExponentAttackTests
{
    private const string Hypothesis = "Holder3(n, y = y, s = s) and Lsn(m, s) and g^y != g^1";

    [Fact]
    public void The_adversary_raises_an_element_that_a_further_run_gives_away()
    {
        var result = Attacks.Decide(
            """
            protocol: raised
            roles:
              Holder:
                vars: { x: rndx, y: expt, k: skey, s: text }
                fresh: [x, s]
                always-uncompromised: [k]
                trace: [send: 'enc(g^x, k)', recv: g^y, send: 'enc(s, g^(x*y))']
              Opener:
                vars: { e: expt, k: skey }
                trace: [recv: 'enc(g^e, k)', send: g^e]
            """,
            Hypothesis,
            "false");

        Assert.Equal(Verdict.Violated, result.Verdict);
        var told = result.Attack.Steps.Select(step => step.Text);
        Assert.Contains(told, text => text.StartsWith("The adversary raises g^x to", StringComparison.Ordinal));
    }

    [Fact]
    public void The_adversary_makes_a_secret_exponent_cancel()
    {
        var result = Attacks.Decide(
            """
            protocol: cancelled
            roles:
              Holder:
                vars: { x: rndx, y: expt, s: text }
                fresh: [x, s]
                trace: [send: g^(1/x), recv: g^y, send: 'enc(s, g^(x*y))']
            """,
            Hypothesis,
            "false");

        Assert.Equal(Verdict.Violated, result.Verdict);
        Assert.EndsWith("/x", result.Counterexample.Strands[0].Parameters["y"]);
    }
}
