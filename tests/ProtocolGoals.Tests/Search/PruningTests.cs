using ProtocolGoals.Search;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Tests.Meaning;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

/// <summary>No way of saving work changes a verdict, on the goals of the examples and of the stored cases.</summary>
public class PruningTests
{
    private static readonly SearchOptions Usual =
        new() { Threads = 1, MaxSteps = 120, MaxStrands = 7, TimeoutSeconds = 3600 };

    private static readonly Lazy<List<GoalResult>> Baseline = new(() =>
    [
        .. from protocol in Protocols()
           from goal in protocol.Goals.Union(protocol.StandardGoals)
           let result = Judge.Decide(goal, Usual)
           where result.Verdict != Verdict.Inconclusive
           select result,
    ]);

    public static TheoryData<string> Switches =>
        [.. Enum.GetNames<Prunings>().Except([nameof(Prunings.None), nameof(Prunings.All)])];

    [Theory]
    [MemberData(nameof(Switches))]
    public void Turning_a_pruning_off_changes_no_verdict(string name)
    {
        var pruning = Enum.Parse<Prunings>(name);

        var pairs = Compare(Usual with { Prunings = Prunings.All & ~pruning });

        // Closure would drop what SecondOrigins does not build, and a search for a verdict ends before Covered helps.
        var savesSteps = pairs.Exists(pair => pair.Usual.Analysis.Steps < pair.Other.Analysis.Steps);
        Assert.True(savesSteps || pruning is Prunings.SecondOrigins or Prunings.Covered, $"No goal reaches {name}.");
    }

    [Fact]
    public void Stopping_at_known_shapes_changes_no_verdict_of_a_search_for_all_shapes()
    {
        var allShapes = Usual with { Prunings = Prunings.All & ~Prunings.Settled & ~Prunings.Covered };
        var chain = Models.Yaml(RepetitionTests.Flip).Claim("Flip1(n, k = k) and Non(k)");

        Compare(allShapes);
        var (stopping, going) = (Analysis.Run(chain, Usual), Analysis.Run(chain, allShapes));

        Assert.Contains(stopping.Tree, step => step.Outcome == Outcome.Covered);
        Assert.DoesNotContain(going.Tree, step => step.Outcome == Outcome.Covered);
        Assert.Equal(stopping.Shapes.Select(shape => $"{shape}"), going.Shapes.Select(shape => $"{shape}"));
    }

    [Fact]
    public void Lemmas_from_the_first_step_on_change_no_verdict()
    {
        var pairs = Compare(Usual with { Thresholds = new() { ShortSearch = 0 } });

        Assert.Contains(pairs, pair => pair.Other.Analysis.Steps < pair.Usual.Analysis.Steps);
    }

    [Fact]
    public void Letting_go_of_messages_after_every_step_changes_no_search()
    {
        var pairs = Compare(Usual with { Thresholds = new() { NodesBetweenReleases = 1 } });

        Assert.All(pairs, pair => Assert.Equal(pair.Usual.Analysis.Steps, pair.Other.Analysis.Steps));
    }

    [Fact]
    public void Past_the_cap_on_compared_shapes_every_shape_is_still_found()
    {
        var capped = Usual with { Thresholds = new() { ComparedShapes = 1 } };
        var searches = (
            from goal in Audit.Example("woo-lam").Goals.Concat(Audit.Example("otway-rees").Goals)
            let all = Analysis.Run(Skeleton.Of(goal), Usual)
            where all is { IsComplete: true, Shapes.Count: > 1 }
            let few = Analysis.Run(Skeleton.Of(goal), capped with { MaxSteps = 2000 })
            select (Goal: goal, All: all, Capped: few)).ToList();

        Assert.NotEmpty(searches);
        Assert.All(searches, search =>
        {
            Assert.Equal(search.Goal.Decide(), Judge.Decide(search.Goal, search.Capped, capped).Verdict);
            Assert.All(search.All.Shapes, shape => Assert.Contains(
                search.Capped.Shapes, found => SkeletonHomomorphism.Between(found, shape, default).Any()));
        });
    }

    /// <summary>Demands the same verdicts wherever the other search ends, which must be for most goals.</summary>
    private static List<(GoalResult Usual, GoalResult Other)> Compare(SearchOptions options)
    {
        var pairs = Baseline.Value.ConvertAll(usual => (Usual: usual, Other: Judge.Decide(usual.Goal, options)));
        var decided = pairs.FindAll(pair => pair.Other.Verdict != Verdict.Inconclusive);

        var changed = decided.Where(pair => pair.Usual.Verdict != pair.Other.Verdict);
        Assert.Empty(changed.Select(pair => $"{pair.Usual.Protocol}: {pair.Other}"));
        Assert.True(decided.Count > 0.8 * pairs.Count, $"Only {decided.Count} of {pairs.Count} goals were decided.");
        return pairs;
    }

    private static IEnumerable<Protocol> Protocols() =>
    [
        .. ExampleTests.Names.Cast<object[]>().Select(row => Audit.Example((string)row[0])),
        .. VerdictCaseTests.Cases.Cast<object[]>().SelectMany(row => CaseFiles.Read("verdicts", (string)row[0])),
    ];
}
