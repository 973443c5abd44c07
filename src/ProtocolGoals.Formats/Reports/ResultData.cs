using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>What a report says of one goal.</summary>
/// <param name="Accepted">The codes of the caveats that the goal or its model accepts.</param>
/// <param name="Model">The index of its model in the report.</param>
/// <param name="AsksForRun">
/// Whether the goal only asks if a role can finish, so that Violated is the good answer.
/// </param>
/// <param name="Explanation">The lines that follow the reason. An attack has its story instead.</param>
/// <param name="Rules">The rules that the verdict relied on.</param>
internal sealed record ResultData(
    string Protocol,
    string Name,
    Verdict Verdict,
    Verdict Expected,
    bool Passed,
    string Reason,
    IReadOnlyList<CaveatData> Caveats,
    IReadOnlyList<string> Accepted,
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
    internal bool HasCaveats => Caveats.Count > 0;

    /// <summary>The verdict as a reader should see it.</summary>
    internal string Outcome => (AsksForRun, Verdict) switch
    {
        (true, Verdict.Violated) => "Can finish",
        (true, Verdict.Achieved) => "Cannot finish",
        _ => Verdict.ToString(),
    };

    /// <summary>The verdict beside the expected one.</summary>
    internal string Judgement => HasCaveats ? $"{Comparison}, with {CaveatCount}" : Comparison;

    internal string CaveatCount => Caveats.Count == 1 ? "a caveat" : $"{Caveats.Count} caveats";

    private string Comparison =>
        AsksForRun ? Passed ? Outcome : $"{Outcome}, but expected to finish"
        : Passed ? $"{Verdict}, as expected"
        : $"{Verdict}, but expected {Expected}";

    internal string Headline => $"{Judgement}. {Reason}";

    internal string LimitsText =>
        FormattableString.Invariant(
            $"MaxStrands {Limits.MaxStrands}, MaxSteps {Limits.MaxSteps}, TimeoutSeconds {Limits.TimeoutSeconds}");

    public static ResultData Of(GoalResult result, int model, StoredResult? stored) => new(
        result.Protocol.Name,
        result.Name,
        result.Verdict,
        result.Expected,
        result.Passed,
        result.Reason,
        [.. result.Caveats.Select((caveat, i) => CaveatData.Of(caveat, stored?.CaveatModels.ElementAtOrDefault(i)))],
        [.. result.Goal.Accepted],
        model,
        result.Goal.Source,
        result.Goal.Sentence.Hypothesis.ToString(),
        result.Goal.Sentence.Conclusion.ToString(),
        result.Goal.AsksForRun,
        result.Assumptions,
        result.Rules,
        result.Limits,
        result.Attack is null ? LinesAfter(result.Reason, result.Evidence) : [],
        result.Attack is null ? null : ExecutionData.Of(result.Attack),
        result.Analysis is null ? stored?.Search : SearchData.Of(result.Analysis));

    /// <summary>The goal, its verdict, its attack and its caveats, as lines of plain text.</summary>
    public IEnumerable<string> Account() =>
    [
        Headline,
        $"If: {If}",
        $"Then: {Then}",
        .. Rules.Count == 0 ? [] : new[] { $"Rules used: {string.Join(", ", Rules)}" },
        .. Attack?.Account() ?? Explanation,
        .. Caveats.SelectMany(caveat => caveat.Account()),
    ];

    private static string[] LinesAfter(string reason, string explanation) =>
        explanation[(explanation.StartsWith(reason, StringComparison.Ordinal) ? reason.Length : 0)..]
            .Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
}
