using System.Text;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Prose;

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
            .. report.Results.Where(result => !result.Passed).SelectMany(result => Failure(result, report.NameOf(report.Models[result.Model], folder), folder)),
            .. report.ByModel().SelectMany(group => Model(group.Model, [.. group.Results.Select(entry => entry.Result)], folder)),
        ];
        return string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n";
    }

    private static IEnumerable<string> Failure(ResultData result, string protocol, ReportFolder folder) =>
    [
        $"## ❌ {Code(result.Name)} of {Code(protocol)}",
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
        .. results.Where(result => result is { Passed: true, Attack.IsAttack: true }).SelectMany(result => (string[])
            [$"<details><summary>The expected attack on <code>{DisplayText.Markup(result.Name)}</code></summary>", .. Details(result, folder), "</details>"]),
        List(
        [
            .. model.Source is null ? [] : new[] { $"File: {Code(folder.Shorten(model.Source.Path))}" },
            $"Model: `{model.Hash}`, choices: {model.ChoicesName}",
            $"Decided by {Report.ToolName} {Text(model.Version)} with {string.Join("; or ", results.Select(result => result.LimitsText).Distinct())}",
        ]),
    ];

    private static IEnumerable<string> Details(ResultData result, ReportFolder folder) =>
    [
        Text(result.Headline),
        List(
        [
            .. result.Source is null ? [] : new[] { $"At: {Code(folder.Locate(result.Source))}" },
            $"If: {Code(result.If)}",
            $"Then: {Code(result.Then)}",
            $"Assumptions: {(result.Assumptions.Count == 0 ? "none" : string.Join(", ", result.Assumptions.Select(Code)))}",
            .. result.Rules.Count == 0 ? [] : new[] { $"Rules used: {string.Join(", ", result.Rules.Select(Code))}" },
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

    private static string List(IEnumerable<string> items) => string.Join('\n', items.Select(item => $"- {item}"));

    private static string Lines(IEnumerable<string> lines) => string.Join("\\\n", lines.Select(line => Text(line.Trim())));

    // A code span cannot hold every text inside a table, but the element can, since its content is escaped like any
    // other.
    private static string Code(string text) => $"<code>{Text(text)}</code>";

    /// <summary>
    /// Text that stays text at the start of a line, in a table, and where addresses become links by themselves.
    /// </summary>
    private static string Text(string text)
    {
        var visible = DisplayText.Visible(text);
        var escaped = new StringBuilder();
        for (var i = 0; i < visible.Length; i++)
        {
            var (character, next) = (visible[i], i + 1 < visible.Length ? visible[i + 1] : '\0');
            var isMarkup = "\\`*_[]|~#$@".Contains(character)
                || (character == ':' && next is not (' ' or '\0') && !char.IsAsciiDigit(next))
                || (character == '.' && visible.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase))
                || (character is '-' or '+' or '=' && i == 0)
                || (character is '.' or ')' && next is ' ' or '\0' && !visible.AsSpan(0, i).ContainsAnyExceptInRange('0', '9'));
            escaped.Append(character switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                _ => isMarkup ? $"\\{character}" : character.ToString(),
            });
        }

        return escaped.ToString();
    }
}
