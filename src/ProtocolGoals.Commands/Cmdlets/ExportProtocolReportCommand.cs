using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Reports;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Export, "ProtocolReport", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ExportProtocolReportCommand : WriterCmdlet
{
    private readonly List<GoalResult> _results = [];
    private InputGaps? _gaps;

    [Parameter(ValueFromPipeline = true)]
    [Alias("Result")]
    public object?[]? InputObject { get; set; }

    [Parameter]
    [ValidateSet("Html", "Markdown", "Json", "Sarif", "JUnit")]
    public string? Format { get; set; }

    protected override void BeginProcessing() => _gaps = new InputGaps();

    private protected override void Process()
    {
        foreach (var item in ReportInput.Items(InputObject))
        {
            Attempt(() => _results.Add(ReportInput.Result(item)));
        }
    }

    private protected override void End()
    {
        if (_results.Count == 0)
        {
            ScriptStopper.Stop(new UsageException(
                "NoResults",
                "There are no results, so no report was written. "
                    + "Pipe the output of Test-SecurityGoal, and check that the models were read and have goals.",
                ErrorCategory.InvalidData).ToRecord());
        }

        var format = ChooseFormat(Format, FileFormats.ReportWriters);
        var report = Formats.Reports.Report.Of(_results, [.. _gaps!.Errors.SelectMany(Describe)], Cancellation);
        var folder = new ReportFolder(SessionState.Path.CurrentFileSystemLocation.ProviderPath);
        WriteText(format.WriteReport!(report, folder));
    }

    private protected override void Finish() => _gaps?.Dispose();

    private static IEnumerable<ErrorData> Describe(ErrorRecord error) => error.Exception is ModelException fault
        ? fault.Findings.Select(finding => new ErrorData(finding.Message, finding.Source))
        : [new ErrorData(error.ToString(), null)];
}
