using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Models;

namespace ProtocolGoals.Formats;

/// <summary>Tells the user what a format could not say as the model does.</summary>
internal delegate void Warn(IEnumerable<Finding> findings);

/// <summary>A skeleton to export, and the execution to draw in its place if there is one.</summary>
internal sealed record Exhibit(Skeleton Skeleton, Execution? Execution)
{
    public Picture ToPicture() => Execution is null ? Picture.Of(Skeleton) : Picture.Of(Execution);
}

/// <summary>
/// All that is known about one kind of file: a row of <see cref="FileFormats"/>. What it cannot do is null.
/// </summary>
/// <param name="Name">What <c>-Format</c> calls it.</param>
/// <param name="Extensions">How its files' names end, in any letter case.</param>
internal sealed record FileFormat(string Name, string[] Extensions)
{
    /// <summary>Whether a model's text is in this format, for when its name does not tell.</summary>
    public Func<string, bool>? Recognizes { get; init; }

    /// <summary>Takes the text and its path. Errors in the text throw <see cref="ModelException"/>.</summary>
    public Func<string, string, ReadResult>? ReadModels { get; init; }

    public Func<IReadOnlyList<ProtocolDefinition>, Warn, string>? WriteModels { get; init; }

    /// <summary>Takes the text and its path. Errors in the text throw <see cref="ModelException"/>.</summary>
    public Func<string, string, CancellationToken, ImportedReport>? ReadReport { get; init; }

    public Func<Report, ReportFolder, string>? WriteReport { get; init; }

    public Func<IReadOnlyList<Exhibit>, Warn, string>? WriteSkeletons { get; init; }

    public bool IsFormatOf(string path) =>
        Array.Exists(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
