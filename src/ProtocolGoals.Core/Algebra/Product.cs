namespace ProtocolGoals.Algebra;

/// <summary>A variable of an exponent sort, raised to a power that is not zero.</summary>
internal readonly record struct Factor(Variable Variable, int Degree);

/// <summary>
/// A member of the free abelian group of exponents that is not a lone variable. Its factors are sorted by variable,
/// so equal exponents are equal terms.
/// </summary>
internal sealed class Product : Term
{
    public static readonly Product One = new([]);

    private Product(ImmutableArray<Factor> factors)
        : base(
            TermKind.Product,
            factors.Length,
            factors.Aggregate(1, (hash, factor) => Hashing.Mix(hash + factor.Degree, factor.Variable.Hash)),
            factors.Aggregate(0UL, (mask, factor) => mask | factor.Variable.Mask),
            factors.Aggregate(TermTraits.Equations, (traits, factor) => traits | factor.Variable.Traits))
    {
        Factors = factors;
    }

    public ImmutableArray<Factor> Factors { get; }

    public static ImmutableArray<Factor> FactorsOf(Term exponent) =>
        exponent is Product product ? product.Factors : [new Factor((Variable)exponent, 1)];

    public static int DegreeOf(Term variable, Term exponent)
    {
        foreach (var factor in FactorsOf(exponent))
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
            var at = 0;
            while (at < sorted.Count && sorted[at].Variable.Id < factor.Variable.Id)
            {
                at++;
            }

            if (at < sorted.Count && sorted[at].Variable.Id == factor.Variable.Id)
            {
                sorted[at] = factor with { Degree = checked(sorted[at].Degree + factor.Degree) };
            }
            else
            {
                sorted.Insert(at, factor);
            }
        }

        sorted.RemoveAll(factor => factor.Degree == 0);
        return sorted is [{ Degree: 1 } only] ? only.Variable : new Product([.. sorted]);
    }

    public static Term Multiply(Term left, Term right) => Of(FactorsOf(left).Concat(FactorsOf(right)));

    public static Term Divide(Term left, Term right) => Of(FactorsOf(left).Concat(Raise(right, -1)));

    public static Term Reciprocal(Term exponent) => Of(Raise(exponent, -1));

    /// <summary>The product with each variable replaced by an exponent.</summary>
    public Term Map(Func<Variable, Term> image) => Of(Factors.SelectMany(factor => Raise(image(factor.Variable), factor.Degree)));

    private static IEnumerable<Factor> Raise(Term exponent, int degree) =>
        FactorsOf(exponent).Select(factor => factor with { Degree = checked(factor.Degree * degree) });
}
