using System.Diagnostics;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Design;

/// <summary>What a designer's question gave. The caveats say what was cut off, or why there are no items.</summary>
internal sealed record Answer<T>(IReadOnlyList<T> Items, IReadOnlyList<string> Caveats);

/// <summary>
/// The many searches behind one answer. They share a deadline, past which every verdict is Inconclusive.
/// </summary>
internal sealed class Inquiry(SearchOptions options, double totalSeconds = Inquiry.DefaultSeconds, Action<string>? report = null)
{
    public const double DefaultSeconds = 60;

    private readonly long _began = Stopwatch.GetTimestamp();

    /// <summary>How many goals it has put to the search.</summary>
    public int Searches { get; private set; }

    /// <summary>Whether the deadline has passed. Asking also answers a cancellation.</summary>
    public bool IsOutOfTime => SecondsLeft() <= 0;

    public bool IsHalfOver => SecondsLeft() <= totalSeconds / 2;

    public string TimeAdvice => FormattableString.Invariant($"There was not enough time within -TotalSeconds {totalSeconds}. Raise the limit.");

    /// <summary>
    /// Decides a goal within the limits, and within a <paramref name="share"/> of the time left, so that an endless
    /// search cannot starve the rest.
    /// </summary>
    public GoalResult Decide(Goal goal, double share = 1, int maxSteps = int.MaxValue)
    {
        var seconds = SecondsLeft() * share;
        if (seconds <= 0)
        {
            return new GoalResult(goal, Verdict.Inconclusive, TimeAdvice);
        }

        Searches++;
        var limits = options.LimitsFor(goal.Protocol, goal);
        var began = Stopwatch.GetTimestamp();
        var result = Judge.Decide(
            goal,
            options with { MaxSteps = Math.Min(limits.MaxSteps, maxSteps), TimeoutSeconds = Math.Min(limits.TimeoutSeconds, seconds + 0.05) });
        return result.Verdict == Verdict.Inconclusive && seconds < limits.TimeoutSeconds && Stopwatch.GetElapsedTime(began).TotalSeconds >= seconds
            ? new GoalResult(goal, Verdict.Inconclusive, TimeAdvice)
            : result;
    }

    /// <summary>Says how far the work has come.</summary>
    public void Report(string status) => report?.Invoke(status);

    private double SecondsLeft()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        return totalSeconds - Stopwatch.GetElapsedTime(_began).TotalSeconds;
    }
}
