namespace ProtocolGoals.Formats.Reports;

/// <summary>The folder that a report's paths are shown relative to, such as the root of a repository.</summary>
internal sealed record ReportFolder(string Path)
{
    /// <summary>
    /// The path from this folder with forward slashes, if the file is inside it. Any other path stays as it is.
    /// </summary>
    public string Shorten(string path)
    {
        var separator = System.IO.Path.DirectorySeparatorChar;
        var prefix = System.IO.Path.EndsInDirectorySeparator(Path) ? Path : Path + separator;
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return path.StartsWith(prefix, comparison) ? path[prefix.Length..].Replace(separator, '/') : path;
    }

    public string Locate(Source? source) => source is null ? "" : $"{Shorten(source.Path)}:{source.Line}";
}
