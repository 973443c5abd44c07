namespace ProtocolGoals.Kernel;

/// <summary>An exponent that is a symbol, raised to a power.</summary>
internal sealed record Factor(Symbol Symbol, int Degree)
{
    public override string ToString() => Degree == 1 ? $"{Symbol}" : $"{Symbol}^{Degree}";
}

/// <summary>
/// A member of the free abelian group of exponents that is not a lone symbol. Its factors are sorted, and no degree is
/// 0.
/// </summary>
internal sealed record Product : Term
{
    public static readonly Term One = Of([]);

    private Product(List<Factor> factors)
        : base(Sort.Exponent) => Factors = factors;

    public IReadOnlyList<Factor> Factors { get; }

    /// <summary>The normal form of any factors, among which a symbol may repeat.</summary>
    public static Term Of(IEnumerable<Factor> factors)
    {
        var sums = factors
            .GroupBy(factor => factor.Symbol)
            .Select(same => new Factor(same.Key, same.Sum(factor => factor.Degree)))
            .Where(factor => factor.Degree != 0)
            .ToList();
        sums.Sort((one, other) => one == other ? 0 : one.Symbol.ComesBefore(other.Symbol) ? -1 : 1);
        return sums is [{ Degree: 1 } only] ? only.Symbol : new Product(sums);
    }

    /// <summary>The factors of an exponent that is raised to a power.</summary>
    public static IEnumerable<Factor> FactorsOf(Term exponent, int power = 1) => exponent is Product product
        ? product.Factors.Select(factor => factor with { Degree = checked(factor.Degree * power) })
        : [new Factor((Symbol)exponent, power)];

    public static Term Multiply(Term one, Term other) => Of(FactorsOf(one).Concat(FactorsOf(other)));

    public static Term Divide(Term one, Term other) => Of(FactorsOf(one).Concat(FactorsOf(other, -1)));

    public bool Equals(Product? other) => other is not null && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() => Factors.Aggregate(0, HashCode.Combine);

    public override string ToString() => Factors.Count == 0 ? "1" : string.Join('*', Factors);
}
