using Newtonsoft.Json;
using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>A skeleton of a protocol, which remembers the goal and the analysis that it came from.</summary>
public sealed class Skeleton
{
    /// <summary>The claim that its starting point was built from, with the name and place of that.</summary>
    private readonly PointOfView _view;

    private Skeleton(Protocol protocol, Goal? goal, PointOfView view, StartingPoint contents, SkeletonStatus status) =>
        (Protocol, Goal, _view, Contents, Status) = (protocol, goal, view, contents, status);

    /// <summary>The name of its goal or point of view.</summary>
    public string Name => _view.Name;

    [JsonIgnore]
    public Protocol Protocol { get; }

    [JsonIgnore]
    public Goal? Goal { get; }

    public SkeletonStatus Status { get; }

    public ValueCollection<Strand> Strands => [.. Body.Strands];

    public ValueCollection<string> Non => Assumed(AssumptionKind.Non);

    public ValueCollection<string> Unique => Assumed(AssumptionKind.Unq);

    /// <summary>Every assumption, of whatever kind, as a formula.</summary>
    public ValueCollection<string> Assumptions =>
        [.. Body.Assumptions.Where(made => !made.IsHidden).Select(made => made.ToString()).Distinct()];

    /// <summary>The edges between strands, as in <c>1.1 &lt; 2.1</c>: strand, then height.</summary>
    public ValueCollection<string> Precedes => [.. VisibleEdges.Select(edge => $"{edge.Earlier} < {edge.Later}")];

    public bool IsRealized => Contents.Exists && Realization.IsRealized(Body);

    /// <summary>Why there is no skeleton, if there is none.</summary>
    public string? Reason => Endings.Why(Contents.Impossibility);

    [JsonIgnore]
    public Analysis? Analysis { get; private init; }

    public Source? Source => _view.Source;

    /// <summary>
    /// Where a search from here starts: this skeleton, and the claim's other most general ones if equations give
    /// several.
    /// </summary>
    internal StartingPoint Contents { get; }

    internal IReadOnlyList<Interpretation> Cases => Contents.Cases;

    /// <summary>With distinct names and fixed origins. In a shape, its marks give the map from the start.</summary>
    internal Preskeleton Body => Contents.First.Skeleton;

    internal Claim Claim => _view.Claim;

    /// <summary>The values here of the variables of <see cref="Claim"/>.</summary>
    internal Binding Assignment => Contents.First.Assignment;

    /// <summary>The edges between strands, with a listener's repetition counted as its one node.</summary>
    internal IEnumerable<(Node Earlier, Node Later)> VisibleEdges =>
        Body.Edges.Select(edge => (Visible(edge.Earlier), Visible(edge.Later)));

    /// <summary>The skeleton whose hypothesis is meant: for the output of a search, where that started.</summary>
    internal Skeleton Origin
    {
        get
        {
            var isOutput = Status is SkeletonStatus.Shape or SkeletonStatus.Dead or SkeletonStatus.Unfinished;
            return isOutput && Analysis is not null ? Analysis.Start.Origin : this;
        }
    }

    public override string ToString() => Body.Strands.Length == 0
        ? "(no strands)"
        : string.Join(", ", Body.Strands.Select(strand => $"{strand.Role}/{strand.Height}"));

    /// <summary>The characteristic skeleton of a goal's hypothesis.</summary>
    internal static Skeleton Of(Goal goal, bool takeHull = true) => Of(goal.Protocol, ViewOf(goal), takeHull, goal);

    /// <summary>The same, where it has already been built.</summary>
    internal static Skeleton Of(Goal goal, StartingPoint hypothesis) =>
        new(goal.Protocol, goal, ViewOf(goal), hypothesis, StatusOf(hypothesis, hasHull: true));

    internal static Skeleton Of(Protocol protocol, PointOfView view, bool takeHull = true, Goal? goal = null)
    {
        var start = StartingPoint.Of(protocol.Studied.Model, view.Claim, goal?.Definition, takeHull);
        return new Skeleton(protocol, goal, view, start, StatusOf(start, takeHull));
    }

    /// <summary>The skeleton of a run that refutes a goal, and that no search of this process found.</summary>
    internal static Skeleton Refuting(Goal goal, CheckedRun run)
    {
        var shape = new Interpretation(run.Skeleton, run.Refutation!);
        var contents = new StartingPoint(goal.Protocol.Studied.Model, [shape], goal.Definition);
        return new Skeleton(goal.Protocol, goal, ViewOf(goal), contents, SkeletonStatus.Shape);
    }

    /// <summary>A skeleton of the same claim as this one, with other contents.</summary>
    internal Skeleton Derive(StartingPoint contents, SkeletonStatus status, Analysis? analysis) =>
        new(Protocol, Goal, _view, contents, status) { Analysis = analysis };

    /// <inheritdoc cref="Derive(StartingPoint, SkeletonStatus, Analysis)"/>
    internal Skeleton Derive(Interpretation contents, SkeletonStatus status, Analysis? analysis) =>
        Derive(Contents.At(contents), status, analysis);

    /// <summary>This starting point, with the status that an analysis gave it.</summary>
    internal Skeleton After(Analysis analysis, SkeletonStatus status) => Derive(Contents, status, analysis);

    /// <summary>
    /// The latest search behind it that covered the whole of its claim, if there is one. A search from a shape or from
    /// a step of a tree covers one branch only, and must not be taken for a proof.
    /// </summary>
    internal Analysis? WholeAnalysis()
    {
        var whole = Analysis;
        for (var start = whole?.Start; start is not null; start = start.Analysis?.Start)
        {
            if (start.Status is SkeletonStatus.Shape or SkeletonStatus.Intermediate)
            {
                whole = start.Analysis;
            }
        }

        return whole;
    }

    /// <summary>Its contents, for an operation that makes no sense on the stand-in for an impossible claim.</summary>
    internal Interpretation Existing() =>
        Contents.Exists ? Contents.First : throw FaultWording.NoSkeleton(Name, Contents.Impossibility, Source);

    private static PointOfView ViewOf(Goal goal) => new(goal.Name, goal.Sentence.Hypothesis, goal.Source);

    private static SkeletonStatus StatusOf(StartingPoint start, bool hasHull) => start switch
    {
        { Exists: false } => SkeletonStatus.Impossible,
        _ when hasHull || Hull.IsSkeleton(start.First.Skeleton) => SkeletonStatus.Start,
        _ => SkeletonStatus.Preskeleton,
    };

    private Node Visible(Node node) => node with { Index = Math.Min(node.Index, Body.Strands[node.Strand].Height - 1) };

    private ValueCollection<string> Assumed(AssumptionKind kind) =>
        [.. Body.Assumptions.Where(made => made.Kind == kind).Select(made => made.Term.ToString()).Distinct()];
}
