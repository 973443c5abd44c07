using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>
/// An execution that the checker has accepted; there is no other way to get one. The checker is this file,
/// <see cref="SkeletonCheck"/> and <see cref="StepCheck"/>. It trusts neither the search nor <see cref="Replay"/>.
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
            var occurrences = Occurrences(theory, skeleton, goal.Hypothesis);
            refutation = occurrences.Find(assignment => !skeleton.Satisfies(goal.Conclusion, assignment));
            fault = occurrences.Count == 0 ? "it does not satisfy the goal's hypothesis"
                : refutation is null ? "it satisfies the goal's conclusion"
                : null;
        }

        return fault is null ? new CheckedRun(skeleton, steps, refutation) : null;
    }

    /// <summary>
    /// The assignments that satisfy a hypothesis. Unq also fixes where a value comes from, so only images of the
    /// characteristic skeleton count; each is then tested against the formula itself.
    /// </summary>
    private static List<Binding> Occurrences(Theory theory, Preskeleton skeleton, Claim hypothesis)
    {
        var found = new List<Binding>();
        foreach (var start in CharacteristicSkeleton.Of(hypothesis, theory.Roles).Cases)
        {
            foreach (var map in HomomorphismSearch.All(start.Skeleton, skeleton))
            {
                if (Satisfaction.Assignments(skeleton, hypothesis.Atoms, start.Assignment.Map(map.Apply)).FirstOrDefault() is { } assignment)
                {
                    found.Add(assignment);
                }
            }
        }

        return found;
    }
}
