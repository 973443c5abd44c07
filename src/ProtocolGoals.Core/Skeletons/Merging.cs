using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// Makes two strands one. Every homomorphism that identifies them factors through a result. The results may have a
/// cycle, or no hull.
/// </summary>
internal static class Merging
{
    /// <summary>The most general ways to make two strands one. It takes the place of the first of them.</summary>
    public static IEnumerable<Preskeleton> Merge(this Preskeleton skeleton, int first, int second)
    {
        if (first == second)
        {
            yield return skeleton;
            yield break;
        }

        var (kept, dropped) = (Math.Min(first, second), Math.Max(first, second));
        var (one, other) = (skeleton.Strands[kept], skeleton.Strands[dropped]);
        var shared = Math.Min(one.Height, other.Height);
        if (!one.RunsLike(other.Role, shared))
        {
            yield break;
        }

        var (survivor, absorbed) = SaysMore(other, one) ? (dropped, kept) : (kept, dropped);
        var (shorter, longer) = (skeleton.Strands[absorbed], skeleton.Strands[survivor]);
        var given = shorter.Role.GivenInCommon(longer.Role, shared, isOwn: false);
        var equated = given.FindAll(pair => longer.IsSureOf(pair.Other));
        Term[] left = [.. shorter.Trace.AsSpan(0, shared), .. equated.Select(pair => shorter.ValueOf(pair.Own))];
        Term[] right = [.. longer.Trace.AsSpan(0, shared), .. equated.Select(pair => longer.ValueOf(pair.Other))];

        // The other given values are demanded, which a look-alike of the longer strand may meet in its own way.
        var demanding = given.Except(equated)
            .Select(pair => Recasting.Branch(shorter.Role, pair.Own, new Node(absorbed, 0), shorter.ValueOf(pair.Own)))
            .Aggregate(skeleton, Refinement.Assume);
        foreach (var unifier in Unification.Unify(left, right, Substitution.Identity))
        {
            yield return Identify(demanding.Substitute(unifier), kept, dropped, survivor);
        }
    }

    /// <summary>A run says more than a listener, and otherwise the longer strand does.</summary>
    private static bool SaysMore(Strand strand, Strand other) =>
        strand.IsListener == other.IsListener ? strand.Length > other.Length : other.IsListener;

    /// <summary>Puts the survivor of two strands that agree at the index that is kept, and drops the other.</summary>
    private static Preskeleton Identify(Preskeleton skeleton, int kept, int dropped, int survivor)
    {
        Strand[] strands = [.. skeleton.Strands[..dropped], .. skeleton.Strands[(dropped + 1)..]];
        strands[kept] = skeleton.Strands[survivor];
        var merged = skeleton.Renumber(strands, Image);
        return merged with { Order = merged.Order.Closed() };

        Node? Image(Node node)
        {
            if (node.Strand == kept || node.Strand == dropped)
            {
                return new Node(kept, skeleton.Strands[node.Strand].IndexOn(strands[kept], node.Index));
            }

            return node.Strand > dropped ? node with { Strand = node.Strand - 1 } : node;
        }
    }
}
