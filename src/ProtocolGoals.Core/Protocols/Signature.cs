using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>The sorts and operators that a protocol adds to the algebra.</summary>
internal sealed record Signature(ImmutableArray<Sort> Sorts, ImmutableArray<DeclaredOperator> Operators)
{
    public static readonly Signature Basic = new([], []);
}
