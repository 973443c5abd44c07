using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>Carries all the parts of a preskeleton along one map, of nodes or of terms, so that they agree.</summary>
internal static class Renumbering
{
    /// <summary>
    /// Moves the order, assumptions and marks onto other strands. What concerns a node without an image is dropped.
    /// </summary>
    public static Preskeleton Renumber(this Preskeleton skeleton, Strand[] strands, Func<Node, Node?> image)
    {
        Func<Node, Node> moved = node => image(node) ?? node;
        var assumptions = new List<Assumption>(skeleton.Assumptions.Length);
        foreach (var (kind, term, origin) in skeleton.Assumptions)
        {
            if (!HasLostNode(term, image))
            {
                var movedOrigin = origin is { } node ? image(node) : null;
                assumptions.Add(new Assumption(kind, term.ReplaceNodes(moved), movedOrigin));
            }
        }

        return new Preskeleton(strands, MapOrder(skeleton, strands, image))
        {
            Assumptions = Assumption.WithoutRepeats([.. assumptions]),
            Marks = skeleton.Marks.MapNodes(moved),
            NextId = skeleton.NextId,
        };
    }

    /// <summary>Changes every term at once, as a renaming does.</summary>
    public static Preskeleton MapTerms(this Preskeleton skeleton, Func<Term, Term> change)
    {
        var assumptions = Array.ConvertAll(skeleton.Assumptions, old => old with { Term = change(old.Term) });
        return skeleton with
        {
            Strands = Array.ConvertAll(skeleton.Strands, strand => strand.Map(change)),
            Assumptions = Assumption.WithoutRepeats(assumptions),
            Marks = skeleton.Marks.MapTerms(change),
        };
    }

    private static Order MapOrder(Preskeleton skeleton, Strand[] strands, Func<Node, Node?> image)
    {
        var offsets = Preskeleton.OffsetsOf(strands);
        var numbers = new int[skeleton.Order.Count];
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            for (var i = 0; i < skeleton.Strands[s].Length; i++)
            {
                var node = new Node(s, i);
                numbers[skeleton.NumberOf(node)] = image(node) is { } moved ? offsets[moved.Strand] + moved.Index : -1;
            }
        }

        return skeleton.Order.Map(numbers, offsets[^1]);
    }

    private static bool HasLostNode(Term? term, Func<Node, Node?> image)
    {
        if (term is null || (term.Traits & TermTraits.Nodes) == 0)
        {
            return false;
        }

        return term.Kind == TermKind.Node
            ? image(Node.Of(term)) is null
            : HasLostNode(term.Left, image) || HasLostNode(term.Right, image);
    }
}
