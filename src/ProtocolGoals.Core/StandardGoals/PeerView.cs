using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.StandardGoals;

/// <summary>A variable of a role, and the variable of its peer that means the same.</summary>
internal readonly record struct Counterparts(Variable Own, Variable Other);

/// <summary>
/// What a role that has finished can hope to know of another: no more than happens before that in an honest run.
/// </summary>
internal sealed class PeerView
{
    private readonly int _strand;

    public PeerView(RoleView own, RoleView peer)
    {
        (Own, Peer) = (own, peer);
        var run = own.Run;
        var named = own.Role.OwnerOf(peer.Role) is { } owner && own.Role.Has(owner) ? owner : null;

        // Of several runs of the peer's role, the one that matters is the named party's, or the one that speaks to this
        // role, or else another party's.
        _strand = run.InstancesOf(peer.Role)
            .MaxBy(s => (Plays(s, named), Speaks(s), Heard(s) > 0, !Plays(s, own.Self), Heard(s)));
        IsHeard = Heard(_strand) > 0;

        var crossed = Namesakes.Crossed(run, _strand).Select(pair => new Counterparts(pair.Own, pair.Other));
        var equal =
            from other in peer.Role.Used()
            from variable in own.Role.Used()
            where peer.Role.Exchanges(other) && own.Role.Exchanges(variable)
            where own.ValueOf(variable) == Strand.Values[other.Slot]
            orderby variable.Name != other.Name
            select new Counterparts(variable, other);

        // A peer whose messages never show its name is better known by a key, if it has one.
        var isKnownByKey = peer.Self is null && equal.Any(IsKeyOfPeer);
        var plays = own.Role.Used().Where(variable => !variable.IsIndeterminate && Plays(_strand, variable));
        var shownOwner = isKnownByKey ? null : named ?? plays.FirstOrDefault();

        // With no name, key or channel in common, the run still has the party that it meant to talk to.
        var lastSend = Enumerable.Range(0, Strand.Length).LastOrDefault(Strand.IsOutbound, Strand.Length - 1);
        var reached = IsHeard ? Heard(_strand) : lastSend + 1;
        var early = equal.Where(pair => peer.Role.HeightOf(pair.Other) <= reached);
        var isUnnamed = shownOwner is null && !early.Any(IsKeyOfPeer);
        Route = isUnnamed ? [.. SharedRoute.Of(own, Strand, reached)] : [];
        IsAnonymous = isUnnamed && Route.IsEmpty;
        var meant = own.Role.Given.FirstOrDefault(given => given == own.Role.OwnerOf(peer.Role));
        Owner = PeerSelf is null ? null : IsAnonymous ? meant : shownOwner;
        var shown = Owner is null || peer.Self is null ? 0 : peer.Role.FirstUse(peer.Self);
        Height = Math.Max(reached, shown);

        IEnumerable<Counterparts> owners = Owner is null ? [] : [new(Owner, PeerSelf!)];
        var pairs = owners.Concat(crossed).Concat(equal);
        Shared = [.. pairs.DistinctBy(pair => pair.Other).OrderBy(pair => pair.Other.Slot)];
        var known = KnownToPeer();

        // What a peer is known by, it has from its start, whether or not its messages have shown that yet.
        var identity = PeerIdentity.Where(pair => Peer.Role.Given.Contains(pair.Other)).ToList();
        Agreed = [.. Shared.Where(pair => known.Contains(pair.Other) || owners.Union(identity).Contains(pair))];
    }

    public RoleView Own { get; }

    public RoleView Peer { get; }

    /// <summary>The name by which the role knows the peer, if the peer has one.</summary>
    public Variable? Owner { get; }

    /// <summary>Whether the role's messages have no name, key or channel to know the peer by.</summary>
    public bool IsAnonymous { get; }

    /// <summary>The channels or locations by which the role knows a peer that has no name and no key.</summary>
    public ImmutableArray<Counterparts> Route { get; }

    /// <summary>Whether anything that the peer does comes before the role's end.</summary>
    public bool IsHeard { get; }

    /// <summary>Whether the role receives a message straight from the peer.</summary>
    public bool IsDirect => Speaks(_strand);

    /// <summary>Whether the same party plays both roles.</summary>
    public bool IsSameParty => Own.Role.Definition.Self is { } self && (Owner ?? Own.Role.OwnerOf(Peer.Role)) == self;

    /// <summary>Whether the peer can finish in the same run.</summary>
    public bool BothFinish => Strand.Length == Peer.Role.Length;

