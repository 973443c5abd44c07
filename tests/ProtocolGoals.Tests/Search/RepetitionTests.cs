using ProtocolGoals.Tests.Library;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

/// <summary>Runs that repeat one another are dropped only where no attack needs them.</summary>
public class RepetitionTests
{
    public const string Flip = """
        protocol: flip
        roles:
          Start:
            vars: { x: text, y: text, k: skey }
            trace: [send: 'enc(x, y, k)']
          Flip:
            vars: { x: text, y: text, k: skey }
            trace: [recv: 'enc(x, y, k)', send: 'enc(y, x, k)']
        """;

    private const string Secrecy = "Owner1(n, s, k) and Lsn(m, s) and Non(k)";

    private const string Owner = """
        protocol: repeats
        roles:
          Owner:
            vars: { s: text, k: skey }
            fresh: [s]
            trace: [send: 'enc(s, k)']

        """;

    private const string Wrap = """
          Wrap:
            vars: { s: text, k: skey, n: nonce }
            trace: [recv: 'enc(s, k), n', send: 'enc(s, n, k)']

        """;

    private const string WrapInTwoSteps = """
          Pack:
            vars: { s: text, k: skey, n: nonce }
            trace: [recv: 'enc(s, k), n', send: 'enc("packed", s, n, k)']
          Seal:
            vars: { s: text, k: skey, n: nonce }
            trace: [recv: 'enc("packed", s, n, k)', send: 'enc(s, n, k)']

        """;

    private const string WrapWithItsOwnValue = """
          Wrap:
            vars: { s: text, k: skey, n: nonce }
            fresh: [n]
            trace: [recv: 'enc(s, k)', send: 'enc(s, n, k)']

        """;

    [Theory]
    [InlineData(Wrap, 2)]
    [InlineData(Wrap, 3)]
    [InlineData(Wrap, 4)]
    [InlineData(WrapInTwoSteps, 2)]
    [InlineData(WrapInTwoSteps, 3)]
    public void An_attack_gets_as_many_runs_of_a_role_as_it_needs(string wrap, int count)
    {
        var protocol = Models.Yaml(Owner + wrap + Release(count, "s"));

        var result = Judge.Decide(protocol.Goal(Secrecy, "false"), Audit.Options);

        Assert.Equal(Verdict.Violated, result.Verdict);
        Assert.Equal(count, result.Counterexample.Strands.Count(strand => strand.Role.Name is "Wrap" or "Seal"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_role_that_needs_several_twins_and_leaks_nothing_leaves_the_secret_proved(int count) => Assert.Equal(
        Verdict.Achieved, Models.Yaml(Owner + Wrap + Release(count, "hash(s)")).Goal(Secrecy, "false").Decide());

    [Fact]
    public void Twins_that_differ_only_by_their_own_fresh_values_can_both_be_needed() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml(Owner + WrapWithItsOwnValue + """
              Release:
                vars: { s: text, k: skey, n1: nonce, n2: nonce }
                facts: ['neq(n1, n2)']
                trace: [recv: 'enc(s, n1, k)', recv: 'enc(s, n2, k)', send: s]
            """).Goal(Secrecy, "false").Decide());

    [Fact]
    public void A_run_that_only_picks_the_secret_can_need_two_twins_too() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml(Owner + WrapWithItsOwnValue + """
              Release:
                vars: { x: text, y: text, k: skey, n1: nonce, n2: nonce }
                facts: ['neq(n1, n2)']
                trace: [recv: 'enc(x, n1, k)', recv: 'enc(x, n2, k)', send: y]
            """).Goal(Secrecy, "false").Decide());

    [Fact]
    public void A_chain_of_runs_that_undo_each_other_ends() => Assert.Equal(
        Verdict.Achieved,
        Models.Yaml(Flip).Goal("Flip1(n, k = k) and Non(k)", "exists m. Start1(m, k = k)").Decide());

    [Fact]
    public void The_secret_at_a_second_place_of_a_sealed_message_is_a_new_way_to_take_it_out() => Assert.Equal(
        Verdict.Violated,
        Models.Yaml("""
            protocol: second-place
            roles:
              Owner:
                vars: { s: text, y: text, j: skey, k: skey }
                fresh: [s, j]
                trace: [send: 'enc(s, j)', recv: 'enc(y, j)', send: 'enc(enc(s, j), y, k)']
              Open:
                vars: { x: mesg, k: skey }
                trace: [recv: 'enc(x, k)', send: x]
            """).Goal("Owner3(n, s = s, k = k) and Lsn(m, s) and Non(k)", "false").Decide());

    /// <summary>A role that answers once it has the secret wrapped with each of several nonces of its own.</summary>
    private static string Release(int count, string answer)
    {
        var nonces = Enumerable.Range(1, count).Select(number => $"n{number}").ToList();
        return $$"""
              Release:
                vars: { s: text, k: skey, {{string.Join(", ", nonces.Select(nonce => $"{nonce}: nonce"))}} }
                fresh: [{{string.Join(", ", nonces)}}]
                trace:
                  - send: {{string.Join(", ", nonces)}}
                  - recv: {{string.Join(", ", nonces.Select(nonce => $"enc(s, {nonce}, k)"))}}
                  - send: {{answer}}
            """;
    }
}
