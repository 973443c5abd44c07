using System.Globalization;
using System.Xml.Linq;
using static ProtocolGoals.Formats.Diagrams.DisplayText;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// The report as JUnit XML: a suite for each model and a test for each goal. Nothing is ever skipped, since a skip
/// passes a build.
/// </summary>
internal static class JUnitReport
{
    public static string Write(Report report, ReportFolder folder)
    {
        var root = new XElement(
            "testsuites",
            new XAttribute("name", report.Tool),
            Totals(report.Results, report.Errors.Count),
            from entry in report.ByModel()
            select Suite(report, entry.Model, entry.Results.ConvertAll(numbered => numbered.Result), folder),
            report.Errors.Count == 0 ? null : Errors(report, folder));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";
    }

    private static XElement Suite(Report report, ModelData model, List<ResultData> results, ReportFolder folder)
    {
        var name = Visible(report.NameOf(model, folder));
        var properties = new XElement(
            "properties",
            Property("version", model.Version),
            Property("model", folder.Locate(model.Source)),
            Property("hash", model.Hash),
            Property("choices", model.ChoicesName),
            results.Select(result => result.LimitsText).Distinct().Select(limits => Property("limits", limits)));
        var tests = results.Select(result => Test(result, name, folder));
        return new XElement("testsuite", new XAttribute("name", name), Totals(results), properties, tests);
    }

    private static XElement Test(ResultData result, string suite, ReportFolder folder)
    {
        string[] place = result.Source is null ? [] : [$"at {folder.Locate(result.Source)}"];
        var account = string.Join('\n', result.Account().Concat(place).Select(Visible));
        return new XElement(
            "testcase",
            new XAttribute("name", Visible(result.Name)),
            new XAttribute("classname", suite),
            Time([result]),
            result.HasCaveats
                ? new XElement("properties", result.Caveats.Select(caveat => Property("caveat", caveat.Code)))
                : null,
            result.Passed ? new XElement("system-out", account) : Failure(result, account));
    }

    private static XElement Failure(ResultData result, string account) => new(
        "failure",
        new XAttribute("type", result.Verdict),
        new XAttribute("message", Visible(result.Headline)),
        account);

    private static XElement Errors(Report report, ReportFolder folder) => new(
        "testsuite",
        new XAttribute("name", "errors"),
        Totals([], report.Errors.Count),
        report.Errors.Select((error, i) => new XElement(
            "testcase",
            new XAttribute("name", $"error {i + 1}"),
            new XAttribute("classname", "errors"),
            new XElement("error", new XAttribute("message", Visible(error.Describe(folder)))))));

    private static XAttribute[] Totals(IReadOnlyList<ResultData> results, int errors = 0) =>
    [
        new("tests", results.Count + errors),
        new("failures", results.Count(result => !result.Passed)),
        new("errors", errors),
        Time(results),
    ];

    private static XAttribute Time(IEnumerable<ResultData> results) =>
        new("time", results.Sum(result => result.Search?.Seconds ?? 0).ToString("0.000", CultureInfo.InvariantCulture));

    private static XElement Property(string name, string value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", Visible(value)));
}
