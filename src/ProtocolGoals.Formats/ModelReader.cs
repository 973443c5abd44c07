namespace ProtocolGoals.Formats;

/// <summary>Reads a model in whichever format it has.</summary>
internal static class ModelReader
{
    /// <summary>
    /// The protocols of a file. Errors in it throw <see cref="ModelException"/>, and I/O errors pass through.
    /// </summary>
    public static ReadResult ReadFile(string path, FileFormat? format = null) =>
        Read(TextFile.Read(path), path, format);

    /// <summary>The protocols of a text, in the format given or else in the one that it seems to have.</summary>
    public static ReadResult Read(string text, string path, FileFormat? format = null)
    {
        format ??= FileFormats.ModelReaders.OfFile(path, text);
        return format.ReadModels!(text, path);
    }
}
