using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Formats;

internal enum ModelSyntax
{
    Yaml,
    Cpsa,
}

/// <summary>Reads a model in whichever syntax it has.</summary>
internal static class ModelReader
{
    /// <summary>
    /// The protocols of a file. Errors in it throw <see cref="ModelException"/>, and I/O errors pass through.
    /// </summary>
    public static ReadResult ReadFile(string path, ModelSyntax? syntax = null) => Read(TextFile.Read(path), path, syntax);

    /// <summary>
    /// The protocols of a text. Its syntax is the one given, or else that of the path's extension, or else that of its
    /// first line.
    /// </summary>
    public static ReadResult Read(string text, string path, ModelSyntax? syntax = null) => (syntax ?? SyntaxOfPath(path) ?? SyntaxOfText(text)) switch
    {
        ModelSyntax.Cpsa => CpsaReader.Read(text, path),
        _ => YamlReader.Read(text, path),
    };

    public static ModelSyntax? SyntaxOfPath(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".yaml" or ".yml" => ModelSyntax.Yaml,
        ".scm" or ".lsp" or ".lisp" => ModelSyntax.Cpsa,
        _ => null,
    };

    private static ModelSyntax SyntaxOfText(string text) => text.AsSpan().TrimStart('\uFEFF').TrimStart() is ['(' or ';', ..] ? ModelSyntax.Cpsa : ModelSyntax.Yaml;
}
