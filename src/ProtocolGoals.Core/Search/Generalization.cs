using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Takes from a realized skeleton whatever it can lose while it stays realized, obeys the rules and is an image of the
/// start.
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
            if ((Delete(skeleton) ?? Weaken(skeleton) ?? (separate ? Separate(skeleton) : null)) is not { } general)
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
        var needed = context.Start.Assumptions.Select(map.Apply).Concat(skeleton.Strands.SelectMany(Refinement.Inherited)).ToList();
        var spare = Array.FindAll(skeleton.Assumptions, assumption => !needed.Exists(other => other.Kind == assumption.Kind && other.Term == assumption.Term));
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
            var candidate = skeleton with { Assumptions = Array.FindAll(skeleton.Assumptions, other => other != assumption) };
            skeleton = context.Theory.Admits(candidate) ? candidate : skeleton;
        }

        return skeleton;
    }

    private Preskeleton? Delete(Preskeleton skeleton)
    {
        var least = new int[skeleton.Strands.Length];
        for (var s = 0; s < context.Start.Strands.Length; s++)
        {
            var image = Node.Of(skeleton.Marks[s]).Strand;
            least[image] = Math.Max(least[image], Math.Min(context.Start.Strands[s].Length, skeleton.Strands[image].Length));
        }

        for (var s = skeleton.Strands.Length - 1; s >= 0; s--)
        {
            // Cutting just after a reception is no better than cutting just before it.
            for (var length = least[s]; length < skeleton.Strands[s].Length; length++)
            {
                if (length == least[s] || (!skeleton.Strands[s].IsListener && (skeleton.Strands[s].IsOutbound(length - 1) || context.Theory.HasAxioms)))
                {
                    context.Cancellation.ThrowIfCancellationRequested();
                    var cut = skeleton.Truncate(strand => strand == s ? length : skeleton.Strands[strand].Length);
                    if (IsExecution(context.Theory.HasAxioms ? cut : Forget(cut)))
                    {
                        return cut;
                    }
                }
            }
        }

        return null;
    }

    private Preskeleton? Weaken(Preskeleton skeleton)
    {
        var map = Homomorphism.FromMarks(context.Start, skeleton);
        var needed = context.Start.Nodes
            .SelectMany(earlier => context.Start.Nodes.Where(later => context.Start.Precedes(earlier, later)).Select(later => (map[earlier], map[later])))
            .Concat(Gains.Of(skeleton))
            .ToHashSet();
        var weak = skeleton with { Order = skeleton.Order.Copy(skeleton.Order.Count) };
        var (pending, changed) = (weak.Edges.Where(needed.Add).ToList(), false);
        while (pending.Count > 0)
        {
            foreach (var (earlier, later) in pending)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                weak.Order.Remove(weak.NumberOf(earlier), weak.NumberOf(later));
                if (IsRealizedAt(weak, later) && context.Theory.Admits(weak))
                {
                    changed = true;
                }
                else
                {
                    weak.Order.Add(weak.NumberOf(earlier), weak.NumberOf(later));
                }
            }

            pending = changed ? [.. weak.Edges.Where(needed.Add)] : [];
        }

        return changed ? weak : null;
    }

    private Preskeleton? Separate(Preskeleton skeleton) => new Separation(context, skeleton).Candidates().FirstOrDefault(context.Theory.Admits);

    private bool IsExecution(Preskeleton skeleton) => Adversary.IsRealized(skeleton) && context.Theory.Admits(skeleton);

    private static bool IsRealizedAt(Preskeleton skeleton, Node node)
    {
        var knowledge = new Adversary(skeleton);
        knowledge.AdvanceTo(node);
        return skeleton.IsOutbound(node) || knowledge.CanBuild(skeleton[node]);
    }
}
