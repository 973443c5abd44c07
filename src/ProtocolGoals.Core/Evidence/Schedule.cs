using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>Puts the events of a skeleton in the one order, of those that it allows, that reads best.</summary>
internal static class Schedule
{
    /// <summary>
    /// The events in order. Each of the <paramref name="wishes"/> is granted if the skeleton and the earlier ones
    /// allow.
    /// </summary>
    public static List<Node> Of(Preskeleton skeleton, IEnumerable<(Node Earlier, Node Later)> wishes)
    {
        if (Array.Exists(skeleton.Strands, strand => strand.Role.Events.Any(step => step.IsState)))
        {
            wishes = LoadsOfLatestValues(skeleton).Concat(wishes);
        }

        foreach (var (earlier, later) in wishes)
        {
            skeleton = skeleton.Precedes(later, earlier) ? skeleton : skeleton.Precede(earlier, later);
        }

        var schedule = new List<Node>();
        var heights = new int[skeleton.Strands.Length];
        while (Next(skeleton, heights, schedule.Count == 0 ? -1 : schedule[^1].Strand) is { } next)
        {
            schedule.Add(next);
            heights[next.Strand]++;
        }

        return schedule;
    }

    /// <summary>
    /// A run answers what it has just received. Otherwise transmissions come first, then what the adversary has waited
    /// longest to deliver, and what it learns comes last.
    /// </summary>
    private static Node? Next(Preskeleton skeleton, int[] heights, int current)
    {
        var (best, bestRank) = (default(Node?), int.MaxValue);
        for (var s = 0; s < heights.Length; s++)
        {
            var node = new Node(s, heights[s]);
            if (heights[s] < skeleton.Strands[s].Height && IsReady(skeleton, heights, node))
            {
                var rank = Rank(skeleton, node, current);
                (best, bestRank) = rank < bestRank ? (node, rank) : (best, bestRank);
            }
        }

        return best;
    }

    private static int Rank(Preskeleton skeleton, Node node, int current)
    {
        var strand = skeleton.Strands[node.Strand];
        var step = strand.Role.Events[node.Index];
        var goesOn = node.Strand == current && (step.IsOutbound || step.IsState);
        return strand.IsListener ? int.MaxValue - 1
            : goesOn ? -2
            : step.IsOutbound ? -1
            : skeleton.Order.PredecessorCount(skeleton.NumberOf(node));
    }

    private static bool IsReady(Preskeleton skeleton, int[] heights, Node node)
    {
        for (var s = 0; s < heights.Length; s++)
        {
            if (heights[s] < skeleton.Strands[s].Height && skeleton.Precedes(new Node(s, heights[s]), node))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Keeps other stores from coming between a store and a load of it, or before the load of an initial value.
    /// </summary>
    private static IEnumerable<(Node, Node)> LoadsOfLatestValues(Preskeleton skeleton)
    {
        var stores = skeleton.Nodes.Where(node => skeleton.EventAt(node).Direction == Direction.Store).ToList();
        return from load in skeleton.Nodes
               where skeleton.EventAt(load).Direction == Direction.Load
               let source = stores.FindIndex(store => skeleton[store] == skeleton[load])
               from other in stores
               where Satisfaction.Holds(skeleton, Relation.SameLocn, load, other) && skeleton[other] != skeleton[load]
               orderby source < 0
               select source >= 0 && skeleton.Precedes(other, stores[source]) ? (other, stores[source]) : (load, other);
    }
}
