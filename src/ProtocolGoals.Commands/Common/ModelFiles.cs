using ProtocolGoals.Formats;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Commands;

/// <summary>
/// Reads the models that paths name, for a cmdlet. One file that cannot be read does not stop the others.
/// </summary>
internal sealed class ModelFiles(ProtocolCmdlet cmdlet, Action<Protocol> use, string? format = null, Choices? choices = null)
{
    private ModelSyntax? Syntax => format is null ? null : Enum.Parse<ModelSyntax>(format, ignoreCase: true);

    /// <summary>Reads files, and all the models in and below folders.</summary>
    public void Read(IEnumerable<string>? paths, bool isLiteral)
    {
        foreach (var path in paths ?? [])
        {
            cmdlet.Attempt(() =>
            {
                foreach (var file in FilesOf(path, isLiteral))
                {
                    cmdlet.Attempt(() => Use(ModelReader.ReadFile(file, Syntax)));
                }
            });
        }
    }

    /// <summary>Reads a model that has no file. What it includes is looked for in the current location.</summary>
    public void ReadText(string text)
    {
        var folder = text.Contains("(include", StringComparison.Ordinal) ? cmdlet.SessionState.Path.CurrentFileSystemLocation.ProviderPath : "";
        Use(ModelReader.Read(text, Path.Combine(folder, "<text>"), Syntax));
    }

    private List<string> FilesOf(string path, bool isLiteral)
    {
        var files = new List<string>();
        foreach (var match in cmdlet.ExistingPaths(path, isLiteral))
        {
            files.AddRange(Directory.Exists(match) ? ModelsIn(new DirectoryInfo(match)) : [match]);
        }

        return files.Count > 0 ? files : throw new UsageException(
            "NoModel", $"'{path}' holds no model. A model's name ends in .yaml, .yml, .scm, .lsp or .lisp.", ErrorCategory.ObjectNotFound, path);
    }

    // Hidden folders hold other tools' YAML, and a link to a folder could lead in a circle.
    private static IEnumerable<string> ModelsIn(DirectoryInfo folder) => folder.EnumerateFileSystemInfos()
        .Where(entry => !entry.Name.StartsWith('.'))
        .OrderBy(entry => entry.Name, StringComparer.Ordinal)
        .SelectMany(entry => entry is DirectoryInfo inner ? inner.LinkTarget is null ? ModelsIn(inner) : []
            : ModelReader.SyntaxOfPath(entry.Name) is null ? [] : new[] { entry.FullName });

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
