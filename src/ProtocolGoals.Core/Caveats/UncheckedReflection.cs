using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A secret that two parties share shows only that one of them spoke. If a party plays both roles with it, its own
/// messages can be sent back to it. <see cref="Reflection"/> looks for that attack.
/// </summary>
internal static class UncheckedReflection
{
    public const string Code = "UncheckedReflection";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        // Unknown key share has the partner's run in its hypothesis.
        var assumed = held.Kind == GoalKind.UnknownKeyShare ? held.Runs.Skip(1) : [];
        var runs = held.IsGuarantee ? held.Runs : [];
        var bySecret =
            from run in runs
            from partner in Partners(held.Goal.Sentence).Concat(assumed)
            let secret = SharedBy(held.Protocol, run.Role, partner.Role)
            where secret is not null
            select Describe(held, run, partner, secret);
        var byOwner =
            from run in runs.Take(1)
            from partner in Partners(held.Goal.Sentence)
            select OwnerAsPeer.Find(held, run, partner);

        // A name may occur in a protected part and still not stop a reflection, so that is tried and not assumed.
        return bySecret.OfType<Doubt>().Take(1).Concat(byOwner);
    }

    /// <summary>One premise for each such secret. Roles without owners count only if a goal relates them.</summary>
    public static IEnumerable<StandingPremise> InModel(StudiedProtocol protocol, SearchOptions options)
    {
        var owned = protocol.Roles.Where(role => role.Definition.Self is not null).ToList();
        var parties = owned.SelectMany((role, i) => owned.Skip(i + 1).Select(peer => (Role: role, Peer: peer)));
        var related =
            from goal in protocol.Definition.Goals
            from run in goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            from partner in Partners(goal.Sentence)
            select (run.Role, Peer: partner.Role);
        return
            from pair in parties.Union(related)
            where AreAnonymous(pair.Role, pair.Peer)
            let shared = SharedBy(protocol, pair.Role, pair.Peer)
            let secret = shared is { KeyPairs: [] } ? shared.Secret.Own : null
            where secret is not null
            let premise = new Premise.NobodyPlaysBoth(pair.Role, pair.Peer, secret)
            group new StandingPremise(premise, pair.Role.Source) by secret.Name into ofSecret
            select ofSecret.First();
    }

    private static IEnumerable<RoleAtom> Partners(Sentence goal) =>
        goal.Conclusion.Atoms.OfType<RoleAtom>();

    private static Doubt? Describe(HeldGoal held, RoleAtom run, RoleAtom partner, SharedSecret shared)
    {
        var peer = partner.Role;
        var premise = new Premise.NobodyPlaysBoth(run.Role, peer, shared.Secret.Own);
        var wider = Reflection.Of(held.Goal, run, peer, shared);
        var decision = wider is null ? null : held.Decide(wider);
        if (decision is { Attack: not null })
        {
            return new Doubt(premise) { Tried = new Trial.Reflected(decision) };
        }

        if (wider is not null && decision is not { Holds: true })
        {
            return new Doubt(premise) { Tried = new Trial.Undecided(decision) };
        }

        // Where nothing could be tried, a key pair tells the two apart only if the goal asks for it.
        var asked = partner.Arguments.SelectMany(argument => argument.Parameter.Term.Variables());
        var areToldApart = shared.KeyPairs
            .Any(pair => wider is not null || asked.Any(key => key.Name == pair.Other.Name));
        return !areToldApart && AreAnonymous(run.Role, peer) ? new Doubt(premise) : null;
    }

    /// <summary>The long-term secret that two roles share, if there is one.</summary>
    private static SharedSecret? SharedBy(StudiedProtocol protocol, Role role, Role peer)
    {
        // A goal may name the peer by a shorter role, which has not yet opened all that it was sent.
        var other = protocol.ViewOf(peer)
            ?? protocol.Standard.Views.FirstOrDefault(whole => whole.Role.HasOwnerOf(peer));
        if (other is null || !protocol.Roles.Contains(role))
        {
            return null;
        }

        var own = protocol.ViewUpTo(role);
        if (!own.Run.InstancesOf(other.Role).Any(strand => strand > 0))
        {
            // The peer only goes on where the role stops, so the two are one party.
            return null;
        }

        var view = new PeerView(own, other);
        var longTerm = view.Shared.Union(LoadedByBoth(own, other.Role))
            .Where(pair => IsLongTerm(own, pair.Own))
            .ToList();
        var keyPairs = longTerm.FindAll(pair => pair.Own.Sort.Kind is not (SortKind.Atom or SortKind.Message));

        // A key pair tells the two apart only if just one of them has its private half, and it protects something.
        var telling = keyPairs.FindAll(pair =>
            own.Role.HoldsSecretOf(pair.Own) != other.Role.HoldsSecretOf(pair.Other)
            && (IsAtWork(own.Role, pair.Own) || IsAtWork(other.Role, pair.Other)));
        var secrets = longTerm.FindAll(pair =>
            !keyPairs.Contains(pair) || own.Role.HoldsSecretOf(pair.Own) || IsInKnownProduct(own.Role, pair.Own));
        secrets.RemoveAll(telling.Contains);
        var areTwoTasks = view.IsSameParty && !Converse(own.Run, other.Role);
        return areTwoTasks || secrets.Count == 0 ? null : new SharedSecret(secrets[0], telling);
    }

    /// <summary>Roles that send each other messages are two parties, even if each calls its owner alike.</summary>
    private static bool Converse(HonestRun run, Role peer)
    {
        var messages = run.Deliveries
            .Where(delivery => !run.Skeleton.EventAt(delivery.Key).IsState)
            .Select(delivery => (From: delivery.Value?.Strand, To: delivery.Key.Strand))
            .ToList();
        return run.InstancesOf(peer).Any(other => messages.Contains((0, other)) && messages.Contains((other, 0)));
    }

    /// <summary>A stored secret may be of sort mesg, which is no value that a goal agrees on.</summary>
    private static IEnumerable<Counterparts> LoadedByBoth(RoleView own, Role peer) =>
        from s in own.Run.InstancesOf(peer)
        from other in peer.Used().Where(peer.LoadsSecret)
        from variable in own.Role.Used().Where(own.Role.LoadsSecret)
        where own.ValueOf(variable) == own.Run.Skeleton.Strands[s].Values[other.Slot]
        select new Counterparts(variable, other);

    /// <summary>Unlike g^s, a known g^(s*t) is no public key, but a secret.</summary>
    private static bool IsInKnownProduct(Role role, Variable exponent) => role.Definition.Knows
        .SelectMany(known => known.All())
        .Any(part => part is Product && part.Mentions(exponent));

    private static bool IsAtWork(Role role, Variable key) => role.Terms
        .SelectMany(message => message.All())
        .Any(part => part is Product ? part.Mentions(key) : IsKeyedBy(part, key));

    private static bool IsKeyedBy(Term part, Variable key) =>
        part.IsCiphertext && part.Right.AsVariable() == key;

    private static bool AreAnonymous(Role role, Role peer) => MayBeAnonymous(role, peer) && MayBeAnonymous(peer, role);

    private static bool IsLongTerm(RoleView view, Variable variable) => variable.Sort == Sorts.Name
        ? NamesGroupKey(view, variable)
        : (view.IsLongTerm(variable) && !view.IsFresh(variable)) || IsLoadedSecret(view, variable);

    /// <summary>ltk(group, group), or a known sk(group), is a shared secret, and its name stands for it.</summary>
    private static bool NamesGroupKey(RoleView view, Variable name)
    {
        var owners = view.Roles.Select(view.Role.OwnerOf).Append(view.Role.Definition.Self).OfType<Variable>().ToList();
        return view.Role.Terms.SelectMany(message => message.All())
            .Where(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey)
            .Concat(view.Role.Definition.Knows.Where(known => known.Kind == TermKind.Inverse))
            .Any(key => key.Mentions(name) && !owners.Exists(key.Mentions));
    }

    private static bool IsLoadedSecret(RoleView view, Variable variable) =>
        view.Role.LoadsSecret(variable) && !view.Exposure.IsInClear(view.ValueOf(variable));

    /// <summary>Whether the role has an atom that could be such a secret, and protects no party's name.</summary>
    private static bool MayBeAnonymous(Role role, Role peer)
    {
        var steps = role.Events.Where(step => !step.IsState);
        var protectedParts = steps.SelectMany(step => step.Channel is null ? Sealed(step.Message) : [step.Message]);
        var variables = protectedParts.SelectMany(part => part.Variables()).ToList();
        var names = variables.Where(variable => variable.Sort == Sorts.Name).Distinct().ToList();

        // The name of a group or of an authority does not tell the two apart. With no owner, one name may be that.
        var namesParty = role.Definition.Self is { } self && peer.Definition.Self is not null
            ? names.Exists(name => name == self || name == role.OwnerOf(peer))
            : names.Count > 1;
        return !namesParty && variables.Exists(variable => variable.Sort.IsAtomic);
    }

    private static IEnumerable<Term> Sealed(Term message) => message.Components().Where(part => part is not Variable);
}
