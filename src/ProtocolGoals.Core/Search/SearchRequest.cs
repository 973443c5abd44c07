using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>How far a search has come.</summary>
internal readonly record struct SearchProgress(int Steps, int Pending, int Shapes);

/// <summary>
/// A question for <see cref="ShapeSearch"/>: all the shapes of a skeleton, unless the options ask for less.
/// </summary>
internal sealed record SearchRequest(Theory Theory, Preskeleton Start, SearchLimits Limits)
{
    /// <summary>
    /// Says whether an image of the start, given with the map into it, is of no interest. It must stay true in every
    /// further image. With it the search drops such branches, and ends at the first execution for which it is false.
    /// </summary>
    public Func<Homomorphism, bool>? IsSettled { get; init; }

    /// <inheritdoc cref="Marks.KeepsReadings"/>
    public bool KeepsReadings { get; init; }

    public Prunings Prunings { get; init; } = Prunings.All;

    public Thresholds Thresholds { get; init; } = Thresholds.Default;

    public int Threads { get; init; } = 1;

    /// <summary>Cancelling throws <see cref="OperationCanceledException"/> out of the search.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Called often, on the thread that started the search.</summary>
    public Action<SearchProgress>? Progress { get; init; }
}
