namespace ProtocolGoals.Kernel;

/// <summary>
/// Values for some variables, extended by unification. A value may have variables that were bound later. Constants are
/// never bound, so unifying with the terms of an execution is matching them.
/// </summary>
/// <param name="Values">The value of each bound variable.</param>
/// <param name="LastId">
/// New symbols are numbered downwards from here. Those that the kernel is handed count up from 0.
/// </param>
internal sealed record Substitution(ImmutableDictionary<Variable, Term> Values, int LastId)
{
    public static readonly Substitution Empty = new(ImmutableDictionary<Variable, Term>.Empty, 0);

    public Term Apply(Term term) =>
        term.Replace(variable => Values.TryGetValue(variable, out var value) ? Apply(value) : variable);

    /// <summary>Gives a value to an unbound variable that does not occur in it.</summary>
    public Substitution Bind(Variable variable, Term value) => this with { Values = Values.Add(variable, value) };

    /// <summary>Makes a variable that occurs nowhere yet.</summary>
    public Substitution Invent(Variable like, out Variable invented)
    {
        invented = like with { Id = LastId - 1 };
        return this with { LastId = invented.Id };
    }

    /// <summary>Gives each variable that the terms still have a new constant for its value.</summary>
    public Substitution Freeze(IEnumerable<Term> terms)
    {
        var frozen = this;
        foreach (var open in terms.Select(Apply).SelectMany(Algebra.Variables).Distinct())
        {
            frozen = frozen.Invent(open, out var invented).Bind(open, new Constant(invented.Id, open.Name, open.Sort));
        }

        return frozen;
    }

    /// <summary>
    /// A complete set of extensions under which each term of one list equals its partner in the other.
    /// </summary>
    public IEnumerable<Substitution> Unify(IEnumerable<Term> left, IEnumerable<Term> right)
    {
        List<Substitution> solutions = [this];
        foreach (var (one, other) in left.Zip(right))
        {
            solutions = [.. solutions.SelectMany(solution => solution.Unify(one, other))];
        }

        return solutions;
    }

    /// <summary>A complete set of extensions under which two terms are equal.</summary>
    public IEnumerable<Substitution> Unify(Term left, Term right)
    {
        (left, right) = (Apply(left), Apply(right));
        if (left == right)
        {
            return [this];
        }

        if (left.Sort.IsExponent && right.Sort.IsExponent)
        {
            return ExponentEquation.Solve(Product.Divide(left, right), this);
        }

        return Eliminate(left, right) ?? Eliminate(right, left) ?? Decompose(left, right);
    }

    /// <summary>
    /// The solutions if one side is a variable, or a variable's inverse, that can take the other; else null.
    /// </summary>
    private IEnumerable<Substitution>? Eliminate(Term side, Term other)
    {
        if (side.KeyPair() is not Variable variable || !variable.Sort.Includes(other.Sort))
        {
            return null;
        }

        // The equation inv(x) = t is x = inv(t).
        var value = side == variable ? other : other.Inverse();
        return value.Mentions(variable) ? [] : [Bind(variable, value)];
    }

    private IEnumerable<Substitution> Decompose(Term left, Term right)
    {
        if (left is not Compound one || right is not Compound other || !one.HasOperatorOf(other))
        {
            return [];
        }

        var straight = Unify(one.Arguments, other.Arguments);
        var commutes = one.Operator == Operator.SharedKey;
        return commutes ? straight.Concat(Unify(one.Arguments, other.Arguments.Reverse())) : straight;
    }
}
