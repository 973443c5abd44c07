using System.Diagnostics;
using ProtocolGoals.Caveats;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Design;

/// <summary>How far the work on a designer's question has come.</summary>
internal abstract record Headway
{
    public sealed record AmongAssumptions(int Found, int Searches, int Waiting) : Headway;

    public sealed record BeforeRepairs : Headway;

    public sealed record AmongRepairs(string Goal, int Tried, int Edits) : Headway;
}

/// <summary>
/// The many searches behind one answer. They share a deadline, past which every verdict is Inconclusive.
/// </summary>
internal sealed class Inquiry(
    SearchOptions options, double totalSeconds = Inquiry.DefaultSeconds, Action<Headway>? report = null)
{
    public const double DefaultSeconds = 60;

    /// <summary>A search runs this much past its share, so that the clock shows that the share stopped it.</summary>
    private const double GraceSeconds = 0.05;

    private readonly long _began = Stopwatch.GetTimestamp();

    public double TotalSeconds => totalSeconds;

    /// <summary>How many goals it has put to the search.</summary>
    public int Searches { get; private set; }

    /// <summary>Whether the deadline has passed. Asking also answers a cancellation.</summary>
    public bool IsOutOfTime => SecondsLeft() <= 0;

    public bool IsHalfOver => SecondsLeft() <= totalSeconds / 2;

    /// <summary>
    /// Decides a goal within the limits, and within a <paramref name="share"/> of the time left, so that an endless
    /// search cannot starve the rest.
    /// </summary>
    public Decision Decide(PosedGoal goal, double share = 1, int maxSteps = int.MaxValue)
    {
        var seconds = SecondsLeft() * share;
        if (seconds <= 0)
        {
            return OutOfTime(goal);
        }

        Searches++;
        var limits = options.LimitsFor(goal.Protocol.Definition, goal.Definition);
        var narrowed = options with
        {
            MaxSteps = Math.Min(limits.MaxSteps, maxSteps),
            TimeoutSeconds = Math.Min(limits.TimeoutSeconds, seconds + GraceSeconds),
        };
        var began = Stopwatch.GetTimestamp();
        var decision = Decision.Of(goal, narrowed);
        var usedUpShare = seconds < limits.TimeoutSeconds && Stopwatch.GetElapsedTime(began).TotalSeconds >= seconds;
        return decision.Verdict == Verdict.Inconclusive && usedUpShare ? OutOfTime(goal) : decision;
    }

    /// <summary>What a goal gets for which the deadline left too little time.</summary>
    public Decision OutOfTime(PosedGoal goal) => new(goal, new Ruling.OutOfTime(totalSeconds), options);

    public void Report(Headway headway) => report?.Invoke(headway);

    private double SecondsLeft()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        return totalSeconds - Stopwatch.GetElapsedTime(_began).TotalSeconds;
    }
}
