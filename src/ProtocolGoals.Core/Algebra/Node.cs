namespace ProtocolGoals.Algebra;

/// <summary>A node of a skeleton: a strand and a position along it, both counted from 0 and printed from 1.</summary>
internal readonly record struct Node(int Strand, int Index)
{
    public static Node Of(Term node) => new(node.Number >> 12, node.Number & 0xFFF);

    public Term ToTerm() => new(TermKind.Node, null, null, number: (Strand << 12) | Index);

    public override string ToString() => $"{Strand + 1}.{Index + 1}";
}
