using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>The order that fresh atoms force: the origin comes before the first use on every other strand.</summary>
internal static class Gains
{
    public static IEnumerable<(Node Origin, Node Gain)> Of(Preskeleton skeleton)
    {
        foreach (var unique in skeleton.Assumptions)
        {
            var (kind, atom, pinned) = unique;
            if (pinned is not { } origin || kind == AssumptionKind.New || MayLeakFirst(skeleton, unique))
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

    /// <summary>
    /// Whether others may have a unique atom before it originates. To originate a value is to be the first to send it,
    /// so one that is not made at that moment may have leaked sooner.
    /// </summary>
    public static bool MayLeakFirst(Preskeleton skeleton, Assumption unique)
    {
        foreach (var strand in unique.Kind == AssumptionKind.Unq ? skeleton.Strands : [])
        {
            if (strand.Role.IsRevealer && Unification.MayUnify(strand.Trace[0], unique.Term))
            {
                return !skeleton.Assumes(unique with { Kind = AssumptionKind.New });
            }
        }

        return false;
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
