namespace ProtocolGoals.Algebra;

/// <summary>
/// An immutable map from the variables of a pattern to terms, extended by matching. Pattern and target are separate
/// worlds: a value is never looked up again. Where an equation leaves a choice open, as x*y does, values hold invented
/// variables that later matches fill in.
/// </summary>
internal sealed class Binding
{
    public static readonly Binding Empty = new([], Variable.FirstInvented);

    private readonly Term?[] _values;
    private readonly int _lastInvented;

    private Binding(Term?[] values, int lastInvented)
    {
        _values = values;
        _lastInvented = lastInvented;
    }

    public Term? this[Variable variable] => variable.Slot < _values.Length ? _values[variable.Slot] : null;

    /// <summary>The binding with these values, by <see cref="Variable.Slot"/>. It takes the array over.</summary>
    public static Binding Of(Term?[] values) => new(values, Variable.FirstInvented);

    public static Binding Of(IEnumerable<(Variable Variable, Term Value)> pairs) =>
        pairs.Aggregate(Empty, (binding, pair) => binding.With(pair.Variable, pair.Value));

    public Binding With(Variable variable, Term? value)
    {
        var values = Copy(_values, variable.Slot);
        values[variable.Slot] = value;
        return new Binding(values, _lastInvented);
    }

    /// <summary>The binding with every value changed.</summary>
    public Binding Map(Func<Term, Term> change) =>
        new(Array.ConvertAll(_values, value => value is null ? null : change(value)), _lastInvented);

    /// <summary>The pattern with its bound variables replaced.</summary>
    public Term Apply(Term pattern) => pattern.Mask == 0 ? pattern : pattern switch
    {
        Variable variable => this[variable] ?? pattern,
        Product product => product.Map(Apply),
        _ => pattern.With(Apply(pattern.Left), pattern.Right is null ? null : Apply(pattern.Right)),
    };

    /// <summary>Whether every variable of the pattern has a value with nothing left open.</summary>
    public bool Covers(Term pattern) => pattern.Mask == 0 || pattern switch
    {
        Variable variable => this[variable] is { } value && !IsOpen(value),
        Product product => product.Factors.All(factor => Covers(factor.Variable)),
        _ => Covers(pattern.Left) && (pattern.Right is null || Covers(pattern.Right)),
    };

    public Solutions<Binding> Match(Term pattern, Term target) => Match([pattern], [target]);

    /// <summary>The extensions under which each pattern becomes its target. Null patterns are passed over.</summary>
    /// <remarks>
    /// With <paramref name="consume"/> the caller gives this binding up, so that it need not be copied.
    /// </remarks>
    public Solutions<Binding> Match(ReadOnlySpan<Term?> patterns, ReadOnlySpan<Term?> targets, bool consume = false)
    {
        var matcher = new Matcher(this, consume);
        for (var i = 0; i < patterns.Length; i++)
        {
            if (patterns[i] is { } pattern && !matcher.Match(pattern, targets[i]!))
            {
                return default;
            }
        }

        var matched = ReferenceEquals(matcher.Values, _values) ? this : new Binding(matcher.Values, _lastInvented);
        if (matcher.Postponed is not { } postponed)
        {
            return new(matched);
        }

        var opened = matched.Open(Terms.Concatenation(postponed.ConvertAll(pair => pair.Pattern)), out var instance);
        return opened.Solve(instance, Terms.Concatenation(postponed.ConvertAll(pair => pair.Target)));
    }

    /// <summary>The extensions under which two patterns become the same term.</summary>
    public Solutions<Binding> Equate(Term left, Term right) =>
        Open(left, out var first).Open(right, out var second).Solve(first, second);

    private bool IsOpen(Term value) =>
        _lastInvented != Variable.FirstInvented && (value.Traits & TermTraits.Temporaries) != 0;

    private static Term?[] Copy(Term?[] values, int slot)
    {
        var copy = new Term?[slot < values.Length ? values.Length : (slot | 15) + 1];
        values.CopyTo(copy, 0);
        return copy;
    }

    /// <summary>Instantiates a pattern, with an invented variable for each that has no value yet.</summary>
    private Binding Open(Term pattern, out Term instance)
    {
        var opened = this;
        if (!Covers(pattern))
        {
            foreach (var variable in pattern.Variables().Where(variable => this[variable] is null))
            {
                var invented = variable.WithId(opened._lastInvented - 1);
                opened = new Binding(opened.With(variable, invented)._values, invented.Id);
            }
        }

        instance = opened.Apply(pattern);
        return opened;
    }

    private Solutions<Binding> Solve(Term left, Term right)
    {
        if (left == right || !(IsOpen(left) || IsOpen(right)))
        {
            return new(left == right ? this : null);
        }

        var start = Substitution.After(_lastInvented);
        var unifiers = Unification.Unify(left, right, start, rigidFrom: Variable.FirstInvented).ToList();
        return new(unifiers.ConvertAll(unifier => new Binding(Map(unifier.Apply)._values, unifier.LastInvented)));
    }

    /// <summary>Matches the free part of a problem, copying the values on the first change.</summary>
    private struct Matcher(Binding start, bool consume)
    {
        public Term?[] Values = start._values;
        public List<(Term Pattern, Term Target)>? Postponed;

        public bool Match(Term pattern, Term target)
        {
            switch (pattern.Kind)
            {
                case TermKind.Variable:
                    return Assign((Variable)pattern, target);
                case TermKind.Inverse:
                    return target.Sort.Kind == SortKind.AsymmetricKey && Match(pattern.Left, Terms.Inverse(target));
                case TermKind.Product or TermKind.SharedKey:
                    (Postponed ??= []).Add((pattern, target));
                    return pattern is Product ? target.Sort.IsExponent : target.Kind == TermKind.SharedKey;
                default:
                    return pattern.HasOperatorOf(target)
                        && (pattern.Left is null || Match(pattern.Left, target.Left))
                        && (pattern.Right is null || Match(pattern.Right, target.Right));
            }
        }

        private bool Assign(Variable variable, Term target)
        {
            var slot = variable.Slot;
            if (slot < Values.Length && Values[slot] is { } value)
            {
                if (!start.IsOpen(value))
                {
                    return value.Equals(target);
                }

                (Postponed ??= []).Add((variable, target));
                return true;
            }

            if (!variable.Sort.Includes(target.Sort))
            {
                return false;
            }

            if (slot >= Values.Length || (!consume && ReferenceEquals(Values, start._values)))
            {
                Values = Copy(Values, slot);
            }

            Values[slot] = target;
            return true;
        }
    }
}
