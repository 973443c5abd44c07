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
    public static IEnumerable<Credential> Of(Role role) => role.Definition.Self is { } self
        ? Unwrapping.PartsKnownTo(role).Union(role.IsDerived() ? [] : Needed(role))
            .Where(key => key.All().Exists(part => part.IsSecretOfName) && !key.Mentions(self))
            .Where(key => key.Variables().Except(role.HeldValues()).All(variable => variable.Sort == Sorts.Name))
            .Except(Credential.Of(role).Select(labelled => labelled.Term))
            .Select(key => new Credential(role, key, self))
        : [];

    /// <summary>The largest parts of what a role sends that it is not sent, and that hold no value of a run.</summary>
    private static IEnumerable<Term> Needed(Role role)
    {
        var received = role.Events.Where(step => !step.IsOutbound).SelectMany(step => step.Message.Ingredients());
        var had = received.ToHashSet();
        return role.Events.Where(step => step.IsOutbound).SelectMany(step => Within(step.Message));

        IEnumerable<Term> Within(Term part) =>
            had.Contains(part) ? []
            : part.IsAtom || !(part.IsTransparent || part.Variables().Any(IsOfThisRun)) ? [part]
            : part.Arguments().SelectMany(Within);

        bool IsOfThisRun(Variable variable) =>
            variable.Sort != Sorts.Name && (!role.StartsWith(variable) || role.Makes(variable));
    }
}
