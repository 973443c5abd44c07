namespace ProtocolGoals.Kernel;

/// <summary>
/// Solves "this product is 1". A variable of sort expt can be any product, which makes this a linear equation over the
/// integers, solved by Euclid's algorithm. A variable of sort rndx can only be another atom.
/// </summary>
internal static class ExponentEquation
{
    public static IEnumerable<Substitution> Solve(Term product, Substitution known)
    {
        var factors = Product.FactorsOf(known.Apply(product)).ToList();
        if (factors.Count == 0)
        {
            return [known];
        }

        var free = factors.FindAll(factor => factor.Symbol is Variable { Sort.Kind: SortKind.Exponent });
        if (free.MinBy(factor => Math.Abs(factor.Degree)) is not { } least)
        {
            return Identify(factors, product, known);
        }

        // With least = x^d, write each other factor y^n as y^(q*d + r), and move y^(q*d) into x.
        var variable = (Variable)least.Symbol;
        var others = factors.FindAll(factor => factor != least);
        var quotient = Product.Of(others.Select(factor => factor with { Degree = -(factor.Degree / least.Degree) }));
        var remainders = others.FindAll(factor => factor.Degree % least.Degree != 0);
        if (remainders.Count == 0)
        {
            return [known.Bind(variable, quotient)];
        }

        if (!remainders.Exists(free.Contains))
        {
            return Identify(remainders, product, known);
        }

        // Some free variable is left with a smaller degree than d, so this ends.
        var reduced = known.Invent(variable, out var rest).Bind(variable, Product.Multiply(rest, quotient));
        return Solve(product, reduced);
    }

    /// <summary>
    /// No free variable can take up these factors, so they must cancel: some variable among them is another.
    /// </summary>
    private static IEnumerable<Substitution> Identify(List<Factor> stuck, Term product, Substitution known)
    {
        var atoms = stuck.Select(factor => factor.Symbol).Where(symbol => symbol.Sort.IsAtomic).ToList();
        if (atoms.OfType<Variable>().FirstOrDefault() is not { } variable)
        {
            return [];
        }

        return atoms.Where(atom => atom != variable).SelectMany(atom => Solve(product, known.Bind(variable, atom)));
    }
}
