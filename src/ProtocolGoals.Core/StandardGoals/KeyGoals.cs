using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>The standard goals about who can hold a session's secrets.</summary>
internal static class KeyGoals
{
    /// <summary>The adversary never learns the value.</summary>
    public static Sentence Secrecy(RoleView view, Parameter secret)
    {
        var goal = new GoalBuilder(view);
        AddLeak(goal, view, secret, view.Honesty);
        return goal.Implies();
    }

    /// <summary>
    /// The keys that can be given away after a run: all but those that a role assumes uncompromised for good.
    /// </summary>
    public static IEnumerable<HonestKey> Revealable(RoleView view) => view.Keys.Where(key =>
        key.Kind.IsSafety()
        && !view.Run.Skeleton.Assumes(AssumptionKind.Non, view.ValueOf(key.Term)));

    /// <summary>The keys that are the adversary's once a goal stops assuming them safe.</summary>
    public static IEnumerable<HonestKey> Leakable(RoleView view) =>
        Revealable(view).Where(key => key.Kind == AssumptionKind.Non);

    /// <summary>
    /// The adversary never learns the value, though it is given the long-term keys once the role has finished.
    /// </summary>
    public static Sentence ForwardSecrecy(RoleView view, Parameter secret)
    {
        var goal = new GoalBuilder(view);
        var leaked = Revealable(view).ToList();
        var run = AddLeak(goal, view, secret, view.Keys.Except(leaked));
        var leaks = leaked.SelectMany(key => Revelation.After(run[key.Term], run.Node, goal.New("leak", Sorts.Node)));
        foreach (var atom in leaks)
        {
            goal.Add(atom);
        }

        return goal.Implies();
    }

    /// <summary>
    /// A run of the peer that finishes with the same session keys, or failing those the same fresh values, has the same
    /// two parties. Null if the two share no such values, or nothing by which to tell parties apart.
    /// </summary>
    public static Sentence? UnknownKeyShare(PeerView view)
    {
        var ofPeer = view.IsAnonymous ? view.KeysOfPeer : view.PeerIdentity;
        var identities = ofPeer.Concat(view.OwnIdentity).Distinct().ToList();
        var keys = view.SharedKeys.DistinctBy(key => key.Own).DistinctBy(key => key.Other).ToList();
        var fresh = keys.Count == 0 ? SessionValues(view) : [];
        if (!view.BothFinish || identities.Count == 0 || keys.Count + fresh.Count == 0)
        {
            return null;
        }

        var goal = new GoalBuilder(view.Own);
        var values = keys.ConvertAll(key => goal.New("key", key.Own.Term.Sort));
        var run = goal.AddRun(view.Own, derived: keys.Select((key, i) => new RoleArgument(key.Own, values[i])));

        // The other run belongs to an honest party, but its partner may be anybody, who keeps no secret or channel.
        var ofPartner = view.OwnIdentity.Concat(view.Shared.Where(pair => HasSecret(view.Own, pair.Own))).ToList();
        var other = goal.AddRun(
            view.Peer,
            view.Peer.Honesty.Where(key => !ofPartner.Exists(pair => key.Term.Mentions(pair.Other))),
            fresh.ToDictionary(pair => pair.Other, pair => run.Values[pair.Own]),
            keys.Select((key, i) => new RoleArgument(key.Other, values[i])),
            kept: identities.Select(pair => pair.Other),
            premises: view.Peer.Premises.Where(premise => premise.IsFreshness));
        var sameParties = identities.Select(pair => new RelationAtom(Relation.Equal, other[pair.Other], run[pair.Own]));
        return goal.Implies(new Disjunct([], [.. sameParties]));
    }

    /// <summary>The fresh symmetric keys that both keep secret, or failing those all their fresh values.</summary>
    private static List<Counterparts> SessionValues(PeerView view)
    {
        var fresh = view.Shared.Where(pair => view.Own.IsFresh(pair.Own)).ToList();
        var keys = fresh.FindAll(pair =>
            pair.Own.Sort == Sorts.SymmetricKey && view.Own.Secrets.Any(secret => secret.Term == pair.Own));
        return keys.Count > 0 ? keys : fresh;
    }

    /// <summary>Whether a role has a long-term value itself, or its private half.</summary>
    private static bool HasSecret(RoleView view, Variable value)
    {
        var role = view.Role;
        var isShared = value.Sort.Kind == SortKind.Atom && view.IsLongTerm(value);
        return isShared || role.HeldValues().Contains(value) || (view.IsLongTerm(value) && role.HoldsPrivate(value));
    }

    private static FinishedRun AddLeak(GoalBuilder goal, RoleView view, Parameter secret, IEnumerable<HonestKey> keys)
    {
        var named = view.Role.Definition.Derived.Contains(secret) ? goal.New("key", secret.Term.Sort) : null;
        RoleArgument[] derived = named is null ? [] : [new RoleArgument(secret, named)];
        var run = goal.AddRun(view, keys, derived: derived, kept: [secret.Term]);
        goal.Add(RoleAtom.Listener(goal.New("m", Sorts.Node), named ?? run[secret.Term]));
        return run;
    }
}
