using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Roles of one owner that begin alike are branches of one program. What a run is given at its start stays with it on
/// whichever branch it takes, so each branch gets the peers and the knowledge that the others declare.
/// </summary>
internal static class Branches
{
    public static RoleSet ShareGiven(RoleSet set) =>
        set with { Roles = [.. set.Roles.Select(role => WithGivenOfBranches(role, set.Roles))] };

    private static Role WithGivenOfBranches(Role role, ImmutableArray<Role> roles)
    {
        var terms =
            from branch in roles
            where branch.HasOwnerOf(role) && role.HasDouble(1, [branch])
            from term in branch.Definition.Knows.Concat(branch.Definition.Peers.Values)
            select term;
        var definition = terms.Aggregate(role.Definition, Knowing);
        return ReferenceEquals(definition, role.Definition) ? role : new Role(definition);
    }

    /// <summary>The role that starts with another's term too, unless it means something else by the names.</summary>
    private static RoleDefinition Knowing(RoleDefinition role, Term term)
    {
        var given = Readings.Given(role);
        var isGiven = term.Variables().All(variable => Namesake(role, variable) is { } own && given.Contains(own));
        if (isGiven || !term.Variables().All(IsFree))
        {
            return role;
        }

        var missing = term.Variables().Where(variable => Namesake(role, variable) is null);
        var added = missing.Select((variable, i) => variable.WithId(~(role.Variables.Length + i)));
        var wider = role with { Variables = [.. role.Variables, .. added] };
        return wider with { Knows = [.. role.Knows, term.Replace(variable => Namesake(wider, variable)!)] };

        bool IsFree(Variable variable) => Namesake(role, variable) is { } own
            ? own.Sort == variable.Sort && !role.Assumptions.Any(made => made.HasOrigin && made.Term.Mentions(own))
            : !role.Derived.Any(named => named.Name == variable.Name);
    }

    private static Variable? Namesake(RoleDefinition role, Variable variable) =>
        role.Variables.FirstOrDefault(own => own.Name == variable.Name);
}
