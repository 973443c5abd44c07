using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>Works out what a model's rules assume of every finished run of a role, by applying them to one.</summary>
internal static class RuleEffects
{
    // Rules may go on firing for ever.
    private const int MostFirings = 200;

    /// <summary>The assumptions that rules without alternatives add, over the role's variables.</summary>
    public static IEnumerable<(AssumptionKind Kind, Term Term)> On(Role role, ProtocolDefinition model)
    {
        var theory = new Theory(model.Roles, [.. model.Rules.Where(OnlyAssumes)], model.Choices);
        var alone = Preskeleton.Empty.Place(Substitution.Identity, role, role.Length);
        var ruled = alone;
        for (var firings = 0; firings < MostFirings && theory.Enforce(ruled) is { Results: [var next] }; firings++)
        {
            ruled = next;
        }

        var parameters = role.ParametersAt(role.Length).DistinctBy(ruled.Strands[0].ValueOf)
            .ToDictionary(ruled.Strands[0].ValueOf, Term (parameter) => parameter);
        return
            from assumption in ruled.Assumptions
            where !alone.Assumes(assumption.Kind, assumption.Term)
            where assumption.Term.Variables().All(parameters.ContainsKey)
            select (assumption.Kind, assumption.Term.Replace(value => parameters[value]));
    }

    private static bool OnlyAssumes(Rule rule) =>
        rule.Sentence.Conclusion.Disjuncts is [var only] && only.Atoms.All(atom => atom is AssumptionAtom);
}
