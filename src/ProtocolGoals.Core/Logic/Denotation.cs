using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// What the terms of a formula that speak of nodes can denote in a skeleton. Each answer comes with the extension of
/// the assignment that gives it.
/// </summary>
internal static class Denotation
{
    /// <summary>Above the number of any variable of a formula.</summary>
    private const int MessageSlots = 4096;

    public static bool SpeaksOfNodes(Term term) => (term.Traits & TermTraits.NodeTerms) != 0;

    /// <summary>
    /// The nodes that a node term can denote. <paramref name="likelyIndex"/> spares trying a free variable elsewhere.
    /// </summary>
    public static IEnumerable<(Binding Assignment, Node Node)> Locate(
        Preskeleton skeleton, Term term, Binding assignment, int? likelyIndex = null) =>
        term is Variable variable
            ? LocateVariable(skeleton, variable, assignment, likelyIndex)
            : LocatePosition(skeleton, term, assignment);

    /// <summary>
    /// Binds the nodes in a term. Each node term becomes its node, and each msgAt a new variable that the
    /// assignment binds, so that what is left is a plain pattern.
    /// </summary>
    public static IEnumerable<(Binding Assignment, Term Value)> Evaluate(
        Preskeleton skeleton, Term term, Binding assignment)
    {
        if (!SpeaksOfNodes(term))
        {
            return [(assignment, term)];
        }

        if (term.Sort.Kind == SortKind.Node)
        {
            return Locate(skeleton, term, assignment).Select(found => (found.Assignment, found.Node.ToTerm()));
        }

        if (term.Kind == TermKind.MessageAt)
        {
            return Locate(skeleton, term.Left, assignment).Select(found =>
            {
                var message = new Variable(MessageSlots + skeleton.NumberOf(found.Node), "message", Sorts.Message);
                return (found.Assignment.With(message, skeleton.EventAt(found.Node).Message), (Term)message);
            });
        }

        return
            from left in Evaluate(skeleton, term.Left, assignment)
            from right in term.Right is null
                ? [(left.Assignment, null!)]
                : Evaluate(skeleton, term.Right, left.Assignment)
            select (right.Assignment, term.With(left.Value, right.Value));
    }

    private static IEnumerable<(Binding, Node)> LocateVariable(
        Preskeleton skeleton, Variable variable, Binding assignment, int? likelyIndex)
    {
        if (assignment[variable] is { } value)
        {
            yield return (assignment, Node.Of(value));
            yield break;
        }

        var onlyIndex = ReferenceEquals(variable.Sort, Sorts.AnyNodeOfStrand) ? 0 : likelyIndex;
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            var visible = skeleton.Strands[s].IsDisclosure ? 0 : skeleton.Strands[s].Height;
            for (var i = 0; i < visible; i++)
            {
                if (onlyIndex is null || i == onlyIndex)
                {
                    var node = new Node(s, i);
                    yield return (assignment.With(variable, node.ToTerm()), node);
                }
            }
        }
    }

    /// <summary>The nodes that <c>n@i</c> can denote: position i on the strand of n.</summary>
    private static IEnumerable<(Binding, Node)> LocatePosition(Preskeleton skeleton, Term at, Binding assignment)
    {
        foreach (var (located, anchor) in Locate(skeleton, at.Left, assignment))
        {
            var strand = skeleton.Strands[anchor.Strand];
            if (located.Apply(at.Right) is { Kind: TermKind.Position, Number: var index })
            {
                if (index < strand.Length)
                {
                    yield return (located, anchor with { Index = index });
                }

                continue;
            }

            for (var i = 0; i < strand.Height; i++)
            {
                yield return (located.With((Variable)at.Right, Terms.Position(i)), anchor with { Index = i });
            }
        }
    }
}
