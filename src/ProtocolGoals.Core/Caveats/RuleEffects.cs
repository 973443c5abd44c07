using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>Works out what follows from the rules that only conclude assumptions, by applying them.</summary>
internal static class RuleEffects
{
    // Rules may go on firing for ever.
    private const int MostFirings = 200;

    /// <summary>What they add to every finished run of a role, over the role's variables.</summary>
    public static IEnumerable<AssumptionAtom> On(Role role, ProtocolDefinition model)
    {
        var alone = Preskeleton.Empty.Place(Substitution.Identity, role, role.Length);
        return On(alone, role.ParametersAt(role.Length), alone.Strands[0].ValueOf, model);
    }

    /// <summary>What they add to a goal's hypothesis, over its variables.</summary>
    public static IEnumerable<AssumptionAtom> On(PosedGoal goal)
    {
        var model = goal.Protocol.Definition;
        return model.Rules.Any(OnlyAssumes) && goal.Start().Cases is [var (start, assignment), ..]
            ? On(start, goal.Sentence.Hypothesis.Variables, assignment.Apply, model)
            : [];
    }

    // Such rules bind no variable, so the skeleton's terms stay as they are.
    private static IEnumerable<AssumptionAtom> On(
        Preskeleton start, IEnumerable<Variable> variables, Func<Term, Term> valueOf, ProtocolDefinition model)
    {
        var theory = new Theory(model.Roles, [.. model.Rules.Where(OnlyAssumes)], model.Choices);
        var ruled = start;
        for (var firings = 0; firings < MostFirings && theory.Enforce(ruled) is { Results: [var next] }; firings++)
        {
            ruled = next;
        }

        var byValue = variables.Cast<Term>().DistinctBy(valueOf).ToDictionary(valueOf);
        return
            from assumption in ruled.Assumptions
            where !start.Assumes(assumption.Kind, assumption.Term)
            where assumption.Term.Variables().All(byValue.ContainsKey)
            select new AssumptionAtom(assumption.Kind, assumption.Term.Replace(value => byValue[value]));
    }

    private static bool OnlyAssumes(Rule rule) =>
        rule.Sentence.Conclusion.Disjuncts is [var only] && only.Atoms.All(atom => atom is AssumptionAtom);
}
