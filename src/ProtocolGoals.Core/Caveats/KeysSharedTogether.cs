using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The goal of unknown key share is about two runs that have all their session keys in common, so one key that binds
/// the parties excuses the others. It is tried again with each key alone.
/// </summary>
internal static class KeysSharedTogether
{
    public const string Code = "KeysSharedTogether";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var runs = held.IsGuarantee && held.Kind == GoalKind.UnknownKeyShare ? held.Runs.ToList() : [];
        if (runs is not [var own, var other] || held.Protocol.ViewOf(own.Role) is not { } view)
        {
            return [];
        }

        var pairs = (
            from mine in own.Arguments
            from theirs in other.Arguments
            where mine.Value == theirs.Value || (mine.Parameter.Name == theirs.Parameter.Name && IsFreshKey(mine))
            select (Own: mine, Other: theirs)).ToList();
        var keys = pairs.FindAll(pair => IsFreshKey(pair.Own) || IsDerived(pair.Own));
        var common = pairs.FindAll(pair => pair.Own.Value == pair.Other.Value);
        var alone = keys.FindAll(key => IsUsedAlone(key.Own.Parameter.Term));
        var tried = alone.Select(key => key.Own.Parameter.Term);
        return alone.Where(key => !common.SequenceEqual([key])).Select(Alone)
            .Concat(KeysInUse.Doubts(held, own, other, tried));

        bool IsFreshKey(RoleArgument argument) =>
            argument.Parameter.Term is Variable key && key.Sort == Sorts.SymmetricKey && view.IsFresh(key);

        // What only goes into another key is a step on the way to that one.
        bool IsUsedAlone(Term key) =>
            own.Role.Keys().Concat(other.Role.Keys()).Any(used => $"{used}" == $"{key}")
            || !keys.Select(outer => outer.Own.Parameter.Term).Any(outer => outer != key && outer.All().Contains(key));

        Doubt Alone((RoleArgument Own, RoleArgument Other) key)
        {
            var kept = other.Arguments.Except(common.Where(pair => pair != key).Select(pair => pair.Other));
            var same = new RelationAtom(Relation.Equal, key.Own.Value, key.Other.Value);
            var goal = held.Goal.Sentence;
            var atoms = goal.Hypothesis.Atoms.Replace(other, other with { Arguments = [.. kept] }).Add(same);
            var wider = WiderReading.Alone(held.Goal).WithSentence(goal with { Hypothesis = new Claim(atoms) });
            return new Doubt(new Premise.OtherKeysAreShared(key.Own.Parameter.Name), wider.OnlyGoal());
        }
    }

    private static bool IsDerived(RoleArgument key) => key.Parameter.Term is not Variable { IsIndeterminate: false };
}
