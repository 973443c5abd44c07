using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A party may register a key by storing it. A dishonest one would too, but the adversary cannot store.
/// </summary>
internal static class Enrolments
{
    /// <summary>
    /// The values that a role stores for another to load, once for each name that may say whose they are. With no such
    /// name, the values themselves say so.
    /// </summary>
    public static IEnumerable<Credential> Of(Role role, ImmutableArray<Role> roles) =>
        from store in role.Events
        where store.Direction == Direction.Store
        let loaders = roles.Where(other => other.Name != role.Name && other.Events.Any(step => Loads(step, store)))
        let values = store.Message.Variables().Distinct().Where(variable => variable.Sort != Sorts.Name).ToArray()
        where values.Length > 0 && loaders.Any()
        from labels in LabelsOf(store.Message, values, role, [.. loaders], roles)
        select new Credential(role, Terms.Concatenation(values), labels[0])
        {
            Record = store.Message,
            IsEnrolled = true,
            Marks = [.. labels.Skip(1)],
        };

    /// <summary>A party's notes to itself enrol nobody, unless they pair a name with a key that it makes.</summary>
    private static IEnumerable<Variable[]> LabelsOf(
        Term record, Variable[] values, Role role, List<Role> loaders, ImmutableArray<Role> roles)
    {
        var names = record.Variables().Distinct().Except(values).ToList();
        var self = role.Definition.Self;
        var isForAnother = self is not null && loaders.Exists(loader => !loader.HasOwnerOf(role));
        var makesKey = values.Any(value => role.Makes(value) && Readings.IsKey(value.Sort));
        var labelling = names.Where(name => makesKey || (isForAnother && name == self));
        var thirdParties = roles.Except(loaders).Select(role.OwnerOf).Except(loaders.Select(role.OwnerOf));
        var namesNoHolder = isForAnother && !names.Intersect(thirdParties.Append(self)).Any();
        var byName = labelling.Select(name => new[] { name });
        return namesNoHolder ? byName.Append(values) : byName;
    }

    private static bool Loads(RoleEvent step, RoleEvent store) =>
        step.Direction == Direction.Load && Unification.MayUnify(step.Message, store.Message);
}
