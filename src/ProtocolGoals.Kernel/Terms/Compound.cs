namespace ProtocolGoals.Kernel;

internal enum Operator
{
    /// <summary>A public constant, whose text is the label.</summary>
    Tag,

    /// <summary>The public key of a name. The label tells one name's keys apart.</summary>
    PublicKey,

    /// <summary>The other half of an asymmetric key.</summary>
    Inverse,

    /// <summary>The key that one name shares with another.</summary>
    LongTermKey,

    /// <summary>The key that two names share, the same in both directions.</summary>
    SharedKey,
    Pair,

    /// <summary>A body under a label, which hides nothing. Facts have this form too.</summary>
    Tuple,

    /// <summary>A body and a key.</summary>
    Encryption,
    Hash,

    /// <summary>The generator, raised to an exponent.</summary>
    Power,

    /// <summary>In formulas: the node at some position on the run of another node.</summary>
    At,
}

/// <summary>An operator and its arguments, in normal form.</summary>
internal sealed record Compound : Term
{
    private readonly int _hash;

    private Compound(Operator @operator, string? label, ImmutableArray<Term> arguments)
        : base(SortOf(@operator, arguments))
    {
        Operator = @operator;
        Label = label;
        Arguments = arguments;
        _hash = HashCode.Combine(@operator, label);
        foreach (var argument in arguments)
        {
            _hash = HashCode.Combine(_hash, argument);
            HasVariables |= argument.HasVariables();
        }
    }

    public Operator Operator { get; }

    /// <summary>Terms with different labels are different, as with an operator that a model declares.</summary>
    public string? Label { get; }

    public ImmutableArray<Term> Arguments { get; }

    public bool HasVariables { get; }

    /// <summary>The normal form under the two equations inv(inv(k)) = k and bltk(a, b) = bltk(b, a).</summary>
    public static Term Of(Operator @operator, string? label, params ImmutableArray<Term> arguments)
    {
        if (@operator == Operator.Inverse && arguments is [Compound { Operator: Operator.Inverse } inverse])
        {
            return inverse.Arguments[0];
        }

        if (@operator == Operator.SharedKey && arguments is [Symbol one, Symbol other] && other.ComesBefore(one))
        {
            return new Compound(@operator, label, [other, one]);
        }

        return new Compound(@operator, label, arguments);
    }

    public bool Equals(Compound? other) =>
        ReferenceEquals(this, other)
| (_hash == other?._hash && HasOperatorOf(other) && Arguments.SequenceEqual(other.Arguments));

    public bool HasOperatorOf(Compound other) => Operator == other.Operator && Label == other.Label;

    public override int GetHashCode() => _hash;

    public override string ToString()
    {
        var arguments = string.Join(", ", Arguments);
        return Operator switch
        {
            Operator.Tag => $"{Label}",
            Operator.PublicKey => Label is null ? $"pk({arguments})" : $"pk({arguments}, {Label})",
            Operator.Inverse => $"inv({arguments})",
            Operator.LongTermKey => $"ltk({arguments})",
            Operator.SharedKey => $"bltk({arguments})",
            Operator.Pair => $"({arguments})",
            Operator.Tuple => $"{Label}({arguments})",
            Operator.Encryption => $"{Label ?? "enc"}({arguments})",
            Operator.Hash => $"{Label ?? "hash"}({arguments})",
            Operator.Power => $"g^({arguments})",
            Operator.At => string.Concat(Arguments),
        };
    }

    private static Sort SortOf(Operator @operator, ImmutableArray<Term> arguments) => @operator switch
    {
        Operator.Tag => Sort.Tag,
        Operator.PublicKey => Sort.AsymmetricKey,
        Operator.Inverse => arguments[0].Sort,
        Operator.LongTermKey or Operator.SharedKey => Sort.SymmetricKey,
        Operator.Pair or Operator.Tuple or Operator.Encryption or Operator.Hash or Operator.Power => Sort.Message,
        Operator.At => Sort.Node,
    };
}
