using System.Runtime.CompilerServices;
using ProtocolGoals.Prose;
using ProtocolGoals.Tests.Exploration;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Properties;

/// <summary>A goal after some change, and the options to decide it with.</summary>
internal sealed record Variant(string Change, Goal Goal, SearchOptions Options = null);

/// <summary>Tries a law on each goal of a stock, with changes that depend on the seed.</summary>
internal static class Law
{
    private const int LeastTrials = 40;

    /// <summary>The changes keep each verdict.</summary>
    public static void KeepsVerdicts(
        Stock stock, Func<Subject, Tape, IEnumerable<Variant>> change, [CallerMemberName] string law = "") =>
        Try(stock, law, change, before => before != Verdict.Inconclusive, (before, after) => before != after);

    /// <summary>The changes never take an attack away.</summary>
    public static void KeepsAttacks(
        Stock stock, Func<Subject, Tape, IEnumerable<Variant>> change, [CallerMemberName] string law = "") =>
        Try(stock, law, change, before => before == Verdict.Violated, (_, after) => after != Verdict.Violated);

    /// <summary>The changes never make an attack.</summary>
    public static void KeepsProofs(
        Stock stock, Func<Subject, Tape, IEnumerable<Variant>> change, [CallerMemberName] string law = "") =>
        Try(stock, law, change, before => before == Verdict.Achieved, (_, after) => after == Verdict.Violated);

    /// <summary>Fails if a trial breaks the law, or if too few were decided to mean much.</summary>
    public static void Holds(int leastTrials, IEnumerable<(bool IsBroken, string Story)> trials)
    {
        var all = trials.ToList();
        var breaches = all.FindAll(trial => trial.IsBroken);
        var shortest = breaches.Select(breach => breach.Story).MinBy(story => story.Length);

        Assert.True(breaches.Count == 0, $"{breaches.Count} of {all.Count} trials break the law. One is:\n{shortest}");
        Assert.InRange(all.Count, leastTrials, int.MaxValue);
    }

    private static void Try(
        Stock stock,
        string law,
        Func<Subject, Tape, IEnumerable<Variant>> change,
        Func<Verdict, bool> applies,
        Func<Verdict, Verdict, bool> isBreach)
    {
        var trials =
            from drawn in Subject.WithTapes(stock, law)
            where applies(drawn.Subject.Verdict)
            from variant in change(drawn.Subject, drawn.Tape)
            let before = drawn.Subject.Verdict
            let after = Judge.Decide(variant.Goal, variant.Options ?? Comparison.Limits).Verdict
            where after != Verdict.Inconclusive
            select (isBreach(before, after), $"{before} became {after} by {variant.Change}\nin {drawn.Subject}");
        Holds(LeastTrials, trials);
    }
}
