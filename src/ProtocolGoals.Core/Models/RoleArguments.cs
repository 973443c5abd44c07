using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Models;

/// <summary>Reads the arguments of a role predicate, in either direction.</summary>
internal static class RoleArguments
{
    /// <summary>What a role predicate gives for a variable of its role; null if it leaves the variable open.</summary>
    public static Term? ValueOf(this RoleAtom atom, Variable parameter) =>
        atom.Arguments.FirstOrDefault(argument => argument.Parameter.Term == parameter)?.Value;

    /// <summary>The variable of a role for which its predicate gives this value, if there is one.</summary>
    public static Variable? ParameterFor(this RoleAtom atom, Term value) => atom.Arguments
        .Where(argument => argument.Value == value)
        .Select(argument => argument.Parameter.Term)
        .OfType<Variable>()
        .FirstOrDefault();

    /// <summary>A term of a role in the words of a formula. The predicate must give all its variables.</summary>
    public static Term InFormula(this RoleAtom run, Term term) => term.Replace(parameter => run.ValueOf(parameter)!);

    /// <summary>A term of a formula over the variables of a role, if the role's predicate has all of its own.</summary>
    public static Term? InRole(this RoleAtom run, Term term) =>
        term.Variables().All(variable => run.ParameterFor(variable) is not null)
            ? term.Replace(variable => run.ParameterFor(variable)!)
            : null;

    /// <summary>The same, where equations among these atoms, or a <c>let</c>, may stand between the two.</summary>
    public static Term? InRole(this RoleAtom run, Term term, IEnumerable<Atom> atoms)
    {
        if (run.InRole(term) is { } direct)
        {
            return direct;
        }

        var equations = atoms.OfType<RelationAtom>()
            .Where(atom => atom.Relation == Relation.Equal && atom.First.Sort.Kind != SortKind.Node)
            .Select(atom => (One: atom.First, Other: atom.Second!))
            .Concat(run.Arguments.Select(argument => (One: argument.Parameter.Term, Other: argument.Value)))
            .ToList();
        Term[] left = [.. equations.Select(equation => equation.One)];
        Term[] right = [.. equations.Select(equation => equation.Other)];
        var solutions = Unification.Unify(left, right, Substitution.Identity).ToList();
        return solutions.Select(Solved).FirstOrDefault(solved => solved is not null);

        Term? Solved(Substitution solution)
        {
            var named = run.Arguments.SelectMany(argument => argument.Parameter.Term.Variables()).ToList();
            var spellings = named.Concat(named.Select(Terms.Inverse)).DistinctBy(solution.Apply);
            var byValue = spellings.ToDictionary(solution.Apply);
            var value = solution.Apply(term);
            return value.Variables().All(byValue.ContainsKey) ? value.Replace(variable => byValue[variable]) : null;
        }
    }
}
