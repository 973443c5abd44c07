using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Design;

/// <summary>
/// The goal that says all that follows from a hypothesis. Every execution of the hypothesis is an image of a shape, so
/// the disjunction of the shapes holds; each shape is itself an execution, so nothing stronger does.
/// </summary>
internal static class StrongestGoal
{
    /// <summary>
    /// The skeleton whose hypothesis is meant: for the output of a search, the one that it started from.
    /// </summary>
    public static Skeleton StartOf(Skeleton skeleton) =>
        skeleton is { Status: SkeletonStatus.Shape or SkeletonStatus.Dead or SkeletonStatus.Unfinished, Analysis: { } analysis }
            ? StartOf(analysis.Start)
            : skeleton;

    /// <summary>The goal, or none if a search was cut off.</summary>
    public static Answer<Goal> Of(Skeleton skeleton, SearchOptions options)
    {
        var start = StartOf(skeleton);
        var hypothesis = start is { Status: SkeletonStatus.Start or SkeletonStatus.Preskeleton or SkeletonStatus.Impossible, Claim: { } claim }
            ? claim
            : Description.Of(start.Body).AsFarAsKnown(start.Protocol.Definition.Roles);
        var name = start.Name.Length == 0 ? "strongest" : $"{start.Name}.strongest";
        var question = new GoalDefinition(name, new Sentence(hypothesis, Conclusion.False), Source: start.Source)
        {
            Limits = start.Goal?.Definition.Limits,
        };
        var analysis = Analysis.Run(Skeleton.Of(new Goal(start.Protocol, question)), options);
        if (!analysis.IsComplete)
        {
            return CutOff(start, analysis.Advice!);
        }

        var variables = new NewVariables([.. hypothesis.Variables]);
        var conclusion = new Conclusion([.. analysis.Shapes.Select(shape => ShapeFormula.Of(shape, hypothesis, variables, options.Cancellation))]);
        var sentence = new Sentence(hypothesis, conclusion).AsFarAsKnown(start.Protocol.Definition.Roles);
        var goal = new Goal(start.Protocol, question with { Sentence = sentence });
        var check = Judge.Decide(goal, options);
        return check.Verdict switch
        {
            Verdict.Achieved => new([goal], [.. CaveatNotes.Of(check, name)]),
            Verdict.Vacuous =>
                new([new Goal(start.Protocol, goal.Definition with { Expected = Verdict.Vacuous })], [$"{name} is vacuous. {check.Reason}"]),
            Verdict.Inconclusive => CutOff(start, check.Reason),
            _ => throw new InvalidOperationException($"Internal error: the shapes of '{start.Name}' leave out an execution. "
                + $"Please report this with the model. {check.Reason}"),
        };
    }

    private static Answer<Goal> CutOff(Skeleton start, string advice) =>
        new([], [$"No strongest goal is given for {start.Name}, because the search was cut off and there may be more shapes. {advice}"]);
}
