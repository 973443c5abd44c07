using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// The runs of a hypothesis may be look-alikes: of another role, or of the same one with the two sides of a bltk key or
/// a product exchanged. That matters where the laws of state ask less of one, and where a formula asks whose a run is.
/// </summary>
internal static class LookalikeCases
{
    /// <summary>Whether a rule or a conclusion asks more of a run than its trace.</summary>
    public static bool AreToldApart(IEnumerable<Rule> rules, GoalDefinition? goal)
    {
        var concluded = goal?.Sentence.Conclusion.Atoms ?? [];
        return concluded.Concat(rules.SelectMany(rule => rule.Sentence.Atoms))
            .Any(atom => atom is RoleAtom { NeedsOwnRun: true });
    }

    /// <summary>A case of a starting point, and then those with look-alikes that it does not stand for.</summary>
    public static IEnumerable<Interpretation> Of(Interpretation known, StartingPoint start)
    {
        if (start.Goal is not { } goal)
        {
            return [known];
        }

        var protocol = start.Model.Definition;
        var areToldApart = AreToldApart(protocol.Rules, goal);
        var marked = Homomorphism.Mark(known.Skeleton, keepsReadings: areToldApart);
        var others =
            from recast in Recasting.WithLookalikes(marked, protocol.Roles, MayDiffer).Skip(1)
            from other in WithTransitions(recast)
            select new Interpretation(other.WithoutMarks(), AssignmentIn(other));
        return others.Prepend(known);

        bool MayDiffer(Strand strand, Role other) => ReferenceEquals(strand.Role, other)
            ? areToldApart && other.HasOtherReadings
            : areToldApart || (other.Length >= strand.Length && strand.Role.HasMoreDuties(other, strand.Length));

        Binding AssignmentIn(Preskeleton image) =>
            known.Assignment.Map(Homomorphism.FromMarks(marked, image).Apply);

        // A load that the hypothesis calls a transition must be one in its new role too.
        List<Preskeleton> WithTransitions(Preskeleton recast)
        {
            var assignment = AssignmentIn(recast);
            var transitions = goal.Sentence.Hypothesis.Atoms.RemoveAll(atom =>
                atom is not RelationAtom { Relation: Relation.Trans } || !atom.Variables.All(assignment.Covers));
            return transitions.IsEmpty
                ? [recast]
                : new Imposition(protocol.Roles, recast).Impose(transitions, assignment);
        }
    }
}
