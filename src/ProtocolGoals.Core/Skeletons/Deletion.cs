using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Removes nodes from a preskeleton. The rest keep their order, so the result maps into the original.
/// </summary>
internal static class Deletion
{
    /// <summary>
    /// Cuts each strand to a length; 0 removes it. Assumptions about variables that go with the nodes go too.
    /// Marked nodes must stay.
    /// </summary>
    public static Preskeleton Truncate(this Preskeleton skeleton, Func<int, int> lengthOf)
    {
        var strands = new List<Strand>();
        var places = new int[skeleton.Strands.Length];
        var lengths = new int[skeleton.Strands.Length];
        for (var s = 0; s < places.Length; s++)
        {
            var strand = skeleton.Strands[s];
            (places[s], lengths[s]) = (strands.Count, lengthOf(s));
            if (lengths[s] > 0)
            {
                strands.Add(lengths[s] == strand.Length ? strand : strand.Truncate(lengths[s]));
            }
        }

        var cut = skeleton.Renumber([.. strands], Image);
        return cut with { Assumptions = Array.FindAll(cut.Assumptions, assumption => Stays(assumption.Term)) };

        Node? Image(Node node) => node.Index < lengths[node.Strand] ? node with { Strand = places[node.Strand] } : null;

        bool Stays(Term? term) => term switch
        {
            null => true,
            Variable variable => cut.Uses(variable) || !skeleton.Uses(variable) || cut.Marks.Mentions(variable),
            Product product => product.Variables().All(Stays),
            _ => Stays(term.Left) && Stays(term.Right),
        };
    }

    public static Preskeleton Without(this Preskeleton skeleton, Func<Strand, bool> unwanted) =>
        Array.Exists(skeleton.Strands, strand => unwanted(strand))
            ? skeleton.Truncate(s => unwanted(skeleton.Strands[s]) ? 0 : skeleton.Strands[s].Length)
            : skeleton;

    /// <summary>
    /// The preskeleton without the listeners and constraints that the search added for its own use. Constraints of its
    /// roles stay, and so do the <paramref name="given"/> ones.
    /// </summary>
    public static Preskeleton WithoutScaffolding(this Preskeleton skeleton, params IEnumerable<Assumption> given)
    {
        var bare = skeleton.Without(strand => strand.IsDisclosure);
        var inherited = bare.Strands.SelectMany(Refinement.Inherited);
        return bare with { Assumptions = Array.FindAll(bare.Assumptions, assumption => !IsScaffolding(assumption)) };

        bool IsScaffolding(Assumption assumption) =>
            assumption.Kind == AssumptionKind.Static
            || (assumption.Kind == AssumptionKind.Absent && !inherited.Concat(given).Contains(assumption));
    }

    /// <summary>Whether a variable occurs on some strand.</summary>
    public static bool Uses(this Preskeleton skeleton, Variable variable)
    {
        foreach (var strand in skeleton.Strands)
        {
            if (strand.Uses(variable))
            {
                return true;
            }
        }

        return false;
    }

    public static bool Uses(this Strand strand, Variable variable)
    {
        if ((strand.Mask & variable.Mask) != 0)
        {
            foreach (var value in strand.Values)
            {
                if (value is not null && value.Mentions(variable))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
