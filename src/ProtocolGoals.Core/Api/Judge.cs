using ProtocolGoals.Caveats;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The way in for whoever has a goal and wants its result.</summary>
internal static class Judge
{
    /// <summary>Decides a goal, with a search that is free to prune.</summary>
    public static GoalResult Decide(Goal goal, SearchOptions options) =>
        GoalResult.Of(goal, Faults.Worded(() => Decision.Of(goal.Posed, options)));

    /// <summary>Decides a goal from an analysis that started at its characteristic skeleton.</summary>
    public static GoalResult Decide(Goal goal, Analysis analysis, SearchOptions options) =>
        GoalResult.Of(goal, Faults.Worded(() => Decision.Of(goal.Posed, analysis.Survey, options)), analysis);
}
