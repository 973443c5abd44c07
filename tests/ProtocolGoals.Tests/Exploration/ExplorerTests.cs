using ProtocolGoals.Verdicts;
using Xunit.Abstractions;
using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// The defence against a false Achieved. PROTOCOLGOALS_GOALS and PROTOCOLGOALS_SEED choose a larger or another sample.
/// </summary>
public class ExplorerTests(ITestOutputHelper output)
{
    private const int Budget = 3000;

    private static readonly Var A = new("a", Kind.Name), B = new("b", Kind.Name);
    private static readonly Var K = new("k", Kind.Skey), N = new("n", Kind.Text);
    private static readonly Var Here = new("here", Kind.Node), Leak = new("leak", Kind.Node);

    [Theory]
    [InlineData(Flavour.Plain, 550)]
    [InlineData(Flavour.Oracles, 120)]
    [InlineData(Flavour.Channels, 200)]
    [InlineData(Flavour.Rules, 150)]
    [InlineData(Flavour.State, 80)]
    [InlineData(Flavour.DiffieHellman, 60)]
    [InlineData(Flavour.StaticKeys, 80)]
    [InlineData(Flavour.Stores, 60)]
    [InlineData(Flavour.Services, 250)]
    [InlineData(Flavour.Relays, 60)]
    [InlineData(Flavour.Fresh, 120)]
    [InlineData(Flavour.Reveals, 80)]
    [InlineData(Flavour.Messages, 190)]
    public void The_product_and_the_explorer_agree_on_random_goals(Flavour flavour, int goals)
    {
        var needsManyRuns = flavour == Flavour.Services;
        var results = Tape.Seeded(Sampling.Seed)
            .Take(Sampling.Scaled(goals))
            .Select((tape, i) => Compare(tape, flavour, bound: needsManyRuns || i % 4 == 0 ? 4 : 3))
            .ToList();

        var tally = results.CountBy(result => (result.Verdict, result.Found switch
        {
            true => "attack",
            false => "none",
            null => "gave up",
        }));
        var counts = tally.Select(entry => $"{entry.Key.Verdict}, explorer {entry.Key.Item2}: {entry.Value}");
        output.WriteLine(string.Join("; ", counts.Order(StringComparer.Ordinal)));

        // Agreement means little unless both sides answer, and many answers of each kind take some searching.
        Assert.InRange(Share(result => result.Found is null || result.Verdict == Verdict.Inconclusive), 0, 20);
        Assert.InRange(Share(result => result is { Verdict: Verdict.Achieved, Found: false, Steps: > 2 }), 4, 100);
        Assert.InRange(Share(result => result is { Verdict: Verdict.Violated, Found: true, Steps: > 2 }), 10, 100);

        int Share(Func<Comparison, bool> kind) => 100 * results.Count(kind) / results.Count;
    }

    [Fact]
    public void The_product_denies_no_planted_leak()
    {
        var results = Tape.Seeded(Sampling.Seed)
            .Take(Sampling.Scaled(600))
            .Select(numbers => RandomRelays.Planted(new Tape(numbers)).ToString())
            .Select(model => (Model: model, Judge.Decide(Models.Yaml(model).Goals[0], Comparison.Limits).Verdict))
            .ToList();

        Assert.Null(results.Find(result => result.Verdict is Verdict.Achieved or Verdict.Vacuous).Model);
        Assert.InRange(100 * results.Count(result => result.Verdict == Verdict.Violated) / results.Count, 90, 100);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void The_explorer_breaks_Blanchets_protocol_and_not_its_correction(bool isCorrected, bool isBroken)
    {
        var (signing, opening) = (new Op("vk", A).Inverse(), new Op("pk", B).Inverse());
        var (first, second) = (Enc(Enc(isCorrected ? Pair(K, B) : K, signing), new Op("pk", B)), Enc(N, K));
        var responder = new Script("Resp", [new("recv", first), new("send", second)], []);
        ImmutableList<Formula> hypothesis =
        [
            new Runs(responder, 2, Here, [(A, A), (B, B), (K, K), (N, N)]), Runs.Lsn(Leak, N),
            new Says("Unq", K), new Says("Unq", N), new Says("Non", signing), new Says("Non", opening),
        ];

        var initiator = new Script("Init", [new("send", first), new("recv", second)], []);

        var (attack, isSure) = Explorer.FindAttack(new([initiator, responder], [], new(hypothesis, [])), 3, Budget);

        Assert.True(isSure);
        Assert.Equal(isBroken, attack is not null);
    }

    [Theory]
    [InlineData(false, false, true)]
    [InlineData(true, false, true)]
    [InlineData(false, true, false)]
    [InlineData(true, true, false)]
    public void The_explorer_lets_a_role_pick_what_it_has_received_unless_that_is_fresh(
        bool receivesAnyMessage, bool isFresh, bool leaks)
    {
        var (received, picked) = (new Var("x", receivesAnyMessage ? Kind.Mesg : Kind.Text), new Var("y", Kind.Text));
        var sender = new Script("Sender", [new("send", Enc(N, K))], [new("Unq", N), new("Non", K)]);
        var picker = new Script(
            "Picker", [new("recv", Enc(received, K)), new("send", picked)], isFresh ? [new("Unq", picked)] : []);
        var secrecy = new Implication([new Runs(sender, 1, Here, [(N, N)]), Runs.Lsn(Leak, N)], []);

        var (attack, isSure) = Explorer.FindAttack(new([sender, picker], [], secrecy), 3, Budget);

        Assert.True(isSure);
        Assert.Equal(leaks, attack is not null);
    }

    [Fact]
    public void The_explorer_reads_one_run_with_its_exponents_in_both_orders()
    {
        Var x = new("x", Kind.Rndx), y = new("y", Kind.Rndx), u = new("u", Kind.Rndx), v = new("v", Kind.Rndx);
        var sender = new Script("Sender", [new("send", Enc(N, Hash(Power(x, y))))], [new("Unq", N)]);
        ImmutableList<Formula> twice =
        [
            new Runs(sender, 1, Here, [(N, N), (x, x), (y, y)]),
            new Runs(sender, 1, Leak, [(N, N), (x, u), (y, v)]),
        ];

        var (attack, _) = Explorer.FindAttack(new([sender], [], new(twice, [[new Says("=", y, v)]])), 3, Budget);

        Assert.Single(attack.Strands);
    }

    private static Comparison Compare(int[] tape, Flavour flavour, int bound)
    {
        var result = Of(tape);
        if (result.Disagreement is not null)
        {
            var smallest = Tape.Shrink(tape, smaller => Of(smaller).Disagreement is not null);
            Assert.Fail($"{RandomProblems.From(smallest, flavour)}\n\n{Of(smallest).Disagreement}");
        }

        return result;

        Comparison Of(int[] numbers) => Comparison.Of(RandomProblems.From(numbers, flavour), bound, Budget);
    }
}
