namespace ProtocolGoals.Commands;

/// <summary>The text of a failed assertion.</summary>
internal static class Failures
{
    public const string NoGoal = "No goal was found, so nothing was shown. Check the paths and names.";

    /// <summary>The goal with its place, and then the attack or other evidence.</summary>
    public static string Describe(GoalResult result, Verdict wanted, string because = "")
    {
        var place = result.Goal.Source ?? result.Protocol.Source;
        var headline = $"{place}{(place is null ? "" : ": ")}Expected {result.Name} of {result.Protocol} to be {wanted}{because}, but it is {result.Verdict}.";
        string[] lines = [Text.Printable($"{headline} {result.Reason}"), $"  if:   {result.Goal.If}", $"  then: {result.Goal.Then}", "", result.Explanation];
        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>All that failed an audit, or null if it passed.</summary>
    public static string? Summarize(int goals, IReadOnlyList<string> failures, IReadOnlyList<ErrorRecord> gaps)
    {
        List<string> paragraphs = [.. failures.Count > 1 ? [$"{failures.Count} of {goals} goals failed."] : Array.Empty<string>(), .. failures];
        if (gaps.Count > 0)
        {
            paragraphs.Add(string.Join(Environment.NewLine, gaps.Select(gap => gap.Exception.Message).Prepend("Some input could not be used, so the audit is incomplete.")));
        }
        else if (goals == 0)
        {
            paragraphs.Add(NoGoal);
        }

        return paragraphs.Count == 0 ? null : string.Join(Environment.NewLine + Environment.NewLine, paragraphs);
    }
}
