using ProtocolGoals.Search;
using ProtocolGoals.Tests.Exploration;
using ProtocolGoals.Verdicts;
using Xunit.Abstractions;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// The explorer reads only part of the language. On the rest, the product is held to its own attacks, which the kernel
/// checks: if a stronger hypothesis has one, the weaker has no proof.
/// </summary>
public class OddModelLaws(ITestOutputHelper output)
{
    private const int GoalsOfEachModel = 4;
    private const int StrongerForms = 8;

    // Many random rules fire for ever. Being cut off can lose a comparison, but not fail one.
    private static readonly SearchOptions Limits = Comparison.Limits with
    {
        MaxSteps = 80,
        TimeoutSeconds = 0.1,
        Thresholds = new() { ShortSearch = 0 },
    };

    private int _proofs;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_proof_has_an_attack_under_a_stronger_hypothesis_or_without_prunings(bool areBranches)
    {
        var models = Sampling.Scaled(600);

        var faults = Tape.Seeded(Sampling.Seed).Take(models).Select(numbers => new Tape(numbers))
            .SelectMany(tape => Faults(tape, areBranches ? new OddBranches(tape).Write() : new OddModels(tape).Roles()))
            .ToList();

        output.WriteLine($"{_proofs} proofs were tried, and {faults.Count} faults found.");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.OrderBy(fault => fault.Length).Take(8)));
        Assert.InRange(_proofs, models / 2, int.MaxValue);
    }

    /// <summary>Null for a text that is refused, as many of the random ones are.</summary>
    private static T Read<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ModelException)
        {
            return null;
        }
    }

    private static Verdict Decide(Protocol protocol, string hypothesis, string conclusion, SearchOptions options) =>
        Read(() => protocol.Goal(hypothesis, conclusion)) is { } goal
            ? Judge.Decide(goal, options).Verdict
            : Verdict.Inconclusive;

    private IEnumerable<string> Faults(Tape tape, List<OddRole> roles)
    {
        var writer = new OddGoals(tape, roles);
        var rules = Enumerable.Range(0, tape.Pick(0, 0, 1, 1, 2)).Select(i => $"  rule{i}: {writer.Rule()}\n").ToList();
        var text = $"protocol: odd\nroles:\n{string.Concat(roles)}{(rules.Count > 0 ? "rules:\n" : "")}"
            + string.Concat(rules);
        var protocol = Read(() => Models.Yaml(text));
        return Enumerable.Range(0, protocol is null ? 0 : GoalsOfEachModel)
            .Select(_ => Fault(protocol, writer))
            .OfType<string>()
            .Take(1)
            .Select(fault => text + fault);
    }

    private string Fault(Protocol protocol, OddGoals writer)
    {
        var (weak, then, runs) = writer.Goal();
        var tried = weak;
        try
        {
            if (Decide(protocol, weak, then, Limits) is not (Verdict.Achieved or Verdict.Vacuous))
            {
                return null;
            }

            // The wider readings are odder still, and none of them may end in an error.
            _proofs++;
            Judge.Decide(protocol.Goal(weak, then), Limits).WithCaveats();
            if (Decide(protocol, weak, then, Limits with { Prunings = Prunings.None }) == Verdict.Violated)
            {
                return Goals("It is violated without prunings.");
            }

            for (var i = 0; i < StrongerForms; i++)
            {
                tried = $"{weak} and {writer.Addition(runs)}";
                if (Decide(protocol, tried, then, Limits) == Verdict.Violated)
                {
                    return Goals("Only the stronger is violated.");
                }
            }

            return null;
        }
        catch (Exception exception)
        {
            return Goals($"The stronger threw {exception.Message} {exception.StackTrace?.Split('\n')[0]}");
        }

        string Goals(string what) =>
            $"goals:\n  weak: {{ if: '{weak}', then: '{then}' }}\n"
            + $"  strong: {{ if: '{tried}', then: '{then}' }}\n# {what}";
    }
}
