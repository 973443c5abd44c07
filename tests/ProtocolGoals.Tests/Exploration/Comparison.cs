using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Logic;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// What the product and the explorer say of one problem. <paramref name="Found"/> is null if the explorer gave up, and
/// <paramref name="Disagreement"/> is null if they agree.
/// </summary>
internal sealed record Comparison(Verdict Verdict, bool? Found, int Steps, string Disagreement)
{
    // A few searches with exponents take minutes for one step. Being cut off can lose a comparison, but not fail one.
    public static readonly SearchOptions Limits =
        new() { MaxStrands = 7, MaxSteps = 150, TimeoutSeconds = 3, Threads = 1 };

    /// <summary>
    /// Compares the pruning search, the search for all shapes, and choices: independent with the explorer.
    /// </summary>
    public static Comparison Of(Problem problem, int bound, int budget)
    {
        var goal = Models.Yaml(problem.ToString()).Goals[0];
        var independent = new Protocol(goal.Protocol.Definition with { Choices = Choices.Independent }).Goals[0];
        (string Name, GoalResult Result)[] answers;
        try
        {
            answers =
            [
                ("pruning", Judge.Decide(goal, Limits)),
                ("all shapes", Judge.Decide(goal, Analysis.Run(Skeleton.Of(goal), Limits), Limits)),
                ("independent", Judge.Decide(independent, Limits)),
            ];
            Array.ForEach(answers, answer => ReadEvidence(answer.Result));
        }
        catch (Exception exception)
        {
            return new(Verdict.Inconclusive, null, 0, $"The product threw {exception}");
        }

        var (attack, isSure) = Explorer.FindAttack(problem, bound, budget);
        var verdicts = answers.Where(answer => IsFirm(answer.Result)).ToList();
        var disagreement = verdicts
            .Select(answer => Fault(answer.Name, answer.Result))
            .FirstOrDefault(text => text is not null);
        bool? found = isSure ? attack is not null : null;
        return new(answers[0].Result.Verdict, found, answers[1].Result.Analysis.Steps, disagreement);

        string Fault(string name, GoalResult result) => result.Verdict switch
        {
            Verdict.Violated when attack is null && isSure && RunsIn(result) <= bound =>
                $"The explorer misses this attack ({name}):\n{result.Attack}",
            not Verdict.Violated when attack is not null =>
                $"The product says {result.Verdict} ({name}), but the explorer finds:\n{attack}",
            Verdict.Vacuous when Explorer.FindAttack(DeniedBy(result, problem), bound, budget).Attack is { } run =>
                $"The product says Vacuous ({name}), but the hypothesis happens in:\n{run}",
            var verdict when verdict != verdicts[0].Result.Verdict =>
                $"The product says {verdicts[0].Result.Verdict} ({verdicts[0].Name}) and {verdict} ({name}).",
            _ => null,
        };
    }

    /// <summary>
    /// Every shape passes the checker, every attack survives being saved, and all the prose can be written.
    /// </summary>
    private static void ReadEvidence(GoalResult result)
    {
        Assert.DoesNotContain('\n', result.Reason);
        Assert.NotEmpty(result.Explanation);
        Assert.All(result.Analysis.Shapes, shape => Assert.NotEmpty(Execution.Of(shape).ToString()));
        if (result.Attack is { } attack)
        {
            var description = Description.Of(attack.Skeleton.Body).ToString();
            var claim = FormulaParser.ParseDescription(result.Protocol.Definition, description);
            var restored = SavedAttack.Check(result.Goal, claim, [.. attack.Steps.Select(SavedStep.Of)]);
            Assert.Equal(attack.Steps.Select(step => step.Text), restored.Steps.Select(step => step.Text));
        }
    }

    private static int RunsIn(GoalResult violated) =>
        violated.Counterexample.Strands.Count(strand => !strand.IsListener);

    /// <summary>Whether a result is a verdict about all executions.</summary>
    private static bool IsFirm(GoalResult result) =>
        result.Verdict != Verdict.Inconclusive
        && !result.Reason.Contains("choices: independent", StringComparison.Ordinal);

    /// <summary>
    /// What a vacuous result says cannot happen: the hypothesis, and for a secrecy goal with a skeleton even without
    /// its listeners.
    /// </summary>
    private static Problem DeniedBy(GoalResult vacuous, Problem problem) =>
        problem.Goal.Then.IsEmpty && vacuous.Analysis.StopReason != StopReason.NoSkeleton
            ? problem.Occurrence
            : problem with { Goal = problem.Goal with { Then = [] } };
}
