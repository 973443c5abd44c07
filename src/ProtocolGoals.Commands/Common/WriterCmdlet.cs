using ProtocolGoals.Formats;

namespace ProtocolGoals.Commands;

/// <summary>
/// The base of cmdlets that write a file, or give text without a path. Each declares <c>SupportsShouldProcess</c>.
/// </summary>
public abstract class WriterCmdlet : ProtocolCmdlet
{
    /// <summary>The file to write. It is never taken for a pattern.</summary>
    [Parameter(Position = 0)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>The format that was asked for, else that of the path's extension, else the first.</summary>
    private protected FileFormat ChooseFormat(string? asked, FileFormat[] formats)
    {
        if (asked is not null)
        {
            return formats.Named(asked)!;
        }

        if (Path is null)
        {
            return formats[0];
        }

        return formats.OfPath(Path) ?? throw new UsageException(
            "UnknownFormat",
            $"The name '{Path}' does not tell the format. "
                + $"Give -Format, or end the name in one of {string.Join(", ", formats.Extensions())}.",
            target: Path);
    }

    /// <summary>Writes the text to <see cref="Path"/>, or to the pipeline if there is none.</summary>
    private protected void WriteText(string text)
    {
        if (Path is null)
        {
            WriteObject(text);
        }
        else
        {
            WriteFile(Path, text);
        }
    }

    private void WriteFile(string path, string text)
    {
        var file = new FileInfo(this.FullPath(path));
        DemandWritable(file, path);
        if (!ShouldProcess(file.FullName, "Write file"))
        {
            return;
        }

        try
        {
            AtomicFile.Write(file, text, overwrite: !NoClobber);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var message = $"'{file.FullName}' was not written. {exception.Message}";
            throw new UsageException("WriteFailed", message, ErrorCategory.WriteError, path);
        }
    }

    private void DemandWritable(FileInfo file, string path)
    {
        if (Directory.Exists(file.FullName))
        {
            throw Refusal("IsFolder", "is a folder. Give the name of a file");
        }

        if (file.Directory?.Exists != true)
        {
            throw Refusal("PathNotFound", "is in a folder that does not exist. Create the folder first");
        }

        if (file.Exists && NoClobber)
        {
            const string Reason = "already exists. Choose another name, or leave out -NoClobber";
            throw Refusal("FileExists", Reason, ErrorCategory.ResourceExists);
        }

        if (file.Exists && file.IsReadOnly)
        {
            throw Refusal("ReadOnly", "is read-only. Choose another name, or make it writable");
        }

        UsageException Refusal(string code, string reason, ErrorCategory category = ErrorCategory.WriteError) =>
            new(code, $"'{file.FullName}' {reason}.", category, path);
    }
}
