using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

public class ShapeSearchTests
{
    private const string Signed = "Reader1(n, x, k) and Non(k)";

    // Each run of Relay may have its message from another, so there is a shape for every length of chain.
    private static readonly Protocol Endless = Models.Yaml("""
        protocol: endless
        roles:
          Source: { vars: { x: text, k: skey }, trace: [send: 'enc(x, k)'] }
          Relay: { vars: { x: text, y: text, k: skey }, fresh: [y], trace: [recv: 'enc(x, k)', send: 'enc(y, k)'] }
          Mixer:
            vars: { x: text, z: text, y: text, k: skey }
            fresh: [y]
            trace: [recv: 'enc(x, k)', recv: 'enc(z, k)', send: 'enc(y, k)']
          Reader: { vars: { x: text, k: skey }, trace: [recv: 'enc(x, k)'] }
        """);

    [Theory]
    [InlineData(3, 1000, 60, StopReason.MaxStrands, "-MaxStrands 3")]
    [InlineData(12, 10, 60, StopReason.MaxSteps, "-MaxSteps 10")]
    [InlineData(100, int.MaxValue, 0.05, StopReason.Timeout, "-TimeoutSeconds 0.05")]
    public void A_limit_gives_no_proof_and_is_named(
        int strands, int steps, double seconds, StopReason reason, string advice)
    {
        var options = new SearchOptions { MaxStrands = strands, MaxSteps = steps, TimeoutSeconds = seconds };
        var result = Judge.Decide(Endless.Goal(Signed, "exists m, y. Source1(m, y, k)"), options);
        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Equal(reason, result.Analysis!.StopReason);
        Assert.Contains(advice, result.Reason);
    }

    [Fact]
    public void A_goal_that_every_branch_settles_is_proved_although_there_are_endlessly_many_shapes()
    {
        const string SomeSender =
            "(exists m. Source1(m, x, k)) or (exists m. Relay2(m, y = x)) or (exists m. Mixer3(m, y = x))";
        var goal = Endless.Goal(Signed, SomeSender);
        Assert.Equal(Verdict.Achieved, Judge.Decide(goal, SearchOptions.Default).Verdict);
    }

    [Fact]
    public void Cancelling_ends_a_search_without_a_result()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new SearchOptions { Cancellation = cancellation.Token, Progress = _ => cancellation.Cancel() };
        Assert.ThrowsAny<OperationCanceledException>(() => Analysis.Run(Endless.Claim(Signed), options));
    }

    [Fact]
    public void Shapes_their_order_and_their_names_do_not_depend_on_the_threads()
    {
        string[] Output(int threads)
        {
            var analysis = Analysis.Run(Endless.Claim(Signed), new SearchOptions { MaxSteps = 600, Threads = threads });
            return
            [
                .. analysis.Shapes.Select(shape => string.Join("; ", [.. shape.Strands, .. shape.Precedes])),
                .. analysis.Tree.Select(step => $"{step} {step.Parent}"),
            ];
        }

        Assert.True(Output(1).Length > 600);
        Assert.Equal(Output(1), Output(4));
    }

    [Fact]
    public void Two_strands_of_the_start_may_be_one()
    {
        var protocol = Models.Yaml(Models.Blanchet);
        var goal = protocol.Goal("Resp2(m) and Resp2(n) and Preceq(m, n)", "Prec(m, n)");
        Assert.Equal("Resp/2", Judge.Decide(goal, SearchOptions.Default).Counterexample!.ToString());
    }

    [Fact]
    public void A_listener_of_the_search_is_no_run_of_a_role_that_echoes()
    {
        var protocol = Models.Yaml("""
            protocol: p
            roles:
              Leaker: { vars: { k: skey }, trace: [send: k] }
              Reader: { vars: { x: text, k: skey }, trace: [recv: 'enc(x, k)'] }
              Echo: { vars: { k: skey }, trace: [recv: k, send: k] }
            """);
        var goal = protocol.Goal("Leaker1(m, k) and Reader1(n, x, k) and Unq(k)", "exists e. Echo1(e, k)");
        Assert.Equal(Verdict.Violated, Judge.Decide(goal, SearchOptions.Default).Verdict);
    }

    [Fact]
    public void A_key_that_only_itself_protects_stays_secret()
    {
        var protocol = Models.Yaml("""
            protocol: p
            roles:
              Owner: { vars: { k: skey, j: skey }, fresh: [k, j], trace: [send: '(enc(k, j), enc(j, k))'] }
            """);
        var analysis = Analysis.Run(protocol.Claim("Owner1(n, k, j) and Lsn(m, k)"), SearchOptions.Default);
        Assert.True(analysis.IsComplete);
        Assert.Empty(analysis.Shapes);
    }
}
