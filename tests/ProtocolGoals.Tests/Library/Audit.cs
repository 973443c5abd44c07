using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Library;

/// <summary>Asks a protocol for its standard goals and findings.</summary>
internal static class Audit
{
    public const string NeedhamSchroeder = """
        protocol: needham-schroeder
        parties: { Init: a, Resp: b }
        fresh: { a: { na: nonce }, b: { nb: nonce } }
        messages:
          - a -> b: enc(na, a, pk(b))
          - b -> a: enc(na, nb, pk(a))
          - a -> b: enc(nb, pk(b))

        """;

    public static readonly SearchOptions Options = new() { Threads = 1 };

    public static string ExampleFolder => Path.Combine(Models.Root, "docs", "examples");

    public static string ExampleText(string name) => File.ReadAllText(Path.Combine(ExampleFolder, $"{name}.yaml"));

    public static Protocol Example(string name) => Models.Yaml(ExampleText(name));

    public static Goal Ask(this Protocol protocol, string name) =>
        protocol.AllStandardGoals.Single(goal => goal.Name == name);

    public static Verdict Decide(this Goal goal) => Judge.Decide(goal, Options).Verdict;

    public static Verdict Decide(this Protocol protocol, string name) => protocol.Ask(name).Decide();

    public static string[] Offered(this Protocol protocol) => [.. protocol.StandardGoals.Select(goal => goal.Name)];

    /// <summary>The standard goals that do not get their expected verdict.</summary>
    public static string[] Failures(this Protocol protocol) =>
        [.. protocol.StandardGoals.Where(goal => goal.Decide() != goal.Expected).Select(goal => goal.Name)];

    public static IReadOnlyList<Finding> Check(string model) => ProtocolCheck.Run(Models.Yaml(model), Options);
}
