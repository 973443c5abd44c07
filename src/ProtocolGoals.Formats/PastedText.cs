using System.Text;

namespace ProtocolGoals.Formats;

/// <summary>Turns text as it is pasted from papers and web pages into what the readers expect.</summary>
internal static class PastedText
{
    private const char NoQuote = '\0';

    /// <summary>How far a closing quote is looked for.</summary>
    private const int Reach = 1024;

    /// <summary>
    /// The text with one kind of line end, space and double quote, and without invisible marks. Curly quotes inside
    /// straight ones are the user's text, and stay. Lines keep their numbers.
    /// </summary>
    public static string Clean(string text, string path)
    {
        if (text.Length > InputLimits.FileSize)
        {
            throw TextFile.TooLarge(path);
        }

        var clean = new StringBuilder(text.Length);
        var opener = NoQuote;
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (IsDropped(text, i))
            {
                continue;
            }

            if (IsLineEnd(character))
            {
                clean.Append('\n');
                opener = NoQuote;
            }
            else if (character > '~' && char.IsWhiteSpace(character))
            {
                clean.Append(' ');
            }
            else if (opener != NoQuote && text.AsSpan(i) is ['\\', '"' or '\\', ..])
            {
                clean.Append(character).Append(text[++i]);
            }
            else if (IsQuote(text, i, opener))
            {
                clean.Append('"');
                opener = opener == NoQuote ? character : NoQuote;
            }
            else
            {
                clean.Append(character);
            }
        }

        return clean.ToString();
    }

    /// <summary>
    /// A name or tag with its accents joined to their letters. Systems store them either way and show both alike, and
    /// two tags that differed only in that would keep a message from being received, and so hide an attack.
    /// </summary>
    public static string Compose(string word)
    {
        try
        {
            return word.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // Text with half of a surrogate pair has no normal form.
            return word;
        }
    }

    /// <summary>Whether some editor shows a new line after the character. A comment must end there too.</summary>
    public static bool IsLineEnd(char character) =>
        character is '\n' or '\r' or '\v' or '\f' or '\u0085' or '\u2028' or '\u2029';

    private static bool IsDropped(string text, int at) => text[at] switch
    {
        '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u00AD' => true,
        '\r' => text.AsSpan(at).StartsWith("\r\n"),
        '\f' => IsAtEdgeOfLine(text, at),
        _ => false,
    };

    // Lisp files part their pages with a form feed on a line of its own, which editors count as one line.
    private static bool IsAtEdgeOfLine(string text, int at) =>
        at == 0 || at == text.Length - 1 || text[at - 1] is '\n' or '\r' || text[at + 1] is '\n' or '\r';

    private static bool IsQuote(string text, int at, char opener) => text[at] switch
    {
        '"' => true,
        '“' or '”' or '„' => opener != '"' || !ClosesStraight(text, at),
        _ => false,
    };

    private static bool ClosesStraight(string text, int from)
    {
        var ahead = text.AsSpan(from, Math.Min(text.Length - from, Reach));
        var stop = ahead.IndexOfAny('"', '\n');
        return stop >= 0 && ahead[stop] == '"';
    }
}
