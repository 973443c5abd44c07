using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>
/// The paper's conditions on a security claim and a security goal, and the like for rules. Parsers check sorts.
/// </summary>
internal static class WellFormedness
{
    /// <summary>What keeps a conjunction from having a characteristic skeleton.</summary>
    public static IEnumerable<Finding> OfClaim(Claim claim) =>
        RepeatedNodes(claim).Concat(Unanchored(claim)).Concat(claim.Atoms.SelectMany(atom => OfAtom(atom).Concat(NotImposable(atom))));

    public static IEnumerable<Finding> OfGoal(Sentence goal) =>
        OfClaim(goal.Hypothesis).Concat(OfQuantifiers(goal)).Concat(goal.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms).SelectMany(OfAtom));

    public static IEnumerable<Finding> OfRule(Sentence rule) => OfQuantifiers(rule).Concat(rule.Atoms.SelectMany(OfAtom)).Concat(
        rule.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms.SelectMany(atom => NotImposable(atom).Concat(
            atom.Variables.Where(variable => disjunct.Existentials.Contains(variable) && IsPlace(variable) && !IsSubject(variable, disjunct.Atoms))
                .Select(variable => Error("UnknownNode", $"The rule would have to invent '{variable}'. Introduce it as the node of a role predicate.", atom))))));

    private static IEnumerable<Finding> RepeatedNodes(Claim claim) =>
        claim.Atoms.OfType<RoleAtom>().Where(atom => atom.Node is Variable).GroupBy(atom => atom.Node).SelectMany(group => group.Skip(1)).Select(atom => Error(
            "RepeatedNode",
            $"'{atom.Node}' is the node of two role predicates. Give each a node of its own, and add Col(m, n) if they are on one strand.",
            atom));

    private static IEnumerable<Finding> Unanchored(Claim claim)
    {
        // A fact may introduce a value, and an equation with a known side names the parts of the other.
        var known = claim.Atoms.Where(atom => atom is RoleAtom or AssumptionAtom { Kind: AssumptionKind.Fact }).SelectMany(atom => atom.Variables).ToHashSet();
        var equations = claim.Atoms.Where(atom => atom is RelationAtom { Relation: Relation.Equal }).ToList();
        foreach (var _ in equations)
        {
            known.UnionWith([.. equations.Where(equation => equation.Terms.Any(side => side is Variable variable
                ? known.Contains(variable) && !equation.Terms.All(other => other is Variable)
                : side.Variables().All(known.Contains))).SelectMany(equation => equation.Variables)]);
        }

        return claim.Variables
            .Where(variable => IsPlace(variable) ? !IsSubject(variable, claim.Atoms) : !known.Contains(variable))
            .Select(variable => Error(
                "UnanchoredVariable",
                IsPlace(variable)
                    ? $"'{variable}' is not the node of any role predicate of the hypothesis. Add one that says which node it is."
                    : $"'{variable}' is not an argument of any role predicate of the hypothesis. Pass it to one, or correct its spelling.",
                claim.Atoms.First(atom => atom.Variables.Contains(variable))));
    }

    private static IEnumerable<Finding> OfQuantifiers(Sentence sentence)
    {
        var universal = sentence.Hypothesis.Variables.ToHashSet();
        foreach (var disjunct in sentence.Conclusion.Disjuncts)
        {
            foreach (var variable in disjunct.Existentials.Where(universal.Contains))
            {
                yield return Error("Rebound", $"'{variable}' is a variable of the hypothesis, so 'exists' cannot bind it again. Choose another name.", disjunct.Atoms.FirstOrDefault());
            }

            foreach (var variable in disjunct.Atoms.SelectMany(atom => atom.Variables).Distinct().Except(universal).Except(disjunct.Existentials))
            {
                yield return Error(
                    "FreeVariable",
                    $"'{variable}' is not in the hypothesis. Bind it with 'exists {variable}.', or correct its spelling.",
                    disjunct.Atoms.First(atom => atom.Variables.Contains(variable)));
            }
        }
    }

    private static IEnumerable<Finding> OfAtom(Atom atom)
    {
        if (atom is RelationAtom { Relation: Relation.Xmit or Relation.Rcv } || atom.Terms.Any(term => term.All().Exists(part => part.Kind == TermKind.MessageAt)))
        {
            yield return Error(
                "ExtendedLanguage",
                "msgAt, Xmit and Rcv cannot be used in a goal or rule: a formula with them need not have a characteristic skeleton, "
                    + "so shapes do not decide it. Say it with role predicates, or evaluate it in one skeleton with Test-Skeleton.",
                atom);
        }

        if (atom is AssumptionAtom { Term.IsIndeterminate: false } assumption && RoleCheck.Objection(assumption.Kind, assumption.Term) is { } objection)
        {
            yield return Error("BadAssumption", objection, atom);
        }
    }

    private static IEnumerable<Finding> NotImposable(Atom atom)
    {
        if (atom is AssumptionAtom { Term.IsIndeterminate: true } assumption && RoleCheck.Objection(assumption.Kind, assumption.Term) is { } objection)
        {
            yield return Error("BadAssumption", objection, atom);
        }

        if (atom is RelationAtom { Relation: Relation.Component })
        {
            yield return Error("NotImposable", "Component can be tested but not assumed. Write an equation that shows the parts.", atom);
        }
    }

    private static bool IsPlace(Variable variable) => variable.Sort.Kind is SortKind.Node or SortKind.Position;

    private static bool IsSubject(Variable variable, ImmutableArray<Atom> atoms) => atoms.Any(atom => atom is RoleAtom role && role.Node == variable);

    private static Finding Error(string code, string message, Atom? atom) => new(Severity.Error, code, message, atom?.Source);
}