    /// <summary>The peer's last event before the role's end. The adversary can always stop it there.</summary>
    public int Height { get; }

    /// <summary>The values that both have when both have finished.</summary>
    public ImmutableArray<Counterparts> Shared { get; }

    /// <summary>The shared values that the peer has by <see cref="Height"/>.</summary>
    public ImmutableArray<Counterparts> Agreed { get; }

    /// <summary>What the role knows the peer by: its name, or else the long-term secrets that it holds.</summary>
    public IEnumerable<Counterparts> PeerIdentity => Owner is not null
        ? [new(Owner, PeerSelf!)]
        : KeysOfPeer;

    /// <summary>The long-term secrets that the peer holds, though it may use them only when the role is done.</summary>
    public IEnumerable<Counterparts> KeysOfPeer => Shared.Where(IsKeyOfPeer);

    /// <summary>What the peer knows the role by, in the end.</summary>
    public IEnumerable<Counterparts> OwnIdentity => Own.Self is not null
        ? Shared.Where(pair => pair.Own == Own.Self)
        : Shared.Where(pair => Own.IsLongTerm(pair.Own) && MayOwn(Own.Role, pair.Own, Peer.Role, pair.Other));

    /// <summary>The secrets that both derive or are handed whole, as the role and as the peer has each.</summary>
    public IEnumerable<(Parameter Own, Parameter Other)> SharedKeys =>
        from own in Own.Secrets
        from other in Peer.Secrets
        where own.Term is not Variable { IsIndeterminate: false } && Peer.Role.HeightOf(other.Term) <= Strand.Length
        where Strand.ValueOf(other.Term) == Own.ValueOf(own.Term)
        select (own, other);

    /// <summary>
    /// For each reception of either side that waits for a further event of the other, the heights of the two.
    /// </summary>
    public IEnumerable<(int Own, int Other, bool OwnFirst)> Exchanges
    {
        get
        {
            var ofPeer = Waits(_strand, Math.Min(Height, Strand.Length), 0)
                .Select(wait => (Own: wait.Sent, Other: wait.Received, OwnFirst: true));
            var own = Waits(0, Own.Role.Length, _strand)
                .Select(wait => (Own: wait.Received, Other: wait.Sent, OwnFirst: false));
            return ofPeer.Concat(own).OrderBy(exchange => exchange.Own);
        }
    }

    private Strand Strand => Own.Run.Skeleton.Strands[_strand];

    /// <summary>A run has its owner from the start, whether or not its messages show who that is.</summary>
    private Variable? PeerSelf => Peer.Role.Definition.Self;

    // A shared secret belongs to both. The product of two static exponents does not show whose each is, so one that the
    // other role does not own counts.
    private static bool MayOwn(Role role, Variable key, Role other, Variable counterpart) =>
        key.Sort.Kind == SortKind.Atom
        || role.HoldsPrivate(key)
        || (key.Sort.Kind == SortKind.RandomExponent && !other.HoldsPrivate(counterpart));

    /// <summary>The variables of the peer's messages up to <see cref="Height"/> that it knows by then.</summary>
    private HashSet<Variable> KnownToPeer()
    {
        var role = Peer.Role;
        if (!role.IsDerived())
        {
            return role.KnownBy(Height);
        }

        var stage = role.UpTo(Height, Own.Roles);
        return [.. role.VariablesAt(Height).Where(variable => stage.Named(variable.Name) is not null)];
    }

    private bool IsKeyOfPeer(Counterparts pair) =>
        Own.IsLongTerm(pair.Own) && MayOwn(Peer.Role, pair.Other, Own.Role, pair.Own);

    private bool Plays(int strand, Variable? party) =>
        party is not null
        && Peer.Self is { } self
        && Own.Run.Skeleton.Strands[strand].Values[self.Slot] == Own.ValueOf(party);

    private bool Speaks(int strand) => Own.Run.Delivers(strand, 0);

    private int Heard(int strand) => LastBefore(strand, Own.Run.End);

    private int LastBefore(int strand, Node node) =>
        Enumerable.Range(0, Own.Run.Skeleton.Strands[strand].Length)
            .Count(i => Own.Run.Skeleton.Precedes(new Node(strand, i), node));

    private IEnumerable<(int Sent, int Received)> Waits(int receiver, int height, int sender) =>
        Enumerable.Range(0, height).Select(i => (Sent: LastBefore(sender, new Node(receiver, i)), Received: i + 1))
            .Where(wait => wait.Sent > 0).DistinctBy(wait => wait.Sent);
}
