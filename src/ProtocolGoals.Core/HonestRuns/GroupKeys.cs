using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A role may have the secret of a name that is not its owner's, such as sk(maker), or a ticket that does not say whose
/// it is. Every party that plays the role then has one just as good, whether that party is honest or not.
/// </summary>
internal static class GroupKeys
{
    /// <summary>Those secrets, and what a role starts with that is made of them, names and its own values.</summary>
    public static IEnumerable<Credential> Of(Role role) => role.Definition.Self is { } self
        ? Unwrapping.PartsKnownTo(role).Union(role.IsDerived() ? [] : Needed(role))
            .Where(key => !key.Mentions(self) && IsOfGroup(key, role))
            .Except(Credential.Of(role).Select(labelled => labelled.Term))
            .Select(key => new Credential(role, key, self))
        : [];

    /// <summary>A ticket is issued to many, whatever its key, but a hash may be the secret of a pair.</summary>
    private static bool IsOfGroup(Term key, Role role)
    {
        var isTicket = key.IsCiphertext && role.IsGivenKey(key) && !Unwrapping.CanMake(role, key);
        var values = (isTicket ? key.Left : key).Variables().Except(role.HeldValues());
        return (isTicket || key.All().Exists(part => part.IsSecretOfName))
            && values.All(variable => variable.Sort == Sorts.Name);
    }

    /// <summary>
    /// The largest parts that hold no value of a run: of what the role sends and is not sent, and of the keys to what
    /// it is sent and does not pass on.
    /// </summary>
    private static IEnumerable<Term> Needed(Role role)
    {
        var had = role.ReceivedParts().ToHashSet();
        var sent = role.Events.Where(step => step.IsOutbound).Select(step => step.Message).ToList();
        var opened = had.Where(part => part.IsCiphertext).Except(sent.SelectMany(message => message.All()));
        return sent.Concat(opened.Select(Knowledge.KeyFor)).SelectMany(Within);

        IEnumerable<Term> Within(Term part) =>
            had.Contains(part) ? []
            : part.IsAtom || !(part.IsTransparent || part.Variables().Any(IsOfThisRun)) ? [part]
            : part.Arguments().SelectMany(Within);

        bool IsOfThisRun(Variable variable) =>
            variable.Sort != Sorts.Name && (!role.StartsWith(variable) || role.Makes(variable));
    }
}
