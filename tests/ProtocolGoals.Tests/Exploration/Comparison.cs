using ProtocolGoals.Formats.Notation;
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
        var verdicts = answers.Where(answer => answer.Result.Verdict != Verdict.Inconclusive && !HasCaveat(answer.Result)).ToList();
        var disagreements = verdicts.Select(answer => answer.Result.Verdict switch
        {
            Verdict.Violated when attack is null && isSure && answer.Result.Counterexample.Strands.Count(strand => !strand.IsListener) <= bound =>
                $"The explorer misses this attack ({answer.Name}):\n{answer.Result.Attack}",
            not Verdict.Violated when attack is not null => $"The product says {answer.Result.Verdict} ({answer.Name}), but the explorer finds:\n{attack}",
            Verdict.Vacuous when Explorer.FindAttack(DeniedBy(answer.Result, problem), bound, budget).Attack is { } execution =>
                $"The product says Vacuous ({answer.Name}), but the hypothesis happens in:\n{execution}",
            var verdict when verdict != verdicts[0].Result.Verdict =>
                $"The product says {verdicts[0].Result.Verdict} ({verdicts[0].Name}) and {verdict} ({answer.Name}).",
            _ => null,
        });
        return new(answers[0].Result.Verdict, isSure
            ? attack is not null
            : null, answers[1].Result.Analysis.Steps, disagreements.FirstOrDefault(text => text is not null));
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
            Assert.Equal(attack.Steps.Select(step => step.Text),
                SavedAttack.Check(result.Goal, claim, [.. attack.Steps.Select(SavedStep.Of)]).Steps.Select(step => step.Text));
        }
    }

    private static bool HasCaveat(GoalResult result) => result.Reason.Contains("choices: independent", StringComparison.Ordinal);

    /// <summary>
    /// What a vacuous result says cannot happen: the hypothesis, and for a secrecy goal with a skeleton even without
    /// its listeners.
    /// </summary>
    private static Problem DeniedBy(GoalResult vacuous, Problem problem) => problem.Goal.Then.IsEmpty && vacuous.Analysis.StopReason != StopReason.NoSkeleton
        ? problem.Occurrence
        : problem with { Goal = problem.Goal with { Then = [] } };
}
