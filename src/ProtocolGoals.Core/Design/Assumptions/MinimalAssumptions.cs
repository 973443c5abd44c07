using System.Collections.ObjectModel;
using System.Numerics;

namespace ProtocolGoals.Design;

/// <summary>
/// Finds every minimal set of assumptions under which a goal is achieved. More assumptions leave fewer executions, so
/// "has no attack" is monotone, though Achieved is not: it turns into Vacuous. The minimal sets without an attack are
/// therefore found first, and the vacuous ones dropped; no superset of those is achieved either.
/// </summary>
/// <remarks>
/// A set without an attack must have a member outside each set that has one. The smallest sets that do are tried in
/// turn. Each is either an answer, or has an attack and is grown to rule out as many others as it can. Sets are bit
/// masks.
/// </remarks>
internal sealed class MinimalAssumptions
{
    private readonly Goal _goal;
    private readonly Inquiry _inquiry;
    private readonly AssumptionChoice _choice;
    private readonly Dictionary<BigInteger, GoalResult> _decided = [];
    private readonly List<BigInteger> _achieved = [];
    private string? _cutOff;

    private MinimalAssumptions(Goal goal, bool suggest, Inquiry inquiry) =>
        (_goal, _choice, _inquiry) = (goal, new AssumptionChoice(goal, suggest), inquiry);

    public static Answer<AssumptionSet> Of(Goal goal, bool suggest, Inquiry inquiry)
    {
        var finder = new MinimalAssumptions(goal, suggest, inquiry);
        finder.Explore();
        List<AssumptionSet> sets = [.. finder._achieved.OrderBy(set => Members(set).Count()).ThenBy(set => set).Select(finder.Describe)];
        return new(
            sets,
            finder._cutOff is { } advice ? [$"A search was cut off, so {goal.Name} may hold under other or smaller sets of assumptions. {advice}"]
            : sets.Count == 0 ? [finder.WhyNone(suggest)]
            : [.. finder._achieved.SelectMany(set => CaveatNotes.Of(finder.Decide(set), goal.Name)).Distinct()]);
    }

    private static IEnumerable<int> Members(BigInteger set) => Enumerable.Range(0, (int)set.GetBitLength()).Where(index => !(set & Only(index)).IsZero);

    private static BigInteger Only(int index) => BigInteger.One << index;

    private static bool IsWithin(BigInteger part, BigInteger whole) => (part & whole) == part;

    private void Explore()
    {
        // An assumption that contradicts the hypothesis by itself is in no answer.
        int[] usable = [.. Enumerable.Range(0, _choice.Candidates.Length)
            .Where(index => Skeleton.Of(_choice.With([index])).Status != SkeletonStatus.Impossible)];
        List<BigInteger> open = [BigInteger.Zero];
        List<BigInteger> safe = [];
        while (open.Count > 0)
        {
            _inquiry.Report($"{_achieved.Count} found in {_inquiry.Searches} searches, {open.Count} waiting");
            var set = open[0];
            var result = Decide(set);
            if (result.Verdict is Verdict.Achieved or Verdict.Vacuous)
            {
                open.RemoveAt(0);
                safe.Add(set);
                _achieved.AddRange(result.Verdict == Verdict.Achieved ? [set] : []);
                continue;
            }

            // Passing over an undecided set may lose answers, but none that is given later is wrong.
            _cutOff ??= result.Verdict == Verdict.Inconclusive ? result.Reason : null;
            var failing = result.Verdict == Verdict.Violated ? Grow(set, [.. usable.Except(Members(set))]) : set;
            var unaffected = open.FindAll(other => !IsWithin(other, failing));
            var extended =
                from other in open.Except(unaffected)
                from index in usable.Except(Members(failing)).TakeWhile(_ => !_inquiry.IsOutOfTime)
                let larger = other | Only(index)
                where !unaffected.Concat(safe).Any(smaller => IsWithin(smaller, larger))
                select larger;
            open = [.. unaffected, .. extended];
            if (_inquiry.IsOutOfTime)
            {
                _cutOff = _inquiry.TimeAdvice;
                return;
            }
        }
    }

    /// <summary>
    /// Adds as many of the assumptions as leave an attack. Most do not matter, so it tries them by halves.
    /// </summary>
    private BigInteger Grow(BigInteger failing, int[] others)
    {
        var all = others.Aggregate(failing, (set, index) => set | Only(index));
        return HasAttack(all) ? all : others.Length == 1 ? failing : Grow(Grow(failing, others[..(others.Length / 2)]), others[(others.Length / 2)..]);
    }

    private bool HasAttack(BigInteger set) =>
        KnownAttack(set) is not null
        || (!_decided.Any(known => known.Value.Verdict is Verdict.Achieved or Verdict.Vacuous && IsWithin(known.Key, set))
            && Decide(set).Verdict == Verdict.Violated);

    private Execution? KnownAttack(BigInteger set) =>
        _decided.FirstOrDefault(known => known.Value.Attack is not null && IsWithin(set, known.Key)).Value?.Attack;

    private GoalResult Decide(BigInteger set) =>
        _decided.TryGetValue(set, out var known) ? known : _decided[set] = _inquiry.Decide(_choice.With(Members(set)));

    private AssumptionSet Describe(BigInteger set)
    {
        var attacks = new Dictionary<string, Execution>();
        foreach (var index in Members(set))
        {
            var without = set ^ Only(index);
            if ((Decide(without).Attack ?? KnownAttack(without)) is { } attack)
            {
                attacks[_choice.Candidates[index].ToString()] = attack;
            }
        }

        ValueCollection<string> assumptions = [.. Members(set).Select(index => _choice.Candidates[index].ToString())];
        return new AssumptionSet(Decide(set).Goal, assumptions, new ReadOnlyDictionary<string, Execution>(attacks)) { IsComplete = _cutOff is null };
    }

    private string WhyNone(bool suggest)
    {
        var strongest = _decided.Where(known => known.Value.Attack is not null).OrderBy(known => Members(known.Key).Count()).LastOrDefault().Value;
        return strongest is null
            ? $"{_goal.Name} is vacuous whatever is assumed. {Decide(BigInteger.Zero).Reason}"
            : $"No set of {(suggest ? "" : "its own ")}assumptions makes {_goal.Name} hold without being vacuous. "
                + $"With as many as can hold: {strongest.Reason}"
                + (suggest ? "" : " -Suggest weighs other assumptions too.");
    }
}
