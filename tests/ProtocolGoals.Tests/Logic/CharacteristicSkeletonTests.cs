using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Logic;

public class CharacteristicSkeletonTests
{
    private static readonly Protocol Blanchet = Models.Yaml(Models.Blanchet);

    [Theory]
    [InlineData("Init1(m, k = k) and Init2(n, k = k)", "Init/1, Init/2")]
    [InlineData("Init1(m, k = k) and Init2(n, k = k) and Unq(k)", "Init/2")]
    [InlineData("Init1(m) and Init2(n) and Col(m, n)", "Init/2")]
    [InlineData("Resp2(m) and Resp2(n) and m = n", "Resp/2")]
    [InlineData("Resp2(m) and Resp2(n) and Preceq(m, n)", "Resp/2, Resp/2")]
    [InlineData("Resp2(m) and Resp2(n) and Preceq(m, n) and Preceq(n, m)", "Resp/2")]
    [InlineData("Resp1(n) and Lsn(m, x) and Col(m, n)", "Resp/1")]
    public void A_claim_has_the_fewest_strands_that_satisfy_it(string claim, string strands)
    {
        var skeleton = Blanchet.Claim(claim);
        Assert.Equal(strands, skeleton.ToString());
        Assert.NotEmpty(Satisfaction.Assignments(skeleton.Body, skeleton.Claim!.Atoms, skeleton.Assignment));
    }

    [Theory]
    [InlineData("Init1(n, k = k) and Non(k)", "Non(k) cannot hold")]
    [InlineData("Init1(m) and Resp1(n) and Col(m, n)", "Col(m, n) cannot hold")]
    [InlineData("Init1(m) and Init2(n) and m = n", "m = n cannot hold")]
    [InlineData("Init2(m) and Resp2(n) and Preceq(m, n) and Preceq(n, m)", "each come before the other")]
    [InlineData("Resp2(m) and Resp2(n) and Prec(m, n) and Preceq(n, m)", "both sides are the same")]
    public void An_unsatisfiable_claim_has_no_skeleton_and_says_why(string claim, string reason)
    {
        var skeleton = Blanchet.Claim(claim);
        Assert.Equal(SkeletonStatus.Impossible, skeleton.Status);
        Assert.Contains(reason, skeleton.Reason);
    }

    [Fact]
    public void Hull_merges_two_strands_that_originate_the_same_key_and_unifies_their_names()
    {
        var preskeleton = Blanchet.Claim("Init1(m, a, b, k) and Init1(n, c, d, k) and Unq(k)", takeHull: false);
        Assert.Equal(SkeletonStatus.Preskeleton, preskeleton.Status);
        var marked = Homomorphism.Mark(preskeleton.Body);
        var hull = Assert.Single(Hull.Of(marked, []).Skeletons);
        Assert.Equal("Init(a = a, b = b, k = k)", Assert.Single(hull.Strands).ToString());
        Assert.Equal([0, 0], Homomorphism.FromMarks(marked, hull).StrandMap);
    }

    [Fact]
    public void A_homomorphism_keeps_the_origin_of_a_unique_atom()
    {
        var relay = Models.Yaml("""
            protocol: relay
            roles:
              R: { vars: { x: text, y: text }, trace: [recv: x, send: y] }
            """);
        var received = relay.Claim("R2(n, z, z) and Unq(z)").Body;
        Assert.Null(HomomorphismSearch.First(relay.Claim("R2(n, x, y) and Unq(y)").Body, received));
        Assert.NotNull(HomomorphismSearch.First(relay.Claim("R2(n, x, y) and Unq(x)").Body, received));
    }

    [Fact]
    public void The_canonical_form_ignores_names_and_the_order_of_strands_but_not_what_is_shared()
    {
        CanonicalForm Form(string claim) => new(Blanchet.Claim(claim).Body);
        Assert.Equal(Form("Init1(m, a, b, k) and Resp1(n, a, c, k)"), Form("Resp1(n, x, y, z) and Init1(m, x, w, z)"));
        Assert.NotEqual(
            Form("Init1(m, a, b, k) and Resp1(n, a, c, k)"),
            Form("Init1(m, a, b, k) and Resp1(n, c, b, k)"));
        Assert.NotEqual(Form("Init1(m) and Resp1(n)"), Form("Init1(m) and Resp1(n) and Preceq(m, n)"));
    }

    [Fact]
    public void A_shape_is_the_characteristic_skeleton_of_its_description()
    {
        var start = Blanchet.Claim("Resp2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a))");
        var shape = Assert.Single(Analysis.Run(start, SearchOptions.Default).Shapes).Body;
        var described = Blanchet.Claim(Description.Of(shape).ToString()).Body;
        Assert.Equal(new CanonicalForm(shape.WithoutMarks()), new CanonicalForm(described));
    }
}
