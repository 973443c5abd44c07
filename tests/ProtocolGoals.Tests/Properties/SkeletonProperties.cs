using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>The paper's theorems, on random hypotheses and on executions of them that the explorer found.</summary>
public class SkeletonProperties
{
    private static readonly List<Sample> Samples =
    [
        .. new[] { Flavour.Plain, Flavour.Oracles, Flavour.Channels, Flavour.Rules, Flavour.State }
            .SelectMany(flavour =>
                Tape.Seeded(23).Take(flavour <= Flavour.Oracles ? 120 : 60)
                    .Select(tape => Sample.Of(RandomProblems.From(tape, flavour)))),
    ];

    [Fact]
    public void The_hull_of_a_hull_is_itself() => Holds(
        200,
        from sample in Samples
        from hull in Hull.Of(sample.Preskeleton, []).Skeletons
        let again = Hull.Of(hull, []).Skeletons
        let isSame = again is [var only] && new CanonicalForm(only).Equals(new CanonicalForm(hull))
        select (sample, Hull.IsSkeleton(hull) && isSame));

    [Fact]
    public void Every_homomorphism_from_a_preskeleton_to_a_skeleton_factors_through_the_hull() => Holds(
        10,
        from sample in Samples
        where !Hull.IsSkeleton(sample.Preskeleton)
        from execution in sample.Executions
        from map in HomomorphismSearch.All(sample.Preskeleton, execution.Body)
        select (sample, FactorsThrough(map, Hull.Of(sample.Preskeleton, []).Skeletons)));

    [Fact]
    public void Homomorphisms_compose() => Holds(
        300,
        from sample in Samples
        from middle in sample.Analysis.Tree.Take(4).Select(step => step.Skeleton.Body)
        from execution in sample.Executions
        from first in HomomorphismSearch.All(sample.Preskeleton, middle)
        from second in HomomorphismSearch.All(middle, execution.Body)
        select (sample, HomomorphismSearch.All(sample.Preskeleton, execution.Body).Exists(direct =>
            direct.StrandMap.SequenceEqual(first.StrandMap.Select(strand => second.StrandMap[strand]))
            && sample.Preskeleton.Variables.All(value => direct.Apply(value) == second.Apply(first.Apply(value))))));

    // Prec is not the paper's: a homomorphism may identify the nodes that it orders.
    [Fact]
    public void Homomorphisms_preserve_atomic_formulas() => Holds(
        3000,
        from sample in Samples
        from middle in sample.Analysis.Tree.Take(3).Select(step => step.Skeleton.Body)
        from execution in sample.Executions.Take(2)
        from map in HomomorphismSearch.All(middle, execution.Body)
        from atom in sample.Goal.Sentence.Atoms
        where atom is not RelationAtom { Relation: Relation.Prec or Relation.Equal }
        from assignment in Satisfaction.Assignments(middle, atom, Binding.Empty)
        select (sample, Satisfaction.Assignments(execution.Body, atom, assignment.Map(map.Apply)).Any()));

    [Fact]
    public void The_characteristic_skeleton_satisfies_its_claim() => Holds(
        200,
        from sample in Samples
        from start in Skeleton.Of(sample.Goal).Cases
        select (sample, Satisfaction.Assignments(start.Skeleton, sample.Hypothesis.Atoms, start.Assignment).Any()));

    [Fact]
    public void The_characteristic_skeleton_maps_into_whatever_satisfies_its_claim_with_the_same_origins() => Holds(
        300,
        from sample in Samples
        from execution in sample.Executions
        from assignment in Satisfaction.Assignments(execution.Body, sample.Hypothesis.Atoms, Binding.Empty)
        let cases = Skeleton.Of(sample.Goal).Cases
        let target = new Interpretation(execution.Body, assignment)
        where cases.Count == 0 || cases.Any(start => AgreesOnRolesAndOrigins(start, target, sample.Hypothesis))
        select (sample, cases.Any(start => MapsInto(start, target, sample.Hypothesis))));

