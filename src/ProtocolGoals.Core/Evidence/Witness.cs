using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>Proposes the values under which a skeleton refutes a goal. Nothing here is trusted.</summary>
internal static class Witness
{
    /// <summary>
    /// An assignment that satisfies the hypothesis and not the conclusion. Failing that, it gives one that satisfies
    /// the hypothesis, so that the kernel can say what is wrong; or else null.
    /// </summary>
    public static Binding? Find(Theory theory, Preskeleton skeleton, Sentence goal) =>
        Refute(theory, skeleton, goal, map => NamesEveryLeak(map) && KeepsLongTermValues(map))
        ?? Refute(theory, skeleton, goal, NamesEveryLeak)
        ?? Refute(theory, skeleton, goal, _ => true)
        ?? Refute(theory, skeleton, goal with { Conclusion = Conclusion.False }, _ => true);

    /// <summary>Two leaks of one key look alike, but the kernel wants each to be one of the hypothesis.</summary>
    private static bool NamesEveryLeak(Homomorphism map) => Enumerable.Range(0, map.To.Strands.Length)
        .All(strand => !map.To.Strands[strand].Role.IsRevealer || map.StrandMap.Contains(strand));

    /// <summary>Another reading of a product may take a fresh exponent for one that the run starts with.</summary>
    private static bool KeepsLongTermValues(Homomorphism map) => map.From.Strands.SelectMany(Refinement.Inherited)
        .Where(implied => implied.Kind == AssumptionKind.LongTerm && map.Substitution.Covers(implied.Term))
        .All(implied => !map.To.Assumes(AssumptionKind.New, map.Apply(implied.Term)));

    /// <summary>By Theorem 5.2, the assignments that count are the images of the characteristic skeleton's.</summary>
    private static Binding? Refute(Theory theory, Preskeleton skeleton, Sentence goal, Func<Homomorphism, bool> isFit)
    {
        foreach (var start in CharacteristicSkeleton.Of(goal.Hypothesis, theory.Roles, rules: theory.Rules).Cases)
        {
            // A saved skeleton does not list what nobody writes, so that is left to the kernel.
            var stated = start.Skeleton.Assumptions.Where(assumption => assumption.Kind < AssumptionKind.Absent);
            var pattern = start.Skeleton with { Assumptions = [.. stated] };
            if (HomomorphismSearch.First(pattern, skeleton, wanted: IsWanted) is { } found)
            {
                return Refuting(found);
            }

            bool IsWanted(Homomorphism map) => isFit(map) && Refuting(map) is not null;

            Binding? Refuting(Homomorphism map)
            {
                var image = start.Assignment.Map(map.Apply);
                var assignment = Satisfaction.Assignments(skeleton, goal.Hypothesis.Atoms, image).FirstOrDefault();
                return assignment is null || skeleton.Satisfies(goal.Conclusion, assignment) ? null : assignment;
            }
        }

        return null;
    }
}
