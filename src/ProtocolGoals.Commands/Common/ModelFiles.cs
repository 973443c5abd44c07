using ProtocolGoals.Formats;

namespace ProtocolGoals.Commands;

/// <summary>
/// Reads the models that paths name, for a cmdlet. One file that cannot be read does not stop the others.
/// </summary>
internal sealed class ModelFiles(
    ProtocolCmdlet cmdlet, Action<Protocol> use, string? format = null, Choices? choices = null)
{
    private FileFormat? Format => format is null ? null : FileFormats.ModelReaders.Named(format);

    /// <summary>Reads files, and all the models in and below folders.</summary>
    public void Read(IEnumerable<string>? paths, bool isLiteral)
    {
        foreach (var path in paths ?? [])
        {
            cmdlet.Attempt(() =>
            {
                foreach (var file in FilesOf(path, isLiteral))
                {
                    cmdlet.Attempt(() => Use(ModelReader.ReadFile(file, Format)));
                }
            });
        }
    }

    /// <summary>Reads a model that has no file. What it includes is looked for in the current location.</summary>
    public void ReadText(string text)
    {
        var mayInclude = text.Contains("(include", StringComparison.Ordinal);
        var folder = mayInclude ? cmdlet.SessionState.Path.CurrentFileSystemLocation.ProviderPath : "";
        Use(ModelReader.Read(text, Path.Combine(folder, "<text>"), Format));
    }

    private List<string> FilesOf(string path, bool isLiteral)
    {
        var files = new List<string>();
        foreach (var match in cmdlet.ExistingPaths(path, isLiteral))
        {
            files.AddRange(Directory.Exists(match) ? ModelsIn(new DirectoryInfo(match)) : [match]);
        }

        return files.Count > 0 ? files : throw NoModel(path);
    }

    private static UsageException NoModel(string path)
    {
        var extensions = FileFormats.ModelReaders.Extensions();
        var endings = $"{string.Join(", ", extensions[..^1])} or {extensions[^1]}";
        var message = $"'{path}' holds no model. A model's name ends in {endings}.";
        return new UsageException("NoModel", message, ErrorCategory.ObjectNotFound, path);
    }

    // Hidden folders hold other tools' YAML, and a link to a folder could lead in a circle.
    private static IEnumerable<string> ModelsIn(DirectoryInfo folder) => folder.EnumerateFileSystemInfos()
        .Where(entry => !entry.Name.StartsWith('.'))
        .OrderBy(entry => entry.Name, StringComparer.Ordinal)
        .SelectMany(entry => entry switch
        {
            DirectoryInfo { LinkTarget: null } inner => ModelsIn(inner),
            FileInfo when FileFormats.ModelReaders.OfPath(entry.Name) is not null => [entry.FullName],
            _ => [],
        });

    private void Use(ReadResult result)
    {
        cmdlet.Warn(result.Warnings);
        cmdlet.Report(result.Errors);
        foreach (var definition in result.Protocols)
        {
            use(new Protocol(choices is { } chosen ? definition with { Choices = chosen } : definition));
        }
    }
}
