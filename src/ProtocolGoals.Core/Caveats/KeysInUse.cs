using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Unknown key share compares the values that both roles name. The keys that their messages really use may be others,
/// so the goal is tried again with each of those as all that the two runs have in common.
/// </summary>
internal static class KeysInUse
{
    /// <param name="own">The goal's first run.</param>
    /// <param name="other">The run of the peer.</param>
    /// <param name="tried">Terms of the first run's role that need no further trial.</param>
    public static IEnumerable<Doubt> Doubts(HeldGoal held, RoleAtom own, RoleAtom other, IEnumerable<Term> tried)
    {
        var view = held.Protocol.ViewUpTo(own.Role);
        var strands = view.Run.InstancesOf(other.Role).Except([0]).Select(s => view.Run.Skeleton.Strands[s]);
        var pairs =
            from peer in strands.Where(strand => strand.Length == other.Role.Length)
            let values = KeysOf(own.Role).Select(view.ValueOf).Union(KeysOf(other.Role).Select(peer.ValueOf))
            from value in values.Except(tried.Select(view.ValueOf))
            where value.Variables().Any(view.Exposure.IsFresh) && !view.Exposure.IsPublic(value)
            where value.Sort.Kind != SortKind.AsymmetricKey || view.Exposure.IsSent(value)
            let mine = view.Run.Subject.TermFor(value)
            let theirs = peer.TermFor(value)
            where mine is not null && theirs is not null
            select (Own: mine, Other: theirs);
        return
            from pair in pairs.Distinct()
            let premise = new Premise.OtherKeysAreShared(own.Role.Spelling(pair.Own))
            select new Doubt(premise, SharingOnly(held, own, other, pair));
    }

    /// <summary>The keys of its messages, and the named terms that travel or go into nothing else.</summary>
    private static IEnumerable<Term> KeysOf(Role role)
    {
        var named = role.NamedTerms().Select(name => name.Term);
        return role.Keys().Concat(named.Where(term => Travels(term) || !IsIngredient(term)));

        bool Travels(Term term) => role.Terms.Any(message => message.Carries(term));

        bool IsIngredient(Term term) => role.Parts().Any(outer => outer != term && outer.All().Contains(term));
    }

    private static PosedGoal SharingOnly(HeldGoal held, RoleAtom own, RoleAtom other, (Term Own, Term Other) key)
    {
        var goal = held.Goal.Sentence;
        var arguments = new NewArguments(goal);
        var unshared = other.Arguments.Where(theirs => !own.Arguments.Any(mine => mine.Value == theirs.Value));
        var first = key.Own.Variables().Aggregate(own, arguments.Add);
        var second = key.Other.Variables().Aggregate(other with { Arguments = [.. unshared] }, arguments.Add);
        var same = new RelationAtom(Relation.Equal, first.InFormula(key.Own), second.InFormula(key.Other));
        var atoms = goal.Hypothesis.Atoms.Replace(own, first).Replace(other, second).Add(same);
        return WiderReading.Alone(held.Goal).WithSentence(goal with { Hypothesis = new Claim(atoms) }).OnlyGoal();
    }
}
