using System.Numerics;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>Assumptions under which a goal is achieved.</summary>
/// <param name="Goal">The goal with exactly these assumptions.</param>
/// <param name="Assumptions">Each, with a goal that lacks it and is violated, unless that search was cut off.</param>
/// <param name="IsComplete">Whether no minimal set can have been missed.</param>
internal sealed record MinimalSet(
    GoalDefinition Goal, IReadOnlyList<(AssumptionAtom Assumption, Decision? Without)> Assumptions, bool IsComplete);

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
    private readonly PosedGoal _goal;
    private readonly Inquiry _inquiry;
    private readonly AssumptionChoice _choice;
    private readonly Dictionary<BigInteger, Decision> _decided = [];
    private readonly List<BigInteger> _achieved = [];
    private Decision? _undecided;

    private MinimalAssumptions(PosedGoal goal, bool suggest, Inquiry inquiry) =>
        (_goal, _choice, _inquiry) = (goal, new AssumptionChoice(goal, suggest), inquiry);

    public static DesignResult<MinimalSet> Of(PosedGoal goal, bool suggest, Inquiry inquiry)
    {
        var finder = new MinimalAssumptions(goal, suggest, inquiry);
        finder.Explore();
        var smallestFirst = finder._achieved.OrderBy(Size).ThenBy(set => set);
        return new([.. smallestFirst.Select(finder.Describe)], [.. finder.Notes(suggest)]);
    }

    private static IEnumerable<int> Members(BigInteger set) =>
        Enumerable.Range(0, (int)set.GetBitLength()).Where(index => IsWithin(Only(index), set));

    private static int Size(BigInteger set) => Members(set).Count();

    private static BigInteger Only(int index) => BigInteger.One << index;

    private static bool IsWithin(BigInteger part, BigInteger whole) => (part & whole) == part;

    private void Explore()
    {
        // An assumption that contradicts the hypothesis by itself is in no answer.
        var all = Enumerable.Range(0, _choice.Candidates.Length);
        int[] usable = [.. all.Where(index => _choice.With([index]).Start().Exists)];
        List<BigInteger> open = [BigInteger.Zero];
        List<BigInteger> safe = [];
        while (open.Count > 0)
        {
            _inquiry.Report(new Headway.AmongAssumptions(_achieved.Count, _inquiry.Searches, open.Count));
            var set = open[0];
            var decision = Decide(set);
            if (decision.Holds)
            {
                open.RemoveAt(0);
                safe.Add(set);
                _achieved.AddRange(decision.Verdict == Verdict.Achieved ? [set] : []);
                continue;
            }

            // Passing over an undecided set may lose answers, but none that is given later is wrong.
            var isViolated = decision.Verdict == Verdict.Violated;
            _undecided ??= isViolated ? null : decision;
            var failing = isViolated ? Grow(set, [.. usable.Except(Members(set))]) : set;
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
                _undecided = _inquiry.OutOfTime(_goal);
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
        if (HasAttack(all))
        {
            return all;
        }

        var half = others.Length / 2;
        return others.Length == 1 ? failing : Grow(Grow(failing, others[..half]), others[half..]);
    }

    private bool HasAttack(BigInteger set)
    {
        if (KnownViolation(set) is not null)
        {
            return true;
        }

        var hasSafePart = _decided.Any(known => known.Value.Holds && IsWithin(known.Key, set));
        return !hasSafePart && Decide(set).Verdict == Verdict.Violated;
    }

    /// <summary>An attack under these assumptions or more is an attack under these.</summary>
    private Decision? KnownViolation(BigInteger set) =>
        _decided.FirstOrDefault(known => known.Value.Attack is not null && IsWithin(set, known.Key)).Value;

    private Decision Decide(BigInteger set) =>
        _decided.TryGetValue(set, out var known) ? known : _decided[set] = _inquiry.Decide(_choice.With(Members(set)));

    private MinimalSet Describe(BigInteger set)
    {
        var assumptions =
            from index in Members(set)
            let without = set ^ Only(index)
            let violated = Decide(without) is { Attack: not null } exact ? exact : KnownViolation(without)
            select (_choice.Candidates[index], violated);
        return new MinimalSet(Decide(set).Goal.Definition, [.. assumptions], IsComplete: _undecided is null);
    }

    private IEnumerable<Note> Notes(bool suggest)
    {
        if (_undecided is not null)
        {
            return [new Note.AssumptionsUndecided(_undecided)];
        }

        if (_achieved.Count > 0)
        {
            return Note.HasCaveats.Of(_achieved.Select(Decide));
        }

        var violated = _decided.Where(known => known.Value.Attack is not null);
        return violated.OrderBy(known => Size(known.Key)).LastOrDefault().Value is { } strongest
            ? [new Note.NoAssumptionsSuffice(strongest, suggest)]
            : [new Note.AlwaysVacuous(Decide(BigInteger.Zero))];
    }
}
