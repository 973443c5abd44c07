using ProtocolGoals.Design;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>One search from a starting skeleton, and all that it found.</summary>
public sealed class Analysis
{
    private readonly Lazy<ValueCollection<Skeleton>> _shapes;
    private readonly Lazy<ValueCollection<AnalysisStep>> _tree;

    private Analysis(Skeleton start, SearchLimits limits, IReadOnlyList<(Interpretation Case, SearchResult Result)> runs)
    {
        Start = start;
        Limits = limits;
        Runs = runs;
        _shapes = new(() => [.. runs.SelectMany(run => run.Result.Shapes.Select(shape => View(run, shape, SkeletonStatus.Shape)))]);
        _tree = new(() => AnalysisStep.TreeOf(this));
        var decisive = runs.Select(run => run.Result).OrderBy(result => result.StopReason == StopReason.Found ? 0 : !result.IsComplete ? 1 : 2 + (int)result.StopReason).FirstOrDefault();
        StopReason = decisive?.StopReason ?? StopReason.NoSkeleton;
        Ending = decisive?.Ending;
    }

    /// <summary>Whether every branch was followed to its end, or to a skeleton that settles the goal.</summary>
    public bool IsComplete => StopReason <= StopReason.NoSkeleton;

    public StopReason StopReason { get; }

    /// <summary>The shapes that it found. If <see cref="IsPruned"/>, there may be others.</summary>
    public ValueCollection<Skeleton> Shapes => _shapes.Value;

    /// <summary>How many skeletons it examined.</summary>
    public int Steps => Runs.Sum(run => run.Result.Steps);

    public TimeSpan Elapsed => Runs.Aggregate(TimeSpan.Zero, (sum, run) => sum + run.Result.Elapsed);

    /// <summary>Every skeleton that it reached, each after its parent.</summary>
    [JsonIgnore]
    public ValueCollection<AnalysisStep> Tree => _tree.Value;

    public SearchLimits Limits { get; }

    public Choices Choices => Start.Protocol.Choices;

    /// <summary>Whether it stopped at skeletons that already satisfy the goal's conclusion.</summary>
    public bool IsPruned => Runs.Any(run => run.Result.Nodes.Any(node => node.Outcome == Outcome.Settled));

    /// <summary>
    /// Whether <c>choices: independent</c> dropped executions that <c>choices: any</c> would have examined.
    /// </summary>
    public bool LeftOutExecutions => Runs.Any(run => run.Result.LeftOutExecutions);

    /// <summary>The rules that changed or removed a skeleton.</summary>
    public ValueCollection<string> RulesUsed => [.. Runs.SelectMany(run => run.Result.RulesUsed).Distinct()];

    internal Skeleton Start { get; }

    /// <summary>One search for each of the start's <see cref="Skeleton.Cases"/>.</summary>
    internal IReadOnlyList<(Interpretation Case, SearchResult Result)> Runs { get; }

    /// <summary>How the search that decides its <see cref="StopReason"/> ended; null if there was none.</summary>
    internal Ending? Ending { get; }

    /// <summary>Why there is no skeleton to start from, if there is none.</summary>
    internal string? Detail => Ending is null ? Start.Reason : Endings.Why((Ending as Ending.NoSkeleton)?.Cause);

    /// <summary>The execution that ended a pruned search.</summary>
    internal Skeleton? Found => Runs.Where(run => run.Result.Found is not null).Select(run => View(run, run.Result.Found!, SkeletonStatus.Shape)).FirstOrDefault();

    /// <summary>The shapes, followed by the start if there is none or there may be more. It is never empty.</summary>
    internal IReadOnlyList<Skeleton> Answer =>
        !IsComplete ? [.. Shapes, Start.After(this, SkeletonStatus.Unfinished)]
        : Shapes.Count == 0 ? [Start.After(this, SkeletonStatus.Dead)]
        : Shapes;

    /// <summary>
    /// One line that names the limit that was reached and what to try; null if the search was complete.
    /// </summary>
    internal string? Advice => Ending is null ? null : Endings.Advice(Ending, Limits);

    /// <summary>
    /// Finds the shapes of a skeleton. With <paramref name="settledBy"/>, it drops the branches that satisfy that
    /// conclusion and ends at the first execution that does not; with false, that is the first execution of all.
    /// </summary>
    internal static Analysis Run(Skeleton start, SearchOptions options, Conclusion? settledBy = null)
    {
        var runs = new List<(Interpretation, SearchResult)>();
        foreach (var current in start.Cases.SelectMany(known => Owners(known, start)))
        {
            var result = ShapeSearch.Run(options.Request(start.Protocol, start.Goal, current.Skeleton) with
            {
                IsSettled = settledBy is null
                    ? null
                    : map => map.To.Settles(settledBy, current.Assignment.Map(map.Apply)),
            });
            var model = start.Protocol.Definition;
            runs.Add((current, OpenProducts.Qualify(UntypedKeys.Qualify(result, model), model)));
            if (result.Found is not null)
            {
                break;
            }
        }

        return new Analysis(start, options.LimitsFor(start.Protocol, start.Goal), runs);
    }

    /// <summary>
    /// The runs of a hypothesis may be look-alikes. That matters where the laws of state ask less of one, and where the
    /// conclusion or a rule asks whose a run is.
    /// </summary>
    private static IEnumerable<Interpretation> Owners(Interpretation known, Skeleton start)
    {
        if (start.Goal is not { } goal)
        {
            return [known];
        }

        var model = start.Protocol.Definition;
        var concluded = goal.Sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms);
        var conditions = model.Rules.SelectMany(rule => rule.Sentence.Hypothesis.Atoms);
        var asksForOwner = concluded.Concat(conditions).Any(atom => atom is RoleAtom { NeedsOwnRun: true });
        var marked = Homomorphism.Mark(known.Skeleton);
        var others = Recasting.WithLookalikes(marked, model.Roles, Differs).Skip(1);
        return others.Select(other => new Interpretation(
            other.WithoutMarks(),
            known.Assignment.Map(Homomorphism.FromMarks(marked, other).Apply))).Prepend(known);

        bool Differs(Strand strand, Role other) =>
            (asksForOwner && !other.HasOwnerOf(strand.Role))
            || (other.Length >= strand.Length && strand.Role.HasMoreDuties(other, strand.Length));
    }

    internal Skeleton View((Interpretation Case, SearchResult Result) run, Preskeleton image, SkeletonStatus status)
    {
        var named = image.WithDistinctNames();
        return Start.Derive(new Interpretation(named, run.Case.Assignment.Map(Homomorphism.FromMarks(run.Result.Start, named).Apply)), status, this);
    }

    public override string ToString() => $"{Shapes.Count} {(Shapes.Count == 1 ? "shape" : "shapes")}, {Steps} steps, {StopReason}";
}
