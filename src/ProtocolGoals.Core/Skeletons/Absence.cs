using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Keeps a random exponent out of the exponents that may not hold it: those before the node that generates it, and
/// those of Absent assumptions. That x shows in x*e proves nothing, since e may stand for w/x. So a breach is mended by
/// that change of variable, which loses no instance, or else by making x the same as an exponent that cancels it.
/// </summary>
internal static class Absence
{
    /// <summary>
    /// Null if nothing is breached. Otherwise the preskeletons that between them have all instances without the breach.
    /// </summary>
    public static List<Preskeleton>? Enforce(Preskeleton skeleton)
    {
        foreach (var (kind, term, origin) in skeleton.Assumptions)
        {
            var atom = kind == AssumptionKind.Absent ? term.Left : term;
            if (kind == AssumptionKind.Absent ? term.Right.Mentions(atom) : kind == AssumptionKind.Ugen && atom.Sort.IsExponent && origin is { } node
                && Origination.FirstUse(kind, atom, skeleton.Strands[node.Strand].Trace.AsSpan(0, node.Index)) >= 0)
            {
                var exponents = Barred(skeleton, atom);
                return ChangeOfVariables((Variable)atom, exponents) is { } change
                    ? [skeleton.MapTerms(change.Apply)]
                    : [.. exponents.SelectMany(exponent => exponent.Variables()).Distinct()
                        .Where(other => other.IsAtom && other != atom)
                        .Select(other => skeleton.Substitute(Unification.Unify(other, atom)[0]))];
            }
        }

        return null;
    }

    /// <summary>Whether every instance of a term mentions the image of an atom that it mentions.</summary>
    public static bool MentionsForGood(Term? term, Term atom) => !atom.Sort.IsExponent || (term is not null && (term.Mask & atom.Mask) != 0 && term switch
    {
        Variable => term == atom,
        Product product => Math.Sign(Product.DegreeOf(atom, product)) is var sign
            && product.Factors.All(factor => factor.Variable.IsAtom && Math.Sign(factor.Degree) == sign),
        _ => MentionsForGood(term.Left, atom) || MentionsForGood(term.Right, atom),
    });

    private static List<Term> Barred(Preskeleton skeleton, Term atom)
    {
        var exponents = new List<Term>();
        foreach (var (kind, term, origin) in skeleton.Assumptions)
        {
            if (kind == AssumptionKind.Absent && term.Left == atom)
            {
                exponents.Add(term.Right);
            }
            else if (kind == AssumptionKind.Ugen && origin is { } node && term == atom)
            {
                exponents.AddRange(skeleton.Strands[node.Strand].Trace.Take(node.Index).SelectMany(Exponents));
            }
        }

        return exponents;
    }

    private static IEnumerable<Term> Exponents(Term? term) =>
        term is null || (term.Traits & TermTraits.Equations) == 0 ? []
        : term.Sort.IsExponent ? [term]
        : Exponents(term.Left).Concat(Exponents(term.Right));

    /// <summary>
    /// Multiplies each expt variable by the power of the atom that clears it from all the exponents, if there are such
    /// powers.
    /// </summary>
    private static Binding? ChangeOfVariables(Variable atom, List<Term> exponents)
    {
        var unknowns = exponents.SelectMany(exponent => exponent.Variables()).Where(variable => !variable.IsAtom).Distinct().ToList();
        var solution = Substitution.Identity;
        foreach (var exponent in exponents)
        {
            var relevant = Product.Of(Product.FactorsOf(exponent).Where(factor => factor.Variable == atom || !factor.Variable.IsAtom));
            if (Unification.Unify(relevant, Product.One, solution) is not { Count: > 0 } solutions)
            {
                return null;
            }

            solution = solutions[0];
        }

        return Binding.Of(unknowns.Select(unknown => (unknown, Product.Of([new(unknown, 1), new(atom, Product.DegreeOf(atom, solution.Apply(unknown)))]))));
    }
}
