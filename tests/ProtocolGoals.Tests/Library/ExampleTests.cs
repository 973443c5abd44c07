using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Tests.Library;

public class ExampleTests
{
    public static TheoryData<string> Names => [.. Directory.GetFiles(Audit.ExampleFolder, "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_goal_gets_its_expected_verdict(string name)
    {
        foreach (var protocol in Read(name))
        {
            Assert.NotEmpty(protocol.Goals);
            Assert.Equal(protocol.Goals.Select(goal => (goal.Name, goal.Expected)), protocol.Goals.Select(goal => (goal.Name, goal.Decide())));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_has_no_slips(string name)
    {
        Assert.Empty(ModelReader.ReadFile(PathOf(name)).Warnings);
        Assert.Empty(Read(name).SelectMany(protocol => ProtocolCheck.Run(protocol, Audit.Options)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_standard_goals_are_well_formed_and_parse_again(string name)
    {
        foreach (var goal in Read(name).SelectMany(protocol => protocol.AllStandardGoals))
        {
            Assert.Empty(WellFormedness.OfGoal(goal.Sentence));
            Assert.Equal(goal.ToString(), FormulaParser.ParseGoal(goal.Protocol.Definition, goal.ToString(), null).ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_gives_its_source_and_its_limits_and_is_listed(string name)
    {
        var text = File.ReadAllText(PathOf(name));
        Assert.Contains("# Source:", text, StringComparison.Ordinal);
        Assert.Contains("# Left out:", text, StringComparison.Ordinal);
        Assert.Contains($"]({name}.yaml)", File.ReadAllText(Path.Combine(Audit.ExampleFolder, "README.md")), StringComparison.Ordinal);
    }

    private static string PathOf(string name) => Path.Combine(Audit.ExampleFolder, $"{name}.yaml");

    private static IEnumerable<Protocol> Read(string name) => ModelReader.ReadFile(PathOf(name)).Protocols.Select(definition => new Protocol(definition));
}
