using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>Reads through the equations of a rule, which may stand between a run and what the rule protects.</summary>
internal static class Equations
{
    /// <summary>A term over the variables of a run's role, if its predicate and the equations give them all.</summary>
    public static Term? InRole(Term term, RoleAtom run, IEnumerable<Atom> atoms)
    {
        var pairs = atoms.OfType<RelationAtom>().Where(IsEquation).SelectMany(atom => Split(atom.First, atom.Second!));
        return run.InRole(Solved(term, run, [.. pairs]));
    }

    /// <summary>Whether a disjunct says that two values are one or cannot hold, if only by a rule on a fact.</summary>
    public static bool Binds(Disjunct disjunct, ImmutableArray<Rule> rules) =>
        disjunct.Atoms.Any(atom => IsEquation(atom) || IsAbsurd(atom) || rules.Any(rule =>
            rule.Sentence.Hypothesis.Atoms is [AssumptionAtom { Kind: AssumptionKind.Fact } condition]
            && atom is AssumptionAtom { Kind: AssumptionKind.Fact } fact
            && fact.Term.Symbol == condition.Term.Symbol
            && rule.Sentence.Conclusion.Disjuncts.All(next => Binds(next, rules.Remove(rule)))));

    private static bool IsEquation(Atom atom) => atom is RelationAtom { Relation: Relation.Equal };

    private static bool IsAbsurd(Atom atom) =>
        atom is AssumptionAtom { Kind: AssumptionKind.Fact, Term.Symbol: Assumption.Distinct } fact
        && fact.Term.Arguments().SelectMany(part => part.Components()).Distinct().Count() == 1;

    private static IEnumerable<(Term, Term)> Split(Term? one, Term? other) => (one, other) switch
    {
        (null, _) or (_, null) => [],
        (Variable, _) or (_, Variable) => [(one, other)],
        _ when one.Operator == other.Operator => Split(one.Left, other.Left).Concat(Split(one.Right, other.Right)),
        _ => [],
    };

    private static Term Solved(Term term, RoleAtom run, List<(Term One, Term Other)> pairs) => term.Replace(variable =>
        (from pair in run.ParameterFor(variable) is null ? pairs : []
         where pair.One == variable || pair.Other == variable
         let solved = Solved(pair.One == variable ? pair.Other : pair.One, run, [.. pairs.Except([pair])])
         where run.InRole(solved) is not null
         select solved).FirstOrDefault() ?? variable);
}
