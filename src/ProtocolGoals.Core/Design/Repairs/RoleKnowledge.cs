using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// What a role knows at one of its events: what it started with, what it has picked, and what it could read so far.
/// </summary>
internal sealed class RoleKnowledge : Knowledge
{
    private readonly Role _role;
    private readonly int _index;

    /// <summary>
    /// The knowledge at the event with this index, which includes its own message if it is a reception.
    /// </summary>
    public RoleKnowledge(Role role, int index)
    {
        (_role, _index) = (role, index);
        var received = role.Events.Take(index + 1).Where(step => !step.IsOutbound).Select(step => step.Message);
        foreach (var term in role.Definition.Variables.Where(IsOwn).Concat(role.Definition.Knows).Concat(received))
        {
            Receive(term);
        }

        OpenAll();
    }

    /// <summary>It has every key of the names that it knows, but for the secrets of other parties.</summary>
    public override bool StartsWith(Term value) => value switch
    {
        Variable => false,

        // One half of a key pair does not give the other.
        { Kind: TermKind.Inverse, Left: Variable key } => HasPrivateHalf(key) && CanBuild(key),
        _ => !IsForeign(value) && value.Arguments().All(CanBuild),
    };

    /// <summary>
    /// Whether it can read an encryption. It can try each key of its own, even before it learns the peer.
    /// </summary>
    public override bool CanOpen(Term encryption) => KeyFor(encryption) switch
    {
        { Kind: TermKind.PublicKey } => true,
        { IsSecretOfName: true } key => !IsForeign(key) || Holds(key),
        { Kind: TermKind.Inverse, Left: Variable key } => HasPrivateHalf(key),
        var key => CanBuild(key),
    };

    /// <summary>
    /// Whether it could check a value that it is sent at an event against each part of <c>knows</c> that has it.
    /// It can do so with a fingerprint, and not with a ticket that is sealed for another party.
    /// </summary>
    public static bool CouldCompare(Role role, int index, Term value)
    {
        var knowledge = new RoleKnowledge(role, index);
        knowledge.Receive(value);
        knowledge.OpenAll();
        return !role.Definition.Knows.Any(Hides);

        bool Hides(Term known) =>
            !known.IsAtom
            && known is not Variable
            && value.Variables().Any(known.Mentions)
            && (!CanInspect(known) || (known != value && known.Arguments().Any(Hides)));

        bool CanInspect(Term known) =>
            known == value || knowledge.CanCompose(known) || known.IsTransparent || knowledge.CanRead(known);
    }

    /// <summary>
    /// Whether a role comes to open a part that it is sent at an event. It must never check that part, or one around
    /// it, by making it again, which it could not do once the part had something new.
    /// </summary>
    public static bool Reads(Role role, int index, Term part)
    {
        var times = Enumerable.Range(index, role.Length - index).Select(time => new RoleKnowledge(role, time)).ToList();
        return times[^1].Holds(part) && times[^1].CanRead(part) && !times.Exists(Rebuilds);

        bool Rebuilds(RoleKnowledge knowledge) =>
            Array.Exists(knowledge.Sealed.ToArray(), closed => closed.Carries(part) && knowledge.CanCompose(closed));
    }

    private bool CanRead(Term term) => term.IsCiphertext && CanOpen(term);

    /// <summary>A role that does not say who its owner is may have any key.</summary>
    private bool IsForeign(Term key) => key.IsSecretOfName && _role.Definition.Self is { } self && !key.Mentions(self);

    /// <summary>A hand-written role that has only been told the public half may just encrypt again to check.</summary>
    private bool HasPrivateHalf(Variable key) =>
        Holds(Terms.Inverse(key))
        || Makes(key)
        || _role.UsesPrivateHalf(key)
        || (!_role.IsDerived() && !_role.IsTold(key) && _role.StartsWith(key) && _role.HoldsPrivate(key));

    private bool Makes(Variable value) =>
        _role.Assumptions.Any(made => made.IsFresh && made.Term.AsVariable() == value);

    /// <summary>
    /// Whether the role has a value without being told it. One that it only ever checks must have been there from the
    /// start.
    /// </summary>
    private bool IsOwn(Variable variable)
    {
        // A derived role has no secret but those that it makes, knows or is sent.
        var isSecret = variable.Sort.Kind is SortKind.Atom or SortKind.RandomExponent && variable.Sort != Sorts.Name;
        return _role.IsDerived() && isSecret ? Makes(variable) : SeemsOwn(variable) && !IsOnlyInKnownParts(variable);
    }

    /// <summary>Then it has the value only out of such a part, unless it was written to send it by now.</summary>
    private bool IsOnlyInKnownParts(Variable variable)
    {
        var isParty = variable == _role.Definition.Self || _role.Definition.Peers.ContainsValue(variable);
        var parts = _role.Definition.Knows.SelectMany(known => known.All()).Where(part => !part.IsAtom).ToHashSet();
        var hasSentIt = _role.Events.Take(_index + 1).Any(step => step.IsOutbound && IsOutside(step.Message));
        return !isParty && parts.Any(part => part.Mentions(variable)) && (_role.IsDerived() || !hasSentIt);

        bool IsOutside(Term term) => term == variable || (!parts.Contains(term) && term.Arguments().Any(IsOutside));
    }

    private bool SeemsOwn(Variable variable)
    {
        if (variable == _role.Definition.Self || !_role.Has(variable) || _role.Picks(variable))
        {
            return true;
        }

        if (variable.Sort == Sorts.Name)
        {
            return !_role.Events[_role.FirstUse(variable) - 1].Message.Carries(variable);
        }

        return variable.Sort.Kind != SortKind.Exponent && !IsReceived(variable);
    }

    private bool IsReceived(Variable variable) => _role.ReceivedParts().Any(part =>
        part.AsVariable() == variable
        || (part.Kind == TermKind.Power && part.Mentions(variable) && !_role.StartsWith(variable)));
}
