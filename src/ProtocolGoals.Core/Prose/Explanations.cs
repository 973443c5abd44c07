using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Prose;

/// <summary>Says in words what a search showed, for the verdicts that have no attack to show.</summary>
internal static class Explanations
{
    /// <summary>A tree with more skeletons than this is summed up, not shown.</summary>
    private const int MostShown = 30;

    /// <summary>The reason of a verdict, and then the lines that bear it out.</summary>
    public static string Of(Decision decision)
    {
        var evidence = decision.Ruling switch
        {
            Ruling.Proved(var proof) => OfProof(decision.Goal.Sentence.Conclusion, proof),
            Ruling.NeverHappens(_, _, var dead) => OfDeath(dead),
            Ruling.CutOff(var search) => OfLimit(search),
            _ => [],
        };
        return Words.Lines([Reasons.Of(decision), .. evidence]);
    }

    /// <summary>
    /// For each shape, the disjunct and witnesses that satisfy it; if there is none, the tests that closed the
    /// branches.
    /// </summary>
    private static IEnumerable<string> OfProof(Conclusion conclusion, Survey proof)
    {
        var settled = proof.Tree.Where(step => step.Node.Outcome == Outcome.Settled).ToList();
        if (proof.Shapes.Count + settled.Count == 0)
        {
            return OfDeath(proof);
        }

        // A pruned branch stops at a skeleton that need not be a shape, nor even possible.
        var shapes = proof.Shapes.Select(shape => Satisfied(conclusion, shape)).ToList();
        var cases = settled.Select(step => Satisfied(conclusion, step.Interpret()))
            .ExceptBy(shapes.Select(lines => string.Concat(lines)), lines => string.Concat(lines))
            .ToList();
        return
        [
            $"Each of them contains {(shapes.Count + cases.Count == 1 ? "these runs" : "the runs of one of these")}:",
            .. shapes.SelectMany((lines, i) => Titled($"Shape {i + 1}", lines)),
            .. cases.Take(MostShown).SelectMany((lines, i) => Titled($"Case {shapes.Count + i + 1}", lines)),
            .. More(cases.Count - MostShown, "case"),
        ];
    }

    /// <summary>The tests that closed the branches of a search that found nothing.</summary>
    private static IEnumerable<string> OfDeath(Survey dead)
    {
        var tested = dead.Nodes.Where(node => node.Test is not null).ToList();
        if (tested.Count == 0)
        {
            return [];
        }

        if (dead.Tree.Count <= MostShown)
        {
            var children = dead.Tree.ToLookup(step => step.Parent);
            var branches = children[null].SelectMany(root => Outline(root, children, "  "));
            return ["Every branch of the search is closed:", .. branches];
        }

        var closing = (
            from node in tested
            where node.Outcome == Outcome.Dead
            group node by SearchWording.Test(node) into alike
            orderby alike.Count() descending
            select $"  Nothing explains {alike.Key} ({Words.Count(alike.Count(), "time")}).").ToList();
        return
        [
            $"The search examined {Words.Count(dead.Steps, "skeleton")}. These tests closed its branches:",
            .. closing.Take(MostShown),
            .. More(closing.Count - MostShown, "test"),
        ];
    }

    /// <summary>How far a search had come when a limit stopped it, and which roles it kept adding.</summary>
    private static IEnumerable<string> OfLimit(Survey search)
    {
        var examined = Words.Count(search.Steps, "skeleton");
        yield return $"The search examined {examined} and found no attack, but did not rule one out.";

        var largest = search.Nodes.Select(node => node.Skeleton.Strands).MaxBy(strands => strands.Length) ?? [];
        var added = (
            from runs in largest.Where(strand => !strand.IsListener).GroupBy(strand => strand.Role)
            let count = runs.Count() - search.Start.First.Skeleton.Strands.Count(strand => strand.Role == runs.Key)
            where count > 0
            orderby count descending
            select $"{Words.Count(count, "run")} of {Cast.NameOf(runs.Key)}").ToList();
        if (added.Count > 0)
        {
            yield return $"On its longest branch it added {Words.List(added)}.";
        }
    }

    /// <summary>The runs of a skeleton, the disjunct that it satisfies, and the witnesses if there are any.</summary>
    private static string[] Satisfied(Conclusion conclusion, Interpretation shape)
    {
        var (skeleton, cast) = (shape.Skeleton, new Cast(shape.Skeleton));
        var runs =
            from index in Enumerable.Range(0, skeleton.Strands.Length)
            let strand = skeleton.Strands[index]
            where !strand.IsListener
            select $"{cast.Actor(index)}{Arguments(strand)} up to event {strand.Height}";
        var (disjunct, assignment) = Satisfaction.Witness(skeleton, conclusion, shape.Assignment)!.Value;
        var witnesses =
            from variable in disjunct.Existentials
            let value = assignment.Covers(variable) ? cast.Text(assignment.Apply(variable)) : "anything"
            select $"{variable} = {value}";
        string[] lines = [Words.List(runs), $"It satisfies {disjunct}"];
        return disjunct.Existentials.IsEmpty ? lines : [.. lines, $"with {string.Join(", ", witnesses)}"];
    }

    /// <summary>The parameters whose values go by other names, in brackets.</summary>
    private static string Arguments(Strand strand)
    {
        var unusual = (
            from parameter in strand.ShownParameters
            let name = TermNotation.Identifier(parameter.Key)
            where name != parameter.Value
            select $"{name} = {parameter.Value}").ToList();
        return unusual.Count == 0 ? "" : $" ({string.Join(", ", unusual)})";
    }

    private static IEnumerable<string> Titled(string title, string[] lines) =>
        lines.Select((line, i) => i == 0 ? $"  {title}: {line}" : $"    {line}");

    private static IEnumerable<string> More(int count, string noun) =>
        count > 0 ? [$"  Analysis.Tree has {Words.Count(count, $"further {noun}")}."] : [];

    private static IEnumerable<string> Outline(SurveyStep step, ILookup<int?, SurveyStep> children, string indent)
    {
        var (move, below) = (step.Node.Move, children[step.Number]);
        var opening = move.Kind == MoveKind.Start ? "" : $"Suppose that {SearchWording.Of(move)}. ";
        var isSolved = below.Any(child => child.Node.Move.Kind != MoveKind.Collapse);
        var ending = SearchWording.Test(step.Node) switch
        {
            null => "That cannot happen.",
            var test when step.Node.Outcome == Outcome.Dead => $"Nothing explains {test}.",
            var test when isSolved => $"Something must explain {test}.",
            var test => $"Explaining {test} only leads to cases that are listed here.",
        };
        return below.SelectMany(child => Outline(child, children, indent + "  ")).Prepend(indent + opening + ending);
    }
}
