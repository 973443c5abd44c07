using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Tests.Yaml;

public class ExampleFileTests
{
    private static readonly string Folder = Path.Combine(Models.Root, "docs", "examples");

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Folder, "*.yaml").Select(path => Path.GetFileName(path))];

    internal static string TextOf(string example) => TextFile.Read(Path.Combine(Folder, example));

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_goal_prints_as_a_formula_that_parses_to_the_same(string example)
    {
        var protocols = YamlReader.Read(TextOf(example), example).Protocols;

        Assert.NotEmpty(protocols);
        Assert.All(protocols, protocol => Assert.All(protocol.Goals, goal =>
        {
            var printed = goal.Sentence.ToString();
            Assert.Equal(printed, FormulaParser.ParseGoal(protocol, printed, null).ToString());
        }));
    }
}
