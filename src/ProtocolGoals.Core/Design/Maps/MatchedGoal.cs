using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>One of the two versions of a protocol that are compared.</summary>
internal enum Side
{
    First,
    Second,
}

/// <summary>One goal as each of two versions of a protocol states it. At most one of them cannot.</summary>
internal sealed record MatchedGoal(string Name, PosedGoal? First, PosedGoal? Second)
{
    /// <summary>Why one version cannot state it.</summary>
    public Refusal? Refusal { get; private init; }

    /// <summary>Where it means something else in the version that it was carried into.</summary>
    public IReadOnlyList<Note> Notes { get; private init; } = [];

    /// <summary>Whose formula it is, if the versions have different ones under its name.</summary>
    public Side? Author { get; private init; }

    /// <summary>The goals of either version, and then the standard goals of either.</summary>
    public static List<MatchedGoal> Of(Correspondence map)
    {
        var back = map.Inverse();
        var ofFirst = map.From.OwnGoals.Select(goal => Forward(map, goal)).ToList();

        // A goal that keeps its name but not its formula is two goals. Otherwise weakening it would pass for a gain.
        var ofSecond = map.To.OwnGoals.Where(IsNew).Select(goal => Forward(back, goal).Reversed()).ToList();
        var disputed = ofFirst.Select(match => match.Name).Intersect(ofSecond.Select(match => match.Name)).ToHashSet();

        var offered = map.From.OfferedGoals.ToList();
        var onlyInSecond = map.To.OfferedGoals.ExceptBy(offered.Select(goal => goal.Name), goal => goal.Name);
        var standard = offered.Select(goal => Standard(map, goal))
            .Concat(onlyInSecond.Select(goal => Standard(back, goal).Reversed()))
            .ExceptBy(ofFirst.Concat(ofSecond).Select(match => match.Name), match => match.Name);
        return [.. Credited(ofFirst, Side.First), .. Credited(ofSecond, Side.Second), .. standard];

        bool IsNew(PosedGoal goal) =>
            !ofFirst.Exists(match => match.Name == goal.Name && match.Second?.ToString() == goal.ToString());

        IEnumerable<MatchedGoal> Credited(List<MatchedGoal> matches, Side author) =>
            matches.Select(match => disputed.Contains(match.Name) ? match with { Author = author } : match);
    }

    /// <summary>Each version's standard goal of one name asks the same question in its own terms.</summary>
    private static MatchedGoal Standard(Correspondence map, PosedGoal goal) =>
        map.To.StandardGoal(goal.Name) is { } same ? new(goal.Name, goal, same) : Forward(map, goal);

    private static MatchedGoal Forward(Correspondence map, PosedGoal goal)
    {
        try
        {
            var carried = map.To.Pose(map.Carry(goal.Definition));
            return new(goal.Name, goal, carried) { Notes = map.Notes(goal.Definition) };
        }
        catch (RefusalException refused)
        {
            return new(goal.Name, goal, null) { Refusal = refused.Refusal };
        }
    }

    private MatchedGoal Reversed() => this with { First = Second, Second = First };
}
