using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>A ciphertext or hash whose inside a role spells out, though its owner cannot see it.</summary>
/// <param name="Compared">For a part of <c>knows</c>, the values in it that the role uses elsewhere too.</param>
internal sealed record BlindPart(Term Term, List<Variable> Compared);

/// <summary>Finds what a hand-written role checks, though its owner cannot, or cannot yet.</summary>
internal sealed class BlindSpots
{
    private readonly ImmutableArray<Role> _family;
    private readonly List<Term> _lacking = [];
    private readonly Dictionary<int, Owner> _owners = [];

    /// <param name="family">The roles of the role's own protocol.</param>
    public BlindSpots(Role role, ImmutableArray<Role> family, StudiedProtocol protocol)
    {
        (Role, _family) = (role, family);

        // A role seems to start with whatever it never receives. Of others' values it has only those that it needs.
        var credulous = new Owner(role, family, role.Length, []);
        var sendable = credulous.Sendable;
        foreach (var variable in role.Used().Where(role.StartsWith))
        {
            Term[] foreign = IsAnothersFreshValue(variable, protocol) || IsOnlyHashed(variable)
                ? [variable, Terms.Inverse(variable)]
                : credulous.IsSecretOfOthers(variable) ? [Terms.Inverse(variable)]
                : [];
            var isSpare = foreign.Length > 0 && new Owner(role, family, role.Length, foreign).Sendable == sendable;
            _lacking.AddRange(isSpare ? foreign : []);
        }

        Parts = PartsAt(role.Length);
    }

    public Role Role { get; }

    /// <summary>What the owner never comes to open or make.</summary>
    public List<BlindPart> Parts { get; }

    /// <summary>The random exponents of which it is only sent a power. Any group element looks the same.</summary>
    public IEnumerable<Variable> Exponents => Role.Used()
        .Where(variable => AnyExponent.MayWiden(Role, variable))
        .Where(variable => !Role.StartsWith(variable) && !Role.Picks(variable) && !IsSent(variable));

    /// <summary>Each height after which a reception opens something, with all that it is blind to until then.</summary>
    public IEnumerable<(int Height, List<BlindPart> Parts)> Stages =>
        from height in Enumerable.Range(1, Role.Length - 1)
        where !Role.Events[height].IsOutbound
        let parts = PartsAt(height)
        where parts.Count > 0
        let next = PartsAt(height + 1).ConvertAll(part => part.Term)
        where parts.Exists(part => !next.Contains(part.Term))
        select (height, parts);

    /// <summary>
    /// The role that accepts any group element for each one that it cannot compute, though it spells out how that one
    /// is made from others. Null if there is no such element.
    /// </summary>
    public (Role Role, List<Term> Elements)? WithAnyElements() => UncheckedElements.Of(Role, OwnerAt(Role.Length));

    public static Term Replaced(Term term, Term part, Term standIn) => term switch
    {
        _ when term == part => standIn,
        { Left: null } => term,
        { Right: null } => term.With(Replaced(term.Left, part, standIn), null),
        _ => term.With(Replaced(term.Left, part, standIn), Replaced(term.Right, part, standIn)),
    };

    private Owner OwnerAt(int height) =>
        _owners[height] = _owners.GetValueOrDefault(height) ?? new Owner(Role, _family, height, _lacking);

    /// <summary>Whether <c>knows</c> gives the role no more than a fingerprint of a value.</summary>
    private bool IsOnlyHashed(Variable variable) =>
        variable.Sort != Sorts.Name
        && Unwrapping.PartsKnownTo(Role).Where(part => part.Mentions(variable)).ToList() is [_, ..] parts
        && parts.TrueForAll(part => part.IsDigest);

    private bool IsSent(Variable variable) => Role.Terms.Any(message => message.Carries(variable));

    private bool IsAnothersFreshValue(Variable variable, StudiedProtocol protocol) =>
        variable.Sort != Sorts.Name
        && !Role.IsTold(variable)
        && !Role.Picks(variable)
        && !Role.Makes(variable)
        && protocol.ViewUpTo(Role).IsFresh(variable);

    /// <summary>
    /// What is opaque to the role when it is sent it, and what it starts with while it is sent something that is
    /// inside. The larger parts come first, since they may hold the smaller.
    /// </summary>
    private List<BlindPart> PartsAt(int height)
    {
        var owner = OwnerAt(height);
        var received = owner.Opaque.Except(owner.OpaqueAtStart)
            .Where(part => Role.Events.FirstOrDefault(step => step.Message.All().Contains(part))?.IsOutbound == false)
            .Select(part => new BlindPart(part, []));
        var known = owner.Opaque.Intersect(owner.OpaqueAtStart)
            .Select(part => new BlindPart(part, [.. Compared(part, owner)]))
            .Where(part => part.Compared.Count > 0);
        return [.. received.Concat(known).OrderByDescending(part => part.Term.Size)];
    }

    /// <summary>The values that the role has only inside this part at first, and that it uses outside it too.</summary>
    private IEnumerable<Variable> Compared(Term part, Owner owner)
    {
        var outside = Role.Terms.Select(message => Replaced(message, part, Terms.Generator)).ToList();
        return part.Variables().Where(variable =>
            variable.Sort != Sorts.Name
            && owner.IsOnlySealed(variable)
            && outside.Exists(message => message.Mentions(variable)));
    }
}
