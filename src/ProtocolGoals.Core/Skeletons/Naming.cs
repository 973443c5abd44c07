using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Gives the variables of a skeleton distinct names for printing. Numbers stay, so the skeleton is the same.
/// </summary>
internal static class Naming
{
    /// <summary>The skeleton in which the oldest variable of each name keeps it, and the others get new ones.</summary>
    public static Preskeleton WithDistinctNames(this Preskeleton skeleton)
    {
        var variables = skeleton.Variables.OrderBy(skeleton.IsIdle).ThenBy(variable => variable.Id).ToList();
        var ofRoles = skeleton.Strands.SelectMany(strand => strand.Role.Variables);
        var taken = variables.Concat(ofRoles).Select(variable => variable.Name).ToHashSet();
        var kept = new HashSet<string>();
        var renamed = new Dictionary<Variable, Variable>();
        foreach (var variable in variables)
        {
            if (!kept.Add(variable.Name))
            {
                renamed.Add(variable, variable.WithName(Fresh(variable, taken)));
            }
        }

        return renamed.Count == 0 ? skeleton : skeleton.MapTerms(term => Rename(term, renamed));
    }

    /// <summary>
    /// Whether a variable is just the value of a given parameter, which no message or formula speaks of.
    /// </summary>
    public static bool IsIdle(this Preskeleton skeleton, Variable variable)
    {
        var isShown = skeleton.Strands.Any(strand => Array.Exists(strand.Trace, message => message.Mentions(variable)));
        var isAssumed = skeleton.Assumptions
            .Any(assumption => assumption.Kind != AssumptionKind.LongTerm && assumption.Term.Mentions(variable));
        return !isShown
            && !isAssumed
            && skeleton.Strands.Sum(strand => strand.Values.Count(value => value?.Mentions(variable) == true)) == 1;
    }

    /// <summary>A name like the given one that is not taken, and is from now on.</summary>
    public static string Fresh(string name, HashSet<string> taken)
    {
        if (taken.Add(name))
        {
            return name;
        }

        var stem = char.IsDigit(name[^1]) ? name + "_" : name;
        return Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{stem}{number}").First(taken.Add);
    }

    // Principals called a and b are joined by c, d and e, as on paper.
    private static string Fresh(Variable variable, HashSet<string> taken)
    {
        var isInitial = variable.Sort == Sorts.Name && variable.Name.Length == 1;
        string[] initials = !isInitial ? [] : char.IsUpper(variable.Name[0]) ? ["C", "D", "E"] : ["c", "d", "e"];
        return initials.FirstOrDefault(taken.Add) ?? Fresh(variable.Name, taken);
    }

    private static Term Rename(Term term, Dictionary<Variable, Variable> renamed) =>
        term.Replace(variable => renamed.GetValueOrDefault(variable, variable));
}
