using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

internal static class NodeTerms
{
    /// <summary>The node that a term stands for under an assignment; null if the skeleton has no such node.</summary>
    public static Node? Locate(this Preskeleton skeleton, Term term, Binding assignment)
    {
        var value = assignment.Apply(term);
        if (value is not { Kind: TermKind.At, Left.Kind: TermKind.Node, Right.Kind: TermKind.Position })
        {
            return value.Kind == TermKind.Node ? Node.Of(value) : null;
        }

        var node = Node.Of(value.Left) with { Index = value.Right.Number };
        return node.Index < skeleton.Strands[node.Strand].Height ? node : null;
    }
}
