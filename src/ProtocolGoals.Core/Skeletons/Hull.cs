using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The most general skeletons that a preskeleton maps into, or why there is none. The free algebra gives at most one.
/// </summary>
internal sealed record HullResult(IReadOnlyList<Preskeleton> Skeletons, string? Reason);

/// <summary>
/// The paper's hull: identifies the strands that must be one, and fixes the origin of each unique atom.
/// </summary>
internal static class Hull
{
    /// <summary>The hull. Its marks are the images of the preskeleton's.</summary>
    public static HullResult Of(Preskeleton preskeleton, ImmutableArray<Role> roles)
    {
        var skeletons = new List<Preskeleton>();
        string? reason = null;
        var pending = new Queue<Preskeleton>([preskeleton]);
        while (pending.TryDequeue(out var current))
        {
            if (FindCycle(current) is var (first, second))
            {
                // The order is antisymmetric, so nodes on a cycle are one node.
                var merged = first.Index == second.Index ? current.Merge(first.Strand, second.Strand).ToList() : [];
                merged.ForEach(pending.Enqueue);
                reason ??= merged.Count > 0 ? null : $"'{current.EventAt(first)}' and '{current.EventAt(second)}' would each come before the other";
                continue;
            }

            if (Absence.Repair(current) is { } repaired)
            {
                repaired.ForEach(pending.Enqueue);
                reason ??= repaired.Count > 0 ? null : "a fresh exponent would be used before it is generated";
                continue;
            }

            if (Recasting.Of(current, roles) is { } recast)
            {
                recast.ForEach(pending.Enqueue);
                reason ??= recast.Count > 0 ? null : "one run would have to be a run of two different parties";
                continue;
            }

            current = FixOrigins(current);
            if (FindContradiction(current) is { } contradiction)
            {
                reason ??= Describe(current, contradiction);
            }
            else if (FindRivals(current) is var (atom, one, other))
            {
                var merged = current.Merge(one.Strand, other.Strand).ToList();
                merged.ForEach(pending.Enqueue);
                reason ??= merged.Count > 0 ? null
                    : $"{atom} is unique, but originates on both {current.Strands[one.Strand].Role} and {current.Strands[other.Strand].Role}, which cannot be one strand";
            }
            else
            {
                skeletons.Add(current);
            }
        }

        return new HullResult(skeletons, skeletons.Count > 0 ? null : reason);
    }

    /// <summary>Whether it is a skeleton as it stands.</summary>
    public static bool IsSkeleton(Preskeleton preskeleton) =>
        !preskeleton.Order.HasCycle && FixOrigins(preskeleton) is var pinned && FindContradiction(pinned) is null && FindRivals(pinned) is null;

    /// <summary>Records every node at which a unique atom originates as one at which it must.</summary>
    public static Preskeleton FixOrigins(Preskeleton skeleton)
    {
        while (FindLooseOrigin(skeleton) is { } loose)
        {
            skeleton = skeleton.Assume(loose);
        }

        return skeleton;
    }

    /// <summary>An origin of a unique atom that no assumption demands yet.</summary>
    public static Assumption? FindLooseOrigin(Preskeleton skeleton)
    {
        foreach (var assumption in skeleton.Assumptions)
        {
            for (var s = 0; assumption.IsFreshness && s < skeleton.Strands.Length; s++)
            {
                if (s != assumption.Origin?.Strand
                    && skeleton.OriginOn(s, assumption.Kind, assumption.Term) is { } origin
                    && !skeleton.Assumes(assumption with { Origin = origin }))
                {
                    return assumption with { Origin = origin };
                }
            }
        }

        return null;
    }

    /// <summary>An assumption that fails here and in every image.</summary>
    public static Assumption? FindContradiction(Preskeleton skeleton)
    {
        foreach (var assumption in skeleton.Assumptions)
        {
            var (kind, term, origin) = assumption;
            var fails = kind switch
            {
                AssumptionKind.Non => IsCarried(skeleton, term),
                AssumptionKind.Fact => term is { Symbol: Assumption.Distinct, Number: 2 } && term.Left.Left == term.Left.Right,
                >= AssumptionKind.Static => HiddenAssumptions.Fails(skeleton, assumption),
                _ => origin is { } node && skeleton.OriginOn(node.Strand, kind, term) != node,
            };
            if (fails)
            {
                return assumption;
            }
        }

        return null;
    }

    /// <summary>An atom that must originate at two different nodes.</summary>
    public static (Term Atom, Node One, Node Other)? FindRivals(Preskeleton skeleton)
    {
        var assumptions = skeleton.Assumptions;
        for (var i = 1; i < assumptions.Length; i++)
        {
            for (var j = 0; assumptions[i].Origin is not null && j < i; j++)
            {
                if (AreRivals(assumptions[j], assumptions[i]))
                {
                    return (assumptions[i].Term, assumptions[j].Origin!.Value, assumptions[i].Origin!.Value);
                }
            }
        }

        return null;
    }

    private static bool AreRivals(in Assumption one, in Assumption other)
    {
        if (one.Kind != other.Kind || one.Origin is null || one.Origin == other.Origin)
        {
            return false;
        }

        // The two halves of a key pair are made together.
        return one.Kind == AssumptionKind.New
            ? Readings.VariableOf(one.Term) is { } made && made == Readings.VariableOf(other.Term)
            : one.Term.Equals(other.Term);
    }

    // An atom that is received must have originated somewhere, so a reception contradicts Non as a transmission does.
    private static bool IsCarried(Preskeleton skeleton, Term atom)
    {
        foreach (var strand in skeleton.Strands)
        {
            if ((strand.Mask & atom.Mask) == atom.Mask && Origination.FirstUse(AssumptionKind.Non, atom, strand.Trace) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static (Node, Node)? FindCycle(Preskeleton skeleton) => !skeleton.Order.HasCycle ? null : (
        from first in skeleton.Nodes
        from second in skeleton.Nodes
        where first != second && skeleton.Precedes(first, second) && skeleton.Precedes(second, first)
        select (first, second)).First();

    private static string Describe(Preskeleton skeleton, Assumption failed) => failed.Kind switch
    {
        AssumptionKind.Non => $"{failed} cannot hold, because a message contains {failed.Term}",
        AssumptionKind.Fact => $"{failed} cannot hold, because both sides are the same",
        >= AssumptionKind.Static => HiddenAssumptions.Describe(failed),
        _ => $"{failed} cannot hold, because {failed.Term} does not originate at message {failed.Origin!.Value.Index + 1} of {skeleton.Strands[failed.Origin.Value.Strand].Role}",
    };
}
