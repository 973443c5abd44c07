using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Tests.Library;

public class ExampleTests
{
    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Audit.ExampleFolder, "*.yaml").Select(Path.GetFileNameWithoutExtension).Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_goal_gets_its_expected_verdict(string name)
    {
        foreach (var protocol in Read(name))
        {
            Assert.NotEmpty(protocol.Goals);
            var expected = protocol.Goals.Select(goal => (goal.Name, goal.Expected));
            Assert.Equal(expected, protocol.Goals.Select(goal => (goal.Name, goal.Decide())));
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
            var reread = FormulaParser.ParseGoal(goal.Protocol.Definition, goal.ToString(), null);
            Assert.Equal(goal.ToString(), reread.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_gives_its_source_and_its_limits_and_is_listed(string name)
    {
        var text = File.ReadAllText(PathOf(name));
        Assert.Contains("# Source:", text, StringComparison.Ordinal);
        Assert.Contains("# Left out:", text, StringComparison.Ordinal);
        var index = File.ReadAllText(Path.Combine(Audit.ExampleFolder, "README.md"));
        Assert.Contains($"]({name}.yaml)", index, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tpm-envelope", "seal, session, pk(t)", "seal, pk(t)", "never-opened-and-refused")]
    [InlineData("iso-9798-2-three-pass", "enc(ra, rb, b, ", "enc(ra, rb, ", "Init.aliveness.Resp")]
    [InlineData("webauthn", "authenticated: [usb]", "", "no-phishing")]
    [InlineData("bearer-token", "[grant, up]", "[grant]", "token-secrecy")]
    [InlineData("sigma", ", mac(\"initiator\", a, km)", "", "Init.unknown-key-share.Resp")]
    [InlineData("tls-1.3", "hash(nc, g^x, ns, g^y)", "hash(nc, ns)", "client-secrecy")]
    public void A_goal_that_holds_fails_without_the_part_that_it_rests_on(
        string name, string part, string rest, string goal)
    {
        var weakened = Models.Yaml(File.ReadAllText(PathOf(name)).Replace(part, rest, StringComparison.Ordinal));
        Assert.Equal(Verdict.Violated, weakened.Goals.Single(candidate => candidate.Name == goal).Decide());
    }

    private static string PathOf(string name) => Path.Combine(Audit.ExampleFolder, $"{name}.yaml");

    private static IEnumerable<Protocol> Read(string name) =>
        ModelReader.ReadFile(PathOf(name)).Protocols.Select(definition => new Protocol(definition));
}
