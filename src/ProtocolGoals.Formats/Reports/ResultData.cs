using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>What a report says of one goal.</summary>
/// <param name="Model">The index of its model in the report.</param>
/// <param name="AsksForRun">Whether the goal only asks if a role can finish, so that Violated is the good answer.</param>
/// <param name="Explanation">The lines that follow the reason. An attack has its story instead.</param>
/// <param name="Rules">The rules that the verdict relied on.</param>
internal sealed record ResultData(
    string Protocol,
    string Name,
    Verdict Verdict,
    Verdict Expected,
    bool Passed,
    string Reason,
    int Model,
    Source? Source,
    string If,
    string Then,
    bool AsksForRun,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<string> Rules,
    SearchLimits Limits,
    IReadOnlyList<string> Explanation,
    ExecutionData? Attack,
    SearchData? Search)
{
    /// <summary>The verdict as a reader should see it.</summary>
    internal string Outcome => (AsksForRun, Verdict) switch
    {
        (true, Verdict.Violated) => "Can finish",
        (true, Verdict.Achieved) => "Cannot finish",
        _ => Verdict.ToString(),
    };

    /// <summary>The verdict beside the expected one.</summary>
    internal string Judgement =>
        AsksForRun ? Passed ? Outcome : $"{Outcome}, but expected to finish"
        : Passed ? $"{Verdict}, as expected"
        : $"{Verdict}, but expected {Expected}";

    internal string Headline => $"{Judgement}. {Reason}";

    internal string LimitsText =>
        FormattableString.Invariant($"MaxStrands {Limits.MaxStrands}, MaxSteps {Limits.MaxSteps}, TimeoutSeconds {Limits.TimeoutSeconds}");

    public static ResultData Of(GoalResult result, int model) => new(
        result.Protocol.Name,
        result.Name,
        result.Verdict,
        result.Expected,
        result.Passed,
        result.Reason,
        model,
        result.Goal.Source,
        result.Goal.Sentence.Hypothesis.ToString(),
        result.Goal.Sentence.Conclusion.ToString(),
        result.Goal.AsksForRun,
        result.Assumptions,
        result.Rules,
        result.Limits,
        result.Attack is null ? LinesAfter(result.Reason, result.Explanation) : [],
        result.Attack is null ? null : ExecutionData.Of(result.Attack),
        result.Analysis is null ? null : SearchData.Of(result.Analysis));

    /// <summary>The goal, its verdict and its attack, as lines of plain text.</summary>
    public IEnumerable<string> Account() =>
    [
        Headline,
        $"If: {If}",
        $"Then: {Then}",
        .. Rules.Count == 0 ? [] : new[] { $"Rules used: {string.Join(", ", Rules)}" },
        .. Attack is null ? Explanation : [.. Attack.Prologue, .. Attack.Steps.Select(step => $"{step.Number}. {step.Text}"), .. Attack.Epilogue],
    ];

    private static string[] LinesAfter(string reason, string explanation) =>
        explanation[(explanation.StartsWith(reason, StringComparison.Ordinal) ? reason.Length : 0)..]
            .Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
}
