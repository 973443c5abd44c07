using System.Text.Json;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The results of a report that was read, and the errors that it says kept others out of it.</summary>
internal sealed record ImportedReport(IReadOnlyList<GoalResult> Results, IReadOnlyList<ErrorData> Errors);

/// <summary>
/// The report as JSON, and back. Reading runs no search, but every attack has to pass the checker again.
/// </summary>
internal static class JsonReport
{
    public static string Write(Report report) => JsonText.Write(report);

    /// <summary>Gives every result or none, since a report with a gap could pass for one without.</summary>
    /// <exception cref="ModelException">It is no report, or was changed after it was written.</exception>
    public static ImportedReport Read(string text, string path, CancellationToken cancellation = default)
    {
        var report = Parse(text, path);
        var findings = ReportCheck.Faults(report).Select(fault => Rejection(fault, path)).ToList();
        ThrowIfRejected();

        var readers = report.Models
            .Select(model => Attempt($"its model of '{model.Protocol}'", () => new ResultReader(model, path)))
            .ToList();
        ThrowIfRejected();

        var results = report.Results
            .Select(result => Attempt($"'{result.Name}' of '{result.Protocol}'", () => Rebuild(result)))
            .ToList();
        ThrowIfRejected();
        return new([.. results.OfType<GoalResult>()], report.Errors);

        GoalResult Rebuild(ResultData result)
        {
            cancellation.ThrowIfCancellationRequested();
            return readers[result.Model]!.Read(result);
        }

        void ThrowIfRejected()
        {
            if (findings.Count > 0)
            {
                throw new ModelException(findings);
            }
        }

        T? Attempt<T>(string subject, Func<T> rebuild)
            where T : class
        {
            try
            {
                return rebuild();
            }
            catch (ModelException exception)
            {
                var first = exception.Findings[0];
                findings.Add(first.Code == "AttackRejected"
                    ? first with { Message = $"{path}: {first.Message}", Source = null }
                    : Rejection($"{subject} is not what was tested ({first.Message.TrimEnd('.')})", path));
                return null;
            }
        }
    }

    private static Report Parse(string text, string path)
    {
        try
        {
            var (tool, format) = JsonText.Read<Preamble>(text);
            if (tool != Report.ToolName || format is null)
            {
                throw new ModelException("NotAReport", $"{path} is not a report of {Report.ToolName}. {UseJson}", null);
            }

            return format switch
            {
                Report.CurrentFormat => JsonText.Read<Report>(text),
                FirstFormat.Number => FirstFormat.Read(text),
                _ => throw new ModelException(
                    "UnknownReportFormat",
                    $"{path} is a report of format {format}, and version {Report.ModuleVersion} reads formats "
                        + $"{FirstFormat.Number} and {Report.CurrentFormat}. Update the module.",
                    null),
            };
        }
        catch (JsonException exception)
        {
            var line = (int)(exception.LineNumber ?? 0) + 1;
            var column = (int)(exception.BytePositionInLine ?? 0) + 1;
            var detail = exception.Message.Split(" Path: ")[0].Replace($"{typeof(Report).Namespace}.", "");
            throw new ModelException(
                "NotAReport",
                $"This is not a whole JSON report (at {exception.Path ?? "$"}: {detail.TrimEnd('.')}). {UseJson}",
                new Source(path, line, column));
        }
    }

    private static string UseJson => "Only a file that Export-ProtocolReport wrote with -Format Json can be read back.";

    private static Finding Rejection(string fault, string path) => new(
        Severity.Error,
        "ReportRejected",
        $"{path}: The report cannot be trusted: {fault}. Restore the file, or test the goals and export them again.",
        null);

    private sealed record Preamble(string? Tool, int? Format);
}
