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
            if (pinned is not { } origin || kind == AssumptionKind.New)
            {
                continue;
            }

            for (var s = 0; s < skeleton.Strands.Length; s++)
            {
                if (s != origin.Strand && FirstLastingUse(skeleton.Strands[s], kind, atom) is { } index)
                {
                    yield return (origin, new Node(s, index));
                }
            }
        }
    }

    /// <summary>The skeleton with those edges; null if they make a cycle.</summary>
    public static Preskeleton? Enforce(Preskeleton skeleton)
    {
        var builder = new Order.Builder(skeleton.Order);
        foreach (var (origin, gain) in Of(skeleton))
        {
            var (earlier, later) = (skeleton.NumberOf(origin), skeleton.NumberOf(gain));
            if (builder.Precedes(later, earlier))
            {
                return null;
            }

            builder.Add(earlier, later);
        }

        var order = builder.Build();
        return ReferenceEquals(order, skeleton.Order) ? skeleton : skeleton with { Order = order };
    }

    /// <summary>The index of a strand's first use of an atom, unless the atom may yet cancel out there.</summary>
    private static int? FirstLastingUse(Strand strand, AssumptionKind kind, Term atom)
    {
        var index = strand.MayMention(atom) ? Origination.FirstUse(kind, atom, strand.Trace) : -1;
        if (index < 0)
        {
            return null;
        }

        var lasts = kind == AssumptionKind.Unq || Absence.MentionsForGood(strand.Trace[index], atom);
        return lasts ? index : null;
    }
}
