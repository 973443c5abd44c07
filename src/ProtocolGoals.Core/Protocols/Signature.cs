using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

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
internal sealed record DeclaredOperator(string Name, OperatorKind Kind, int Arity = 0);

/// <summary>The sorts and operators that a protocol adds to the algebra.</summary>
internal sealed record Signature(ImmutableArray<Sort> Sorts, ImmutableArray<DeclaredOperator> Operators)
{
    public static readonly Signature Basic = new([], []);
}
