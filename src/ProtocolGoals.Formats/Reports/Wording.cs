using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// Words formulas the same way whatever syntax they were read from. Factors and the owners of a bltk print in the order of
/// their variables' numbers, which differ from one reader to another, so here variables are numbered by name.
/// </summary>
internal static class Wording
{
    public static Sentence Of(Sentence sentence)
    {
        var disjuncts = sentence.Conclusion.Disjuncts;
        var renumbered = sentence.Atoms.SelectMany(atom => atom.Variables).Union(disjuncts.SelectMany(disjunct => disjunct.Existentials))
            .OrderBy(variable => variable.Name, StringComparer.Ordinal).Select((variable, rank) => (variable, variable.WithId(rank))).ToDictionary();
        var bound = new Conclusion([.. disjuncts.Select(disjunct => disjunct with { Existentials = [.. disjunct.Existentials.Select(Image)] })]);
        return (sentence with { Conclusion = bound }).Map(atom => atom.Map(term => term.Replace(Image)));

        Variable Image(Variable variable) => renumbered[variable];
    }

    /// <summary>The assumptions of a result: those of its hypothesis, and then those of the roles.</summary>
    public static List<string> Assumptions(GoalResult result)
    {
        var own = Of(result.Goal.Sentence).Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.ToString()).ToList();
        return [.. own, .. result.Assumptions.Skip(own.Count)];
    }
}
