using static ProtocolGoals.Tests.Caveats.Asking;

namespace ProtocolGoals.Tests.Caveats;

/// <summary>Two runs of a hypothesis that send one unique value need not be one run, if either only picks it.</summary>
public class SecondSenderTests
{
    private const string TwoVotes = "Vote3(a, n = n) and Vote3(b, n = n) and Unq(n)";

    [Theory]
    [InlineData(TwoVotes, "Col(a, b)", Verdict.Achieved)]
    [InlineData("Vote3(a, n = n, seen = x) and Vote3(b, n = n, seen = y) and Unq(n)", "x = y", Verdict.Achieved)]
    [InlineData(TwoVotes + " and Vote3(c, n = n)", "Col(a, b) or Col(b, c) or Col(a, c)", Verdict.Achieved)]
    [InlineData("Maker1(a, n = n) and Vote3(b, n = n) and Unq(n)", "false", Verdict.Vacuous)]
    public void The_caveat_has_the_execution_in_which_a_run_passes_the_value_on(
        string hypothesis, string conclusion, Verdict verdict)
    {
        var result = Models.Yaml(Voting(hypothesis, conclusion)).Result();

        var caveat = Assert.Single(result.Caveats);
        Assert.Equal((verdict, "SecondSender"), (result.Verdict, caveat.Code));
        Assert.Contains("as 'seen'", caveat.Message);
        Assert.NotNull(caveat.Attack);
    }

    [Fact]
    public void A_place_that_the_hypothesis_cannot_name_gives_the_caveat_without_a_search()
    {
        const string Lengthened = "Vote3(a, n = n) and Vote1(b) and Sink1(s, z = n) and CommPair(b@3, s) and Unq(n)";

        Assert.Equal(["SecondSender"], Codes(Voting(Lengthened, "Col(a, b)")));
    }

    [Fact]
    public void A_role_that_makes_the_value_anew_has_none() =>
        Assert.Empty(Codes(Voting(TwoVotes, "Col(a, b)", "fresh: [n]")));

    [Fact]
    public void One_run_has_none_since_that_is_how_the_paper_says_fresh() =>
        Assert.Empty(Codes(Voting("Vote2(a, n = n) and Unq(n) and Lsn(m, n)", "Prec(a, m)")));

    private static string Voting(string hypothesis, string conclusion, string assumption = "") => $$"""
        protocol: voting
        roles:
          Maker: { vars: { n: nonce }, fresh: [n], trace: [send: n] }
          Sink: { vars: { z: nonce }, trace: [recv: z] }
          Vote:
            vars: { seen: nonce, n: nonce, k: skey }
            trace: [recv: seen, send: 'enc(n, k)', send: n]
            {{assumption}}
        goals:
          goal:
            if: {{hypothesis}}
            then: {{conclusion}}
        """;
}
