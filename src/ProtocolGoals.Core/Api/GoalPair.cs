using ProtocolGoals.Design;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The view of one goal as each of two versions of a protocol states it.</summary>
internal sealed record GoalPair(ProtocolMap Map, MatchedGoal Match)
{
    public string Name => Match.Name;

    /// <inheritdoc cref="MatchedGoal.Of"/>
    public static List<GoalPair> Of(ProtocolMap map) =>
        MatchedGoal.Of(map.Correspondence).ConvertAll(match => new GoalPair(map, match));

    public GoalDifference Decide(SearchOptions options) =>
        new(Match, Decide(Map.From, Match.First, options), Decide(Map.To, Match.Second, options));

    private static GoalResult? Decide(Protocol version, PosedGoal? goal, SearchOptions options) =>
        goal is null ? null : Judge.Decide(new Goal(version, goal.Definition), options);
}
