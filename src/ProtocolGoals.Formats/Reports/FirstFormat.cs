using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>Report format 1, which release 0.1 wrote. It has no caveats.</summary>
internal static class FirstFormat
{
    public const int Number = 1;

    /// <summary>Throws <see cref="System.Text.Json.JsonException"/> if the text is not such a report.</summary>
    public static Report Read(string text)
    {
        var old = JsonText.Read<OldReport>(text);
        var models = old.Models.Select(model =>
            FirstRelease.Decided(model) ? model : model with { Version = FirstRelease.Version });
        var results = old.Results.Select(Upgrade);
        return new(Number, old.Tool, old.Version, old.Passed, old.Errors, [.. results], [.. models]);
    }

    private static ResultData Upgrade(OldResult old) => new(
        old.Protocol,
        old.Name,
        old.Verdict,
        old.Expected,
        old.Passed,
        old.Reason,
        Caveats: [],
        Accepted: [],
        old.Model,
        old.Source,
        old.If,
        old.Then,
        old.AsksForRun,
        old.Assumptions,
        old.Rules,
        old.Limits,
        old.Explanation,
        old.Attack,
        old.Search);

    private sealed record OldReport(
        string Tool,
        string Version,
        bool Passed,
        IReadOnlyList<ErrorData> Errors,
        IReadOnlyList<OldResult> Results,
        IReadOnlyList<ModelData> Models);

    private sealed record OldResult(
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
        SearchData? Search);
}
