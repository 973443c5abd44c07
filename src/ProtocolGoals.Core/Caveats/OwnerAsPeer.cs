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
        var identities = (
            from pair in view.PeerIdentity
            let player = partner.Role.Named(pair.Other.Name)
            where player is not null && partner.Role.FirstUse(player) <= partner.Height
            where player.Sort == Sorts.Name || player.Sort.Kind != SortKind.Atom
            select (Meant: pair.Own, Player: player)).ToList();
        var doubts =
            from identity in identities.Exists(found => IsNamed(found.Player)) ? [] : identities
            from owner in view.OwnIdentity.Select(pair => pair.Own).Append(run.Role.Definition.Self).OfType<Variable>()
            where owner != identity.Meant && identity.Player.Sort.Includes(owner.Sort)
            where run.Role.HeightOf(owner) <= run.Height && run.Role.HeightOf(identity.Meant) <= run.Height
            let wider = Asking(held.Goal, run, partner, (owner, identity.Meant), identity.Player)
            select new Doubt(new Premise.OwnerIsNoPeer(run.Role, partner.Role), wider);
        return doubts.FirstOrDefault() ?? OfKeyOfBoth(run, partner, IsNamed);

        bool IsNamed(Variable player) => partner.ValueOf(player)?.Variables().All(universals.Contains) == true;
    }

    /// <summary>
    /// Where nothing says who the partner is, the reflection cannot be tried. It is there if the peer's messages stay
    /// the same when the two names of a bltk key change places.
    /// </summary>
    private static Doubt? OfKeyOfBoth(RoleAtom run, RoleAtom partner, Func<Variable, bool> isNamed)
    {
        var peer = partner.Role;
        if (!peer.HasSharedKeys || peer.IsDerived() || (peer.Definition.Self is { } self && isNamed(self)))
        {
            return null;
        }

        var messages = peer.Terms[..partner.Height];
        var key = messages.SelectMany(message => message.All())
            .FirstOrDefault(part => part.Kind == TermKind.SharedKey && part.Left != part.Right && IsSymmetricIn(part));
        return key is null ? null : new Doubt(new Premise.NobodyPlaysBoth(run.Role, peer, key));

        bool IsSymmetricIn(Term shared) => messages.All(message => message == message.Replace(
            name => name == shared.Left ? shared.Right! : name == shared.Right ? shared.Left : name));
    }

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
