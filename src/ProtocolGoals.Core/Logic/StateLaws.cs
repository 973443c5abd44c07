using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// The rules that hold of every location. Each asks for an edge. That a value leads to one transition only, that nothing
/// is stored in between, and that no load of it comes afterwards all follow, because breaking them closes a cycle.
/// </summary>
internal static class StateLaws
{
    /// <summary>An edge that the laws demand and the skeleton lacks. Its earlier node may lie beyond the end of its strand.</summary>
    public static (Node Earlier, Node Later)? FindMissingEdge(Preskeleton skeleton)
    {
        var events = skeleton.Nodes.Where(node => skeleton.Strands[node.Strand].Role.Events[node.Index].IsState).ToList();
        foreach (var edge in Discreteness(skeleton, events).Concat(Atomicity(skeleton, events)))
        {
            if (edge.Earlier != edge.Later && (edge.Earlier.Index >= skeleton.Strands[edge.Earlier.Strand].Length || !skeleton.Precedes(edge.Earlier, edge.Later)))
            {
                return edge;
            }
        }

        return null;
    }

    /// <summary>A transition that is ordered against one end of a store and its load is ordered the same way against the other.</summary>
    private static IEnumerable<(Node Earlier, Node Later)> Discreteness(Preskeleton skeleton, List<Node> events)
    {
        var transitions = events.FindAll(node => Satisfaction.Holds(skeleton, Relation.Trans, node, node));
        foreach (var store in events.Where(skeleton.IsOutbound))
        {
            foreach (var load in events.Where(load => Satisfaction.Holds(skeleton, Relation.LeadsTo, store, load)))
            {
                foreach (var other in transitions.Where(other => Satisfaction.Holds(skeleton, Relation.SameLocn, store, other)))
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

    /// <summary>Loads that follow each other happen at once, as do such stores: a critical section.</summary>
    private static IEnumerable<(Node Earlier, Node Later)> Atomicity(Preskeleton skeleton, List<Node> events)
    {
        foreach (var node in events)
        {
            var steps = skeleton.Strands[node.Strand].Role.Events;
            var others = skeleton.Nodes.Where(other => other.Strand != node.Strand);
            if (node.Index > 0 && steps[node.Index].Direction == Direction.Load && steps[node.Index - 1].Direction == Direction.Load)
            {
                foreach (var other in others.Where(other => skeleton.Precedes(other, node)))
                {
                    yield return (other, node with { Index = node.Index - 1 });
                }
            }

            if (node.Index + 1 < steps.Length && steps[node.Index].Direction == Direction.Store && steps[node.Index + 1].Direction == Direction.Store)
            {
                foreach (var other in others.Where(other => skeleton.Precedes(node, other)))
                {
                    yield return (node with { Index = node.Index + 1 }, other);
                }
            }
        }
    }
}
