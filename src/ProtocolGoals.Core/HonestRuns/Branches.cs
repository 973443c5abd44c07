using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Roles of one owner that begin alike are branches of one program. What a run is given at its start stays with it on
/// whichever branch it takes, so each branch has a value for the peers and the knowledge that the others declare.
/// </summary>
internal static class Branches
{
    public static ImmutableArray<Role> ShareGiven(ImmutableArray<Role> roles) =>
        [.. roles.Select(role => WithGivenOfBranches(role, roles))];

    private static Role WithGivenOfBranches(Role role, ImmutableArray<Role> roles)
    {
        var shared =
            from branch in roles
            where branch.HasOwnerOf(role) && role.HasDouble(1, [branch])
            from term in branch.Definition.Knows.Concat(branch.Definition.Peers.Values)
            from given in term.Variables()
            select (Branch: branch, Given: given);
        return shared.Aggregate(role, (known, lent) => Borrowing(known, lent.Branch, lent.Given));
    }

    /// <summary>The role that starts with a value of its sibling too.</summary>
    private static Role Borrowing(Role role, Role sibling, Variable given)
    {
        if (role.GivenLike(given, sibling) is not null)
        {
            return role;
        }

        var old = role.Definition;
        var namesake = role.FindParameter(given.Name)?.Term;
        var isSame = namesake is Variable own && own.Name == given.Name && MeansTheSame(role, own, sibling, given);
        var name = isSame || namesake is null ? given.Name : given.Name + Kinship.KeptSuffix;

        // An export has declared the variable already.
        var lent = role.Named(name) ?? new Variable(~old.Variables.Length, name, given.Sort);
        return new Role(old with { Variables = [.. old.Variables.Union([lent])], Lent = old.Lent.Add(lent) });
    }

    /// <summary>What a branch makes, or is sent, is not what its sibling started with, whatever it is called.</summary>
    private static bool MeansTheSame(Role role, Variable own, Role sibling, Variable given)
    {
        if (own.Sort != given.Sort || role.Assumptions.Any(made => made.HasOrigin && made.Term.Mentions(own)))
        {
            return false;
        }

        // A name that both are sent before they part is the same name.
        var isSentToBoth = own.Sort == Sorts.Name && role.HasDouble(role.FirstUse(own), [sibling]);
        return isSentToBoth || role.StartsWith(own);
    }
}
