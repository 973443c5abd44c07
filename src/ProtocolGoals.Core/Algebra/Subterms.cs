namespace ProtocolGoals.Algebra;

/// <summary>The paper's relations between a term and its parts.</summary>
internal static class Subterms
{
    /// <summary>
    /// Whether <paramref name="part"/> is an ingredient: reached without entering a key, a hash or an exponent.
    /// </summary>
    public static bool Carries(this Term term, Term part)
    {
        while ((term.Mask & part.Mask) == part.Mask)
        {
            if (term.Equals(part) || (term.CarriesRight && term.Right.Carries(part)))
            {
                return true;
            }

            if (!term.CarriesLeft)
            {
                break;
            }

            term = term.Left;
        }

        return false;
    }

    /// <summary>Whether <paramref name="part"/> appears anywhere in the term.</summary>
    public static bool Mentions(this Term term, Term part)
    {
        if ((term.Mask & part.Mask) != part.Mask)
        {
            return false;
        }

        if (term.Equals(part))
        {
            return true;
        }

        return term is Product product
            ? Product.DegreeOf(part, product) != 0
            : term.Left?.Mentions(part) == true || term.Right?.Mentions(part) == true;
    }

    /// <summary>The arguments of its outermost operator.</summary>
    public static Term[] Arguments(this Term term) =>
        term.Left is null ? [] : term.Right is null ? [term.Left] : [term.Left, term.Right];

    /// <summary>Every ingredient, outermost and leftmost first, with repeats.</summary>
    public static List<Term> Ingredients(this Term term)
    {
        var found = new List<Term>();
        Collect(term);
        return found;

        void Collect(Term part)
        {
            found.Add(part);
            if (part.CarriesLeft)
            {
                Collect(part.Left);
            }

            if (part.CarriesRight)
            {
                Collect(part.Right);
            }
        }
    }

    /// <summary>Every subterm, outermost and leftmost first, with repeats.</summary>
    public static List<Term> All(this Term term)
    {
        var found = new List<Term>();
        Collect(term);
        return found;

        void Collect(Term? part)
        {
            if (part is null)
            {
                return;
            }

            found.Add(part);
            if (part is Product product)
            {
                found.AddRange(product.Factors.Select(factor => factor.Variable));
            }

            Collect(part.Left);
            Collect(part.Right);
        }
    }

    /// <summary>Its variables, each once, in order of first occurrence.</summary>
    public static IEnumerable<Variable> Variables(this Term term) =>
        term is Variable variable ? [variable] : term.All().OfType<Variable>().Distinct();

    /// <summary>
    /// The parts of a named tuple, or else of pairs that nest to the right. Any other term is its one part.
    /// </summary>
    public static List<Term> Parts(this Term term) =>
        term.Kind == TermKind.Tuple ? Unpair(term.Left, term.Number) : Unpair(term, int.MaxValue);

    /// <summary>Up to <paramref name="count"/> parts of pairs that nest to the right.</summary>
    public static List<Term> Unpair(this Term term, int count = int.MaxValue)
    {
        var parts = new List<Term>();
        for (; term.Kind == TermKind.Pair && parts.Count < count - 1; term = term.Right)
        {
            parts.Add(term.Left);
        }

        if (count > 0)
        {
            parts.Add(term);
        }

        return parts;
    }
}
