using Newtonsoft.Json;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>One search from a starting skeleton, and all that it found.</summary>
public sealed class Analysis
{
    private readonly Lazy<ValueCollection<Skeleton>> _shapes;
    private readonly Lazy<ValueCollection<AnalysisStep>> _tree;

    internal Analysis(Skeleton start, Survey survey)
    {
        Start = start;
        Survey = survey;
        _shapes = new(() => [.. survey.Shapes.Select(shape => start.Derive(shape, SkeletonStatus.Shape, this))]);
        _tree = new(() => [.. survey.Tree.Select(step => new AnalysisStep(this, step))]);
    }

    /// <summary>Whether every branch was followed to its end, or to a skeleton that settles the goal.</summary>
    public bool IsComplete => Survey.IsComplete;

    public StopReason StopReason => Survey.StopReason;

    /// <summary>The shapes that it found. If <see cref="IsPruned"/>, there may be others.</summary>
    public ValueCollection<Skeleton> Shapes => _shapes.Value;

    /// <summary>How many skeletons it examined.</summary>
    public int Steps => Survey.Steps;

    public TimeSpan Elapsed => Survey.Elapsed;

    /// <summary>Every skeleton that it reached, each after its parent.</summary>
    [JsonIgnore]
    public ValueCollection<AnalysisStep> Tree => _tree.Value;

    public SearchLimits Limits => Survey.Limits;

    public Choices Choices => Start.Protocol.Choices;

    /// <summary>Whether it stopped at skeletons that already satisfy the goal's conclusion.</summary>
    public bool IsPruned => Survey.IsPruned;

    /// <summary>
    /// Whether <c>choices: independent</c> dropped executions that <c>choices: any</c> would have examined.
    /// </summary>
    public bool LeftOutExecutions => Survey.LeftOutExecutions;

    /// <summary>The rules that changed or removed a skeleton.</summary>
    public ValueCollection<string> RulesUsed => Survey.RulesUsed;

    internal Skeleton Start { get; }

    internal Survey Survey { get; }

    /// <summary>Why there is no skeleton to start from, if there is none.</summary>
    internal string? Detail => Endings.Why(Survey.Impossibility);

    /// <inheritdoc cref="Endings.Advice(Survey)"/>
    internal string? Advice => Endings.Advice(Survey);

    /// <summary>The shapes, followed by the start if there is none or there may be more. It is never empty.</summary>
    internal IReadOnlyList<Skeleton> Answer => this switch
    {
        { IsComplete: false } => [.. Shapes, Start.After(this, SkeletonStatus.Unfinished)],
        { Shapes: [] } => [Start.After(this, SkeletonStatus.Dead)],
        _ => Shapes,
    };

    public override string ToString() => $"{Words.Count(Shapes.Count, "shape")}, {Steps} steps, {StopReason}";

    /// <inheritdoc cref="Survey.Run"/>
    internal static Analysis Run(Skeleton start, SearchOptions options, Conclusion? settledBy = null) =>
        new(start, Survey.Run(start.Contents, options, settledBy));

    /// <summary>The view of an execution that the search found: one of its shapes, or else a new one.</summary>
    internal Skeleton ViewOf(Interpretation execution) =>
        Shapes.FirstOrDefault(shape => ReferenceEquals(shape.Contents.First, execution))
        ?? Start.Derive(execution, SkeletonStatus.Shape, this);
}
