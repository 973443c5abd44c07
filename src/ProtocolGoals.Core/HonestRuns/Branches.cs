using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Roles of one owner that begin alike are branches of one program. What a run is given at its start stays with it on
/// whichever branch it takes, so each branch gets the peers and the knowledge that the others declare.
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
            select (Branch: branch, Term: term);
        return shared.Aggregate(role, (known, given) => Knowing(known, given.Branch, given.Term));
    }

    /// <summary>The role that starts with a term of its sibling too.</summary>
    private static Role Knowing(Role role, Role sibling, Term term)
    {
        if (term.Variables().All(variable => role.GivenLike(variable, sibling) is not null))
        {
            return role;
        }

        var variables = role.Definition.Variables.ToList();
        var images = term.Variables().ToDictionary(variable => variable, Counterpart);
        var (old, lent) = (role.Definition, term.Replace(variable => images[variable]));
        var knowing = old with { Knows = old.Knows.Add(lent), Lent = old.Lent.Add(lent) };
        return new Role(knowing with { Variables = [.. variables] });

        Variable Counterpart(Variable given)
        {
            var namesake = role.FindParameter(given.Name)?.Term;
            if (role.GivenLike(given, sibling) is { } known)
            {
                return known;
            }

            if (namesake is Variable own && own.Name == given.Name && MeansTheSame(role, own, sibling, given))
            {
                return own;
            }

            // An export has declared the variable already.
            var name = given.Name;
            while (role.FindParameter(name) is { } taken)
            {
                if (taken.Term is Variable idle && idle.Sort == given.Sort && role.HeightOf(idle) > role.Length)
                {
                    return idle;
                }

                name += Kinship.KeptSuffix;
            }

            variables.Add(new Variable(~variables.Count, name, given.Sort));
            return variables[^1];
        }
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
