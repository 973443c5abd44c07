using System.Text;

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

    /// <summary>
    /// The format that was asked for, else the one that the path's extension stands for, else the first. It is spelt as
    /// in the table.
    /// </summary>
    private protected string ChooseFormat(string? asked, params (string Extension, string Format)[] formats)
    {
        if (asked is null && Path is null)
        {
            return formats[0].Format;
        }

        foreach (var (extension, format) in formats)
        {
            if (asked?.Equals(format, StringComparison.OrdinalIgnoreCase) ?? Path!.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            {
                return format;
            }
        }

        throw new UsageException(
            "UnknownFormat",
            $"The name '{Path}' does not tell the format. Give -Format, or end the name in one of {string.Join(", ", formats.Select(known => known.Extension))}.",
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

    /// <summary>Writes a file in one step, so that a failure leaves the old one whole.</summary>
    private protected void WriteFile(string path, string text)
    {
        var file = new FileInfo(this.FullPath(path));
        var objection =
            Directory.Exists(file.FullName) ? ("IsFolder", "is a folder. Give the name of a file")
            : file.Directory?.Exists != true ? ("PathNotFound", "is in a folder that does not exist. Create the folder first")
            : file.Exists && NoClobber ? ("FileExists", "already exists. Choose another name, or leave out -NoClobber")
            : file.Exists && file.IsReadOnly ? ("ReadOnly", "is read-only. Choose another name, or make it writable")
            : default;
        if (objection is (string code, string reason))
        {
            throw new UsageException(code, $"'{file.FullName}' {reason}.", code == "FileExists" ? ErrorCategory.ResourceExists : ErrorCategory.WriteError, path);
        }

        if (!ShouldProcess(file.FullName, "Write file"))
        {
            return;
        }

        try
        {
            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException("WriteFailed", $"'{file.FullName}' was not written. {exception.Message}", ErrorCategory.WriteError, path);
        }
    }

    private void Replace(string path, string text)
    {
        var draft = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path)!, $".{System.IO.Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: !NoClobber);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
