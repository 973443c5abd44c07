using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A role may have the secret of a name that is not its owner's, such as sk(maker). Every party that plays the role
/// then has the same one, whether that party is honest or not.
/// </summary>
internal static class GroupKeys
{
    /// <summary>Those secrets, and what a role starts with that is made of them and of names alone.</summary>
    public static IEnumerable<Credential> Of(Role role) => role.Definition.Self is { } self
        ? Unwrapping.PartsKnownTo(role).Union(role.IsDerived() ? [] : Needed(role))
            .Where(key => key.All().Exists(part => part.IsSecretOfName) && !key.Mentions(self))
            .Where(key => key.Variables().All(variable => variable.Sort == Sorts.Name))
            .Select(key => new Credential(role, key, self))
        : [];

    /// <summary>The keys of the parts that a role must make itself, since they hold values of the run.</summary>
    private static IEnumerable<Term> Needed(Role role)
    {
        var met = new HashSet<Term>();
        return
        [
            .. from step in role.Events
               from part in step.Message.All().FindAll(met.Add)
               where step.IsOutbound && part.Variables().Any(IsOfThisRun)
               let key = part.IsCiphertext ? part.Right : part.AsMac()?.Key
               where key is not null && !role.Events.Any(other => !other.IsOutbound && other.Message.Carries(key))
               select key,
        ];

        bool IsOfThisRun(Variable variable) =>
            variable.Sort != Sorts.Name && (!role.StartsWith(variable) || role.Makes(variable));
    }
}
