using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A role may have the secret of a name that is not its owner's, such as sk(maker), or a ticket that does not say whose
/// it is. Every party that plays the role then has one just as good, whether that party is honest or not.
/// </summary>
internal static class GroupKeys
{
    /// <summary>Those secrets, and what a role starts with that is made of them, names and its own values.</summary>
    /// <param name="loaded">The fields of the records that the role loads.</param>
    public static IEnumerable<Credential> Of(Role role, IEnumerable<Term> loaded)
    {
        var given = Unwrapping.PartsKnownTo(role).Union(loaded).ToList();
        return role.Definition.Self is { } self
            ? given.Union(NeededParts.Of(role))
                .Where(key => !key.Mentions(self) && IsOfGroup(key, role, given.Contains(key)))
                .Except(Credential.Of(role).Select(labelled => labelled.Term))
                .Select(key => new Credential(role, key, self))
            : [];
    }

    /// <summary>A ticket is issued to many, whatever its key, but a hash may be the secret of a pair.</summary>
    private static bool IsOfGroup(Term key, Role role, bool isGiven)
    {
        var isTicket = key.IsCiphertext && isGiven && !Unwrapping.CanMake(role, key);
        var values = (isTicket ? key.Left : key).Variables().Except(role.HeldValues());
        return (isTicket || key.All().Exists(part => part.IsSecretOfName))
            && values.All(variable => variable.Sort == Sorts.Name);
    }
}
