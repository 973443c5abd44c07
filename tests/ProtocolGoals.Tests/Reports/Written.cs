using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Tests.Diagrams;

namespace ProtocolGoals.Tests.Reports;

internal static class Written
{
    public static readonly ReportFolder Folder = new(Path.Combine(Path.GetTempPath(), "my audit"));

    public static readonly ErrorData Unreadable = new("Unknown key 'rolse'.", new Source("bad.yaml", 2, 1));

    public static Report Of(string model) => Report.Of(Samples.Results(model));

    /// <summary>A report whose one goal passed, but from which a model is missing.</summary>
    public static Report Incomplete() => Report.Of(Samples.Results(Samples.Blanchet)[..1], [Unreadable]);

    public static string[] InEveryFormat(Report report) =>
    [
        JsonReport.Write(report),
        HtmlReport.Write(report, Folder),
        MarkdownReport.Write(report, Folder),
        JUnitReport.Write(report, Folder),
        SarifReport.Write(report, Folder),
    ];

    /// <summary>The results of a model as if it were read from a file.</summary>
    public static List<GoalResult> From(string path, string model) =>
        Samples.Results(new Protocol(Formats.Yaml.YamlReader.Read(model, path).Protocols.Single()));
}
