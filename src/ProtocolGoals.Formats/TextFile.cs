using System.Text;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats;

/// <summary>Turns files as editors save them, and text as it is pasted, into what the readers expect.</summary>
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
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new ModelException("NotText", "This is not a text file. Save the model as plain text, in UTF-8 or UTF-16.", new Source(path, 1, 1))
            : text;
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

    /// <summary>
    /// The text with one kind of line end, space and double quote, and without invisible marks. Curly quotes inside
    /// straight ones are the user's text, and stay. Lines keep their numbers.
    /// </summary>
    public static string Clean(string text, string path)
    {
        if (text.Length > InputLimits.FileSize)
        {
            throw TooLarge(path);
        }

        var clean = new StringBuilder(text.Length);
        var opener = '\0';
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (character is '\uFEFF' or '\u200B' or '\u2060' or '\u00AD' || (character == '\r' && text.AsSpan(i).StartsWith("\r\n")))
            {
                continue;
            }

            if (character == '\f' && IsAtEdgeOfLine(text, i))
            {
                continue;
            }

            if (IsLineEnd(character))
            {
                (character, opener) = ('\n', '\0');
            }
            else if (character > '~' && char.IsWhiteSpace(character))
            {
                character = ' ';
            }
            else if (character == '\\' && opener != '\0' && i + 1 < text.Length && text[i + 1] is '"' or '\\')
            {
                clean.Append(character);
                character = text[++i];
            }
            else if (character == '"' || (character is '“' or '”' or '„' && (opener != '"' || !ClosesStraight(text, i))))
            {
                (character, opener) = ('"', opener == '\0' ? character : '\0');
            }

            clean.Append(character);
        }

        return clean.ToString();
    }

    /// <summary>Whether some editor shows a new line after the character. A comment must end there too.</summary>
    public static bool IsLineEnd(char character) =>
        character is '\n' or '\r' or '\v' or '\f' or '\u0085' or '\u2028' or '\u2029';

    // Lisp files part their pages with a form feed on a line of its own, which editors count as one line.
    private static bool IsAtEdgeOfLine(string text, int at) =>
        at == 0 || at == text.Length - 1 || text[at - 1] is '\n' or '\r' || text[at + 1] is '\n' or '\r';

    private static bool ClosesStraight(string text, int from) =>
        text.AsSpan(from, Math.Min(text.Length - from, 1024)).IndexOfAny('"', '\n') is >= 0 and var at && text[from + at] == '"';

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
            var isUtf8 = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == System.Buffers.OperationStatus.Done;
            text.Append(decoded[..(isUtf8 ? rune.EncodeToUtf16(decoded) : Windows1252.GetChars(bytes[..1], decoded))]);
            bytes = bytes[(isUtf8 ? length : 1)..];
        }

        return text.ToString();
    }

    private static ModelException TooLarge(string path) => new(
        "LimitExceeded", $"The model is larger than {InputLimits.FileSize >> 20} MB, which is the limit. Split it into several files.", new Source(path, 1, 1));
}
