using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The most general skeletons that a preskeleton maps into, or why there is none. The free algebra gives at most one.
/// </summary>
internal sealed record HullResult(IReadOnlyList<Preskeleton> Skeletons, Impossibility? Reason);

/// <summary>
/// The paper's hull (section 4): identifies the strands that must be one, and fixes the origin of each unique atom.
/// Every homomorphism from a preskeleton to a skeleton factors through it.
/// </summary>
internal static class Hull
{
    /// <summary>The hull. Its marks are the images of the preskeleton's.</summary>
    /// <param name="sparesRelays">
    /// Whether an origin stays loose if its run may have had the atom before, or it may cancel. The search then tries
    /// each.
    /// </param>
    public static HullResult Of(Preskeleton preskeleton, ImmutableArray<Role> roles, bool sparesRelays = false)
    {
        var skeletons = new List<Preskeleton>();
        Impossibility? firstFailure = null;
        var pending = new Queue<Preskeleton>([preskeleton]);
        while (pending.TryDequeue(out var current))
        {
            var flaw = FindFlawOfRuns(current, roles);
            if (flaw is null)
            {
                current = FixOrigins(current, sparesRelays ? IsNoRelay : null);
                flaw = FindFlawOfAssumptions(current);
            }

            if (flaw is null)
            {
                skeletons.Add(current);
            }
            else if (flaw.Mended.Count == 0)
            {
                firstFailure ??= flaw.Cause;
            }
            else
            {
                flaw.Mended.ForEach(pending.Enqueue);
            }
        }

        return new HullResult(skeletons, skeletons.Count > 0 ? null : firstFailure);
    }

    /// <summary>Whether it is a skeleton (section 4) as it stands.</summary>
    public static bool IsSkeleton(Preskeleton preskeleton)
    {
        if (preskeleton.Order.HasCycle)
        {
            return false;
        }

        var withOrigins = FixOrigins(preskeleton);
        return FindContradiction(withOrigins) is null && FindRivals(withOrigins) is null;
    }

    /// <summary>
    /// Records every node at which a unique atom originates as one at which it must: Def. 4.1, clause 4(b).
    /// </summary>
    public static Preskeleton FixOrigins(Preskeleton skeleton, Func<Preskeleton, Assumption, bool>? isWanted = null)
    {
        while (FindLooseOrigin(skeleton, isWanted) is { } loose)
        {
            skeleton = skeleton.Assume(loose);
        }

        return skeleton;
    }

    /// <summary>An origin of a unique atom that no assumption demands yet.</summary>
    public static Assumption? FindLooseOrigin(
        Preskeleton skeleton, Func<Preskeleton, Assumption, bool>? isWanted = null)
    {
        foreach (var assumption in skeleton.Assumptions)
        {
            for (var s = 0; assumption.IsFreshness && s < skeleton.Strands.Length; s++)
            {
                if (s != assumption.Origin?.Strand
                    && skeleton.OriginOn(s, assumption.Kind, assumption.Term) is { } origin
                    && !skeleton.Assumes(assumption with { Origin = origin })
                    && isWanted?.Invoke(skeleton, assumption with { Origin = origin }) != false)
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
            if (Fails(skeleton, assumption))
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

    private static bool IsNoRelay(Preskeleton skeleton, Assumption loose)
    {
        var (kind, atom, origin) = loose;
        var earlier = skeleton.Strands[origin!.Value.Strand].Trace.Take(origin.Value.Index);
        return !earlier.SelectMany(message => message.All().Concat(message.Variables())).Any(MayBring)
            && !Absence.Cancelling(skeleton[origin.Value], atom).Any();

        bool MayBring(Term part) => Origination.MayHide(kind, atom, part)
            || Array.Exists(Origination.Holders(kind, atom), holder => Unification.MayUnify(part, holder));
    }

    private static Flaw? FindFlawOfRuns(Preskeleton skeleton, ImmutableArray<Role> roles)
    {
        if (FindCycle(skeleton) is var (first, second))
        {
            // The order is antisymmetric, so nodes on a cycle are one node.
            var merged = first.Index == second.Index ? skeleton.Merge(first.Strand, second.Strand) : [];
            return new(new Impossibility.Cycle(skeleton.EventAt(first), skeleton.EventAt(second)), [.. merged]);
        }

        if ((Absence.Enforce(skeleton) ?? OwnExponents.Enforce(skeleton)) is { } cleared)
        {
            return new(new Impossibility.EarlyExponent(), cleared);
        }

        return Recasting.Of(skeleton, roles) is { } recast ? new(new Impossibility.TwoOwners(), recast) : null;
    }

    private static Flaw? FindFlawOfAssumptions(Preskeleton skeleton)
    {
        if (FindContradiction(skeleton) is { } failed)
        {
            var role = failed.Origin is { } origin ? RoleAt(origin) : null;
            return new(new Impossibility.FailedAssumption(failed, role), []);
        }

        if (FindRivals(skeleton) is var (atom, one, other))
        {
            var merged = skeleton.Merge(one.Strand, other.Strand);
            return new(new Impossibility.TwoOrigins(atom, RoleAt(one), RoleAt(other)), [.. merged]);
        }

        return null;

        Role RoleAt(Node node) => skeleton.Strands[node.Strand].Role;
    }

    private static bool Fails(Preskeleton skeleton, in Assumption assumption)
    {
        var (kind, term, origin) = assumption;
        return kind switch
        {
            AssumptionKind.Non => IsCarried(skeleton, term),
            AssumptionKind.Fact => DeniesAnIdentity(term),
            >= AssumptionKind.Static => HiddenAssumptions.Fails(skeleton, assumption),
            _ => origin is { } demanded && skeleton.OriginOn(demanded.Strand, kind, term) != demanded,
        };
    }

    private static bool DeniesAnIdentity(Term fact) =>
        fact is { Symbol: Assumption.Distinct, Number: 2, Left: var arguments } && arguments.Left == arguments.Right;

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
            if (strand.MayMention(atom) && Origination.FirstUse(AssumptionKind.Non, atom, strand.Trace) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static (Node, Node)? FindCycle(Preskeleton skeleton)
    {
        if (!skeleton.Order.HasCycle)
        {
            return null;
        }

        var onCycle =
            from first in skeleton.Nodes
            from second in skeleton.Nodes
            where first != second && skeleton.Precedes(first, second) && skeleton.Precedes(second, first)
            select (first, second);
        return onCycle.First();
    }

    /// <summary>What keeps a preskeleton from being a skeleton, with every most general way to mend it.</summary>
    private sealed record Flaw(Impossibility Cause, List<Preskeleton> Mended);
}
