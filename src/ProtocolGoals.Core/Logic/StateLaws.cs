using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// The rules that hold of every location. Each asks for an edge. That a value leads to one transition only, that
/// nothing is stored in between, and that no load of it comes afterwards all follow, because breaking them closes a
/// cycle.
/// </summary>
internal static class StateLaws
{
    /// <summary>
    /// An edge that the laws demand and the skeleton lacks. Its earlier node may lie beyond the end of its strand.
    /// </summary>
    public static (Node Earlier, Node Later)? FindMissingEdge(Preskeleton skeleton)
    {
        var events = skeleton.Nodes
            .Where(node => skeleton.Strands[node.Strand].Role.Events[node.Index].IsState)
            .ToList();
        foreach (var (earlier, later) in Discreteness(skeleton, events).Concat(Atomicity(skeleton, events)))
        {
            var isPresent = earlier.Index < skeleton.Strands[earlier.Strand].Length;
            var holds = earlier == later || (isPresent && skeleton.Precedes(earlier, later));
            if (!holds)
            {
                return (earlier, later);
            }
        }

        return null;
    }

    /// <summary>
    /// A transition that is ordered against one end of a store and its load is ordered the same way against the other.
    /// </summary>
    private static IEnumerable<(Node Earlier, Node Later)> Discreteness(Preskeleton skeleton, List<Node> events)
    {
        var transitions = events.FindAll(node => Satisfaction.Holds(skeleton, Relation.Trans, node, node));
        foreach (var store in events.Where(skeleton.IsOutbound))
        {
            foreach (var load in events.Where(load => Satisfaction.Holds(skeleton, Relation.LeadsTo, store, load)))
            {
                var rivals = transitions
                    .Where(other => Satisfaction.Holds(skeleton, Relation.SameLocn, store, other))
                    .Where(other => !AreLoadedTogether(skeleton, load, other));
                foreach (var other in rivals)
                {
                    if (skeleton.Precedes(store, other) && transitions.Contains(load))
                    {
                        yield return (load, other);
                    }

                    if (skeleton.Precedes(other, load))
                    {
                        yield return (other, store);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Adjacent loads are one moment, so they read the same value if their locations turn out to be one.
    /// </summary>
    private static bool AreLoadedTogether(Preskeleton skeleton, Node one, Node other)
    {
        var (first, last) = (Math.Min(one.Index, other.Index), Math.Max(one.Index, other.Index));
        var events = skeleton.Strands[one.Strand].Role.Events;
        return one.Strand == other.Strand && events[first..(last + 1)].All(step => step.Direction == Direction.Load);
    }

    /// <summary>
    /// Loads and then stores with nothing in between are a critical section, which happens at once: what precedes one
    /// of its nodes precedes them all, and likewise what follows. Once it has stored, it goes on to its last store.
    /// </summary>
    private static IEnumerable<(Node Earlier, Node Later)> Atomicity(Preskeleton skeleton, List<Node> events)
    {
        foreach (var node in events)
        {
            var strand = skeleton.Strands[node.Strand];
            var next = node with { Index = node.Index + 1 };
            if (!InOneSection(strand.Role, node.Index, next.Index))
            {
                continue;
            }

            var hasNext = next.Index < strand.Length;
            foreach (var other in skeleton.Nodes.Where(other => other.Strand != node.Strand))
            {
                if (hasNext && skeleton.Precedes(other, next))
                {
                    yield return (other, node);
                }

                if ((hasNext || strand.IsOutbound(node.Index)) && skeleton.Precedes(node, other))
                {
                    yield return (next, other);
                }
            }
        }
    }

    /// <summary>Whether a load or store and the next event are of one section. A load after a store is not.</summary>
    private static bool InOneSection(Role role, int index, int next)
    {
        if (next == role.Length || !role.Events[next].IsState)
        {
            return false;
        }

        var loadsAfterStore = role.Events[index].IsOutbound && !role.Events[next].IsOutbound;
        return !loadsAfterStore;
    }
}
