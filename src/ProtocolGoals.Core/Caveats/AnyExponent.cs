using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>Lets variables of sort rndx stand for any exponent, in roles and in the formulas about them.</summary>
internal static class AnyExponent
{
    /// <summary>Only an atom can be assumed fresh or safe, but a fact can be about any term.</summary>
    public static bool MayWiden(Role role, Variable exponent) =>
        exponent.Sort == Sorts.RandomExponent
        && !role.Definition.Assumptions.Any(made => made.Kind != AssumptionKind.Fact && made.Term.Mentions(exponent));

    /// <summary>The model with its roles in the same order, in which these variables have the sort expt.</summary>
    public static ProtocolDefinition WithAnyExponents(this ProtocolDefinition model, ILookup<Role, Variable> exponents)
    {
        return exponents.Count == 0 ? model : model.WithRoles([.. model.Roles.Select(InRole)]).WithSentences(InFormula);

        Role InRole(Role role) => exponents.Contains(role)
            ? new Role(role.Definition.Rename(variable => Widened(variable, exponents[role])))
            : role;
    }

    /// <summary>The formula in which a variable is any exponent, unless a role or assumption needs an atom.</summary>
    private static Sentence InFormula(Sentence sentence)
    {
        var arguments = sentence.Hypothesis.Atoms.OfType<RoleAtom>().SelectMany(run => run.Arguments).ToList();
        var atomic = arguments.Where(argument => argument.Parameter.Term.Sort != Sorts.Exponent)
            .Select(argument => argument.Value);
        var open = arguments.Select(argument => argument.Value).Except(atomic);
        return sentence.WithAnyExponentsFor(open.OfType<Variable>());
    }

    private static Variable Widened(Variable variable, IEnumerable<Variable> exponents) =>
        exponents.Contains(variable) ? new Variable(variable.Id, variable.Name, Sorts.Exponent) : variable;
}
