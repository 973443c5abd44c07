using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>The paper's recipe: a goal is achieved when every shape of its hypothesis satisfies its conclusion.</summary>
internal static class Judge
{
    /// <summary>Decides a goal, with a search that is free to prune.</summary>
    public static GoalResult Decide(Goal goal, SearchOptions options) =>
        Decide(goal, Analysis.Run(Skeleton.Of(goal), options, goal.Sentence.Conclusion), options);

    /// <summary>Decides a goal from an analysis that started at its characteristic skeleton.</summary>
    public static GoalResult Decide(Goal goal, Analysis analysis, SearchOptions options)
    {
        var conclusion = goal.Sentence.Conclusion;
        var counterexample = analysis.Found ?? analysis.Shapes.FirstOrDefault(shape => !shape.Body.Satisfies(conclusion, shape.Assignment));
        var (verdict, reason) =
            counterexample is not null ? (Verdict.Violated, "An execution satisfies the hypothesis and not the conclusion.")
            : !analysis.IsComplete ? (Verdict.Inconclusive, analysis.Advice!)
            : Confirm(goal, analysis, options);
        if (verdict is Verdict.Achieved or Verdict.Vacuous && analysis.LeftOutExecutions)
        {
            reason += " Executions in which a role picks a value that it has received were left out (choices: independent).";
        }

        return new GoalResult(goal, verdict, reason) { Analysis = analysis, Counterexample = counterexample, Limits = analysis.Limits, Rules = analysis.RulesUsed };
    }

    /// <summary>Tells a goal that holds from one whose hypothesis never happens, by looking for an execution.</summary>
    private static (Verdict, string) Confirm(Goal goal, Analysis analysis, SearchOptions options)
    {
        if (analysis.StopReason == StopReason.NoSkeleton)
        {
            return (Verdict.Vacuous, $"The hypothesis has no skeleton: {analysis.Detail}.");
        }

        var isFalse = goal.Sentence.Conclusion.IsFalse;
        if (analysis.Shapes.Count == 0 && !isFalse && !analysis.IsPruned)
        {
            return (Verdict.Vacuous, "No execution satisfies the hypothesis.");
        }

        foreach (var start in analysis.Shapes.Count > 0 ? [] : isFalse ? MustBePossible(analysis.Start) : [analysis.Start])
        {
            var witness = Analysis.Run(start, options, Conclusion.False);
            if (witness.StopReason != StopReason.Found)
            {
                return witness.IsComplete
                    ? (Verdict.Vacuous, isFalse ? $"No execution has {start}, so nothing is shown." : "No execution satisfies the hypothesis.")
                    : (Verdict.Inconclusive, $"There is no attack, but no execution of the hypothesis was found either. {witness.Advice}");
            }
        }

        return (Verdict.Achieved, isFalse ? "No execution satisfies the hypothesis." : "Every execution of the hypothesis satisfies the conclusion.");
    }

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
}
