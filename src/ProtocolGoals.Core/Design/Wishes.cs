namespace ProtocolGoals.Design;

/// <summary>What a designer wants of a protocol, whatever verdicts its file expects today.</summary>
internal static class Wishes
{
    /// <summary>Whether the goal is achieved or, if it only asks whether something can happen, that it can.</summary>
    public static bool IsGood(this GoalResult result) => result.Verdict == (result.Goal.AsksForRun ? Verdict.Violated : Verdict.Achieved);

    /// <summary>The goals that the model spells out, without the standard ones.</summary>
    public static IEnumerable<Goal> OwnGoals(this Protocol protocol) => protocol.Definition.Goals.Select(goal => new Goal(protocol, goal));
}
