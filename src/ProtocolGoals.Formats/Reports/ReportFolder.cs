using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats.Reports;

/// <summary>The folder that a report's paths are shown relative to, such as the root of a repository.</summary>
internal sealed record ReportFolder(string Path)
{
    /// <summary>
    /// The path from this folder with forward slashes, if the file is inside it. Any other path stays as it is.
    /// </summary>
    public string Shorten(string path)
    {
        var prefix = System.IO.Path.EndsInDirectorySeparator(Path) ? Path : Path + System.IO.Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            ? path[prefix.Length..].Replace(System.IO.Path.DirectorySeparatorChar, '/')
            : path;
    }

    public string Locate(Source? source) => source is null ? "" : $"{Shorten(source.Path)}:{source.Line}";
}
