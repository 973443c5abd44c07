using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>A standard goal that a role might be asked.</summary>
/// <param name="IsApt">Whether an audit asks it unbidden.</param>
/// <param name="Sentence">Builds its formula, which exists only if there is no <see cref="Lack"/>.</param>
internal sealed record Proposal(Role Role, GoalKind Kind, string Name, bool IsApt, Func<Sentence> Sentence)
{
    public Lack? Lack { get; init; }
}

/// <summary>Decides which standard goals suit the roles of one protocol, and which they cannot state.</summary>
internal sealed class Proposals
{
    private readonly ImmutableArray<Role> _wholeRoles;
    private readonly ILookup<RoleView, PeerView> _peers;
    private readonly bool _resistsCompromise;

    public Proposals(ProtocolDefinition protocol)
    {
        var holdings = Holding.Of(protocol.Roles);
        _wholeRoles = RoleVariants.Whole(protocol.Roles);
        Views = [.. _wholeRoles.Select(role => new RoleView(protocol, role, holdings))];
        var pairs = from own in Views from peer in Views where peer != own select new PeerView(own, peer);
        _peers = pairs.ToLookup(view => view.Own);
        _resistsCompromise = Views.Any(ResistsCompromise);
    }

    public ImmutableArray<RoleView> Views { get; }

    /// <summary>For each role, the goals about itself and then those toward each peer.</summary>
    public IEnumerable<Proposal> All() => Views.SelectMany(view => Own(view).Concat(_peers[view].SelectMany(Toward)));

    /// <summary>The goals that a user would look for, and that are not offered.</summary>
    public IEnumerable<Notice> Skipped(Func<string, bool> isOffered) =>
        from view in Views
        from skipped in SkippedSecrets(view).Concat(_peers[view].SelectMany(SkippedWeakAgreement))
        where !isOffered(skipped.Goal)
        select skipped;

    /// <summary>
    /// Without exponents or ephemeral key pairs, a protocol is not built to outlast the loss of its keys.
    /// </summary>
    private static bool ResistsCompromise(RoleView view) => view.Role.Used().Any(variable =>
        variable.Sort.IsExponent || (view.IsFresh(variable) && view.Role.HoldsPrivate(variable)));

    /// <summary>
    /// A role cannot learn anything from a peer that acts only after it has finished, and need not authenticate its
    /// own owner.
    /// </summary>
    private static bool IsWorthAuthenticating(PeerView view) =>
        (view.IsHeard || !view.Own.Run.IsFaithful) && !view.IsSameParty;

    private static bool IsKnownToPeer(PeerView view) => view.OwnIdentity.Any(view.Agreed.Contains);

    private static Role? Ownerless(PeerView view) =>
        new[] { view.Own.Role, view.Peer.Role }.FirstOrDefault(role => role.Definition.Self is null);

    private static Sentence NeverFinishes(RoleView view)
    {
        var goal = new GoalBuilder(view);
        goal.AddRun(view);
        return goal.Implies();
    }

    private static IEnumerable<Notice.Skipped> SkippedSecrets(RoleView view)
    {
        var role = view.Role;
        foreach (var (secret, exemption) in view.Candidates)
        {
            if (exemption is { } why)
            {
                yield return new Notice.NoSecret(role, secret, why);
            }
        }

        foreach (var named in role.Definition.Derived.Except(role.NamedTerms()))
        {
            var lacking = named.Term.Variables().First(variable => role.HeightOf(variable) > role.Length);
            yield return new Notice.UnusedLet(role, named, lacking);
        }
    }

    private static IEnumerable<Notice.Skipped> SkippedWeakAgreement(PeerView view)
    {
        if (Ownerless(view) is null && IsWorthAuthenticating(view) && !IsKnownToPeer(view))
        {
            var knowsPeer = view.Owner is not null && !view.IsAnonymous;
            var isOneSided = view.IsDirect && knowsPeer && !view.OwnIdentity.Any();
            yield return new Notice.AnonymousRole(view.Own.Role, view.Peer.Role, isOneSided);
        }
    }

    private IEnumerable<Proposal> Own(RoleView view)
    {
        var role = view.Role;
        yield return new(role, GoalKind.Finishes, GoalNames.Finishes(role), IsApt: true, () => NeverFinishes(view));

        foreach (var secret in view.Candidates)
        {
            yield return About(secret, GoalKind.Secrecy, isApt: true, KeyGoals.Secrecy);
        }

        // A key that the role is only sent is never safe, so a goal about its loss can be stated but adds nothing.
        var canLeak = KeyGoals.Revealable(view).Any();
        var hasKeys = canLeak || !view.ReceivedKeys.IsEmpty || !view.Trust.IsEmpty;
        var lack = hasKeys ? null : new Lack(LackKind.LongTermKey, role);
        foreach (var secret in view.Candidates)
        {
            var isApt = _resistsCompromise && canLeak;
            yield return About(secret, GoalKind.ForwardSecrecy, isApt, KeyGoals.ForwardSecrecy) with { Lack = lack };
        }

        Proposal About(Secret secret, GoalKind kind, bool isApt, Func<RoleView, Parameter, Sentence> sentence)
        {
            var name = GoalNames.Of(role, kind, secret.Parameter.Name);
            return new(role, kind, name, isApt && secret.Exemption is null, () => sentence(view, secret.Parameter));
        }
    }

    private IEnumerable<Proposal> Toward(PeerView view)
    {
        var own = view.Own;
        var goals = new AuthenticationGoals(view, own.Roles, _wholeRoles);
        var isWorthwhile = IsWorthAuthenticating(view);
        var noSelf = Ownerless(view) is { } ownerless ? new Lack(LackKind.Self, ownerless) : null;
        yield return Propose(GoalKind.Aliveness, goals.Aliveness);

        var noIdentity = view.OwnIdentity.Any() ? null : new Lack(LackKind.Identity, own.Role, view.Peer.Role);
        yield return Propose(GoalKind.WeakAgreement, goals.WeakAgreement, IsKnownToPeer(view), noIdentity);
        yield return Propose(GoalKind.Agreement, goals.Agreement);
        yield return Propose(GoalKind.InjectiveAgreement, goals.InjectiveAgreement);
        yield return Propose(GoalKind.Ordering, goals.Ordering);

        var canLeak = KeyGoals.Leakable(own).Any(own.Owns);
        var usesPrivateKey = own.Role.Used().Where(own.IsLongTerm).Any(own.Role.HoldsPrivate);
        var hasOwnKey = canLeak || (usesPrivateKey && own.Role.IsDerived());
        yield return Propose(
            GoalKind.KeyCompromiseImpersonation,
            goals.KeyCompromiseImpersonation,
            isApt: _resistsCompromise && canLeak && !view.IsAnonymous && view.PeerIdentity.Any(),
            hasOwnKey ? null : new Lack(LackKind.PrivateKey, own.Role));

        var unknownKeyShare = KeyGoals.UnknownKeyShare(view);
        var nothingShared = unknownKeyShare is null ? new Lack(LackKind.SharedValues, own.Role) : null;
        yield return Propose(GoalKind.UnknownKeyShare, () => unknownKeyShare!, _resistsCompromise, nothingShared);

        Proposal Propose(GoalKind kind, Func<Sentence> sentence, bool isApt = true, Lack? lack = null)
        {
            var name = GoalNames.Of(own.Role, kind, view.Peer.Role.Name);
            return new(own.Role, kind, name, isWorthwhile && isApt, sentence) { Lack = noSelf ?? lack };
        }
    }
}
