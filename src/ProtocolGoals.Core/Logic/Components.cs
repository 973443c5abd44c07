using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// Shapes decide a formula only if it stays true in every image of a skeleton (Lemma 4.3). All predicates do but
/// Component: a variable of sort mesg is a component until it turns out to be a pair.
/// </summary>
internal static class Components
{
    /// <summary>Whether the skeleton satisfies a conclusion in a way that lasts in all its images.</summary>
    public static bool Settles(this Preskeleton skeleton, Conclusion conclusion, Binding assignment)
    {
        foreach (var disjunct in conclusion.Disjuncts)
        {
            foreach (var witness in Satisfaction.Assignments(skeleton, disjunct.Atoms, assignment))
            {
                if (Lasts(disjunct.Atoms, witness))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Whether a rule's hypothesis holds in a way that need not last, so that enforcing it loses executions.
    /// </summary>
    public static bool MayLapse(Rule rule, Preskeleton skeleton)
    {
        var atoms = rule.Sentence.Hypothesis.Atoms;
        return atoms.Any(IsComponent)
            && Satisfaction.Assignments(skeleton, atoms, Binding.Empty).Any(assignment => !Lasts(atoms, assignment));
    }

    /// <summary>
    /// A variable in the whole of a Component to which nothing else gives a value, if there is one. That Component is
    /// taken to fail, so no execution can be relied on, to refute the sentence or to obey it.
    /// </summary>
    public static Variable? OpenWhole(Sentence sentence) => sentence.Conclusion.Disjuncts
        .Select(disjunct => disjunct.Atoms.Concat(sentence.Hypothesis.Atoms))
        .Prepend(sentence.Hypothesis.Atoms)
        .SelectMany(Unvalued)
        .FirstOrDefault();

    public static bool IsComponent(Atom atom) => atom is RelationAtom { Relation: Relation.Component };

    /// <summary>The image in which each message of unknown form is a pair of new atoms.</summary>
    public static Interpretation WithPairs(Interpretation interpretation)
    {
        var (skeleton, assignment) = interpretation;
        var (pairs, nextId) = (Substitution.Identity, skeleton.NextId);
        foreach (var unknown in skeleton.Variables.Where(variable => variable.IsIndeterminate))
        {
            var first = new Variable(nextId++, unknown.Name, Sorts.Text);
            var second = new Variable(nextId++, unknown.Name, Sorts.Text);
            pairs = pairs.Bind(unknown, Terms.Pair(first, second));
        }

        var paired = (skeleton with { NextId = nextId }).Substitute(pairs).WithDistinctNames();
        var named = Binding.Of(paired.Variables.Select(variable => (variable, (Term)variable)));
        return new Interpretation(paired, assignment.Map(value => named.Apply(pairs.Apply(value))));
    }

    private static bool Lasts(ImmutableArray<Atom> atoms, Binding assignment) =>
        !atoms.Any(atom => IsComponent(atom) && assignment.Apply(((RelationAtom)atom).First).IsIndeterminate);

    /// <summary>The value of a product does not show those of its factors.</summary>
    private static IEnumerable<Variable> Shown(Term term) =>
        term is Variable variable ? [variable] : term is Product ? [] : term.Arguments().SelectMany(Shown);

    private static IEnumerable<Variable> Unvalued(IEnumerable<Atom> atoms)
    {
        var comparisons = atoms.OfType<RelationAtom>().Where(atom => atom.Relation.ComparesTerms()).ToList();
        var valued = atoms.Except(comparisons).SelectMany(atom => atom.Terms).SelectMany(Shown).ToHashSet();
        while (comparisons.Find(IsDecided) is { } decided)
        {
            comparisons.Remove(decided);
            valued.UnionWith(decided.Terms.SelectMany(Shown));
        }

        return comparisons.Where(IsComponent).SelectMany(atom => atom.Second!.Variables()).Except(valued);

        bool IsDecided(RelationAtom atom) => HasValue(atom.Second!) || (!IsComponent(atom) && HasValue(atom.First));

        bool HasValue(Term term) => term.Variables().All(valued.Contains);
    }
}
