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
        [.. roles.Select(role => WithGivenOfBranches(role, roles, trustsNames: true))];

    /// <summary>The roles with a branch's own variable its sibling's value only where their traces show that.</summary>
    public static ImmutableArray<Role> Untied(ImmutableArray<Role> roles)
    {
        ImmutableArray<Role> alone = [.. roles.Select(Alone)];
        return [.. alone.Select(role => WithGivenOfBranches(role, alone, trustsNames: false))];

        static Role Alone(Role role) => role.Definition is { Lent.IsEmpty: false } lent
            ? new Role(lent with { Knows = lent.Knows.RemoveRange(lent.Lent), Lent = [] })
            : role;
    }

    private static Role WithGivenOfBranches(Role role, ImmutableArray<Role> roles, bool trustsNames)
    {
        var branches = roles.Where(branch => branch.HasOwnerOf(role) && role.HasDouble(1, [branch])).ToList();
        var shared =
            from branch in branches
            from term in branch.Definition.Knows.Concat(branch.Definition.Peers.Values)
            select (Branch: branch, Term: term);
        return shared.Aggregate(role, (known, given) => Knowing(known, given.Branch, given.Term, own =>
            IsShared(known, own, branches)
            && (trustsNames || IsShown(known, own, branches) || UsesCredential(known, given.Term))));
    }

    /// <summary>The role that starts with a term of its sibling too.</summary>
    private static Role Knowing(Role role, Role sibling, Term term, Func<Variable, bool> isShared)
    {
        var variables = role.Definition.Variables.ToList();
        var images = term.Variables().Distinct().ToDictionary(variable => variable, Counterpart);
        var (old, lent) = (role.Definition, term.Replace(variable => images[variable]));
        var isKnownName = lent is Variable party && party.Sort == Sorts.Name && role.Given.Contains(party);
        if (isKnownName || old.Knows.Contains(lent))
        {
            return role;
        }

        var knowing = old with { Knows = old.Knows.Add(lent), Lent = old.Lent.Add(lent) };
        return new Role(knowing with { Variables = [.. variables] });

        Variable Counterpart(Variable given)
        {
            if (role.GivenLike(given, sibling) is { } known)
            {
                return known;
            }

            foreach (var name in NamesFor(sibling.SharedName(given)))
            {
                var taken = role.FindParameter(name);
                if (taken is null)
                {
                    variables.Add(new Variable(~variables.Count, name, given.Sort));
                    break;
                }

                if (taken.Term is Variable own && own.Name == name && own.Sort == given.Sort)
                {
                    // An export has declared the variable already.
                    var isIdle = role.HeightOf(own) > role.Length;
                    if (isIdle || (name == given.Name && !role.Given.Contains(own) && isShared(own)))
                    {
                        return own;
                    }
                }
            }

            return variables[^1];
        }
    }

    /// <summary>The names under which a branch may keep a value, so that each tells what it stands for.</summary>
    private static IEnumerable<string> NamesFor(string name)
    {
        var kept = name + Kinship.KeptSuffix;
        string[] first = name.Contains(Kinship.KeptSuffix, StringComparison.Ordinal) ? [kept] : [name, kept];
        return first.Concat(Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{kept}{number}"));
    }

    /// <summary>What a branch makes, or is sent, is not what its siblings started with, whatever its name.</summary>
    private static bool IsShared(Role role, Variable own, List<Role> branches)
    {
        if (role.Assumptions.Any(made => made.HasOrigin && made.Term.Mentions(own)))
        {
            return false;
        }

        var height = role.FirstUse(own);
        var first = role.Events[height - 1];
        var isSent = !first.IsOutbound && first.Message.Ingredients().Any(part => part.IsAtom && part.Mentions(own));
        if (!isSent && role.StartsWith(own))
        {
            return !branches.Exists(WouldBeTied);
        }

        return own.Sort == Sorts.Name && IsShown(role, own, branches);

        // Two branches that do not list a value, and may look alike where one uses it, are not tied by a third.
        bool WouldBeTied(Role rival) =>
            rival.Named(own.Name) is { } namesake
            && rival.Has(namesake)
            && !rival.Given.Contains(namesake)
            && role.HasDouble(height, [rival])
            && Renaming(role, rival, height)?[own] != namesake;
    }

    /// <summary>Whether each branch that is given the value has it in the same place, before they part.</summary>
    private static bool IsShown(Role role, Variable own, List<Role> branches) => branches.TrueForAll(sibling =>
        sibling.GivenCalled(role.LabelOf(own)) is not { } given
        || Renaming(role, sibling, role.FirstUse(own))?[own] == given);

    /// <summary>Whether a role spells out a hash or ciphertext that its sibling starts with.</summary>
    private static bool UsesCredential(Role role, Term listed) =>
        (listed.IsDigest || listed.IsCiphertext)
        && role.Terms.SelectMany(message => message.All()).Any(part => $"{part}" == $"{listed}");

    /// <summary>The other role's variable for each of a role's first events, if only their names differ.</summary>
    private static Dictionary<Variable, Variable>? Renaming(Role role, Role other, int height)
    {
        var images = new Dictionary<Variable, Variable>();
        var isSame = other.Length >= height && role.Events.Take(height).Zip(other.Events).All(pair =>
            pair.First.Direction == pair.Second.Direction && Fits(pair.First.Term, pair.Second.Term));
        return isSame && images.Values.Distinct().Count() == images.Count ? images : null;

        bool Fits(Term? one, Term? two) => (one, two) switch
        {
            (Variable mine, Variable theirs) =>
                mine.Sort == theirs.Sort && (images.TryAdd(mine, theirs) || images[mine] == theirs),
            (Product, Product) =>
                one.Variables().Count() == two.Variables().Count()
                && one.Variables().Zip(two.Variables()).All(pair => Fits(pair.First, pair.Second))
                && one.Replace(variable => images[variable]) == two,
            ({ Left: not null }, { Left: not null }) =>
                one.Operator == two.Operator && Fits(one.Left, two.Left) && Fits(one.Right, two.Right),
            _ => one == two,
        };
    }
}
