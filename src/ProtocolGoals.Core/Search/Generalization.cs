using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Takes from a realized skeleton whatever it can lose while it stays realized, obeys the rules and is an image of the
/// start. Each result maps into the skeleton that it came from, so it covers all that that one did.
/// </summary>
internal sealed class Generalization(SearchContext context)
{
    /// <summary>
    /// Forgets assumptions, deletes nodes and weakens the order, and with <paramref name="separate"/> also splits
    /// variables.
    /// </summary>
    public Preskeleton Generalize(Preskeleton skeleton, bool separate)
    {
        while (true)
        {
            skeleton = Forget(skeleton);
            var general = Delete(skeleton) ?? Weaken(skeleton) ?? (separate ? Separate(skeleton) : null);
            if (general is null)
            {
                return skeleton;
            }

            skeleton = general;
        }
    }

    // Fewer assumptions only help the adversary, so nothing but the start, the roles and the rules can need one.
    private Preskeleton Forget(Preskeleton skeleton)
    {
        var map = Homomorphism.FromMarks(context.Start, skeleton);
        var given = context.Start.Assumptions.Select(map.Apply);
        var needed = given.Concat(skeleton.Strands.SelectMany(Refinement.Inherited)).ToList();
        var spare = Array.FindAll(skeleton.Assumptions, assumption => !needed.Exists(assumption.IsLike));
        if (spare.Length == 0)
        {
            return skeleton;
        }

        // Assumptions that rules derive from each other can only go together, so start with none and put back what is
        // missed.
        var bare = skeleton with { Assumptions = [.. skeleton.Assumptions.Except(spare)] };
        if (context.Theory.Admits(bare))
        {
            return bare;
        }

        foreach (var assumption in Enumerable.Reverse(spare))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var others = Array.FindAll(skeleton.Assumptions, other => other != assumption);
            var candidate = skeleton with { Assumptions = others };
            skeleton = context.Theory.Admits(candidate) ? candidate : skeleton;
        }

        return skeleton;
    }

    /// <summary>The skeleton with one strand cut short or removed; null if none can be.</summary>
    private Preskeleton? Delete(Preskeleton skeleton)
    {
        var least = LeastLengths(skeleton);
        for (var s = skeleton.Strands.Length - 1; s >= 0; s--)
        {
            for (var length = least[s]; length < skeleton.Strands[s].Length; length++)
            {
                if (length > least[s] && !IsWorthCutting(skeleton.Strands[s], length))
                {
                    continue;
                }

                context.Cancellation.ThrowIfCancellationRequested();
                var cut = skeleton.Truncate(strand => strand == s ? length : skeleton.Strands[strand].Length);
                if (IsExecution(context.Theory.HasAxioms ? cut : Forget(cut)))
                {
                    return cut;
                }
            }
        }

        return null;
    }

    /// <summary>How much of each strand is the image of the start, and so must stay.</summary>
    private int[] LeastLengths(Preskeleton skeleton)
    {
        var least = new int[skeleton.Strands.Length];
        for (var s = 0; s < context.Start.Strands.Length; s++)
        {
            var image = skeleton.Marks.Start.Strands[s];
            var length = Math.Min(context.Start.Strands[s].Length, skeleton.Strands[image].Length);
            least[image] = Math.Max(least[image], length);
        }

        return least;
    }

    // Cutting just after a reception is no better than cutting just before it, unless a rule needs the reception.
    private bool IsWorthCutting(Strand strand, int length) =>
        !strand.IsListener && (strand.IsOutbound(length - 1) || context.Theory.HasAxioms);

    /// <summary>The skeleton without the edges that it can spare; null if it can spare none.</summary>
    private Preskeleton? Weaken(Preskeleton skeleton)
    {
        // An edge is settled once it is known to be needed, or has been tried.
        var settled = EdgesOfStart(skeleton).Concat(Gains.Of(skeleton)).ToHashSet();
        var weakest = skeleton;
        var pending = skeleton.Edges.Where(settled.Add).ToList();
        while (pending.Count > 0)
        {
            foreach (var (earlier, later) in pending)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                var order = weakest.Order.Without(skeleton.NumberOf(earlier), skeleton.NumberOf(later));
                var candidate = skeleton with { Order = order };
                if (IsRealizedAt(candidate, later) && context.Theory.Admits(candidate))
                {
                    weakest = candidate;
                }
            }

            if (ReferenceEquals(weakest, skeleton))
            {
                return null;
            }

            // Removing an edge lays bare those that it implied.
            pending = [.. weakest.Edges.Where(settled.Add)];
        }

        return ReferenceEquals(weakest, skeleton) ? null : weakest;
    }

    private IEnumerable<(Node Earlier, Node Later)> EdgesOfStart(Preskeleton skeleton)
    {
        var start = context.Start;
        var map = Homomorphism.FromMarks(start, skeleton);
        return start.Nodes.SelectMany(earlier => start.Nodes
            .Where(later => start.Precedes(earlier, later))
            .Select(later => (map[earlier], map[later])));
    }

    private Preskeleton? Separate(Preskeleton skeleton) =>
        new Separation(context, skeleton).Candidates().FirstOrDefault(context.Theory.Admits);

    private bool IsExecution(Preskeleton skeleton) => Adversary.IsRealized(skeleton) && context.Theory.Admits(skeleton);

    private static bool IsRealizedAt(Preskeleton skeleton, Node node)
    {
        var knowledge = new Adversary(skeleton);
        knowledge.AdvanceTo(node);
        return skeleton.IsOutbound(node) || knowledge.CanBuild(skeleton[node]);
    }
}
