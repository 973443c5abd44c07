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

    /// <summary>A term of a formula over the variables of a role, if the role's predicate has all of its own.</summary>
    public static Term? InRole(this RoleAtom run, Term term) =>
        term.Variables().All(variable => run.ParameterFor(variable) is not null)
            ? term.Replace(variable => run.ParameterFor(variable)!)
            : null;
}
