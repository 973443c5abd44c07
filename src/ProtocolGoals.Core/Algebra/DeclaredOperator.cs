namespace ProtocolGoals.Algebra;

/// <summary>How a declared operator builds its terms. The last three restrict the key and otherwise encrypt.</summary>
internal enum OperatorKind
{
    Hash,
    Tuple,
    Encryption,
    SymmetricEncryption,
    AsymmetricEncryption,
    Signing,
}

/// <summary>An operator that a model declares. Only a tuple has an <paramref name="Arity"/>.</summary>
internal sealed record DeclaredOperator(string Name, OperatorKind Kind, int Arity = 0)
{
    /// <summary>The word for each kind, in the model format and in CPSA's syntax alike.</summary>
    public static readonly ImmutableArray<(string Word, OperatorKind Kind)> Words =
    [
        ("hash", OperatorKind.Hash),
        ("tuple", OperatorKind.Tuple),
        ("enc", OperatorKind.Encryption),
        ("senc", OperatorKind.SymmetricEncryption),
        ("aenc", OperatorKind.AsymmetricEncryption),
        ("sign", OperatorKind.Signing),
    ];

    public string Word => Words.First(known => known.Kind == Kind).Word;

    /// <summary>Whether a key has a sort that this kind of operator takes.</summary>
    public static bool Takes(OperatorKind kind, Term key)
    {
        var isAsymmetric = key.Sort.Kind == SortKind.AsymmetricKey;
        return kind switch
        {
            OperatorKind.SymmetricEncryption => !isAsymmetric,
            OperatorKind.AsymmetricEncryption or OperatorKind.Signing => isAsymmetric,
            OperatorKind.Encryption or OperatorKind.Hash or OperatorKind.Tuple => true,
        };
    }

    /// <summary>
    /// Whether it takes the key, and the key is written as the expected half of its pair, as CPSA demands.
    /// </summary>
    public bool TakesInCpsa(Term key) => Takes(Kind, key) && Kind switch
    {
        OperatorKind.AsymmetricEncryption => key.Kind != TermKind.Inverse,
        OperatorKind.Signing => key.Kind == TermKind.Inverse,
        OperatorKind.SymmetricEncryption or OperatorKind.Encryption or OperatorKind.Hash or OperatorKind.Tuple => true,
    };
}
