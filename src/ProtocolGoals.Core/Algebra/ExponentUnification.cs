namespace ProtocolGoals.Algebra;

/// <summary>
/// Unification in the free abelian group: one linear equation over the integers, solved by Euclid's algorithm on the
/// <c>expt</c> variables. Random exponents are independent, so one can only cancel by being the same as another.
/// </summary>
internal static class ExponentUnification
{
    /// <summary>
    /// The ways to cancel grow with the factorial of a product's length, and nothing can interrupt their listing. This
    /// many steps pair off six factors with six.
    /// </summary>
    private const int MostSteps = 5000;

    /// <summary>Adds the most general extensions of <paramref name="start"/> under which the exponent is 1.</summary>
    /// <exception cref="TermOverflowException">Its factors can cancel in too many ways.</exception>
    public static void Solve(Term exponent, Substitution start, int rigidFrom, List<Substitution> solutions)
    {
        var first = solutions.Count;
        var steps = 0;
        Reduce(exponent, start, rigidFrom, solutions, ref steps);
        if (solutions.Count - first < 2)
        {
            return;
        }

        // Different orders of cancelling can reach the same identifications, or more of them than another order needs.
        var atoms = start.Apply(exponent).Variables().Where(variable => variable.IsAtom).ToList();
        var found = solutions.GetRange(first, solutions.Count - first);
        solutions.RemoveRange(first, found.Count);
        solutions.AddRange(found.Where((solution, i) => !found.Where((other, j) =>
            i != j && Refines(other, solution) && (j < i || !Refines(solution, other))).Any()));

        bool Refines(Substitution finer, Substitution coarser) =>
            atoms.All(atom => coarser.Apply(atom) == coarser.Apply(finer.Apply(atom)));
    }

    private static void Reduce(
        Term exponent, Substitution current, int rigidFrom, List<Substitution> solutions, ref int steps)
    {
        if (++steps > MostSteps)
        {
            throw new TermOverflowException();
        }

        var factors = Product.FactorsOf(current.Apply(exponent));
        if (factors.IsEmpty)
        {
            solutions.Add(current);
            return;
        }

        var modulus = 0;
        if (Pivot(factors, rigidFrom) is var (pivot, degree))
        {
            var others = factors.Where(factor => factor.Variable != pivot).ToList();
            var quotient = Product.Of(others.Select(factor => factor with { Degree = -(factor.Degree / degree) }));
            var remainder = others.Where(factor => factor.Degree % degree != 0).ToList();
            if (remainder.Count == 0)
            {
                solutions.Add(current.Bind(pivot, quotient));
                return;
            }

            if (remainder.Any(factor => IsFree(factor.Variable, rigidFrom)))
            {
                current = current.Invent(pivot.Name, Sorts.Exponent, out var rest);
                var reduced = current.Bind(pivot, Product.Multiply(rest, quotient));
                Reduce(exponent, reduced, rigidFrom, solutions, ref steps);
                return;
            }

            modulus = degree;
        }

        var stuck = factors.Where(factor => modulus == 0 || factor.Degree % modulus != 0).ToList();
        if (stuck.Exists(factor => !factor.Variable.IsAtom))
        {
            return;
        }

        // Degrees that add up to nothing have both signs, so the first factor is the same as one of the other sign.
        var (first, firstDegree) = stuck[0];
        var partners = stuck.Skip(1).Where(other => modulus != 0 || Math.Sign(other.Degree) != Math.Sign(firstDegree));
        foreach (var (partner, _) in partners)
        {
            var (young, old) = Unification.IsYounger(partner, first) ? (partner, first) : (first, partner);
            if (young.Id < rigidFrom)
            {
                Reduce(exponent, current.Bind(young, old), rigidFrom, solutions, ref steps);
            }
        }
    }

    private static bool IsFree(Variable variable, int rigidFrom) => !variable.IsAtom && variable.Id < rigidFrom;

    private static bool IsBetterPivot(Factor one, Factor other)
    {
        var (size, otherSize) = (Math.Abs(one.Degree), Math.Abs(other.Degree));
        return size < otherSize || (size == otherSize && Unification.IsYounger(one.Variable, other.Variable));
    }

    private static Factor? Pivot(ImmutableArray<Factor> factors, int rigidFrom)
    {
        Factor? best = null;
        foreach (var factor in factors)
        {
            if (IsFree(factor.Variable, rigidFrom) && (best is not { } known || IsBetterPivot(factor, known)))
            {
                best = factor;
            }
        }

        return best;
    }
}
