using ProtocolGoals.Formats;
using ProtocolGoals.Models;
using ProtocolGoals.Tests.Exploration;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Properties;

/// <summary>Where the goals that a law is tried on come from.</summary>
public enum Stock
{
    /// <summary>Random goals of random protocols, of every family.</summary>
    Random,

    /// <summary>The standard goals of random protocols in the message form.</summary>
    Standard,

    /// <summary>The own and standard goals of the examples.</summary>
    Examples,
}

/// <summary>A goal to try a law on. <paramref name="Origin"/> is its model, or the name of its file.</summary>
internal sealed record Subject(Goal Goal, string Origin)
{
    private static readonly Dictionary<Stock, Lazy<List<Subject>>> Stocks = new()
    {
        [Stock.Random] = new(() => [.. RandomGoals()]),
        [Stock.Standard] = new(() => [.. StandardGoals()]),
        [Stock.Examples] = new(() => [.. ExampleGoals()]),
    };

    private readonly Lazy<Verdict> _verdict = new(() => Decide(Goal));

    public Verdict Verdict => _verdict.Value;

    public Protocol Protocol => Goal.Protocol;

    /// <summary>The protocol with this as its only goal.</summary>
    public ProtocolDefinition Alone => Protocol.Definition with
    {
        Goals = [Goal.Definition],
        Standard = false,
        Expectations = Protocol.Definition.Expectations.Clear(),
    };

    public static List<Subject> All(Stock stock) => Stocks[stock].Value;

    /// <summary>Each goal of the stock with a tape that depends on the seed and the law.</summary>
    public static IEnumerable<(Subject Subject, Tape Tape)> WithTapes(Stock stock, string law) => All(stock)
        .Zip(Tape.Seeded(Sampling.Seed + (uint)law.Sum(letter => letter)))
        .Select(pair => (pair.First, new Tape(pair.Second)));

    public static Verdict Decide(Goal goal) => Judge.Decide(goal, Comparison.Limits).Verdict;

    public static IEnumerable<Problem> Problems(Flavour flavour) =>
        Tape.Seeded(Sampling.Seed + 100).Select(tape => RandomProblems.From(tape, flavour));

    public override string ToString() => $"{Goal.Name}: {Goal}\nof {Origin}";

    private static IEnumerable<Subject> RandomGoals() =>
        from flavour in Enum.GetValues<Flavour>()
        from problem in Problems(flavour).Take(Sampling.Scaled(15))
        select new Subject(Models.Yaml(problem.ToString()).Goals[0], problem.ToString());

    private static IEnumerable<Subject> StandardGoals() =>
        from problem in Problems(Flavour.Messages).Take(Sampling.Scaled(24))
        from goal in Models.Yaml(problem.ToString()).AllStandardGoals
        select new Subject(goal, problem.ToString());

    private static IEnumerable<Subject> ExampleGoals() =>
        from path in Directory.GetFiles(Path.Combine(Models.Root, "docs", "examples"), "*.yaml").Order()
        from definition in ModelReader.ReadFile(path).Protocols
        let protocol = new Protocol(definition)
        from goal in protocol.Goals.Concat(protocol.AllStandardGoals).DistinctBy(goal => goal.Name)
        select new Subject(goal, Path.GetFileName(path));
}
