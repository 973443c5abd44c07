namespace ProtocolGoals.Kernel;

/// <summary>What the adversary can do in one execution, with one rule a line (section 4, "realized").</summary>
internal sealed class Adversary(Protocol protocol, Execution execution)
{
    /// <summary>Whether a move on the given messages yields the result.</summary>
    public bool Can(Move move, ImmutableArray<Term> given, Term result) => (move, given) switch
    {
        (Move.MakeUp, []) => CanMakeUp(result),
        (Move.Pair, [_, ..]) => Algebra.Concatenation(given) == BodyOf(result),
        (Move.Split, [var whole]) => IsPart(result, whole),
        (Move.Encrypt, [var body, var key]) => Is(result, Operator.Encryption, body, key),
        (Move.Decrypt, [var closed, var key]) => Is(closed, Operator.Encryption, result, key.Inverse()),
        (Move.Hash, [var body]) => Is(result, Operator.Hash, body),
        (Move.Raise, [var element, var exponent]) => result == Raised(element, exponent),
        (Move.Multiply, _) => result is Product && result.Subterms().All(given.Contains),
        _ => false,
    };

    /// <summary>Whether it can read the message of an event.</summary>
    public bool CanRead(Event sent) =>
        sent.Direction == Direction.Send
        && (sent.Channel is null || !execution.Assumes(AssumptionKind.Conf, sent.Channel));

    /// <summary>
    /// Whether it may deliver a message for a reception, or the location of a load may start with its value.
    /// </summary>
    public bool CanSupply(Event wanted) => wanted.IsState
        ? !execution.Assumes(AssumptionKind.GenSt, wanted.Message) && !HasOrigin(AssumptionKind.Ugen, wanted.Point!)
        : wanted.Channel is null || !execution.Assumes(AssumptionKind.Auth, wanted.Channel);

    private static bool Is(Term term, Operator @operator, params ImmutableArray<Term> arguments) =>
        term is Compound compound && compound.Operator == @operator && compound.Arguments.SequenceEqual(arguments);

    private static Term BodyOf(Term term) =>
        term is Compound { Operator: Operator.Tuple } tuple ? tuple.Arguments[0] : term;

    private static bool IsPart(Term part, Term whole) =>
        whole is Compound { Operator: Operator.Pair or Operator.Tuple } joined
        && joined.Arguments.Any(inner => inner == part || IsPart(part, inner));

    private static Term? Raised(Term element, Term exponent) =>
        element is Compound { Operator: Operator.Power } power && exponent.Sort.IsExponent
            ? Algebra.Power(Product.Multiply(power.Arguments[0], exponent))
            : null;

    private bool CanMakeUp(Term value) => value switch
    {
        { Sort.IsAtomic: true } => !IsProtected(value),
        Constant or Compound { Operator: Operator.Tag } => true,
        Compound { Operator: Operator.Power } power => power == Algebra.Generator || IsStatic(power.Arguments[0]),
        _ => false,
    };

    // A unique atom with no origin in the execution may be the adversary's own.
    private bool IsProtected(Term atom) =>
        execution.Assumes(AssumptionKind.Non, atom)
        || execution.Assumes(AssumptionKind.Pnon, atom)
        || HasOrigin(AssumptionKind.Unq, atom)
        || HasOrigin(AssumptionKind.Ugen, atom);

    /// <summary>Whether nobody generates the exponent, in a protocol where its power is then a public key.</summary>
    private bool IsStatic(Term exponent) =>
        protocol.HasPublicPowers
        && exponent is Constant
        && !execution.Assumes(AssumptionKind.Ugen, exponent)
        && !HasOrigin(AssumptionKind.Unq, exponent);

    private bool HasOrigin(AssumptionKind kind, Term atom) =>
        execution.Assumes(kind, atom) && execution.Origins(kind, atom).Count > 0;
}
