using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// The paper's recipe: a goal is achieved when every shape of its hypothesis satisfies its conclusion.
/// </summary>
internal static class Judge
{
    /// <summary>Decides a goal, with a search that is free to prune.</summary>
    public static GoalResult Decide(Goal goal, SearchOptions options) =>
        Decide(goal, Analysis.Run(Skeleton.Of(goal), options, goal.Sentence.Conclusion), options);

    /// <summary>Decides a goal from an analysis that started at its characteristic skeleton.</summary>
    public static GoalResult Decide(Goal goal, Analysis analysis, SearchOptions options)
    {
        var conclusion = goal.Sentence.Conclusion;
        var unsettled = analysis.Found
            ?? analysis.Shapes.FirstOrDefault(shape => !shape.Body.Settles(conclusion, shape.Assignment));
        if (unsettled is not null)
        {
            return Refute(goal, unsettled, analysis);
        }

        var (verdict, reason, evidence, decisive) = analysis.IsComplete
            ? Confirm(goal, analysis, options)
            : new Ruling(Verdict.Inconclusive, () => analysis.Advice!, Explanations.OfLimit, analysis);
        var leftOut = analysis.LeftOutExecutions || (verdict == Verdict.Vacuous && decisive.LeftOutExecutions);
        return new GoalResult(goal, verdict, reason, () => Lines([reason(), .. evidence(decisive)]))
        {
            Analysis = analysis,
            Limits = analysis.Limits,
            Rules = decisive == analysis ? analysis.RulesUsed : [.. analysis.RulesUsed.Union(decisive.RulesUsed)],
            Held = verdict == Verdict.Inconclusive ? null : new HeldGoal(goal, verdict, analysis, leftOut, options),
        };
    }

    /// <summary>
    /// The result that follows from an execution in which the conclusion fails, or need not go on holding.
    /// </summary>
    private static GoalResult Refute(Goal goal, Skeleton execution, Analysis analysis)
    {
        if (execution.Body.Satisfies(goal.Sentence.Conclusion, execution.Assignment))
        {
            var paired = Components.WithPairs(new Interpretation(execution.Body, execution.Assignment));
            execution = execution.Derive(paired, SkeletonStatus.Shape, analysis);
            var isExecution = execution.IsRealized && goal.Protocol.Theory.Admits(paired.Skeleton);
            if (!isExecution || paired.Skeleton.Satisfies(goal.Sentence.Conclusion, paired.Assignment))
            {
                const string Reason = "Component holds here only of a message of unknown form, "
                    + "which may be a pair and so no component. "
                    + "Give that variable an atomic sort, or say what the parts are with an equation.";
                return new(goal, Verdict.Inconclusive, Reason) { Analysis = analysis, Limits = analysis.Limits };
            }
        }

        if (OpenProducts.Ambiguity(goal.Protocol.Definition) is { } ambiguity && !Execution.Refutes(execution))
        {
            return new(goal, Verdict.Inconclusive, ambiguity) { Analysis = analysis, Limits = analysis.Limits };
        }

        var attack = Execution.Refuting(execution);
        return new GoalResult(attack) { Analysis = analysis, Limits = analysis.Limits, Rules = analysis.RulesUsed };
    }

    private static string Lines(IEnumerable<string> lines) => string.Join(Environment.NewLine, lines);

    /// <summary>Tells a goal that holds from one whose hypothesis never happens, by looking for an execution.</summary>
    private static Ruling Confirm(Goal goal, Analysis analysis, SearchOptions options)
    {
        if (analysis.StopReason == StopReason.NoSkeleton)
        {
            return new(Verdict.Vacuous, () => $"The hypothesis has no skeleton: {analysis.Detail}.", _ => [], analysis);
        }

        var isFalse = goal.Sentence.Conclusion.IsFalse;
        if (analysis.Shapes.Count == 0 && !isFalse && !analysis.IsPruned)
        {
            return Vacuous("The hypothesis never happens", analysis);
        }

        var hasListener = Array.Exists(analysis.Start.Body.Strands, strand => strand.IsListener);
        foreach (var start in analysis.Shapes.Count > 0 ? [] : isFalse ? MustBePossible(analysis.Start) : [analysis.Start])
        {
            var witness = Analysis.Run(start, options, Conclusion.False);
            if (!witness.IsComplete && witness.StopReason != StopReason.Found)
            {
                var reason = $"There is no attack, but no execution of the hypothesis was found either. {witness.Advice}";
                return new(Verdict.Inconclusive, () => reason, _ => [], witness);
            }

            if (witness.StopReason != StopReason.Found)
            {
                return Vacuous(
                    !isFalse ? "The hypothesis never happens"
                    : hasListener ? "The hypothesis never happens, even if nothing leaks"
                    : $"{start.Body.Strands[0].Role} can never reach event {start.Body.Strands[0].Height}, whatever the hypothesis assumes",
                    witness);
            }
        }

        return new(Verdict.Achieved, () => Explanations.Guarantee(goal, analysis), proof => Explanations.OfProof(goal, proof), analysis);
    }

    private static Ruling Vacuous(string subject, Analysis dead) =>
        new(Verdict.Vacuous, () => $"{subject}: {Explanations.Obstacle(dead)}.", Explanations.OfDeath, dead);

    /// <summary>
    /// What has to be able to happen for a conclusion of false to mean something: the hypothesis without its listeners.
    /// If it has none, being dead is the point, but the model's rules must at least let each of its runs happen alone.
    /// </summary>
    private static IEnumerable<Skeleton> MustBePossible(Skeleton start)
    {
        if (Array.Exists(start.Body.Strands, strand => strand.IsListener))
        {
            var cases = start.Cases.Select(current => new Interpretation(current.Skeleton.Without(strand => strand.IsListener), Binding.Empty)).ToList();
            return [new Skeleton(start.Protocol, cases[0], SkeletonStatus.Start) { Goal = start.Goal, Cases = cases }];
        }

        return start.Protocol.Definition.Rules.IsEmpty ? [] : start.Body.Strands.Select(strand => new Skeleton(
            start.Protocol,
            new Interpretation(Preskeleton.Empty.Place(Substitution.Identity, strand.Role, strand.Length), Binding.Empty),
            SkeletonStatus.Start)
        { Goal = start.Goal });
    }

    /// <summary>
    /// A verdict with the search that it rests on. Most callers want only the verdict, so the words come on demand.
    /// </summary>
    private sealed record Ruling(Verdict Verdict, Func<string> Reason, Func<Analysis, IEnumerable<string>> Evidence, Analysis Decisive);
}
