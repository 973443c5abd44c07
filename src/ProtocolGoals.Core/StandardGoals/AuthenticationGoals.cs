using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>Lowe's hierarchy of authentication, and the order of messages, for one role toward another.</summary>
internal sealed class AuthenticationGoals(PeerView view, ImmutableArray<Role> roles, IEnumerable<Role> wholeRoles)
{
    private Role Peer => view.Peer.Role;

    /// <summary>What the role knows the peer by, which a formula must therefore name.</summary>
    private IEnumerable<Term?> Kept => view.Route.Select(pair => pair.Own).Append(view.Owner);

    /// <summary>Of the keys that tell the peer, those count that it has before it can be stopped.</summary>
    private IEnumerable<Counterparts> PeerSoFar => view.PeerIdentity.Intersect(view.Agreed);

    /// <summary>Likewise for the role's own keys. With none by then, weak agreement is not offered.</summary>
    private IEnumerable<Counterparts> OwnSoFar =>
        view.OwnIdentity.Intersect(view.Agreed).ToList() is [_, ..] known ? known : view.OwnIdentity;

    /// <summary>The peer first, and then the other roles that its owner might have played.</summary>
    private IEnumerable<(Role Role, Variable Self)> Owned => wholeRoles
        .Where(role => role.Definition.Self is { } self && self.Sort == view.Owner!.Sort)
        .Where(role => ReferenceEquals(role, Peer) || role.Has(role.Definition.Self!))
        .OrderBy(role => !ReferenceEquals(role, Peer))
        .Select(role => (role, role.Definition.Self!));

    /// <summary>The peer has done something, in any role.</summary>
    public Sentence Aliveness() => Ran(view.Owner is null
        ? [(Peer, [.. PeerSoFar, .. view.Route])]
        : Owned.Select(owned => (owned.Role, new[] { new Counterparts(view.Owner, owned.Self) })));

    /// <summary>The peer has run, in any role, with this role's owner for a partner.</summary>
    public Sentence WeakAgreement() => Ran(view.Owner is null || view.Own.Self is not { } self
        ? [(Peer, [.. PeerSoFar.Union(OwnSoFar), .. view.Route])]
        : from owned in Owned
          let intended = ReferenceEquals(owned.Role, Peer) ? view.OwnIdentity.Select(pair => pair.Other) : []
          let others = roles.Select(other => owned.Role.OwnerOf(other)).OfType<Variable>()
          from partner in intended.Union(others)
          where (partner != owned.Self || self == view.Owner) && owned.Role.Has(partner) && partner.Sort == self.Sort
          let pairs = new[] { new Counterparts(view.Owner, owned.Self), new(self, partner) }
          select (owned.Role, pairs.Distinct().ToArray()));

    /// <summary>The peer has run its role, with the same values.</summary>
    public Sentence Agreement() => Matched(view.Own.Honesty, view.Agreed, (_, _, _) => []);

    /// <summary>
    /// Agreement, and no second run rests on the same values, so the peer's messages cannot be replayed.
    /// </summary>
    public Sentence InjectiveAgreement() => Matched(view.Own.Honesty, view.Agreed, (goal, run, _) =>
    {
        var agreed = view.Agreed.Concat(view.Route).Select(pair => pair.Own).Distinct();
        var known = agreed.ToDictionary(own => own, own => run.Values[own]);
        var second = goal.AddRun(view.Own, known: known, kept: Kept);
        return [new RelationAtom(Relation.Col, run.Node, second.Node)];
    });

    /// <summary>
    /// Agreement, and each side received its messages only after the other had sent what leads to them.
    /// </summary>
    public Sentence Ordering() => Matched(view.Own.Honesty, view.Agreed, (_, run, peer) =>
        from exchange in view.Exchanges
        let own = At(run.Node, exchange.Own, view.Own.Role.Length)
        let other = At(peer, exchange.Other, view.Height)
        select exchange.OwnFirst
            ? new RelationAtom(Relation.Preceq, own, other)
            : new RelationAtom(Relation.Preceq, other, own));

    /// <summary>
    /// The peer has run with the values of this session, though the owner's private keys have leaked. Whom the peer
    /// took for its partner is left to agreement, so that this goal fails only by impersonation.
    /// </summary>
    public Sentence KeyCompromiseImpersonation() => Matched(
        view.Own.Honesty.Where(key => !view.Own.Owns(key)),
        view.Agreed.Where(pair => view.PeerIdentity.Contains(pair) || view.Own.IsFresh(pair.Own)),
        (_, _, _) => []);

    private static Term At(Variable node, int height, int heightOfNode) =>
        height == heightOfNode ? node : Terms.At(node, Terms.Position(height - 1));

    private RoleAtom Predicate(Role whole, int height, Variable node, IEnumerable<Counterparts> pairs, FinishedRun run)
    {
        var role = whole.UpTo(height, roles);
        var values = pairs.Where(pair => role.Named(pair.Other.Name) is { } known && role.HeightOf(known) <= height)
            .DistinctBy(pair => pair.Other).ToDictionary(pair => role.Named(pair.Other.Name)!, pair => run[pair.Own]);

        // A run that either of two parties could own shows who ran only when the two are the same.
        if (view.Owner is not null && role.Lookalike(height) is { } lookalike)
        {
            values[lookalike] = run[view.Owner];
        }

        var arguments = values.OrderBy(value => value.Key.Slot)
            .Select(value => GoalBuilder.Argument(value.Key, value.Value));
        return new(role, height, node, [.. arguments]) { IsOwn = role.MayBeMistaken(height, roles) };
    }

    /// <summary>One of these roles has got far enough to have these values, and to show whose run it is.</summary>
    private Sentence Ran(IEnumerable<(Role Role, Counterparts[] Pairs)> alternatives)
    {
        var goal = new GoalBuilder(view.Own);
        var run = goal.AddRun(view.Own, kept: Kept);
        var node = goal.New("m", Sorts.Node);
        return goal.Implies(
            from alternative in alternatives
            let role = alternative.Role
            let shown = alternative.Pairs.Select(pair => pair.Other).Where(role.Has)
            let least = shown.Select(variable => HeightWith(role, variable)).DefaultIfEmpty(1).Max()
            let heights = Enumerable.Range(least, role.Length - least + 1)
            let height = heights.FirstOrDefault(height => role.Lookalike(height) is null, least)
            select new Disjunct([node], [Predicate(role, height, node, alternative.Pairs, run)]));
    }

    /// <summary>
    /// The height at which a run shows a value. A peer that starts with it need not get past where it can be stopped.
    /// </summary>
    private int HeightWith(Role role, Variable variable)
    {
        var isAgreedFromStart = ReferenceEquals(role, Peer)
            && role.Given.Contains(variable)
            && view.Agreed.Any(pair => pair.Other == variable);
        return isAgreedFromStart ? Math.Min(role.FirstUse(variable), view.Height) : role.FirstUse(variable);
    }

    private Sentence Matched(
        IEnumerable<HonestKey> keys,
        IEnumerable<Counterparts> pairs,
        Func<GoalBuilder, FinishedRun, Variable, IEnumerable<Atom>> further)
    {
        var goal = new GoalBuilder(view.Own);
        var run = goal.AddRun(view.Own, keys, kept: Kept);
        var node = goal.New("m", Sorts.Node);
        var peerRan = Predicate(Peer, view.Height, node, pairs.Concat(view.Route), run);
        return goal.Implies(new Disjunct([node], [peerRan, .. further(goal, run, node)]));
    }
}
