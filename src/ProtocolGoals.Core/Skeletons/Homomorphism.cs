using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>A map of strands and of variables that keeps events, order, assumptions and origins.</summary>
internal sealed record Homomorphism(Preskeleton From, Preskeleton To, int[] StrandMap, Binding Substitution)
{
    public bool IsNodeInjective => StrandMap.Distinct().Count() == StrandMap.Length;

    public bool IsIsomorphism =>
        IsNodeInjective
        && From.Strands.Length == To.Strands.Length
        && HomomorphismSearch.First(To, From, new HomomorphismKind { Admits = (image, strand) => StrandMap[strand] == image }) is not null;

    /// <summary>
    /// The image of a node. A listener that maps onto a regular strand hears and repeats at that strand's first node.
    /// </summary>
    public Node this[Node node] =>
        new(StrandMap[node.Strand], From.Strands[node.Strand].IsListener && !To.Strands[StrandMap[node.Strand]].IsListener ? 0 : node.Index);

    /// <summary>The image of a term, and of the nodes in it.</summary>
    public Term Apply(Term term) => (term.Traits & TermTraits.Nodes) == 0 ? Substitution.Apply(term) : Substitution.Apply(term).ReplaceNodes(node => this[node]);

    /// <summary>
    /// The preskeleton with its strands and variables marked, so that <see cref="FromMarks"/> can tell where they went.
    /// </summary>
    public static Preskeleton Mark(Preskeleton skeleton) =>
        skeleton with { Marks = [.. skeleton.Strands.Select((_, s) => new Node(s, 0).ToTerm()), .. skeleton.Variables] };

    /// <summary>
    /// The homomorphism from a preskeleton that <see cref="Mark"/> returned to one that was derived from it.
    /// </summary>
    public static Homomorphism FromMarks(Preskeleton marked, Preskeleton image)
    {
        var strandMap = new int[marked.Strands.Length];
        var values = new Term?[marked.NextId];
        for (var m = 0; m < marked.Marks.Length; m++)
        {
            if (m < strandMap.Length)
            {
                strandMap[m] = Node.Of(image.Marks[m]).Strand;
            }
            else
            {
                values[((Variable)marked.Marks[m]).Slot] = image.Marks[m];
            }
        }

        return new Homomorphism(marked, image, strandMap, Binding.Of(values));
    }

    /// <summary>The image of an assumption.</summary>
    public Assumption Apply(Assumption assumption) =>
        new(assumption.Kind, Apply(assumption.Term), assumption.Origin is { } origin ? this[origin] : null);
}

/// <summary>Restrictions on the homomorphisms that are looked for.</summary>
internal readonly record struct HomomorphismKind
{
    /// <summary>
    /// Distinct strands stay distinct, listeners stay listeners, and runs keep their owners and duties.
    /// </summary>
    public bool Injective { get; init; }

    /// <summary>
    /// Each mark goes to the mark with the same index, so that the map from a common start is respected.
    /// </summary>
    public bool KeepsMarks { get; init; }

    /// <summary>How many of the first strands must stay in their places.</summary>
    public int FixedStrands { get; init; }

    /// <summary>Whether a strand of the source may go to a strand of the target.</summary>
    public Func<int, int, bool>? Admits { get; init; }
}
