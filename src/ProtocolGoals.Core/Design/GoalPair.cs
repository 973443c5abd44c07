using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Design;

/// <summary>
/// One goal as each of two versions of a protocol states it. The note says why one cannot, or whose formula it is.
/// </summary>
internal sealed record GoalPair(string Name, Goal? First, Goal? Second, string? Note = null)
{
    /// <summary>The goals of either version, and then the standard goals of either.</summary>
    public static List<GoalPair> Of(ProtocolMap map)
    {
        var (first, second, back) = (map.From, map.To, map.Inverse());
        var own = first.OwnGoals().Select(goal => Forward(map, goal)).ToList();

        // A goal that keeps its name but not its formula is two goals. Otherwise weakening it would pass for a gain.
        var others = second.OwnGoals().Where(goal => !own.Exists(pair => pair.Name == goal.Name && pair.Second?.ToString() == goal.ToString()))
            .Select(goal => Forward(back, goal).Reversed()).ToList();
        var shared = own.Select(pair => pair.Name).Intersect(others.Select(pair => pair.Name)).ToHashSet();
        var standard = first.StandardGoals.Select(goal => Standard(map, goal))
            .Concat(second.StandardGoals.ExceptBy(first.StandardGoals.Select(goal => goal.Name), goal => goal.Name)
                .Select(goal => Standard(back, goal).Reversed()))
            .ExceptBy(own.Concat(others).Select(pair => pair.Name), pair => pair.Name);
        return [.. own.Select(pair => Credited(pair, "first")), .. others.Select(pair => Credited(pair, "second")), .. standard];

        GoalPair Credited(GoalPair pair, string version) =>
            shared.Contains(pair.Name) ? pair with { Note = pair.Note ?? $"As the {version} version states it." } : pair;
    }

    public GoalDifference Decide(SearchOptions options) =>
        new(Name, First is null ? null : Judge.Decide(First, options), Second is null ? null : Judge.Decide(Second, options), Note);

    /// <summary>Each version's standard goal of one name asks the same question in its own terms.</summary>
    private static GoalPair Standard(ProtocolMap map, Goal goal) =>
        map.To.AllStandardGoals.FirstOrDefault(other => other.Name == goal.Name) is { } same ? new(goal.Name, goal, same) : Forward(map, goal);

    private static GoalPair Forward(ProtocolMap map, Goal goal)
    {
        try
        {
            return new(goal.Name, goal, map.Carry(goal));
        }
        catch (ModelException refusal)
        {
            return new(goal.Name, goal, null, refusal.Findings[0].Message);
        }
    }

    private GoalPair Reversed() => this with { First = Second, Second = First };
}
