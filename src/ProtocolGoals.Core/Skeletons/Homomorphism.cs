using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The paper's homomorphism (Def. 4.1): a map of strands and of variables that keeps events, order, assumptions and
/// origins.
/// </summary>
internal sealed record Homomorphism(Preskeleton From, Preskeleton To, int[] StrandMap, Binding Substitution)
{
    public bool IsNodeInjective => StrandMap.Distinct().Count() == StrandMap.Length;

    public bool IsIsomorphism
    {
        get
        {
            var isBijective = IsNodeInjective && From.Strands.Length == To.Strands.Length;
            var inverse = new HomomorphismKind { Admits = (image, strand) => StrandMap[strand] == image };
            return isBijective && HomomorphismSearch.First(To, From, inverse) is not null;
        }
    }

    /// <summary>The image of a node.</summary>
    public Node this[Node node]
    {
        get
        {
            var image = StrandMap[node.Strand];
            return new(image, From.Strands[node.Strand].IndexOn(To.Strands[image], node.Index));
        }
    }

    /// <summary>The image of a term, and of the nodes in it.</summary>
    public Term Apply(Term term)
    {
        var image = Substitution.Apply(term);
        return (term.Traits & TermTraits.Nodes) == 0 ? image : image.ReplaceNodes(node => this[node]);
    }

    /// <summary>
    /// The preskeleton as a start: its strands and variables are marked, so that <see cref="FromMarks"/> can tell where
    /// they went.
    /// </summary>
    public static Preskeleton Mark(Preskeleton skeleton, bool keepsReadings = false)
    {
        var identity = new StartImage([.. Enumerable.Range(0, skeleton.Strands.Length)], [.. skeleton.Variables]);
        return skeleton with { Marks = new Marks { Start = identity, KeepsReadings = keepsReadings } };
    }

    /// <summary>
    /// The homomorphism from a preskeleton that <see cref="Mark"/> returned to one that was derived from it.
    /// </summary>
    public static Homomorphism FromMarks(Preskeleton start, Preskeleton image)
    {
        var variables = start.Marks.Start.Values;
        var (strandMap, images) = image.Marks.Start;
        var values = new Term?[start.NextId];
        for (var v = 0; v < variables.Length; v++)
        {
            values[((Variable)variables[v]).Slot] = images[v];
        }

        return new Homomorphism(start, image, strandMap, Binding.Of(values));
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
    /// The source's <see cref="Marks.Start"/> and <see cref="Marks.Solved"/> go to the target's, so that the map from
    /// a common start is respected.
    /// </summary>
    public bool KeepsMarks { get; init; }

    /// <summary>How many of the first strands must stay in their places.</summary>
    public int FixedStrands { get; init; }

    /// <summary>Whether a strand of the source may go to a strand of the target.</summary>
    public Func<int, int, bool>? Admits { get; init; }
}
