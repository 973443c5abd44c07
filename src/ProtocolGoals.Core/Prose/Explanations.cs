using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>Says in words what a search showed, for the verdicts that have no attack to show.</summary>
internal static class Explanations
{
    /// <summary>A tree with more skeletons than this is summed up, not shown.</summary>
    private const int MostShown = 30;

    /// <summary>In one line, what an achieved goal guarantees.</summary>
    public static string Guarantee(Goal goal, Analysis analysis)
    {
        var secrets = goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsListener).SelectMany(atom => atom.Arguments)
            .Select(heard => heard.Value).ToList();
        return !goal.Sentence.Conclusion.IsFalse ? "Every execution of the hypothesis satisfies the conclusion."
            : secrets.Count == 0 ? $"No execution satisfies the hypothesis: {Obstacle(analysis)}."
            : $"In no execution of the hypothesis does the adversary learn {(secrets.Count > 1 ? "all of " : "")}{Cast.List(secrets)}.";
    }

    /// <summary>
    /// For each shape, the disjunct and witnesses that satisfy it; if there is none, the tests that closed the
    /// branches.
    /// </summary>
    public static IEnumerable<string> OfProof(Goal goal, Analysis analysis)
    {
        var settled = analysis.Tree.Where(step => step.Outcome == Outcome.Settled).Select(step => step.Skeleton).ToList();
        if (analysis.Shapes.Count + settled.Count == 0)
        {
            return OfDeath(analysis);
        }

        // A pruned branch stops at a skeleton that need not be a shape, nor even possible.
        var shapes = analysis.Shapes.Select(shape => Satisfied(goal, shape)).ToList();
        var cases = settled.Select(skeleton => Satisfied(goal, skeleton))
            .ExceptBy(shapes.Select(lines => string.Concat(lines)), lines => string.Concat(lines)).ToList();
        return
        [
            $"Each of them contains {(shapes.Count + cases.Count == 1 ? "these runs" : "the runs of one of these")}:",
            .. shapes.SelectMany((lines, i) => Titled($"Shape {i + 1}", lines)),
            .. cases.Take(MostShown).SelectMany((lines, i) => Titled($"Case {shapes.Count + i + 1}", lines)),
            .. More(cases.Count - MostShown, "case"),
        ];
    }

    /// <summary>The tests that closed the branches of a search that found nothing.</summary>
    public static IEnumerable<string> OfDeath(Analysis analysis)
    {
        if (!analysis.Tree.Any(step => step.Test is not null))
        {
            return [];
        }

        if (analysis.Tree.Count <= MostShown)
        {
            var children = analysis.Tree.ToLookup(step => step.Parent);
            return ["Every branch of the search is closed:", .. children[null].SelectMany(root => Outline(root, children, "  "))];
        }

        var closing = analysis.Tree.Where(step => step.Outcome == Outcome.Dead && step.Test is not null).GroupBy(step => step.Test)
            .OrderByDescending(test => test.Count()).ToList();
        return
        [
            $"The search examined {Cast.Count(analysis.Steps, "skeleton")}. These tests closed its branches:",
            .. closing.Take(MostShown).Select(test => $"  Nothing explains {test.Key} ({Cast.Count(test.Count(), "time")})."),
            .. More(closing.Count - MostShown, "test"),
        ];
    }

    /// <summary>
    /// Which conjunct, reception or rule keeps the start of a search that found nothing from happening.
    /// </summary>
    public static string Obstacle(Analysis analysis)
    {
        var tested = analysis.Tree.Where(step => step.Test is not null).ToList();
        var rules = analysis.RulesUsed.Count == 0 ? null : $"the {(analysis.RulesUsed.Count == 1 ? "rule" : "rules")} {Cast.List(analysis.RulesUsed)}";
        if (tested.Count == 0)
        {
            return analysis.Detail ?? (rules is null ? "its assumptions contradict the order of its events" : $"it is ruled out by {rules}");
        }

        // Every solution of the first test fails. Where they all fail at one reception, that one says more.
        var closing = tested.Where(step => step.Outcome == Outcome.Dead).Select(step => step.Test).Distinct().ToList();
        var test = closing is [var only] ? only : tested[0].Test;
        var obstacle = $"nothing explains {test}{(rules is null ? "" : $", given {rules}")}";
        var clash = SortClash.Describe(analysis.Start.Body, analysis.Start.Protocol.Definition.Roles);
        return clash is null ? obstacle : $"{clash}; and {obstacle}";
    }

    /// <summary>How far a search had come when a limit stopped it, and which roles it kept adding.</summary>
    public static IEnumerable<string> OfLimit(Analysis analysis)
    {
        yield return $"The search examined {Cast.Count(analysis.Steps, "skeleton")} and found no attack, but did not rule one out.";
        var largest = analysis.Runs.SelectMany(run => run.Result.Nodes).Select(node => node.Skeleton).MaxBy(skeleton => skeleton.Strands.Length);
        var added = (largest?.Strands ?? []).Where(strand => !strand.IsListener).GroupBy(strand => strand.Role)
            .Select(runs => (Role: runs.Key, Count: runs.Count() - analysis.Start.Body.Strands.Count(strand => strand.Role == runs.Key)))
            .Where(runs => runs.Count > 0).OrderByDescending(runs => runs.Count).ToList();
        if (added.Count > 0)
        {
            yield return $"On its longest branch it added {Cast.List(added.Select(runs => $"{Cast.Count(runs.Count, "run")} of {Cast.NameOf(runs.Role)}"))}.";
        }
    }

    private static string[] Satisfied(Goal goal, Skeleton skeleton)
    {
        var cast = new Cast(skeleton.Body);
        var runs = skeleton.Body.Strands.Select((strand, s) => (strand, s)).Where(run => !run.strand.IsListener)
            .Select(run => $"{cast.Actor(run.s)}{Arguments(run.strand)} up to event {run.strand.Height}");
        var (disjunct, assignment) = Satisfaction.Witness(skeleton.Body, goal.Sentence.Conclusion, skeleton.Assignment)!.Value;
        var witnesses = disjunct.Existentials.Select(variable =>
            $"{variable} = {(assignment.Covers(variable) ? cast.Text(assignment.Apply(variable)) : "anything")}");
        return [Cast.List(runs), $"It satisfies {disjunct}", .. witnesses.Any() ? [$"with {string.Join(", ", witnesses)}"] : Array.Empty<string>()];
    }

    /// <summary>The parameters whose values go by other names, in brackets.</summary>
    private static string Arguments(Strand strand)
    {
        var unusual = strand.ShownParameters
            .Select(pair => (Name: TermNotation.Identifier(pair.Key), pair.Value))
            .Where(pair => pair.Name != pair.Value)
            .ToList();
        return unusual.Count == 0 ? "" : $" ({string.Join(", ", unusual.Select(pair => $"{pair.Name} = {pair.Value}"))})";
    }

    private static IEnumerable<string> Titled(string title, string[] lines) => lines.Select((line, i) => i == 0 ? $"  {title}: {line}" : $"    {line}");

    private static IEnumerable<string> More(int count, string noun) => count > 0 ? [$"  Analysis.Tree has {Cast.Count(count, $"further {noun}")}."] : [];

    private static IEnumerable<string> Outline(AnalysisStep step, ILookup<int?, AnalysisStep> children, string indent)
    {
        var opening = step.Node.Move.Kind == MoveKind.Start ? "" : $"Suppose that {step.Reason}. ";
        var ending = step.Test is null ? "That cannot happen."
            : step.Outcome == Outcome.Dead ? $"Nothing explains {step.Test}."
            : children[step.Number].Any(child => child.Node.Move.Kind != MoveKind.Collapse) ? $"Something must explain {step.Test}."
            : $"Explaining {step.Test} only leads to cases that are listed here.";
        return children[step.Number].SelectMany(child => Outline(child, children, indent + "  ")).Prepend(indent + opening + ending);
    }
}
