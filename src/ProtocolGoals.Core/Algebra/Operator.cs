namespace ProtocolGoals.Algebra;

/// <summary>How someone who does not hold a term can come by it.</summary>
internal enum Building : byte
{
    /// <summary>It is no message.</summary>
    Never,

    /// <summary>Everyone has it.</summary>
    FromNothing,

    /// <summary>It is not made from parts. One starts with it, or is sent it.</summary>
    OnlyIfGiven,

    /// <summary>Whoever has all its arguments can make it.</summary>
    FromArguments,

    /// <summary>By raising a group element to an exponent.</summary>
    ByRaising,

    /// <summary>Whoever has all its factors can make it.</summary>
    ByMultiplying,

    /// <summary>Whoever has its message, and may use its route, can make it.</summary>
    ByDelivering,
}

/// <summary>
/// How someone who holds a term gets at its first argument. Unless that is never, the term carries it.
/// </summary>
internal enum Opening : byte
{
    Never,

    /// <summary>With nothing more. This gives the second argument too.</summary>
    Freely,

    /// <summary>With the inverse of the second argument.</summary>
    WithKey,

    /// <summary>By reading from the channel or location that is its second argument.</summary>
    ByRoute,
}

/// <summary>All that is known about one kind of term: a row of <see cref="Operators"/>.</summary>
internal sealed record Operator
{
    /// <summary>The sort of each argument.</summary>
    public required ImmutableArray<Sort> Arguments { get; init; }

    /// <summary>The sort of its terms; null if that is the variable's own, or the argument's.</summary>
    public required Sort? Sort { get; init; }

    public required Building Building { get; init; }

    public required Opening Opening { get; init; }

    /// <summary>How a term is spelt in the model format.</summary>
    public required Func<Term, string> Print { get; init; }

    /// <summary>The name that the model format applies to its arguments, if it is written that way.</summary>
    public string? Name { get; init; }

    /// <summary>The name that CPSA's syntax applies to its arguments, if it is written that way.</summary>
    public string? CpsaName { get; init; }

    /// <summary>Whether the parts of its first argument are written out as a list, as in hash(a, b).</summary>
    public bool ListsBody { get; init; }

    /// <summary>
    /// With <see cref="TermTraits.Equations"/>, <see cref="Unification"/> must know how to solve for it.
    /// </summary>
    public TermTraits Traits { get; init; }

    /// <summary>A term's arguments, as they are written.</summary>
    public List<Term> WrittenArguments(Term term)
    {
        List<Term> first = term.Left is null ? [] : ListsBody ? term.Left.Unpair() : [term.Left];
        return term.Right is null ? first : [.. first, term.Right];
    }
}
