using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>The searches from all the cases of a starting point, and what they found between them.</summary>
internal sealed class Survey
{
    private readonly Lazy<IReadOnlyList<Interpretation>> _shapes;
    private readonly Lazy<IReadOnlyList<SurveyStep>> _tree;

    private Survey(StartingPoint start, SearchLimits limits, IReadOnlyList<CaseSearch> searches)
    {
        Start = start;
        Limits = limits;
        Searches = searches;
        Ending = Results.Select(result => result.Ending).MinBy(Precedence) ?? OpenProducts.In(start.Model.Definition);
        Ending = IsComplete ? GapIn(start) ?? Ending : Ending;
        _shapes = new(() => [.. searches.SelectMany(search => search.Result.Shapes.Select(search.Interpret))]);
        _tree = new(Numbered);
    }

    public StartingPoint Start { get; }

    public SearchLimits Limits { get; }

    public IReadOnlyList<CaseSearch> Searches { get; }

    /// <summary>How the search that counts most ended; null if there was no skeleton to search from.</summary>
    public Ending? Ending { get; }

    public StopReason StopReason => Ending?.Reason ?? StopReason.NoSkeleton;

    /// <summary>Whether every branch was followed to its end, or to a skeleton that settles the goal.</summary>
    public bool IsComplete => Ending is null || Ending.IsComplete;

    /// <summary>Why there is no skeleton to start from, if there is none.</summary>
    public Impossibility? Impossibility => Ending is null ? Start.Impossibility : (Ending as Ending.NoSkeleton)?.Cause;

    /// <summary>The shapes that it found. If <see cref="IsPruned"/>, there may be others.</summary>
    public IReadOnlyList<Interpretation> Shapes => _shapes.Value;

    /// <summary>Every skeleton that it reached, each after its parent.</summary>
    public IReadOnlyList<SurveyStep> Tree => _tree.Value;

    /// <summary>The execution that ended a pruned search.</summary>
    public Interpretation? Found => (
        from search in Searches
        where search.Result.Found is not null
        select search.Interpret(search.Result.Found!)).FirstOrDefault();

    public IEnumerable<SearchNode> Nodes => Results.SelectMany(result => result.Nodes);

    public int Steps => Results.Sum(result => result.Steps);

    public TimeSpan Elapsed => Results.Aggregate(TimeSpan.Zero, (sum, result) => sum + result.Elapsed);

    /// <summary>Whether it stopped at skeletons that already satisfy the goal's conclusion.</summary>
    public bool IsPruned =>
        Nodes.Any(node => node.Outcome == Outcome.Settled) || Results.Any(result => result.SkippedSettled);

    /// <inheritdoc cref="SearchResult.LeftOutExecutions"/>
    public bool LeftOutExecutions => Results.Any(result => result.LeftOutExecutions);

    /// <summary>The rules that changed or removed a skeleton.</summary>
    public ValueCollection<string> RulesUsed => [.. Results.SelectMany(result => result.RulesUsed).Distinct()];

    private IEnumerable<SearchResult> Results => Searches.Select(search => search.Result);

    /// <summary>
    /// Finds the shapes of a skeleton. With <paramref name="settledBy"/>, it drops the branches that satisfy that
    /// conclusion and ends at the first execution that does not; with false, that is the first execution of all.
    /// </summary>
    public static Survey Run(StartingPoint start, SearchOptions options, Conclusion? settledBy = null)
    {
        var searches = new List<CaseSearch>();
        var limits = options.LimitsFor(start.Model.Definition, start.Goal);
        var secondsLeft = limits.TimeoutSeconds;
        foreach (var current in start.Cases.SelectMany(known => LookalikeCases.Of(known, start)))
        {
            var result = SearchFrom(current, start, options with { TimeoutSeconds = secondsLeft }, settledBy);
            searches.Add(new CaseSearch(current, result));
            secondsLeft = Math.Max(0, secondsLeft - result.Elapsed.TotalSeconds);
            if (result.Found is not null || result.Ending is Ending.OutOfTime)
            {
                break;
            }
        }

        return new Survey(start, limits, searches);
    }

    private static SearchResult SearchFrom(
        Interpretation current, StartingPoint start, SearchOptions options, Conclusion? settledBy)
    {
        var request = options.Request(start.Model, start.Goal, current.Skeleton);
        var result = ShapeSearch.Run(settledBy is null ? request : request with { IsSettled = IsSettled });
        var protocol = start.Model.Definition;
        return RuleLeaks.Qualify(OpenProducts.Qualify(UntypedKeys.Qualify(result, protocol), protocol), protocol);

        bool IsSettled(Homomorphism map) => map.To.Settles(settledBy, current.Assignment.Map(map.Apply));
    }

    /// <summary>What keeps any search from a starting point from being complete, if anything does.</summary>
    private static Ending? GapIn(StartingPoint start)
    {
        var leaks = start.Cases.SelectMany(known => known.Skeleton.Strands).Where(strand => strand.Role.IsRevealer);
        var compound = leaks.Select(leak => leak.Trace[0]).FirstOrDefault(value => !Revelation.CanReveal(value));
        return start.OpenOrigin is { } conjunct ? new Ending.OpenOrigin(conjunct)
            : compound is not null ? new Ending.CompoundLeak(compound)
            : ListenerPlaces.GapIn(start);
    }

    /// <summary>One execution decides the whole. Failing that, one search that is incomplete makes it so.</summary>
    private static int Precedence(Ending ending) => ending switch
    {
        Ending.Found => 0,
        { IsComplete: false } => 1,
        Ending.Exhausted => 2,
        _ => 3,
    };

    private List<SurveyStep> Numbered()
    {
        var steps = new List<SurveyStep>();
        foreach (var search in Searches)
        {
            var offset = steps.Count;
            steps.AddRange(search.Result.Nodes.Select(node => new SurveyStep(search, node, offset)));
        }

        return steps;
    }
}
