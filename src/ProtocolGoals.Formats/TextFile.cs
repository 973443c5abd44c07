using System.Text;

namespace ProtocolGoals.Formats;

/// <summary>Turns files as editors save them into text.</summary>
internal static class TextFile
{
    private static readonly UTF8Encoding Utf8 = new(false);
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// The text of a file. One that is too large or not text throws <see cref="ModelException"/>; I/O errors pass
    /// through.
    /// </summary>
    public static string Read(string path)
    {
        // The length is found by reading, since a pipe or a device does not know its own.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var content = new MemoryStream();
        var buffer = new byte[16 * 1024];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, count);
            if (content.Length > InputLimits.FileSize)
            {
                throw TooLarge(path);
            }
        }

        var text = Decode(content.ToArray());
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            const string Message = "This is not a text file. Save the model as plain text, in UTF-8 or UTF-16.";
            throw new ModelException("NotText", Message, new Source(path, 1, 1));
        }

        return text;
    }

    /// <summary>
    /// UTF-8, UTF-16 or UTF-32, with or without a mark. Bytes that are not valid UTF-8 are Windows-1252.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => DecodeBytewise(rest),
        [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
        [0, 0, 0xFE, 0xFF, .. var rest] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => DecodeBytewise(bytes),
    };

    public static ModelException TooLarge(string path) => new(
        "LimitExceeded",
        $"The model is larger than {InputLimits.FileSize >> 20} MB, which is the limit. Split it into several files.",
        new Source(path, 1, 1));

    // A file that was edited on two systems can hold both encodings, so each stray byte is read on its own.
    private static string DecodeBytewise(ReadOnlySpan<byte> bytes)
    {
        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return Utf8.GetString(bytes);
        }

        var text = new StringBuilder(bytes.Length);
        Span<char> decoded = stackalloc char[2];
        while (!bytes.IsEmpty)
        {
            var status = Rune.DecodeFromUtf8(bytes, out var rune, out var length);
            var isUtf8 = status == System.Buffers.OperationStatus.Done;
            var count = isUtf8 ? rune.EncodeToUtf16(decoded) : Windows1252.GetChars(bytes[..1], decoded);
            text.Append(decoded[..count]);
            bytes = bytes[(isUtf8 ? length : 1)..];
        }

        return text.ToString();
    }
}
