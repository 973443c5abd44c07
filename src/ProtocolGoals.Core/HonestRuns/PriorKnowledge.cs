using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>Which values a run has before it starts, and which it is only told.</summary>
internal static class PriorKnowledge
{
    /// <summary>Whether <c>knows</c> has the variable anywhere, if only as a public key.</summary>
    public static bool IsTold(this Role role, Variable variable) =>
        role.Definition.Knows.Any(term => term.Mentions(variable));

    /// <summary>
    /// The long-term values whose secret <c>knows</c> gives it, if only wrapped under a key that it has. For a key
    /// pair, that is the private half.
    /// </summary>
    public static IEnumerable<Variable> HeldValues(this Role role) => (
        from part in Unwrapping.PartsKnownTo(role)
        let variable = part.AsVariable()
        where variable is { Sort.IsAtomic: true } && variable.Sort != Sorts.Name && part == Terms.Inverse(variable)
        where role.Given.Contains(variable)
        select variable).Distinct();

    /// <summary>Whether <c>knows</c> gives it this very key, as it may the private key of a service's name.</summary>
    public static bool IsGivenKey(this Role role, Term key) => Unwrapping.PartsKnownTo(role).Contains(key);

    /// <summary>Whether a role has the secret of a key, by <c>knows</c> or because its messages need it.</summary>
    public static bool HoldsSecretOf(this Role role, Variable key) =>
        role.HeldValues().Contains(key) || role.HoldsPrivate(key);

    /// <summary>
    /// Whether a run has the variable of its trace without being sent it. Of a role that was written by hand, the trace
    /// shows that too: the role uses the value before it receives anything with it, or it never receives it.
    /// </summary>
    public static bool StartsWith(this Role role, Variable variable)
    {
        // A derived role lists all but the public keys, which everyone has.
        var mayBeUnlisted = !role.IsDerived() || variable.Sort.Kind == SortKind.AsymmetricKey;
        return role.IsTold(variable) || (mayBeUnlisted && !role.IsMadeUp(variable) && !Receives(role, variable));
    }

    /// <summary>Whether a hand-written role has the private half of a pair, whatever <c>knows</c> lists.</summary>
    public static bool UsesPrivateHalf(this Role role, Variable key) =>
        !role.IsDerived() && role.HoldsPrivate(key) && NeedsPrivateHalf(role, key);

    private static bool Receives(Role role, Variable variable)
    {
        if (role.Events.FirstOrDefault(step => step.Message.Mentions(variable)) is not { IsOutbound: false })
        {
            return false;
        }

        var received = role.ReceivedParts().ToList();
        if (received.Contains(Terms.Inverse(variable)))
        {
            return true;
        }

        var keys = role.Terms.SelectMany(term => term.All()).Where(part => part.IsCiphertext)
            .Select(part => part.Right).ToHashSet();
        var parts = received.FindAll(part => part.Mentions(variable));
        var getsPublicHalf = parts.Exists(part => part == variable || part.Kind == TermKind.Power);
        var hashes = parts.FindAll(part => part.IsDigest);
        var getsKeyWhole = parts.Exists(part => !part.IsAtom && keys.Contains(part));
        var getsDerivedKey = getsKeyWhole || OnlyComputesWith(role, variable, hashes);
        return (getsPublicHalf || getsDerivedKey) && !role.UsesPrivateHalf(variable);
    }

    /// <summary>
    /// Whether the role computes with the private half, or opens a ciphertext with it for a value that it goes on to
    /// use. What it only receives it may just as well pass on, or make again from the public half.
    /// </summary>
    private static bool NeedsPrivateHalf(Role role, Variable key)
    {
        var had = role.ReceivedParts().ToHashSet();
        var parts = role.Terms.SelectMany(message => message.All());
        return parts.Any(part => had.Contains(part) ? Opens(part) : Makes(part));

        bool Makes(Term part) => part.IsCiphertext
            ? part.Right == Terms.Inverse(key)
            : part.Kind == TermKind.Power && part.Left != key && part.Mentions(key)
                && part.Variables().All(factor => factor == key || !factor.Sort.IsAtomic);

        bool Opens(Term part) =>
            part.IsCiphertext && part.Right == key && part.Left.Variables().Any(value => IsLearntFrom(part, value));

        bool IsLearntFrom(Term sealedPart, Variable value)
        {
            var before = role.Terms.TakeWhile(message => !HasOutside(message, sealedPart, value)).Count();
            var isUsedLater = role.FirstUse(value) <= before
                && before < role.Length
                && (role.Events[before].IsOutbound || !role.Terms[before].Carries(value));
            return value.Sort != Sorts.Name && isUsedLater && !role.IsTold(value) && !role.Makes(value);
        }
    }

    private static bool HasOutside(Term term, Term part, Variable value) =>
        term != part && (term == value || term.Arguments().Any(argument => HasOutside(argument, part, value)));

    /// <summary>
    /// Whether the role feeds a received hash into a further hash or key, and never needs the variable itself.
    /// </summary>
    private static bool OnlyComputesWith(Role role, Variable variable, List<Term> hashes)
    {
        var computed = role.Terms.SelectMany(term => term.All())
            .Where(part => part.IsCiphertext || part.IsDigest)
            .SelectMany(part => part.IsDigest ? part.Arguments() : [part.Right])
            .SelectMany(input => input.All())
            .ToHashSet();
        var first = role.Events.First(step => step.Message.Mentions(variable)).Message;
        var handedOver = hashes.Where(hash => computed.Contains(hash) || first.Carries(hash)).ToHashSet();
        return hashes.Exists(computed.Contains) && !role.Terms.Any(Needs);

        bool Needs(Term? term) => term switch
        {
            null => false,
            _ when handedOver.Contains(term) => false,
            { Left: null } => term.Mentions(variable),
            _ => Needs(term.Left) || Needs(term.Right),
        };
    }
}
