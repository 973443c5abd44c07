using ProtocolGoals.Design;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Design;

/// <summary>What the tests of the designer's questions share.</summary>
internal static class Designs
{
    public static readonly SearchOptions OneStep = SearchOptions.Default with { MaxSteps = 1 };

    public static Protocol Example(string name) => Library.Audit.Example(name);

    public static Protocol FromCpsa(string text) => new(CpsaReader.Read(text, "model.scm").Protocols.Single());

    public static Goal Named(this Protocol protocol, string name) =>
        protocol.Goals.Concat(protocol.AllStandardGoals).First(goal => goal.Name == name);

    public static Verdict Tested(this Goal goal) => Judge.Decide(goal, SearchOptions.Default).Verdict;

    /// <summary>The verdict on the goal as it prints, read again.</summary>
    public static Verdict TestedAsPrinted(this Goal goal) => goal.Protocol.Goal(goal.If, goal.Then).Tested();

    /// <summary>The protocol after it was written and read again.</summary>
    public static Protocol Exported(this Protocol protocol) => Models.Yaml(YamlWriter.Write([protocol.Definition]));

    // No test is about time, so a slow machine must not cut one off.
    public static Inquiry Unhurried(SearchOptions? options = null) =>
        new(options ?? SearchOptions.Default, totalSeconds: 1e6);
}
