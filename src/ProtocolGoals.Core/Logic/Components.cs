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
}
