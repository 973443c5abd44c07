using ProtocolGoals.Algebra;

namespace ProtocolGoals.Logic;

/// <summary>
/// Formulas are decided by matching, which gives no value to a variable that stands only in a Component's whole, or is
/// one of two unknown factors of a product. A formula that needs such a value cannot be decided.
/// </summary>
internal static class OpenVariables
{
    public static Variable? OfGoal(Sentence goal) =>
        InConclusion(goal, [.. goal.Hypothesis.Variables]).FirstOrDefault();

    public static Variable? OfRule(Sentence rule)
    {
        var (hypothesis, conclusion) = rule;
        var valued = Valued(hypothesis.Atoms, []);
        var concluded = conclusion.Atoms.SelectMany(atom => atom.Variables).Intersect(hypothesis.Variables);
        var needed = InWholes(hypothesis.Atoms).Concat(concluded);
        return needed.Except(valued).Concat(InConclusion(rule, valued)).FirstOrDefault();
    }

    private static IEnumerable<Variable> InConclusion(Sentence sentence, HashSet<Variable> given) =>
        sentence.Conclusion.Disjuncts
            .SelectMany(disjunct => InWholes(disjunct.Atoms).Except(Valued(disjunct.Atoms, given)));

    private static IEnumerable<Variable> InWholes(ImmutableArray<Atom> atoms) =>
        atoms.Where(Components.IsComponent).SelectMany(atom => ((RelationAtom)atom).Second!.Variables());

    private static HashSet<Variable> Valued(ImmutableArray<Atom> atoms, HashSet<Variable> given)
    {
        HashSet<Variable> valued = [.. given];
        for (var count = -1; count < valued.Count;)
        {
            count = valued.Count;
            valued.UnionWith([.. atoms.Where(IsMatched).SelectMany(atom => atom.Terms).SelectMany(Shown)]);
        }

        return valued;

        bool IsMatched(Atom atom) => atom switch
        {
            RelationAtom { Relation: Relation.Component } part => HasValue(part.Second!),
            RelationAtom { Relation: Relation.Equal } equation => equation.Terms.Any(HasValue),
            _ => true,
        };

        bool HasValue(Term term) => term.Variables().All(valued.Contains);

        IEnumerable<Variable> Shown(Term term) => term switch
        {
            Variable variable => [variable],
            Product product => Splits(product) ? product.Variables() : [],
            _ => term.Arguments().SelectMany(Shown),
        };

        // Random exponents that cannot cancel each other are found in finitely many ways.
        bool Splits(Product product) =>
            product.Factors.Where(factor => !valued.Contains(factor.Variable)).ToList() is var unknown
            && (unknown.Count < 2 || unknown.TrueForAll(factor => factor is { Variable.IsAtom: true, Degree: > 0 }));
    }
}
