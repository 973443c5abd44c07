using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>The order that fresh atoms force: the origin comes before the first use on every other strand.</summary>
internal static class Gains
{
    public static IEnumerable<(Node Origin, Node Gain)> Of(Preskeleton skeleton)
    {
        foreach (var (kind, atom, pinned) in skeleton.Assumptions)
        {
            for (var s = 0; pinned is { } origin && s < skeleton.Strands.Length; s++)
            {
                var strand = skeleton.Strands[s];
                if (s != origin.Strand
                    && kind != AssumptionKind.New
                    && (strand.Mask & atom.Mask) == atom.Mask
                    && Origination.FirstUse(kind, atom, strand.Trace) is >= 0 and var index
                    && (kind == AssumptionKind.Unq || Absence.MentionsForGood(strand.Trace[index], atom)))
                {
                    yield return (origin, new Node(s, index));
                }
            }
        }
    }

    /// <summary>The skeleton with those edges; null if they make a cycle.</summary>
    public static Preskeleton? Enforce(Preskeleton skeleton)
    {
        Order? order = null;
        foreach (var (origin, gain) in Of(skeleton))
        {
            var (earlier, later) = (skeleton.NumberOf(origin), skeleton.NumberOf(gain));
            if ((order ?? skeleton.Order).Precedes(later, earlier))
            {
                return null;
            }

            if (!(order ?? skeleton.Order).Precedes(earlier, later))
            {
                (order ??= skeleton.Order.Copy(skeleton.Order.Count)).Add(earlier, later);
            }
        }

        return order is null ? skeleton : skeleton with { Order = order };
    }
}
