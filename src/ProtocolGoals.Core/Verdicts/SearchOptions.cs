using ProtocolGoals.Models;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>What a caller asks of searches. A limit that is left null comes from the model.</summary>
internal sealed record SearchOptions
{
    public static readonly SearchOptions Default = new();

    public int? MaxStrands { get; init; }

    public int? MaxSteps { get; init; }

    public double? TimeoutSeconds { get; init; }

    public Prunings Prunings { get; init; } = Prunings.All;

    public Thresholds Thresholds { get; init; } = Thresholds.Default;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Cancelling throws <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Called often, on the thread that runs the search.</summary>
    public Action<SearchProgress>? Progress { get; init; }

    public SearchLimits LimitsFor(ProtocolDefinition protocol, GoalDefinition? goal)
    {
        var limits = goal?.Limits ?? protocol.Limits;
        return new(
            MaxStrands ?? limits.MaxStrands,
            MaxSteps ?? limits.MaxSteps,
            TimeoutSeconds ?? limits.TimeoutSeconds);
    }

    public SearchRequest Request(Model model, GoalDefinition? goal, Preskeleton start) =>
        new(model.Theory, start, LimitsFor(model.Definition, goal))
        {
            KeepsReadings = LookalikeCases.AreToldApart(model.Theory.Rules, goal),
            Prunings = Prunings,
            Thresholds = Thresholds,
            Threads = Threads,
            Cancellation = Cancellation,
            Progress = Progress,
        };
}
