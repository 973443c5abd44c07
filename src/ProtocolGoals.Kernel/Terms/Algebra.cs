namespace ProtocolGoals.Kernel;

/// <summary>The paper's operations on terms and its relations between them (section 4 and appendix A).</summary>
internal static class Algebra
{
    public static readonly Term Generator = Power(Product.One);

    public static Term Power(Term exponent) => Compound.Of(Operator.Power, null, exponent);

    /// <summary>
    /// The key that opens what this key encrypts. Every key that is not asymmetric is its own inverse.
    /// </summary>
    public static Term Inverse(this Term key) =>
        key.Sort.Kind == SortKind.AsymmetricKey ? Compound.Of(Operator.Inverse, null, key) : key;

    /// <summary>The half that stands for a whole key pair, and any other term itself.</summary>
    public static Term KeyPair(this Term value) =>
        value is Compound { Operator: Operator.Inverse } half ? half.Arguments[0] : value;

    /// <summary>One or more parts, paired to the right.</summary>
    public static Term Concatenation(IEnumerable<Term> parts) =>
        parts.Reverse().Aggregate((rest, part) => Compound.Of(Operator.Pair, null, part, rest));

    /// <summary>The messages that a term is paired from, however the pairs nest.</summary>
    public static IEnumerable<Term> Components(this Term term) =>
        term is Compound { Operator: Operator.Pair } pair ? pair.Arguments.SelectMany(Components) : [term];

    /// <summary>
    /// Whether the part is an ingredient: it is reached without entering a key, a hash or an exponent.
    /// </summary>
    public static bool Carries(this Term term, Term part) =>
        term == part || (term is Compound whole && Ingredients(whole).Any(inner => inner.Carries(part)));

    /// <summary>Whether the part appears anywhere in the term.</summary>
    public static bool Mentions(this Term term, Term part) =>
        term == part || term.Subterms().Any(inner => inner.Mentions(part));

    /// <summary>The terms that it is directly made of.</summary>
    public static IEnumerable<Term> Subterms(this Term term) => term switch
    {
        Compound compound => compound.Arguments,
        Product product => product.Factors.Select(factor => factor.Symbol),
        _ => [],
    };

    public static bool HasVariables(this Term term) =>
        term is Variable or Compound { HasVariables: true } || (term is Product && term.Subterms().Any(HasVariables));

    /// <summary>Its variables, with repeats.</summary>
    public static IEnumerable<Variable> Variables(this Term term) =>
        term is Variable variable ? [variable] : term.Subterms().Where(HasVariables).SelectMany(Variables);

    /// <summary>The image under a homomorphism of the algebra, which replaces all variables at once.</summary>
    public static Term Replace(this Term term, Func<Variable, Term> image) => term switch
    {
        Variable variable => image(variable),
        Compound { HasVariables: true } compound =>
            Compound.Of(compound.Operator, compound.Label, [.. compound.Arguments.Select(part => part.Replace(image))]),
        Product product => Product.Of(
            from factor in product.Factors
            from replaced in Product.FactorsOf(factor.Symbol.Replace(image), factor.Degree)
            select replaced),
        _ => term,
    };

    /// <summary>The order of symbols in a normal form.</summary>
    public static bool ComesBefore(this Symbol one, Symbol other) =>
        one.GetType() == other.GetType() ? one.Id < other.Id : one is Constant;

    private static ImmutableArray<Term> Ingredients(Compound whole) => whole.Operator switch
    {
        Operator.Pair or Operator.Tuple => whole.Arguments,
        Operator.Encryption => [whole.Arguments[0]],
        Operator.Hash or Operator.Power or Operator.Tag or Operator.At => [],
        Operator.PublicKey or Operator.Inverse or Operator.LongTermKey or Operator.SharedKey => [],
    };
}
