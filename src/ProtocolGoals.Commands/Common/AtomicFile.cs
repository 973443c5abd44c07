using System.Text;

namespace ProtocolGoals.Commands;

/// <summary>Writes a file in one step, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    /// <summary>A link stays a link, and a file that is replaced keeps its permissions.</summary>
    public static void Write(FileInfo file, string text, bool overwrite)
    {
        var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        var path = target.FullName;
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}.tmp");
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

            File.Move(draft, path, overwrite);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
