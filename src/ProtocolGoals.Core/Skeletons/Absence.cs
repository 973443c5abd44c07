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
        foreach (var assumption in skeleton.Assumptions)
        {
            if (BreachedAtom(skeleton, assumption) is { } atom)
            {
                return Exclude(skeleton, (Variable)atom);
            }
        }

        return null;
    }

    /// <summary>Whether every instance of a term mentions the image of an atom that it mentions.</summary>
    public static bool MentionsForGood(Term? term, Term atom)
    {
        if (!atom.Sort.IsExponent)
        {
            return true;
        }

        if (term is null || (term.Mask & atom.Mask) == 0)
        {
            return false;
        }

        return term switch
        {
            Variable => term == atom,
            Product product => CannotCancel(product, atom),
            _ => MentionsForGood(term.Left, atom) || MentionsForGood(term.Right, atom),
        };
    }

    /// <summary>
    /// Whether an exponent may cancel out of the events before a node, and so turn up in a product there. No list of
    /// instances covers the ways in which it may.
    /// </summary>
    public static bool MayMoveToOrigin(Preskeleton skeleton, Term atom, Node origin)
    {
        var earlier = skeleton.Strands[origin.Strand].Trace[..origin.Index];
        return atom.Sort.IsExponent
            && !MentionsForGood(skeleton[origin], atom)
            && !Array.Exists(earlier, message => MentionsForGood(message, atom))
            && Exponents(skeleton[origin]).Any(MayGainIt);

        // An unknown exponent that an earlier event has all alone would show the atom there too.
        bool MayGainIt(Term exponent) =>
            Array.Exists(earlier, message => message.Mentions(atom))
            || exponent.Variables().Any(unknown => !unknown.IsAtom && !earlier.SelectMany(Exponents).Contains(unknown));
    }

    /// <summary>The random exponents that would cancel an atom in a message, if they were that atom.</summary>
    public static IEnumerable<Variable> Cancelling(Term message, Term atom) => (
        from exponent in atom.Sort.IsExponent && !MentionsForGood(message, atom) ? Exponents(message) : []
        where exponent.Mentions(atom)
        from factor in Product.FactorsOf(exponent)
        where factor.Variable.IsAtom && Math.Sign(factor.Degree) != Math.Sign(Product.DegreeOf(atom, exponent))
        select factor.Variable).Distinct();

    // An expt variable may come to hold the atom's inverse, and a factor of the other sign may become the atom.
    private static bool CannotCancel(Product product, Term atom)
    {
        var sign = Math.Sign(Product.DegreeOf(atom, product));
        return product.Factors.All(factor => factor.Variable.IsAtom && Math.Sign(factor.Degree) == sign);
    }

    /// <summary>The random exponent that shows where the assumption forbids it; null if there is none.</summary>
    private static Term? BreachedAtom(Preskeleton skeleton, in Assumption assumption)
    {
        var (kind, term, origin) = assumption;
        if (kind == AssumptionKind.Absent)
        {
            var (atom, exponent) = (term.Left, term.Right);
            return exponent.Mentions(atom) ? atom : null;
        }

        if (kind == AssumptionKind.Ugen && term.Sort.IsExponent && origin is { } node)
        {
            var earlier = skeleton.Strands[node.Strand].Trace.AsSpan(0, node.Index);
            return Origination.FirstUse(kind, term, earlier) >= 0 ? term : null;
        }

        return null;
    }

    private static List<Preskeleton> Exclude(Preskeleton skeleton, Variable atom)
    {
        var exponents = Barred(skeleton, atom);
        if (ChangeOfVariables(atom, exponents) is { } change)
        {
            return [skeleton.MapTerms(change.Apply)];
        }

        var otherAtoms = VariablesOf(exponents).Where(other => other.IsAtom && other != atom);
        return [.. otherAtoms.Select(other => skeleton.Substitute(Unification.Unify(other, atom)[0]))];
    }

    private static IEnumerable<Variable> VariablesOf(List<Term> exponents) =>
        exponents.SelectMany(exponent => exponent.Variables()).Distinct();

    /// <summary>The exponents of which the atom may be no factor.</summary>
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
        var solution = Substitution.Identity;
        foreach (var exponent in exponents)
        {
            var relevant = Product.FactorsOf(exponent)
                .Where(factor => factor.Variable == atom || !factor.Variable.IsAtom);
            if (Unification.Unify(Product.Of(relevant), Product.One, solution) is not { Count: > 0 } solutions)
            {
                return null;
            }

            solution = solutions[0];
        }

        var unknowns = VariablesOf(exponents).Where(variable => !variable.IsAtom);
        return Binding.Of(unknowns.Select(unknown => (unknown, Shifted(unknown))));

        Term Shifted(Variable unknown)
        {
            var degree = Product.DegreeOf(atom, solution.Apply(unknown));
            return Product.Of([new(unknown, 1), new(atom, degree)]);
        }
    }
}
