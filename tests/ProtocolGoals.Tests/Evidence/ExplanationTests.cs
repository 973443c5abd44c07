using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Evidence;

public class ExplanationTests
{
    private const string Stuck = """
        protocol: stuck
        roles:
          Wait:
            vars: { k: skey, j: skey }
            trace:
              - recv: enc("go", k)
              - send: enc("done", j)
          Loop:
            vars: { k: skey, x: mesg }
            trace:
              - recv: enc(x, "again", k)
              - send: enc(hash(x), "again", k)
        rules:
          no-bad-keys: { if: "Wait1(n, k = k) and Fact(bad, k)", then: "false" }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_achieved_goal_shows_the_disjunct_and_witnesses_of_each_shape(bool prunes)
    {
        const string Conclusion = "(exists m. Init2(m)) or (exists m, peer. Init1(m, a, peer, k))";
        var goal = Models.Yaml(Models.Blanchet).Goal(Attacks.Responder, Conclusion);
        var analysis = Analysis.Run(Skeleton.Of(goal), SearchOptions.Default, prunes ? goal.Sentence.Conclusion : null);

        Assert.Equal(
            """
            Every execution of the hypothesis satisfies the conclusion.
            Each of them contains these runs:
              Shape 1: Resp up to event 2 and Init (b = c) up to event 1
                It satisfies exists m, peer. Init1(m, a = a, b = peer, k = k)
                with m = event 1 of Init, peer = c
            """,
            Judge.Decide(goal, analysis, SearchOptions.Default).Explanation,
            ignoreLineEndingDifferences: true);
    }

    [Fact]
    public void A_dead_skeleton_shows_the_tests_that_closed_its_branches()
    {
        const string KeyLeaks = "Init1(n, b = b, k = k) and Unq(k) and Non(inv(pk(b))) and Lsn(m, k)";

        var result = Attacks.Decide(Models.Blanchet, KeyLeaks, "false");

        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Equal("In no execution of the hypothesis does the adversary learn k.", result.Reason);
        Assert.Contains("Nothing explains how the adversary could learn k.", result.Explanation);
    }

    [Theory]
    [InlineData("Wait2(n, k, j) and Non(k)", "k = j", "nothing explains how Wait could receive enc(\"go\", k)")]
    [InlineData(
        "Wait2(n, k, j) and Non(k) and Lsn(m, hash(j))",
        "false",
        "even if nothing leaks: nothing explains how Wait could receive")]
    [InlineData("Wait2(n, k, j) and Fact(bad, k)", "k = j", "the rule no-bad-keys")]
    [InlineData("Loop1(n, k = k, x = k) and Non(k)", "false", "Non(k) cannot hold")]
    public void A_vacuous_goal_says_what_cannot_happen(string hypothesis, string conclusion, string obstacle)
    {
        var result = Attacks.Decide(Stuck, hypothesis, conclusion);

        Assert.Equal(Verdict.Vacuous, result.Verdict);
        Assert.Contains(obstacle, result.Reason);
    }

    [Fact]
    public void An_inconclusive_goal_says_which_role_kept_being_added()
    {
        var goal = Models.Yaml(Stuck).Goal("Loop1(n, k, x) and Non(k)", "exists m. Wait1(m)");

        var result = Judge.Decide(goal, new SearchOptions { MaxStrands = 5 });

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("-MaxStrands 5: it kept adding Loop", result.Reason);
        Assert.Contains("it added 5 runs of Loop", result.Explanation);
    }
}
