using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

public class DiffieHellmanTests
{
    private const string Exchange = """
        protocol: dh
        roles:
          Party: { vars: { x: rndx, e: expt }, fresh: [x], trace: [send: g^x, recv: g^e] }

        """;

    private const string Leak = "  Leak: { vars: { x: rndx }, fresh: [x], trace: [send: g^x, send: x] }";
    private const string Oracle =
        "  Oracle: { vars: { x: rndx, e: expt }, fresh: [x], trace: [send: g^x, recv: g^e, send: g^(e*x)] }";

    [Theory]
    [InlineData("", "Party2(n, x, e) and Lsn(m, g^(e*x))", Verdict.Violated)]
    [InlineData("", "Party1(n, x) and Party1(p, y) and Lsn(m, g^(x*y))", Verdict.Achieved)]
    [InlineData("", "Party1(n, x) and Lsn(m, x)", Verdict.Achieved)]
    [InlineData("", "Party1(n, x) and Lsn(m, g^(1/x))", Verdict.Achieved)]
    [InlineData(Leak, "Party1(n, x) and Leak1(p, y) and Lsn(m, g^(x*y))", Verdict.Violated)]
    [InlineData(Oracle, "Party1(n, x) and Oracle1(p, y) and Lsn(m, g^(x*y))", Verdict.Violated)]
    public void The_adversary_has_a_power_only_if_it_can_raise_one_that_was_sent(
        string role, string hypothesis, Verdict verdict)
    {
        var secrecy = Models.Yaml(Exchange + role).Goal(hypothesis, "false");
        Assert.Equal(verdict, Judge.Decide(secrecy, SearchOptions.Default).Verdict);
    }

    [Fact]
    public void A_shape_in_which_one_run_is_read_in_two_ways_has_an_execution()
    {
        var goal = Models.Yaml("""
            protocol: p
            roles:
              Resp: { vars: { n: text, s: rndx, e: expt }, trace: [recv: 'enc(n, g^(s*e))'] }
            """).Goal("Resp1(m, n, s, e) and Resp1(o, n, s2, e2) and Non(s) and g^e2 != g^1", "false");

        var shapes = Analysis.Run(Skeleton.Of(goal), SearchOptions.Default).Shapes;

        Assert.Contains(shapes, shape => shape.Strands.Count == 1);
        Assert.All(shapes, shape => Assert.NotEmpty(Execution.Of(shape).Steps));
    }

    [Fact]
    public void A_fresh_exponent_that_only_seems_to_be_used_early_leaves_the_claim_a_skeleton()
    {
        const string Responder = "  Resp: { vars: { e: expt, y: rndx }, fresh: [y], trace: [recv: g^e, send: g^y] }";
        var protocol = Models.Yaml(Exchange + Responder);
        Assert.True(protocol.Claim("Resp2(n, w*y, y)").IsRealized);
        Assert.Equal(SkeletonStatus.Impossible, protocol.Claim("Resp2(n, e = y, y = y)").Status);
    }
}
