using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>The checker's demands on the regular strands: they follow their roles, and keep the assumptions, the rules and the laws of state.</summary>
internal static class SkeletonCheck
{
    /// <summary>The first thing that is wrong, or null.</summary>
    public static string? Fault(Theory theory, Preskeleton skeleton)
    {
        string? fault = null;
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            fault ??= StrandFault(theory, skeleton, s);
        }

        foreach (var assumption in skeleton.Assumptions)
        {
            fault ??= AssumptionFault(skeleton, assumption);
        }

        foreach (var rule in theory.Rules)
        {
            fault ??= Obeys(skeleton, rule.Sentence) ? null : $"it breaks the rule {rule.Name}";
        }

        return fault ?? (HasState(skeleton) ? StateFault(skeleton) ?? CriticalSectionFault(skeleton) : null);
    }

    public static bool HasState(Preskeleton skeleton) => Array.Exists(skeleton.Strands, strand => strand.Role.Events.Any(step => step.IsState));

    /// <summary>The nodes at which an atom originates or, for Ugen, is generated. A leak is no origin.</summary>
    public static List<Node> Origins(Preskeleton skeleton, AssumptionKind kind, Term atom) =>
        FirstUses(skeleton, kind, atom)
            .FindAll(node => skeleton.IsOutbound(node) && !skeleton.Strands[node.Strand].Role.IsRevealer);

    private static List<Node> FirstUses(Preskeleton skeleton, AssumptionKind kind, Term atom)
    {
        var uses = new List<Node>();
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            if (Origination.FirstUse(kind, atom, skeleton.Strands[s].Trace) is >= 0 and var index)
            {
                uses.Add(new Node(s, index));
            }
        }

        return uses;
    }

    private static string? StrandFault(Theory theory, Preskeleton skeleton, int s)
    {
        var (strand, role) = (skeleton.Strands[s], skeleton.Strands[s].Role);
        if (!(role.IsListener || theory.Roles.Contains(role) || theory.Revealers.Contains(role)) || strand.Length < 1 || strand.Length > role.Length)
        {
            return $"strand {s + 1} is not a run of any role of the protocol";
        }

        foreach (var variable in role.Variables)
        {
            if (role.HeightOf(variable) <= strand.Length && !(strand.Values[variable.Slot] is { } value && variable.Sort.Includes(value.Sort)))
            {
                return $"strand {s + 1} does not give {variable} a value of sort {variable.Sort}";
            }
        }

        for (var i = 0; i < strand.Length; i++)
        {
            if (strand.Trace[i] != strand.ValueOf(role.Terms[i]) || (i > 0 && !skeleton.Precedes(new Node(s, i - 1), new Node(s, i))))
            {
                return $"event {i + 1} of strand {s + 1} is not what {role} does next";
            }
        }

        foreach (var (kind, term, fromHeight, _) in role.Assumptions)
        {
            if (fromHeight <= strand.Length)
            {
                var hasOrigin = kind is AssumptionKind.Unq or AssumptionKind.Ugen or AssumptionKind.New;
                var origin = hasOrigin ? new Node(s, fromHeight - 1) : (Node?)null;
                if (new Assumption(kind, strand.ValueOf(term), origin) is var inherited && !skeleton.Assumes(inherited))
                {
                    return $"strand {s + 1} lacks {inherited}, which {role} assumes";
                }
            }
        }

        return null;
    }

    // Pnon, Auth, Conf and GenSt restrict only the adversary, so StepCheck tests them.
    private static string? AssumptionFault(Preskeleton skeleton, Assumption assumption)
    {
        var (kind, term, origin) = assumption;
        if (kind >= AssumptionKind.Absent)
        {
            return ReadingCheck.Fault(skeleton, assumption);
        }

        if (kind is not (AssumptionKind.Non or AssumptionKind.Unq or AssumptionKind.Ugen))
        {
            return kind == AssumptionKind.Fact && term is { Symbol: Assumption.Distinct, Number: 2 } && term.Left.Left == term.Left.Right
                ? $"{assumption} fails, since both sides are the same"
                : null;
        }

        // Not even a leak may send what is uncompromised.
        var origins = kind == AssumptionKind.Non
            ? FirstUses(skeleton, kind, term).FindAll(skeleton.IsOutbound)
            : Origins(skeleton, kind, term);
        return origins.Count > (kind == AssumptionKind.Non ? 0 : 1) ? $"{assumption} fails, since {term} originates at {string.Join(" and ", origins)}"
            : origin is { } demanded && !origins.Contains(demanded) ? $"{assumption} fails, since {term} does not originate at {demanded}"
            : kind == AssumptionKind.Ugen
                && origins is [var birth] && FirstUses(skeleton, kind, term).Exists(use => use != birth && !skeleton.Precedes(birth, use))
                ? $"{term} is used before it is generated at {birth}"
            : null;
    }

    private static bool Obeys(Preskeleton skeleton, Sentence rule) =>
        Satisfaction.Assignments(skeleton, rule.Hypothesis.Atoms, Binding.Empty).All(assignment => skeleton.Satisfies(rule.Conclusion, assignment));

    /// <summary>
    /// A store and a load of it are neighbours among the transitions of their location. It follows that a value leads to at
    /// most one transition, that nothing is stored in between, and that no load of it comes after that transition.
    /// </summary>
    private static string? StateFault(Preskeleton skeleton)
    {
        var nodes = skeleton.Nodes.Where(node => skeleton.EventAt(node).IsState).ToList();
        return (
            from store in nodes
            from load in nodes
            where Holds(Relation.LeadsTo, store, load)
            from other in nodes
            where Holds(Relation.Trans, other, other) && Holds(Relation.SameLocn, store, other)
            where !AreAdjacentLoads(load, other)
            where (Holds(Relation.Trans, load, load) && Holds(Relation.Prec, store, other) && !Holds(Relation.Preceq, load, other))
                || (Holds(Relation.Prec, other, load) && !Holds(Relation.Preceq, other, store))
            select $"node {load} loads what {store} stored, though the transition at {other} may come between them").FirstOrDefault();

        bool Holds(Relation relation, Node first, Node second) => Satisfaction.Holds(skeleton, relation, first, second);

        bool AreAdjacentLoads(Node one, Node other) => one.Strand == other.Strand
            && Enumerable.Range(Math.Min(one.Index, other.Index), Math.Abs(one.Index - other.Index) + 1)
                .All(index => skeleton.EventAt(one with { Index = index }).Direction == Direction.Load);
    }

    /// <summary>
    /// Loads and then stores with nothing between them happen at once: what precedes one precedes all, and what follows one
    /// follows all. Nothing follows a store until the section's last store has happened.
    /// </summary>
    private static string? CriticalSectionFault(Preskeleton skeleton) => (
        from first in skeleton.Nodes
        let events = skeleton.Strands[first.Strand].Role.Events
        let second = first with { Index = first.Index + 1 }
        where events[first.Index].IsState && second.Index < events.Length && events[second.Index].IsState
        where !events[first.Index].IsOutbound || events[second.Index].IsOutbound
        from other in skeleton.Nodes
        where other.Strand != first.Strand && (second.Index < skeleton.Strands[first.Strand].Length
            ? skeleton.Precedes(other, first) != skeleton.Precedes(other, second) || skeleton.Precedes(first, other) != skeleton.Precedes(second, other)
            : skeleton.IsOutbound(first) && skeleton.Precedes(first, other))
        select $"node {other} may fall inside the critical section of {first} and {second}").FirstOrDefault();
}
