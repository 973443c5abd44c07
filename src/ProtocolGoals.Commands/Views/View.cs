using System.ComponentModel;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Commands;

/// <summary>
/// The text of the default views. The format file calls these, also for objects that came from another process.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class View
{
    private const int ReasonWidth = 27;

    /// <summary>An object that is shown as free text, as lines that fit 80 columns.</summary>
    public static string Page(PSObject shown) => shown.BaseObject switch
    {
        Skeleton skeleton => Lines(SkeletonView.Of(skeleton)),
        SkeletonHull hull => Lines(SkeletonView.Of(hull)),
        SkeletonHomomorphism map => Lines(SkeletonView.Of(map)),
        AssumptionSet set => Lines(DesignView.Of(set)),
        Repair repair => Lines(DesignView.Of(repair)),
        Goal goal => Lines(Of(goal)),
        Finding finding => Lines(Of(finding)),
        Caveat caveat => Wrap(caveat.Account()),
        Execution execution => Wrap(execution.ToString()),
        _ when RebuiltGoal(shown) is { } rebuilt => Lines(Of(rebuilt)),
        _ => Wrap(shown.Properties["SerializedForm"]?.Value as string ?? shown.ToString()),
    };

    /// <summary>A value as one line of a table.</summary>
    public static string Cell(object? value) => Text.Printable(value?.ToString() ?? "");

    /// <summary>
    /// A value for a column of this width, broken at spaces, where a table would break it inside a word.
    /// </summary>
    public static string Cell(object? value, int width) => Lines(Text.Break(Cell(value), width));

    /// <summary>The verdict of a result, in the words that suit its goal, and with a star if it has caveats.</summary>
    public static string VerdictOf(PSObject result) =>
        (ShowsRun(result) ? "can finish" : Cell(result.Properties["Verdict"].Value))
        + (CaveatCodes(result).Count > 0 ? "*" : "");

    /// <summary>The reason of a result, unless it only says that all is well, and then its caveats.</summary>
    public static string ReasonOf(PSObject result)
    {
        var isAchieved = Cell(result.Properties["Verdict"].Value) == nameof(Verdict.Achieved);
        var isWell = result.Properties["Passed"].Value is true && (isAchieved || ShowsRun(result));
        var caveats = CaveatCodes(result).Select(code => Cell($"Caveat: {code}", ReasonWidth));
        return Lines(isWell ? caveats : caveats.Prepend(Cell(result.Properties["Reason"].Value, ReasonWidth)));
    }

    // A copy that an earlier release serialized has no caveats until it is read again.
    private static List<string> CaveatCodes(PSObject result)
    {
        var caveats = result.Properties["Caveats"]?.Value ?? (Portable.Unwrap(result) as GoalResult)?.Caveats;
        var items = LanguagePrimitives.GetEnumerable(caveats)?.Cast<object>() ?? [];
        return [.. items.Select(caveat => Cell(PSObject.AsPSObject(caveat).Properties["Code"]?.Value))];
    }

    private static Goal? RebuiltGoal(PSObject copy) =>
        copy.TypeNames[0].EndsWith(nameof(Goal), StringComparison.Ordinal) ? Portable.Unwrap(copy) as Goal : null;

    private static bool ShowsRun(PSObject result)
    {
        if (result.BaseObject is GoalResult known)
        {
            return known is { Verdict: Verdict.Violated, Goal.AsksForRun: true };
        }

        var hasRun = result.Properties["Attack"].Value is not null;
        return hasRun && Portable.Unwrap(result.Properties["Goal"].Value) is Goal { AsksForRun: true };
    }

    private static IEnumerable<string> Of(Goal goal)
    {
        var expectation = goal.Expected == Verdict.Achieved ? "" : $", expected {goal.Expected}";
        var disjuncts = goal.Sentence.Conclusion.Disjuncts;
        var conclusion = disjuncts.Length > 1
            ? disjuncts.Select((disjunct, i) => Text.Hang(i == 0 ? "  then: " : "     or ", $"({disjunct})"))
            : [Text.Hang("  then: ", goal.Then)];
        var heading = Text.Hang("", $"{goal.Name} ({goal.Protocol}{expectation})");
        return [heading, Text.Hang("  if:   ", goal.If), .. conclusion];
    }

    private static IEnumerable<string> Of(Finding finding)
    {
        var place = finding.Source is { } source ? $" at {source with { Path = Path.GetFileName(source.Path) }}" : "";
        return [Text.Hang("", $"{finding.Severity} {finding.Code}{place}"), Text.Hang("  ", finding.Message)];
    }

    private static string Lines(IEnumerable<string> lines) => string.Join(Environment.NewLine, lines);

    // A line that is broken goes on under its own text, past any number that it starts with.
    private static string Wrap(string text) => Lines(text.ReplaceLineEndings("\n").Split('\n').Select(line =>
    {
        var indent = line.Length - line.TrimStart(' ').Length;
        var number = line.AsSpan(indent).IndexOfAnyExceptInRange('0', '9');
        var start = number > 0 && line.AsSpan(indent + number).StartsWith(". ") ? indent + number + 2 : indent;
        return Text.Hang(line[..start], line[start..]);
    }));
}
