using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A peer's static key that a role starts with is the power of a random exponent, but a dishonest party may register a
/// power of an honest party's key. The goal is tried again with roles that first receive any group element for it.
/// </summary>
internal static class RogueKey
{
    public const string Code = "RogueKey";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var keys = (
            from role in held.IsGuarantee ? model.Roles : []
            let whole = role.WholeIn(model.Roles)
            from exponent in role.Given.Union(role.Used())
            where whole.Named(exponent.Name) is { } same && IsPeersKey(whole, same) && Matters(whole, same, model.Roles)
            select (Role: role, Exponent: exponent)).ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        var names = keys.ToLookup(key => key.Role.Name, key => key.Exponent.Name);
        var wider = model.WithAnyExponents(keys.ToLookup(key => key.Role, key => key.Exponent))
            .WithPrologues(role => names.Contains(role.Name) ? Receiving(role, names[role.Name]) : null);
        return new Doubt(new Premise.StaticKeysAreUnrelated(keys), wider.OnlyGoal());
    }

    private static RoleEvent Receiving(Role role, IEnumerable<string> exponents)
    {
        var keys = Terms.Concatenation([.. exponents.Select(name => Terms.Power(role.Named(name)!))]);
        return new RoleEvent(Direction.Recv, keys, null, role.Source);
    }

    /// <summary>Whether a role starts with the power of an exponent that it does not have itself.</summary>
    private static bool IsPeersKey(Role role, Variable exponent) =>
        AnyExponent.MayWiden(role, exponent)
        && !role.UsesPrivateHalf(exponent)
        && (role.IsTold(exponent) ? !role.HeldValues().Contains(exponent) : IsUnlistedKey(role, exponent));

    /// <summary>An exponent that is not listed is a peer's if the role has each of its cofactors.</summary>
    private static bool IsUnlistedKey(Role role, Variable exponent) =>
        role.Definition.Self is not null
        && role.StartsWith(exponent)
        && !role.HoldsPrivate(exponent)
        && Products(role, exponent).SelectMany(product => product.Variables())
            .All(factor => factor == exponent || role.HoldsSecretOf(factor) || role.Makes(factor));

    /// <summary>Whether the role raises the key, or hands it to one that raises what it is sent.</summary>
    private static bool Matters(Role role, Variable exponent, ImmutableArray<Role> roles)
    {
        var handsItOn = role.Events.Any(step => step.IsOutbound && step.Message.Carries(Terms.Power(exponent)));
        var receivers =
            from other in handsItOn ? roles : []
            from received in other.Used()
            where received.Sort == Sorts.Exponent && (received.Name == exponent.Name || !other.IsDerived())
            select (Role: other, Exponent: received);
        return receivers.Prepend((Role: role, Exponent: exponent))
            .Any(user => Products(user.Role, user.Exponent).Any()
                && (!IsInTranscript(user.Role, user.Exponent) || MayBeEphemeral(user.Role, user.Exponent, roles)));
    }

    /// <summary>Whether some role makes a hash of the same form with a fresh power in the key's place.</summary>
    private static bool MayBeEphemeral(Role role, Variable exponent, ImmutableArray<Role> roles)
    {
        var key = Terms.Power(exponent);
        var alike =
            from own in Digests(role)
            where own.All().Contains(key)
            from other in roles
            from theirs in Digests(other)
            where Unification.MayUnify(own, theirs)
            select HasFreshPower(own, theirs, other);
        return alike.Contains(true);

        static IEnumerable<Term> Digests(Role maker) =>
            maker.Terms.SelectMany(term => term.All()).Where(part => part.IsDigest).Distinct();

        bool HasFreshPower(Term? own, Term? theirs, Role maker) => (own, theirs) switch
        {
            (null, _) or (_, null) => false,
            _ when own == key => theirs is { Kind: TermKind.Power, Left: Variable made } && maker.Makes(made),
            _ => HasFreshPower(own.Left, theirs.Left, maker) || HasFreshPower(own.Right, theirs.Right, maker),
        };
    }

    private static IEnumerable<Term> Products(Role role, Variable exponent) => role.Terms
        .Concat(role.NamedTerms().Select(named => named.Term))
        .SelectMany(term => term.All())
        .Where(part => part is Product && part.Mentions(exponent));

    /// <summary>
    /// Whether each hash that depends on the key, or else the ciphertext that it is the key of, has the key itself too.
    /// No party that knows the key in another form can then make or accept one.
    /// </summary>
    private static bool IsInTranscript(Role role, Variable exponent)
    {
        return role.Terms.Any(Depends) && role.Terms.All(IsBound);

        bool Depends(Term term) => term.All().Exists(part => part is Product && part.Mentions(exponent));

        bool IsBound(Term term) => term switch
        {
            _ when !Depends(term) => true,
            { Kind: TermKind.Power } => false,
            { IsDigest: true } when term.All().Contains(Terms.Power(exponent)) => true,
            { IsCiphertext: true } when term.All().Contains(Terms.Power(exponent)) => IsBound(term.Left),
            _ => term.Arguments().All(IsBound),
        };
    }
}
