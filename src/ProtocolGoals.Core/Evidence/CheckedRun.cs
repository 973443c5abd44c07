using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// An execution that the checker has accepted; there is no other way to get one. The checker is this file,
/// <see cref="SkeletonCheck"/>, <see cref="ReadingCheck"/> and <see cref="StepCheck"/>.
/// It trusts neither the search nor <see cref="Replay"/>.
/// </summary>
internal sealed class CheckedRun
{
    private CheckedRun(Preskeleton skeleton, ImmutableArray<Step> steps, Binding? refutation) => (Skeleton, Steps, Refutation) = (skeleton, steps, refutation);

    public Preskeleton Skeleton { get; }

    public ImmutableArray<Step> Steps { get; }

    /// <summary>If a goal was given, an assignment that satisfies its hypothesis and cannot be extended to satisfy its conclusion.</summary>
    public Binding? Refutation { get; }

    /// <summary>Accepts the steps as an execution of the skeleton, and as a counterexample to the goal if there is one, or says why not.</summary>
    public static CheckedRun? Check(Theory theory, Preskeleton skeleton, ImmutableArray<Step> steps, Sentence? goal, out string? fault)
    {
        fault = SkeletonCheck.Fault(theory, skeleton) ?? new StepCheck(skeleton, steps).Fault();
        Binding? refutation = null;
        if (fault is null && goal is not null)
        {
            refutation = Refute(theory, skeleton, goal);
            fault = refutation is not null ? null
                : Refute(theory, skeleton, goal with { Conclusion = Conclusion.False }) is null ? "it does not satisfy the goal's hypothesis"
                : "it satisfies the goal's conclusion";
        }

        return fault is null ? new CheckedRun(skeleton, steps, refutation) : null;
    }

    /// <summary>
    /// An assignment that satisfies the hypothesis and not the conclusion. Unq also fixes where a value comes from, so only
    /// images of the characteristic skeleton count; each is then tested against the formulas themselves.
    /// </summary>
    private static Binding? Refute(Theory theory, Preskeleton skeleton, Sentence goal)
    {
        foreach (var start in CharacteristicSkeleton.Of(goal.Hypothesis, theory.Roles).Cases)
        {
            Binding? assignment = null;

            // A saved skeleton does not list what nobody writes, so that is tested and not looked up.
            var stated = start.Skeleton.Assumptions.Where(assumption => assumption.Kind < AssumptionKind.Absent);
            var implied = start.Skeleton.Assumptions.Except(stated);
            var pattern = start.Skeleton with { Assumptions = [.. stated] };
            if (HomomorphismSearch.First(pattern, skeleton, wanted: Refutes) is not null)
            {
                return assignment;
            }

            bool Refutes(Homomorphism map)
            {
                assignment = Satisfaction.Assignments(skeleton, goal.Hypothesis.Atoms, start.Assignment.Map(map.Apply)).FirstOrDefault();
                return assignment is not null
                    && ReadingCheck.Keeps(skeleton, implied.Where(IsMapped).Select(map.Apply))
                    && !skeleton.Satisfies(goal.Conclusion, assignment);

                bool IsMapped(Assumption assumption) => map.Substitution.Covers(assumption.Term);
            }
        }

        return null;
    }
}
