using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>A most general substitution that makes two terms the same.</summary>
public sealed class Unifier
{
    private Unifier(Dictionary<string, string> substitution, string term) =>
        (Substitution, Term) = (substitution.AsReadOnly(), term);

    /// <summary>The value of each variable that it changes.</summary>
    public IReadOnlyDictionary<string, string> Substitution { get; }

    /// <summary>What both terms become.</summary>
    public string Term { get; }

    public override string ToString()
    {
        var arrows = Substitution.Select(pair => $"{TermNotation.Identifier(pair.Key)} -> {pair.Value}");
        return $"{{{string.Join(", ", arrows)}}}";
    }

    /// <summary>The sort of each name that has just one in the protocol's roles.</summary>
    internal static Dictionary<string, string> SortsOf(Protocol protocol) => protocol.Roles
        .SelectMany(role => role.Definition.Variables)
        .GroupBy(variable => variable.Name, variable => variable.Sort.Name)
        .Where(sorts => sorts.Distinct().Count() == 1)
        .ToDictionary(sorts => sorts.Key, sorts => sorts.First());

    /// <summary>
    /// The most general unifiers: at most one in the free algebra, and none if the terms cannot be made the same.
    /// </summary>
    internal static IEnumerable<Unifier> Of(Term left, Term right)
    {
        var variables = left.Variables().Union(right.Variables()).ToList();
        return Unification.Unify(left, right).ToList().Select(solution => ViewOf(solution, variables, left));
    }

    /// <summary>The variables that a solution invents are shown with names that the terms do not have.</summary>
    private static Unifier ViewOf(Substitution solution, List<Variable> variables, Term term)
    {
        var taken = variables.Select(variable => variable.Name).ToHashSet();
        var invented = variables.SelectMany(variable => solution.Apply(variable).Variables()).Except(variables)
            .ToDictionary(variable => variable, variable => variable.WithName(Naming.Fresh(variable.Name, taken)));
        var changed = variables.Where(variable => solution.Apply(variable) != variable);
        return new Unifier(changed.ToDictionary(variable => variable.Name, Print), Print(term));

        string Print(Term value) =>
            solution.Apply(value).Replace(variable => invented.GetValueOrDefault(variable, variable)).ToString();
    }
}
