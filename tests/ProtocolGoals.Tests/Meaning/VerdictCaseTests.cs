using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Logic;
using ProtocolGoals.Tests.Corpus;
using ProtocolGoals.Tests.Library;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>
/// Models that state the right verdict of each goal: the stored cases, and the table of the Noise specification.
/// </summary>
public class VerdictCaseTests
{
    private static readonly string Folder =
        Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases", "verdicts");

    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Folder).Select(Path.GetFileNameWithoutExtension).Order()];

    public static TheoryData<string> NoisePatterns =>
        ["N", "K", "X", "NK", "NX", "KN", "KK", "KX", "XN", "XK", "XX", "IN", "IK", "IX"];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_goal_of_a_case_gets_its_expected_verdict(string name) =>
        Assert.All(CaseFiles.Read("verdicts", name), AssertExpected);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_attack_on_a_case_passes_the_checker_again_once_it_is_saved(string name)
    {
        var goals = CaseFiles.Read("verdicts", name)
            .SelectMany(protocol => protocol.Goals.Union(protocol.StandardGoals));
        var attacks = goals.Select(goal => Judge.Decide(goal, Audit.Options).Attack).OfType<Execution>().ToList();

        Assert.NotEmpty(attacks);
        Assert.All(attacks, attack =>
        {
            var (goal, text) = (attack.Skeleton.Goal, Description.Of(attack.Skeleton.Body).ToString());
            var claim = FormulaParser.ParseDescription(goal.Protocol.Definition, text);
            var saved = SavedAttack.Check(goal, claim, [.. attack.Steps.Select(SavedStep.Of)]);
            Assert.Equal(attack.Steps.Count, saved.Steps.Count);
        });
    }

    [SkippableTheory]
    [MemberData(nameof(NoisePatterns))]
    public void Each_payload_of_a_Noise_pattern_has_the_level_that_the_specification_gives(string pattern)
    {
        var path = CorpusFiles.PathOf($"noise/{pattern}.yaml");

        AssertExpected(new Protocol(ModelReader.ReadFile(path).Protocols.Single()));
    }

    private static void AssertExpected(Protocol protocol)
    {
        var goals = protocol.Goals.Concat(protocol.Definition.Expectations.Keys.Select(protocol.Ask)).ToList();

        Assert.NotEmpty(goals);
        Assert.Equal(
            goals.Select(goal => (goal.Name, goal.Expected)),
            goals.Select(goal => (goal.Name, goal.Decide())));
    }
}
