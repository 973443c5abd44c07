using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Models;

namespace ProtocolGoals.Tests;

/// <summary>Protocols and goals for tests, written in place in the model format.</summary>
internal static class Models
{
    public const string Blanchet = """
        protocol: blanchet
        roles:
          Init:
            self: a
            vars: { a: name, b: name, k: skey, s: text }
            trace:
              - send: enc(enc(k, sk(a)), pk(b))
              - recv: enc(s, k)
          Resp:
            self: b
            vars: { a: name, b: name, k: skey, s: text }
            trace:
              - recv: enc(enc(k, sk(a)), pk(b))
              - send: enc(s, k)

        """;

    /// <summary>The root of the checkout.</summary>
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static Protocol Yaml(string text) => new(YamlReader.Read(text, "model.yaml").Protocols.Single());

    /// <summary>The errors of a model that must have some.</summary>
    public static IReadOnlyList<Finding> Errors(string text) =>
        Assert.Throws<ModelException>(() => YamlReader.Read(text, "model.yaml")).Findings;

    public static Goal Goal(this Protocol protocol, string hypothesis, string conclusion) =>
        new(protocol, new GoalDefinition("goal", FormulaParser.ParseGoal(protocol.Definition, hypothesis, conclusion)));

    /// <summary>The characteristic skeleton of a claim.</summary>
    public static Skeleton Claim(this Protocol protocol, string claim, bool takeHull = true) =>
        Skeleton.Of(protocol, new PointOfView("claim", FormulaParser.ParseClaim(protocol.Definition, claim)), takeHull);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "ProtocolGoals.psd1"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("No checkout."));
}
