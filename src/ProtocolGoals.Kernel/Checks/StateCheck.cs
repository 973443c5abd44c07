namespace ProtocolGoals.Kernel;

/// <summary>The laws of state: a location has one value at a time, and a critical section happens at once.</summary>
internal static class StateCheck
{
    public static IEnumerable<string> Faults(Execution execution)
    {
        var nodes = execution.Nodes.Where(node => execution[node].IsState).ToList();
        return Overwrites(execution, nodes).Concat(Interruptions(execution, nodes));
    }

    /// <summary>
    /// A store and a load of it are neighbours among the transitions of their location. It follows that a value leads
    /// to at most one transition, that nothing is stored in between, and that no load of it comes after that
    /// transition.
    /// </summary>
    private static IEnumerable<string> Overwrites(Execution execution, List<Node> nodes)
    {
        return
            from store in nodes
            from load in nodes
            where execution.Holds(Relation.LeadsTo, store, load)
            from other in nodes
            where IsTransition(other) && execution.Holds(Relation.SameLocn, store, other)
            where !AreAdjacentLoads(execution, load, other)
            let followsStoreAlone = execution.Precedes(store, other) && !execution.Holds(Relation.Preceq, load, other)
            let precedesLoadAlone = execution.Precedes(other, load) && !execution.Holds(Relation.Preceq, other, store)
            where (IsTransition(load) && followsStoreAlone) || precedesLoadAlone
            select $"node {load} loads what {store} stored, though the transition at {other} may come between them";

        bool IsTransition(Node node) => execution.Holds(Relation.Trans, node, node);
    }

    /// <summary>
    /// Adjacent loads are one moment, so they read the same value if their locations turn out to be one.
    /// </summary>
    private static bool AreAdjacentLoads(Execution execution, Node one, Node other)
    {
        var (first, last) = (Math.Min(one.Index, other.Index), Math.Max(one.Index, other.Index));
        return one.Run == other.Run
            && execution.Runs[one.Run].Events[first..(last + 1)].All(step => step.Direction == Direction.Load);
    }

    /// <summary>Loads and then stores with nothing between them are a critical section.</summary>
    private static IEnumerable<string> Interruptions(Execution execution, List<Node> nodes) =>
        from first in nodes
        let second = new Node(first.Run, first.Index + 1)
        let next = execution.Runs[first.Run].Role.Events.ElementAtOrDefault(second.Index)
        where next is { IsState: true } && (next.IsOutbound || !execution[first].IsOutbound)
        from other in execution.Nodes
        where other.Run != first.Run && Separates(execution, other, first, second)
        select $"node {other} may fall inside the critical section of {first} and {second}";

    private static bool Separates(Execution execution, Node other, Node first, Node second)
    {
        if (!execution.Has(second))
        {
            // Nothing follows a store until the section's last store has happened.
            return execution[first].IsOutbound && execution.Precedes(first, other);
        }

        return execution.Precedes(other, first) != execution.Precedes(other, second)
            || execution.Precedes(first, other) != execution.Precedes(second, other);
    }
}