    [Fact]
    public void Every_execution_that_the_explorer_finds_passes_the_checker() => Holds(
        400,
        from sample in Samples
        from execution in sample.Executions
        let regularSteps = Execution.Of(execution).Steps.Count(step => step.Strand is not null)
        select (sample, regularSteps == execution.Strands.Sum(strand => strand.Height)));

    [Fact]
    public void Every_homomorphism_to_an_execution_factors_through_a_shape() => Holds(
        400,
        from sample in Samples
        where sample.Analysis is { IsComplete: true, Survey.Searches.Count: 1 }
        from execution in sample.Executions
        let search = sample.Analysis.Survey.Searches[0].Result
        from map in HomomorphismSearch.All(search.Start, execution.Body)
        select (sample, FactorsThrough(map, search.Shapes)));

    private static void Holds(int leastCases, IEnumerable<(Sample Sample, bool Holds)> cases)
    {
        var all = cases.ToList();
        Assert.Null(all.Find(instance => !instance.Holds).Sample?.Problem.ToString());
        Assert.InRange(all.Count, leastCases, int.MaxValue);
    }

    /// <summary>
    /// Whether a map from a marked preskeleton goes by way of one of the skeletons that were derived from it.
    /// </summary>
    private static bool FactorsThrough(Homomorphism map, IEnumerable<Preskeleton> skeletons)
    {
        var image = new StartImage(map.StrandMap, [.. map.From.Marks.Start.Values.Select(map.Apply)]);
        var target = map.To with { Marks = new Marks { Start = image } };
        var kind = new HomomorphismKind { KeepsMarks = true };
        return skeletons.Any(skeleton => HomomorphismSearch.First(skeleton, target, kind) is not null);
    }

    /// <summary>Whether a homomorphism takes one skeleton and its assignment of a claim to the other.</summary>
    private static bool MapsInto(Interpretation start, Interpretation target, Claim claim) =>
        HomomorphismSearch.All(start.Skeleton, target.Skeleton).Exists(map => claim.Variables.All(variable =>
            map.Apply(start.Assignment.Apply(variable)) == target.Assignment[variable]));

    /// <summary>
    /// Whether each node of the claim is on a strand of the role that it names, which originates what it does in the
    /// start.
    /// </summary>
    private static bool AgreesOnRolesAndOrigins(Interpretation start, Interpretation target, Claim claim) =>
        claim.Atoms.OfType<RoleAtom>().All(atom =>
        {
            var source = Node.Of(start.Assignment.Apply(atom.Node)).Strand;
            var image = Node.Of(target.Assignment.Apply(atom.Node)).Strand;
            var originsAgree =
                from unique in start.Skeleton.Assumptions
                where unique.Origin?.Strand == source && !unique.IsHidden
                from variable in claim.Variables
                where start.Assignment[variable] == unique.Term
                let origin = target.Skeleton.OriginOn(image, unique.Kind, target.Assignment[variable])
                select origin?.Index == unique.Origin.Value.Index;
            return target.Skeleton.Strands[image].Role == atom.Role && originsAgree.All(agrees => agrees);
        });

    private sealed record Sample(
        Problem Problem, Goal Goal, Preskeleton Preskeleton, Analysis Analysis, List<Skeleton> Executions)
    {
        public Claim Hypothesis => Goal.Sentence.Hypothesis;

        public static Sample Of(Problem problem)
        {
            var goal = Models.Yaml(problem.ToString()).Goals[0];
            var executions = new List<Skeleton>();
            try
            {
                var explorer = new Explorer(problem with { Goal = problem.Goal with { Then = [] } }, 3, 300);
                foreach (var world in explorer.Attacks().DistinctBy(ProblemText.Of).Take(8))
                {
                    executions.Add(goal.Protocol.Claim(ProblemText.Of(world)));
                }
            }
            catch (GaveUpException)
            {
                // Those that it found before it gave up will do.
            }

            return new(problem, goal, Homomorphism.Mark(Skeleton.Of(goal, takeHull: false).Body),
                Analysis.Run(Skeleton.Of(goal), Comparison.Limits), executions);
        }
    }
}
