using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

[JsonConverter(typeof(StringEnumConverter))]
public enum SkeletonStatus
{
    /// <summary>A skeleton that has not been searched from.</summary>
    Start,

    /// <summary>A starting point that is not a skeleton until its hull is taken.</summary>
    Preskeleton,

    /// <summary>It stands for a claim that no skeleton satisfies, and has no strands.</summary>
    Impossible,
    Shape,

    /// <summary>A starting point with no shapes.</summary>
    Dead,

    /// <summary>A starting point whose search was stopped by a limit.</summary>
    Unfinished,

    /// <summary>A skeleton from inside a search's tree.</summary>
    Intermediate,
}

/// <summary>A skeleton of a protocol, which remembers the goal and the analysis that it came from.</summary>
public sealed class Skeleton
{
    internal Skeleton(Protocol protocol, Interpretation interpretation, SkeletonStatus status)
    {
        Protocol = protocol;
        Body = interpretation.Skeleton;
        Assignment = interpretation.Assignment;
        Status = status;
        Cases = status == SkeletonStatus.Impossible ? [] : [interpretation];
    }

    /// <summary>The name of its goal or point of view.</summary>
    public string Name { get; internal init; } = "";

    [JsonIgnore]
    public Protocol Protocol { get; }

    [JsonIgnore]
    public Goal? Goal { get; internal init; }

    public SkeletonStatus Status { get; }

    public ValueCollection<Strand> Strands => [.. Body.Strands];

    public ValueCollection<string> Non => Assumed(AssumptionKind.Non);

    public ValueCollection<string> Unique => Assumed(AssumptionKind.Unq);

    /// <summary>Every assumption, of whatever kind, as a formula.</summary>
    public ValueCollection<string> Assumptions => [.. Body.Assumptions.Where(assumption => !assumption.IsHidden).Select(assumption => assumption.ToString()).Distinct()];

    /// <summary>The edges between strands, as in <c>1.1 &lt; 2.1</c>: strand, then height.</summary>
    public ValueCollection<string> Precedes => [.. VisibleEdges.Select(edge => $"{edge.Earlier} < {edge.Later}")];

    public bool IsRealized => Cases.Count > 0 && Hull.IsSkeleton(Body) && Adversary.IsRealized(Body);

    /// <summary>Why there is no skeleton, if there is none.</summary>
    public string? Reason { get; internal init; }

    [JsonIgnore]
    public Analysis? Analysis { get; internal init; }

    public Source? Source { get; internal init; }

    /// <summary>With distinct names and fixed origins. In a shape, its marks give the map from the start.</summary>
    internal Preskeleton Body { get; }

    /// <summary>The claim that its starting point was built from.</summary>
    internal Claim? Claim { get; init; }

    /// <summary>The values here of the variables of <see cref="Claim"/>.</summary>
    internal Binding Assignment { get; }

    /// <summary>
    /// Where a search from here starts: this skeleton, and the claim's other most general ones if equations give
    /// several.
    /// </summary>
    internal IReadOnlyList<Interpretation> Cases { get; init; }

    /// <summary>The edges between strands, with a listener's repetition counted as its one node.</summary>
    internal IEnumerable<(Node Earlier, Node Later)> VisibleEdges => Body.Edges.Select(edge => (Visible(edge.Earlier), Visible(edge.Later)));

    /// <summary>The characteristic skeleton of a goal's hypothesis.</summary>
    internal static Skeleton Of(Goal goal, bool takeHull = true) =>
        Of(goal.Protocol, new PointOfView(goal.Name, goal.Sentence.Hypothesis, goal.Source), takeHull, goal);

    internal static Skeleton Of(Protocol protocol, PointOfView view, bool takeHull = true, Goal? goal = null)
    {
        var (cases, reason) = CharacteristicSkeleton.Of(view.Claim, protocol.Definition.Roles, takeHull);
        var status = cases.Count == 0 ? SkeletonStatus.Impossible : takeHull || Hull.IsSkeleton(cases[0].Skeleton) ? SkeletonStatus.Start : SkeletonStatus.Preskeleton;
        return new Skeleton(protocol, cases.Count == 0 ? new(Preskeleton.Empty, Binding.Empty) : cases[0], status)
        {
            Name = view.Name,
            Goal = goal,
            Claim = view.Claim,
            Cases = cases,
            Reason = Endings.Why(reason),
            Source = view.Source,
        };
    }

    /// <summary>A skeleton with the same origin as this one, and other contents.</summary>
    internal Skeleton Derive(Interpretation interpretation, SkeletonStatus status, Analysis? analysis) =>
        new(Protocol, interpretation, status) { Name = Name, Goal = Goal, Claim = Claim, Source = Source, Analysis = analysis };

    /// <summary>This starting point, with the status that an analysis gave it.</summary>
    internal Skeleton After(Analysis analysis, SkeletonStatus status) =>
        new(Protocol, new(Body, Assignment), status) { Name = Name, Goal = Goal, Claim = Claim, Source = Source, Analysis = analysis, Cases = Cases, Reason = Reason };

    public override string ToString() => Body.Strands.Length == 0 ? "(no strands)" : string.Join(", ", Body.Strands.Select(strand => $"{strand.Role}/{strand.Height}"));

    private Node Visible(Node node) => node with { Index = Math.Min(node.Index, Body.Strands[node.Strand].Height - 1) };

    private ValueCollection<string> Assumed(AssumptionKind kind) => [.. Body.Assumptions.Where(assumption => assumption.Kind == kind).Select(assumption => assumption.Term.ToString()).Distinct()];
}
