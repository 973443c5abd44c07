using ProtocolGoals.Formats.Diagrams;
using static ProtocolGoals.Formats.Reports.MarkdownText;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The report for a pull request: what failed and why, and then a table of each model's goals.</summary>
internal static class MarkdownReport
{
    public static string Write(Report report, ReportFolder folder)
    {
        string[] blocks =
        [
            "# Security goals",
            $"**{report.Headline}** {report.Tally}.",
            report.Errors.Count == 0 ? "" : "Goals may be missing, because of these errors:",
            List(report.Errors.Select(error => Code(error.Describe(folder)))),
            .. report.Results.Where(result => !result.Passed).SelectMany(result => Failure(result, report, folder)),
            .. report.ByModel().SelectMany(group =>
                Model(group.Model, group.Results.ConvertAll(entry => entry.Result), folder)),
        ];
        return string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n";
    }

    private static IEnumerable<string> Failure(ResultData result, Report report, ReportFolder folder) =>
    [
        $"## ❌ {Code(result.Name)} of {Code(report.NameOf(report.Models[result.Model], folder))}",
        .. Details(result, folder),
        result.Attack is null ? "" : $"```mermaid\n{MermaidWriter.Write([ExecutionDiagram.Of(result.Attack, "")])}```",
    ];

    private static IEnumerable<string> Model(ModelData model, List<ResultData> results, ReportFolder folder) =>
    [
        $"## {Code(model.Protocol)}",
        string.Join('\n', results
            .Select(result => $"| {Mark(result)} | {Code(result.Name)} | {result.Judgement} | {Text(result.Reason)} |")
            .Prepend("| Result | Goal | Verdict | Reason |\n|---|---|---|---|")),
        .. results.SelectMany(result => result.Caveats.SelectMany(caveat => Caveat(result, caveat))),
        .. results.Where(result => result is { Passed: true, Attack.IsAttack: true })
            .SelectMany(result => ExpectedAttack(result, folder)),
        List(
        [
            .. model.Source is null ? [] : new[] { $"File: {Code(folder.Shorten(model.Source.Path))}" },
            $"Model: `{model.Hash}`, choices: {model.ChoicesName}",
            $"Decided by {Report.ToolName} {Text(model.Version)} with {Limits(results)}",
        ]),
    ];

    private static string Limits(List<ResultData> results) =>
        string.Join("; or ", results.Select(result => result.LimitsText).Distinct());

    private static IEnumerable<string> ExpectedAttack(ResultData result, ReportFolder folder) =>
    [
        $"<details><summary>The expected attack on <code>{DisplayText.Markup(result.Name)}</code></summary>",
        .. Details(result, folder),
        "</details>",
    ];

    private static IEnumerable<string> Details(ResultData result, ReportFolder folder) =>
    [
        Text(result.Headline),
        List(
        [
            .. result.Source is null ? [] : new[] { $"At: {Code(folder.Locate(result.Source))}" },
            $"If: {Code(result.If)}",
            $"Then: {Code(result.Then)}",
            $"Assumptions: {(result.Assumptions.Count == 0 ? "none" : Codes(result.Assumptions))}",
            .. result.Rules.Count == 0 ? [] : new[] { $"Rules used: {Codes(result.Rules)}" },
        ]),
        .. result.Attack is null ? [Lines(result.Explanation)] : Story(result.Attack),
    ];

    private static string Mark(ResultData result) =>
        !result.Passed ? "❌ Failed" : result.HasCaveats ? "⚠️ Passed" : "✅ Passed";

    private static IEnumerable<string> Caveat(ResultData result, CaveatData caveat) =>
    [
        $"⚠️ Caveat {Code(caveat.Code)} on {Code(result.Name)}: {Text(caveat.Message)}",
        .. caveat.Attack is null
            ? []
            : (string[])["<details><summary>The attack</summary>", .. Story(caveat.Attack), "</details>"],
    ];

    private static string[] Story(ExecutionData execution) =>
    [
        Lines(execution.Prologue),
        string.Join('\n', execution.Steps.Select(step => $"{step.Number}. {Text(step.Text)}")),
        Lines(execution.Epilogue),
    ];
}
