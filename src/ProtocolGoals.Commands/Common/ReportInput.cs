using ProtocolGoals.Formats;

namespace ProtocolGoals.Commands;

/// <summary>Gets the results that the report cmdlets work on, from the pipeline or from a file.</summary>
internal static class ReportInput
{
    /// <summary>The items of an argument, which a failed command may have left null.</summary>
    public static List<object> Items(object?[]? argument) => [.. (argument ?? []).OfType<object>()];

    /// <summary>
    /// The result that an item is. Were the parameter typed, PowerShell would drop any other item and the report not
    /// know of it.
    /// </summary>
    public static GoalResult Result(object item) => Portable.Unwrap(item) switch
    {
        GoalResult result => result,
        ErrorRecord error =>
            throw new UsageException("UpstreamError", error.ToString(), ErrorCategory.InvalidData, item),
        _ => throw Portable.Unexpected(item, "results of Test-SecurityGoal"),
    };

    /// <summary>The results of a JSON report, and the errors that it records.</summary>
    public static (IReadOnlyList<GoalResult> Results, IReadOnlyList<Finding> Errors) Read(
        string path, CancellationToken cancellation)
    {
        var formats = FileFormats.ReportReaders;
        if (Directory.Exists(path))
        {
            var message = $"'{path}' is a folder. Name a report in it, or use a pattern such as ";
            throw new UsageException("IsFolder", $"{message}*{formats.Extensions()[0]}.", target: path);
        }

        var text = TextFile.Decode(File.ReadAllBytes(path));
        var report = formats.OfFile(path, text).ReadReport!(text, path, cancellation);
        var errors =
            from error in report.Errors
            select new Finding(Severity.Error, "IncompleteReport", error.Message, error.Source);
        return (report.Results, [.. errors]);
    }
}
