using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A conclusion that does not say who plays the peer is met by the owner's own run of that role. This is the doubt of
/// <see cref="UncheckedReflection"/> in which there is such a run, and the goal asks for the partner's.
/// </summary>
internal static class OwnerAsPeer
{
    public static Doubt? Find(HeldGoal held, RoleAtom run, RoleAtom partner)
    {
        var protocol = held.Protocol;
        var (own, other) = (protocol.ViewUpTo(run.Role), protocol.ViewOf(partner.Role.WholeIn(protocol.Roles)));
        if (other is null || !own.Run.InstancesOf(other.Role).Any(strand => strand > 0))
        {
            return null;
        }

        var view = new PeerView(own, other);
        var universals = held.Goal.Sentence.Hypothesis.Variables.ToHashSet();
        var isOwnerNamed = view.PeerIdentity.Select(Player).OfType<Variable>().Any(IsNamed);
        var doubts =
            from cast in isOwnerNamed ? [] : ByIdentity(view).Concat(ByKeyOfBoth(view))
            let player = Player(cast.Peer)
            where player is not null && !IsNamed(player) && player.Sort.Includes(cast.Owner.Sort)
            let parties = (cast.Owner, Meant: cast.Peer.Own)
            where parties.Owner != parties.Meant
            where run.Role.HeightOf(parties.Owner) <= run.Height && run.Role.HeightOf(parties.Meant) <= run.Height
            let wider = Asking(held.Goal, run, partner, parties, player)
            select new Doubt(new Premise.OwnerIsNoPeer(run.Role, partner.Role), wider) { IsOfSpecialCase = true };
        return doubts.FirstOrDefault();

        // What the peer's messages do not show may be anybody's, and a shared secret is both parties'.
        Variable? Player(Counterparts pair) =>
            partner.Role.Named(pair.Other.Name) is { } player
            && partner.Role.FirstUse(player) <= partner.Height
            && (player.Sort == Sorts.Name || player.Sort.Kind != SortKind.Atom)
                ? player
                : null;

        bool IsNamed(Variable player) => partner.ValueOf(player)?.Variables().All(universals.Contains) == true;
    }

    /// <summary>What the role knows its owner by, with what it and the peer know the peer by.</summary>
    private static IEnumerable<(Variable Owner, Counterparts Peer)> ByIdentity(PeerView view) =>
        from peer in view.PeerIdentity
        from owner in view.OwnIdentity.Select(pair => pair.Own).Append(view.Own.Role.Definition.Self).OfType<Variable>()
        select (owner, peer);

    /// <summary>Where nothing says who the parties are, they are the two that share a bltk key.</summary>
    private static IEnumerable<(Variable Owner, Counterparts Peer)> ByKeyOfBoth(PeerView view) =>
        from key in view.Own.Role.Terms.SelectMany(message => message.All())
        where key.Kind == TermKind.SharedKey
        from peer in view.Shared
        where key.Mentions(peer.Own)
        from owner in key.Variables().Except([peer.Own])
        select (owner, peer);

    /// <param name="parties">What the run knows its owner and its partner by.</param>
    /// <param name="player">What the peer's run knows its own owner by.</param>
    private static PosedGoal Asking(
        PosedGoal goal, RoleAtom original, RoleAtom partner, (Variable Owner, Variable Meant) parties, Variable player)
    {
        var (hypothesis, conclusion) = goal.Sentence;
        var arguments = new NewArguments(goal.Sentence);
        var run = arguments.Add(arguments.Add(original, parties.Owner), parties.Meant);
        var (owner, meant) = (run.ValueOf(parties.Owner)!, run.ValueOf(parties.Meant)!);
        var copies = partner.Variables.Except(hypothesis.Variables)
            .ToDictionary(variable => variable, variable => arguments.New(variable.Name, variable.Sort));
        var copy = (RoleAtom)partner.Map(term => term.Replace(old => copies.GetValueOrDefault(old, old)));
        var reflected = PlayedBy(owner, copy) with { Node = arguments.New("reflected", Sorts.Node) };
        var atoms = hypothesis.Atoms.Replace(original, run)
            .AddRange(reflected, AssumptionAtom.Fact(Assumption.Distinct, owner, meant));
        var asking = new Sentence(new Claim(atoms), conclusion)
            .Map(atom => atom is RoleAtom other && IsOfPeer(other) ? PlayedBy(meant, other) : atom);
        return WiderReading.Alone(goal).WithSentence(asking).OnlyGoal();

        bool IsOfPeer(RoleAtom atom) =>
            conclusion.Atoms.Contains(atom)
            && atom.Role.HasOwnerOf(partner.Role)
            && atom.Role.Named(player.Name) is { } same
            && atom.Role.HeightOf(same) <= atom.Height;

        RoleAtom PlayedBy(Term party, RoleAtom atom) => atom with
        {
            Arguments = atom.Arguments.Add(GoalBuilder.Argument(atom.Role.Named(player.Name)!, party)),
            IsOwn = !atom.Role.IsDerived(),
        };
    }
}
