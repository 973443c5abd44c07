using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;

namespace ProtocolGoals.Tests.Library;

public class CompromiseGoalTests
{
    [Fact]
    public void A_protocol_without_ephemeral_keys_gets_them_only_when_it_names_them()
    {
        var protocol = Models.Yaml(Audit.NeedhamSchroeder + "expect: { Init.forward-secrecy.na: violated }");
        var unbidden = Models.Yaml(Audit.NeedhamSchroeder).Offered();
        Assert.Equal(["Init.forward-secrecy.na"], protocol.Offered().Except(unbidden));
        Assert.Equal(Verdict.Violated, protocol.Decide("Init.forward-secrecy.na"));
    }

    [Theory]
    [InlineData("ek", Verdict.Achieved)]
    [InlineData("pk(a)", Verdict.Violated)]
    public void Forward_secrecy_needs_a_key_that_is_not_kept(string key, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: transport
            parties: { Init: a, Resp: b }
            fresh: { a: { ek: akey }, b: { k: skey } }
            messages:
              - a -> b: sign("offer", ek, b, sk(a))
              - b -> a: sign("answer", enc(k, {{key}}), ek, a, sk(b))
            """);
        var goal = protocol.Ask("Init.forward-secrecy.k");
        Assert.Equal(Verdict.Achieved, protocol.Decide("Init.secrecy.k"));
        Assert.Equal(verdict, goal.Decide());
        Assert.Equal(verdict, protocol.Goal(goal.If, goal.Then).Decide());
    }

    [Fact]
    public void A_key_that_leaks_afterwards_is_secret_until_then_and_public_from_then_on()
    {
        var goal = Audit.Example("sigma").Ask("Init.forward-secrecy.ks");
        var conjuncts = goal.ToString().Split(" and ");
        var early = string.Join(" and ", conjuncts.Where(atom => !atom.StartsWith("Prec(", StringComparison.Ordinal)));
        var unordered = FormulaParser.ParseGoal(goal.Protocol.Definition, $"{early} implies false", null);
        Assert.Equal(Verdict.Achieved, goal.Decide());
        Assert.Equal(Verdict.Violated, new Goal(goal.Protocol, new GoalDefinition("at any time", unordered)).Decide());
    }

    [Theory]
    [InlineData("g^(sa*y)", Verdict.Achieved)]
    [InlineData("g^(sa*sb)", Verdict.Violated)]
    public void A_stolen_key_lets_others_be_impersonated_only_if_their_proof_rests_on_it(string secret, Verdict verdict)
    {
        var protocol = Models.Yaml($$"""
            protocol: proof
            parties: { Init: a, Resp: b }
            vars: { sa: rndx, sb: rndx }
            knows: { a: [sa, g^sb], b: [sb, g^sa] }
            fresh: { a: { x: rndx }, b: { y: rndx } }
            messages:
              - b -> a: g^y
              - a -> b: (g^x, mac(g^sa, g^sb, g^x, g^y, g^(x*sb), {{secret}}))
            """);
        Assert.Equal(Verdict.Achieved, protocol.Decide("Resp.agreement.Init"));
        Assert.Equal(verdict, protocol.Decide("Resp.key-compromise-impersonation.Init"));
    }

    [Theory]
    [InlineData("station-to-station", Verdict.Violated)]
    [InlineData("sigma", Verdict.Achieved)]
    public void Unknown_key_share_tells_station_to_station_from_SIGMA(string example, Verdict verdict)
    {
        var protocol = Audit.Example(example);
        Assert.Contains("Init.unknown-key-share.Resp", protocol.Offered());
        Assert.Equal(verdict, protocol.Decide("Init.unknown-key-share.Resp"));
    }

    [Fact]
    public void Static_keys_stand_for_parties_that_have_no_names()
    {
        var protocol = Audit.Example("noise-nk");
        Assert.Equal("exists m. Resp1(m, sb = sb)", protocol.Ask("Init.aliveness.Resp").Then);
        Assert.Equal(Verdict.Violated, protocol.Decide("Init.forward-secrecy.p1"));
        Assert.Equal(Verdict.Achieved, protocol.Decide("Init.forward-secrecy.p3"));
    }

    [Fact]
    public void A_goal_that_cannot_be_stated_cannot_be_expected()
    {
        var text = Audit.ExampleText("diffie-hellman") + "expect: { Init.forward-secrecy.k: violated }";
        var error = Assert.Single(Models.Errors(text));
        Assert.Contains("Init has no long-term key that could leak", error.Message, StringComparison.Ordinal);
    }
}
