using ProtocolGoals.Formats.Reports;

namespace ProtocolGoals.Commands;

/// <summary>
/// No output means that nothing changed, so whatever keeps it from comparing everything stops the script.
/// </summary>
[Cmdlet(VerbsData.Compare, "ProtocolReport")]
[OutputType(typeof(GoalChange))]
public sealed class CompareProtocolReportCommand : ProtocolCmdlet
{
    private readonly List<GoalResult> _baseline = [];
    private readonly List<GoalResult> _results = [];
    private InputGaps? _gaps;

    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyCollection]
    [SupportsWildcards]
    public object?[]? Baseline { get; set; }

    [Parameter(Position = 1, ValueFromPipeline = true)]
    [Alias("Result")]
    public object?[]? InputObject { get; set; }

    protected override void BeginProcessing()
    {
        var items = ReportInput.Items(Baseline);
        var isRead = items.TrueForAll(item => Attempt(() => Add(item, _baseline, WarnOfBaseline)));
        if (!isRead || _baseline.Count == 0)
        {
            var fault = isRead ? "has no results" : "cannot be read";
            Stop(
                "NoBaseline",
                $"The baseline {fault}, so nothing was compared. "
                    + "Give a JSON report of Export-ProtocolReport, or results.");
        }

        _gaps = new InputGaps();
    }

    private protected override void Process()
    {
        foreach (var item in ReportInput.Items(InputObject))
        {
            Attempt(() => Add(item, _results, errors => throw new ModelException(errors)));
        }
    }

    private protected override void End()
    {
        WriteAll(ReportComparison.Compare(_baseline, _results));
        if (_gaps!.Errors is [var first, ..])
        {
            Stop("IncompleteResults", $"Goals may be missing from the comparison, because of this error: {first}");
        }
    }

    private protected override void Finish() => _gaps?.Dispose();

    private static void Stop(string code, string message) =>
        ScriptStopper.Stop(new UsageException(code, message, ErrorCategory.InvalidData).ToRecord());

    private void WarnOfBaseline(IReadOnlyList<Finding> errors) => Warn(
        from error in errors
        select error with { Message = $"The baseline may lack goals, because of this error: {error.Message}" });

    /// <summary>Adds a result, or those of the reports that a path names.</summary>
    private void Add(object item, List<GoalResult> results, Action<IReadOnlyList<Finding>> onErrors)
    {
        var value = Portable.Unwrap(item);
        if (value is not (string or FileInfo or PathInfo))
        {
            results.Add(ReportInput.Result(value));
            return;
        }

        var paths = this.ExistingPaths(value is FileInfo file ? file.FullName : $"{value}");
        var reports = paths.Select(path => ReportInput.Read(path, Cancellation)).ToList();
        results.AddRange(reports.SelectMany(report => report.Results));
        if (reports.SelectMany(report => report.Errors).ToList() is [_, ..] errors)
        {
            onErrors(errors);
        }
    }
}
