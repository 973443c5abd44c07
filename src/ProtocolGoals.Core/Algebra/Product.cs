namespace ProtocolGoals.Algebra;

/// <summary>A variable of an exponent sort, raised to a power that is not zero.</summary>
internal readonly record struct Factor(Variable Variable, int Degree);

/// <summary>
/// A member of the free abelian group of exponents that is not a lone variable. Its factors are sorted by variable,
/// so equal exponents are equal terms.
/// </summary>
internal sealed class Product : Term
{
    public static readonly Product One = new([], 1, 0, TermTraits.Equations);

    private Product(ImmutableArray<Factor> factors, int hash, ulong mask, TermTraits traits)
        : base(TermKind.Product, factors.Length, hash, mask, traits)
    {
        Factors = factors;
    }

    public ImmutableArray<Factor> Factors { get; }

    public static ImmutableArray<Factor> FactorsOf(Term exponent) =>
        exponent is Product product ? product.Factors : [new Factor((Variable)exponent, 1)];

    public static int DegreeOf(Term variable, Term exponent)
    {
        if (exponent is not Product product)
        {
            return exponent == variable ? 1 : 0;
        }

        foreach (var factor in product.Factors)
        {
            if (factor.Variable == variable)
            {
                return factor.Degree;
            }
        }

        return 0;
    }

    /// <summary>The normal form of any list of factors, in which a variable may repeat.</summary>
    public static Term Of(IEnumerable<Factor> factors)
    {
        var sorted = new List<Factor>();
        foreach (var factor in factors)
        {
            Include(sorted, factor.Variable, factor.Degree);
        }

        return FromSorted(sorted);
    }

    public static Term Multiply(Term left, Term right) => FromSorted(Include(Include([], left, 1), right, 1));

    public static Term Divide(Term left, Term right) => FromSorted(Include(Include([], left, 1), right, -1));

    public static Term Reciprocal(Term exponent) => FromSorted(Include([], exponent, -1));

    /// <summary>The product with each variable replaced by an exponent; the same object if none changes.</summary>
    public Term Map(Func<Variable, Term> image)
    {
        List<Factor>? sorted = null;
        for (var i = 0; i < Factors.Length; i++)
        {
            var value = image(Factors[i].Variable);
            if (sorted is not null || !ReferenceEquals(value, Factors[i].Variable))
            {
                Include(sorted ??= [.. Factors.AsSpan(0, i)], value, Factors[i].Degree);
            }
        }

        return sorted is null ? this : FromSorted(sorted);
    }

    /// <summary>Multiplies sorted factors by a power of an exponent.</summary>
    private static List<Factor> Include(List<Factor> sorted, Term exponent, int degree)
    {
        if (exponent is Product product)
        {
            foreach (var factor in product.Factors)
            {
                Include(sorted, factor.Variable, checked(factor.Degree * degree));
            }

            return sorted;
        }

        var at = 0;
        while (at < sorted.Count && sorted[at].Variable.Id < exponent.Number)
        {
            at++;
        }

        if (at < sorted.Count && sorted[at].Variable.Id == exponent.Number)
        {
            degree = checked(degree + sorted[at].Degree);
            sorted.RemoveAt(at);
        }

        if (degree != 0)
        {
            sorted.Insert(at, new Factor((Variable)exponent, degree));
        }

        return sorted;
    }

    private static Term FromSorted(List<Factor> sorted)
    {
        if (sorted is [{ Degree: 1 } only])
        {
            return only.Variable;
        }

        var (hash, mask, traits) = (One.Hash, One.Mask, One.Traits);
        foreach (var (variable, degree) in sorted)
        {
            hash = Hashing.Mix(hash + degree, variable.Hash);
            mask |= variable.Mask;
            traits |= variable.Traits;
        }

        return new Product([.. sorted], hash, mask, traits);
    }
}
