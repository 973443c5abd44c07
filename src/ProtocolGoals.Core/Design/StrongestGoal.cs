using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Design;

/// <summary>
/// The goal that says all that follows from a hypothesis. Every execution of the hypothesis is an image of a shape, so
/// the disjunction of the shapes holds; each shape is itself an execution, so nothing stronger does.
/// </summary>
internal static class StrongestGoal
{
    /// <summary>The goal, or none if a search was cut off.</summary>
    /// <param name="view">The hypothesis, with the name that the goal is called after.</param>
    /// <param name="limits">Limits in place of the protocol's.</param>
    public static DesignResult<GoalDefinition> Of(
        StudiedProtocol protocol, PointOfView view, SearchLimits? limits, SearchOptions options)
    {
        var name = view.Name.Length == 0 ? "strongest" : $"{view.Name}.strongest";
        var sentence = new Sentence(view.Claim, Conclusion.False);
        var question = protocol.Pose(new GoalDefinition(name, sentence, Source: view.Source) { Limits = limits });
        var survey = Survey.Run(question.Start(), options);
        if (!survey.IsComplete)
        {
            return Unfinished(new Decision(question, new Ruling.CutOff(survey), options));
        }

        var variables = new NewVariables([.. view.Claim.Variables]);
        var disjuncts = survey.Shapes.Select(shape =>
            ShapeFormula.Of(shape, view.Claim, protocol.Roles, variables, options.Cancellation));
        var strongest = new Sentence(view.Claim, new Conclusion([.. disjuncts])).AsFarAsKnown(protocol.Roles);
        var goal = question.Definition with { Sentence = strongest };
        var check = Decision.Of(protocol.Pose(goal), options);
        return check.Verdict switch
        {
            Verdict.Achieved => new([goal], [.. Note.HasCaveats.Of([check])]),
            Verdict.Vacuous => new([goal with { Expected = Verdict.Vacuous }], [new Note.StrongestIsVacuous(check)]),
            Verdict.Inconclusive => Unfinished(check),
            Verdict.Violated => throw new Refusal.ShapesLeaveOut(view.Name, check).ToException(),
        };

        DesignResult<GoalDefinition> Unfinished(Decision undecided) =>
            new([], [new Note.ShapesUnfinished(view.Name, undecided)]);
    }
}
