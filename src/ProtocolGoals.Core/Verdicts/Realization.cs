using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>What came of putting a skeleton's events in one order, and handing them to the kernel.</summary>
internal abstract record Realization
{
    private Realization()
    {
    }

    /// <summary>Whether it is a skeleton in which the adversary can supply every reception.</summary>
    public static bool IsRealized(Preskeleton skeleton) => Hull.IsSkeleton(skeleton) && Adversary.IsRealized(skeleton);

    /// <summary>Whether the goal's conclusion fails under the assignment.</summary>
    public static bool Fails(Sentence goal, Interpretation shape) =>
        !shape.Skeleton.Satisfies(goal.Conclusion, shape.Assignment);

    /// <summary>Checks it as an execution, and as a counterexample to <paramref name="refuted"/> if given.</summary>
    public static Realization Of(Theory theory, Interpretation shape, Sentence? refuted)
    {
        var skeleton = shape.Skeleton;

        // Where the goal fails for want of an order, the story should show the other one.
        var wishes = (refuted?.Conclusion.Disjuncts ?? []).SelectMany(disjunct => Reversals(shape, disjunct));
        var steps = Replay.Of(skeleton, Schedule.Of(skeleton, wishes), out var stuck);
        if (stuck is { } reception)
        {
            return new Stuck(skeleton, reception);
        }

        return CheckedRun.Check(theory, skeleton, steps, refuted, out var fault) is { } run
            ? new Accepted(run)
            : new Rejected(skeleton, fault!);
    }

    /// <summary>The run of a skeleton that a search gave as an execution.</summary>
    /// <param name="subject">The name of the goal or point of view that was searched from.</param>
    /// <exception cref="KernelRejectionException">It is none.</exception>
    public CheckedRun Demand(string subject, string protocol) =>
        this is Accepted(var run) ? run : throw new KernelRejectionException(subject, protocol, (Failure)this);

    /// <summary>
    /// The pairs of nodes that a disjunct wants in order and the skeleton leaves unordered, turned round.
    /// </summary>
    private static IEnumerable<(Node Earlier, Node Later)> Reversals(Interpretation shape, Disjunct disjunct) =>
        from order in disjunct.Atoms.Where(IsOrder).Cast<RelationAtom>()
        from partial in Satisfaction.Assignments(shape.Skeleton, disjunct.Atoms.RemoveAll(IsOrder), shape.Assignment)
        let first = shape.Skeleton.Locate(order.First, partial)
        let second = shape.Skeleton.Locate(order.Second!, partial)
        where first is not null && second is not null
        select (second.Value, first.Value);

    private static bool IsOrder(Atom atom) => atom is RelationAtom { Relation: Relation.Preceq or Relation.Prec };

    public sealed record Accepted(CheckedRun Run) : Realization;

    public abstract record Failure(Preskeleton Skeleton) : Realization;

    /// <summary>The adversary cannot build the message of a reception.</summary>
    public sealed record Stuck(Preskeleton Skeleton, Node Reception) : Failure(Skeleton);

    /// <param name="Fault">What the kernel found, in its own words.</param>
    public sealed record Rejected(Preskeleton Skeleton, string Fault) : Failure(Skeleton);
}
