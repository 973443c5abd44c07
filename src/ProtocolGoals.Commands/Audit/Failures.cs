namespace ProtocolGoals.Commands;

/// <summary>The text of a failed assertion.</summary>
internal static class Failures
{
    public const string NoGoal = "No goal was found, so nothing was shown. Check the paths and names.";

    /// <summary>The goal with its place, and then the attack or other evidence.</summary>
    public static string Describe(GoalResult result, Verdict wanted, string because = "")
    {
        var place = result.Goal.Source ?? result.Protocol.Source;
        var prefix = place is null ? "" : $"{place}: ";
        var expectation = $"Expected {result.Name} of {result.Protocol} to be {wanted}{because}";
        string[] lines =
        [
            Text.Printable($"{prefix}{expectation}, but it is {result.Verdict}. {result.Reason}"),
            $"  if:   {result.Goal.If}",
            $"  then: {result.Goal.Then}",
            "",
            result.Explanation,
        ];
        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>All that failed an audit, or null if it passed.</summary>
    public static string? Summarize(int goals, IReadOnlyList<string> failures, IReadOnlyList<ErrorRecord> gaps)
    {
        List<string> paragraphs = failures.Count > 1 ? [$"{failures.Count} of {goals} goals failed."] : [];
        paragraphs.AddRange(failures);
        if (gaps.Count > 0)
        {
            var messages = gaps.Select(gap => gap.Exception.Message);
            var lines = messages.Prepend("Some input could not be used, so the audit is incomplete.");
            paragraphs.Add(string.Join(Environment.NewLine, lines));
        }
        else if (goals == 0)
        {
            paragraphs.Add(NoGoal);
        }

        return paragraphs.Count == 0 ? null : string.Join(Environment.NewLine + Environment.NewLine, paragraphs);
    }
}
