using System.Security.Cryptography;
using System.Text;
using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// The report as one page. Its security policy lets it load nothing, and run no script but its own filter.
/// </summary>
internal static class HtmlReport
{
    public static string Write(Report report, ReportFolder folder)
    {
        var script = Resource("report.js");
        var scriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        var policy = Html.Of($"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{scriptHash}'");
        var status = report.Passed ? "passed" : "failed";
        var names = report.Models.Select(model => model.Protocol).Distinct().ToList();
        var title = $"Security goals of {(names.Count <= 3 ? string.Join(", ", names) : $"{names.Count} protocols")}";
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{title}</title>
            <style>
            {Html.Trusted(Resource("report.css") + SvgWriter.Style)}
            </style>
            </head>
            <body>
            <main>
            <h1>{title}</h1>
            <p class="banner {status}"><strong>{report.Headline}</strong> {report.Tally}.</p>
            {(report.Errors.Count == 0 ? Html.Empty : Errors(report, folder))}
            {Summary(report, folder)}
            {Html.Each(report.ByModel(), group => Model(group.Model, group.Results, folder))}
            </main>
            <footer class="muted">
            <p>A goal passes when its verdict is the expected one. Achieved: it holds for any number of runs.
            Violated: a checked execution refutes it.
            Vacuous: its hypothesis never happens. Inconclusive: neither shown nor refuted.
            A caveat says how a verdict means less than it seems to.</p>
            <p>In a skeleton, time runs down each strand.
            A solid arrow carries its message unchanged; a dashed one only says what came first.</p>
            <p>Written by {report.Tool} {report.Version}.</p>
            </footer>
            <script>{Html.Trusted(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    private static Html Errors(Report report, ReportFolder folder) => $"""
        <p>Goals may be missing from this report, because of these errors:</p>
        <ul id="errors">{Html.Each(report.Errors, error => $"<li><code>{error.Describe(folder)}</code></li>")}</ul>
        """;

    private static Html Summary(Report report, ReportFolder folder)
    {
        var names = report.Models.Select(model => report.NameOf(model, folder)).ToList();
        var kinds = report.Results.Where(result => !result.Passed).GroupBy(_ => "Failed")
            .Concat(report.Results.Where(result => result.HasCaveats).GroupBy(_ => "Caveats"))
            .Concat(report.ByOutcome());
        var failedFirst = report.Numbered().OrderBy(row => row.Result.Passed);
        return $"""
            <div id="filter" role="search" hidden>
            <input type="search" aria-label="Filter goals" placeholder="Filter by protocol, goal or reason">
            <button type="button" value="" aria-pressed="true">All {report.Results.Count}</button>
            {Html.Each(kinds, Button)}
            </div>
            <p id="shown" class="muted" role="status"></p>
            <table id="summary">
            <thead><tr><th>Result</th><th>Protocol</th><th>Goal</th><th>Verdict</th><th>Reason</th></tr></thead>
            <tbody>
            {Html.Each(failedFirst, row => Row(row.Result, row.Number))}
            </tbody>
            </table>
            """;

        static Html Button(IGrouping<string, ResultData> kind) => $"""
            <button type="button" value="{Token(kind.Key)}" aria-pressed="false">{kind.Key} {kind.Count()}</button>
            """;

        Html Row(ResultData result, int number) => $"""
            <tr data-goal="goal-{number}" data-kinds="{Kinds(result)}"><td>{HtmlGoal.Mark(result)}</td>
            <td>{names[result.Model]}</td><td><a href="#goal-{number}">{result.Name}</a></td>
            <td>{HtmlGoal.Badge(result)}</td><td>{result.Reason}{Codes(result)}</td></tr>
            """;

        static string Kinds(ResultData result) =>
            $"{Token(result.Outcome)} {HtmlGoal.Status(result)}{(result.HasCaveats ? " caveats" : "")}";

        static Html Codes(ResultData result) =>
            Html.Each(result.Caveats, caveat => $"""<br><span class="muted">Caveat {caveat.Code}</span>""");

        static string Token(string kind) => kind.ToLowerInvariant().Replace(' ', '-');
    }

    private static Html Model(ModelData model, List<(ResultData Result, int Number)> results, ReportFolder folder)
    {
        var place = model.Source is null ? "" : $"{folder.Locate(model.Source)} · ";
        var text = Html.Each(model.Text.TrimEnd().Split('\n'), line => $"{line}");
        return $"""
            <section class="model">
            <h2>{model.Protocol}</h2>
            <p class="muted">{place}choices: {model.ChoicesName} ·
            decided by {Report.ToolName} {model.Version} · model {model.Hash}</p>
            <details><summary>The model</summary><pre>{text}</pre></details>
            {Html.Each(results, entry => HtmlGoal.Section(entry.Result, entry.Number, folder))}
            </section>
            """;
    }

    private static string Resource(string name)
    {
        var stream = typeof(HtmlReport).Assembly.GetManifestResourceStream(typeof(HtmlReport), name)!;
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
