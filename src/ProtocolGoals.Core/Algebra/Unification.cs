namespace ProtocolGoals.Algebra;

/// <summary>
/// Complete sets of most general unifiers. The free part of a problem is solved in one pass; equations between
/// <c>bltk</c> keys or exponents are put aside and solved afterwards, since only they can branch.
/// </summary>
internal struct Unification
{
    private readonly int _rigidFrom;
    private Substitution _current;
    private List<(Term Left, Term Right)>? _postponed;

    private Unification(Substitution start, int rigidFrom)
    {
        _current = start;
        _rigidFrom = rigidFrom;
    }

    /// <summary>
    /// The unifiers that extend <paramref name="start"/> and bind no variable numbered from
    /// <paramref name="rigidFrom"/> up.
    /// </summary>
    public static Solutions<Substitution> Unify(
        Term left, Term right, Substitution? start = null, int rigidFrom = int.MaxValue)
    {
        var problem = new Unification(start ?? Substitution.Identity, rigidFrom);
        return problem.Equate(left, right) ? problem.Finish() : default;
    }

    /// <summary>The simultaneous unifiers of two lists of the same length. Nulls on the left are passed over.</summary>
    public static Solutions<Substitution> Unify(ReadOnlySpan<Term?> left, ReadOnlySpan<Term?> right, Substitution start)
    {
        var problem = new Unification(start, int.MaxValue);
        for (var i = 0; i < left.Length; i++)
        {
            if (left[i] is { } term && !problem.Equate(term, right[i]!))
            {
                return default;
            }
        }

        return problem.Finish();
    }

    /// <summary>A quick test, without allocation, that is false only if no renaming of the terms unifies.</summary>
    public static bool MayUnify(Term left, Term right)
    {
        if (left.Kind == TermKind.Variable || right.Kind == TermKind.Variable)
        {
            var (one, other) = (left.Sort, right.Sort);
            return (left.Kind == TermKind.Variable && one.Includes(other))
                || (right.Kind == TermKind.Variable && other.Includes(one))
                || (one.IsExponent && other.IsExponent);
        }

        if (left.Kind == TermKind.Inverse || right.Kind == TermKind.Inverse)
        {
            var inverse = left.Kind == TermKind.Inverse ? left : right;
            return left.Sort == right.Sort && (left.Kind == right.Kind || inverse.Left is Variable);
        }

        if (left.Kind != right.Kind || left.Symbol != right.Symbol)
        {
            return false;
        }

        if (left.Kind is TermKind.Power or TermKind.Product)
        {
            return true;
        }

        return (left.Left is null || MayUnify(left.Left, right.Left))
            && (left.Right is null || MayUnify(left.Right, right.Right));
    }

    private bool Equate(Term left, Term right)
    {
        left = _current.Resolve(left);
        right = _current.Resolve(right);
        if (left.Equals(right))
        {
            return true;
        }

        if (NeedsEquations(left, right))
        {
            (_postponed ??= []).Add((left, right));
            return true;
        }

        if (left.Kind is TermKind.Variable or TermKind.Inverse || right.Kind is TermKind.Variable or TermKind.Inverse)
        {
            return Eliminate(left, right);
        }

        return left.HasOperatorOf(right)
            && (left.Left is null || Equate(left.Left, right.Left))
            && (left.Right is null || Equate(left.Right, right.Right));
    }

    /// <summary>Binds a variable on either side, looking through an inverse: inv(x) = t is x = inv(t).</summary>
    private bool Eliminate(Term left, Term right)
    {
        var first = Bindable(left, right);
        var second = Bindable(right, left);
        if (first is null && second is null)
        {
            return left.Kind == TermKind.Inverse && right.Kind == TermKind.Inverse && Equate(left.Left, right.Left);
        }

        var useFirst = second is null || (first is not null && IsYounger(first, second));
        var (variable, side, value) = useFirst ? (first!, left, right) : (second!, right, left);
        if (side.Kind == TermKind.Inverse)
        {
            value = Terms.Inverse(value);
        }

        if (value.Kind != TermKind.Variable && (value = _current.Apply(value)).Mentions(variable))
        {
            return false;
        }

        _current = _current.Bind(variable, value);
        return true;
    }

    private readonly Variable? Bindable(Term side, Term other)
    {
        var variable = (side.Kind == TermKind.Inverse ? side.Left : side) as Variable;
        return variable?.Id < _rigidFrom && variable.Sort.Includes(other.Sort) ? variable : null;
    }

    /// <summary>Whether two terms are exponents, or keys of the form bltk. Only those unify in several ways.</summary>
    private static bool NeedsEquations(Term left, Term right)
    {
        if ((left.Traits & right.Traits & TermTraits.Equations) == 0)
        {
            return false;
        }

        var areSharedKeys = left.Kind == TermKind.SharedKey && right.Kind == TermKind.SharedKey;
        return areSharedKeys || (left.Sort.IsExponent && right.Sort.IsExponent);
    }

    /// <summary>Binding the younger variable keeps the names that the user chose.</summary>
    public static bool IsYounger(Variable first, Variable second) =>
        first.Id < 0 || second.Id < 0 ? first.Id < second.Id : first.Id > second.Id;

    private readonly Solutions<Substitution> Finish()
    {
        if (_postponed is null)
        {
            return new(_current);
        }

        List<Substitution> solutions = [_current];
        foreach (var (left, right) in _postponed)
        {
            var next = new List<Substitution>();
            foreach (var solution in solutions)
            {
                if (left.Kind == TermKind.SharedKey)
                {
                    UnifySharedKeys(solution.Apply(left), solution.Apply(right), solution, next);
                }
                else
                {
                    ExponentUnification.Solve(Product.Divide(left, right), solution, _rigidFrom, next);
                }
            }

            solutions = next;
        }

        return new(solutions);
    }

    private readonly void UnifySharedKeys(Term left, Term right, Substitution start, List<Substitution> solutions)
    {
        var owners = Terms.Pair(left.Left, left.Right);
        var straight = Unify(owners, Terms.Pair(right.Left, right.Right), start, _rigidFrom).ToList();
        var crossed = Unify(owners, Terms.Pair(right.Right, right.Left), start, _rigidFrom).ToList();

        // A unifier that also solves the other pairing is an instance of that pairing's unifier.
        if (straight is [var one] && crossed is [var other])
        {
            if (other.Apply(owners) == other.Apply(Terms.Pair(right.Left, right.Right)))
            {
                crossed.Clear();
            }
            else if (one.Apply(owners) == one.Apply(Terms.Pair(right.Right, right.Left)))
            {
                straight.Clear();
            }
        }

        solutions.AddRange([.. straight, .. crossed]);
    }
}
