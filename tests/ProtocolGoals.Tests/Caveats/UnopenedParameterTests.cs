using ProtocolGoals.Design;
using ProtocolGoals.Tests.Design;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>A goal that names what a party has yet to open covers fewer runs, and its result says so.</summary>
public class UnopenedParameterTests
{
    private const string Alive = "exists p. Init1(p, a = a)";

    private static readonly Protocol Open = Models.Yaml("""
        protocol: open
        parties: { Init: a, Resp: b }
        fresh: { a: { m: nonce }, b: { nb: nonce } }
        messages:
          - a -> b: sign(m, b, sk(a))
          - b -> a: nb
        """);

    [Theory]
    [InlineData("")]
    [InlineData(", hash(k)")]
    public void The_caveat_has_the_attack_on_a_run_that_was_sent_anything(string other)
    {
        var caveat = Assert.Single(Decided(Late(other), "Resp2(n, a = a, b = b, m = x) and Non(sk(a))", Alive).Caveats);

        Assert.Equal("UnopenedParameter", caveat.Code);
        Assert.NotNull(caveat.Attack);
    }

    [Fact]
    public void A_value_that_the_conclusion_needs_gives_the_caveat_without_a_search()
    {
        var result = Decided(Late(), "Resp2(n, a = a, m = x) and Non(sk(a))", "exists p. Init1(p, a = a, m = x)");

        Assert.Equal("UnopenedParameter", Assert.Single(result.Caveats).Code);
    }

    [Theory]
    [InlineData("Resp3(n, a = a, m = x) and Non(sk(a))", Alive)]
    [InlineData("Resp2(n, m = x, nb = nb)", "Unq(nb)")]
    public void A_goal_that_loses_no_run_that_matters_has_none(string hypothesis, string conclusion) =>
        Assert.Empty(Decided(Late(), hypothesis, conclusion).Caveats);

    [Fact]
    public void A_conversion_leaves_out_an_argument_that_said_nothing_and_would_now_narrow_the_goal()
    {
        var carried = ProtocolMap.Of(Open, Late(), new()).Carry(Open.Named("Resp.aliveness.Init"));

        Assert.Equal((Verdict.Achieved, Verdict.Violated), (Open.Named(carried.Name).Tested(), carried.Tested()));
    }

    private static Protocol Late(string other = "") => Models.Yaml($$"""
        protocol: late
        parties: { Init: a, Resp: b }
        fresh: { a: { m: nonce, k: skey }, b: { nb: nonce } }
        messages:
          - a -> b: enc(sign(m, b, sk(a)), k){{other}}
          - b -> a: nb
          - a -> b: k
        """);

    private static GoalResult Decided(Protocol protocol, string hypothesis, string conclusion)
    {
        var result = Judge.Decide(protocol.Goal(hypothesis, conclusion), Library.Audit.Options).WithCaveats();
        Assert.Equal(Verdict.Achieved, result.Verdict);
        return result;
    }
}
