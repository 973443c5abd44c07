using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Writes scalars so that this reader, and any other, gets the same text back.</summary>
internal static partial class YamlText
{
    /// <summary>
    /// The text as it stands if that is safe, or else between quotes. <paramref name="inFlow"/> is for an item between
    /// brackets.
    /// </summary>
    public static string Scalar(string text, bool inFlow = false) =>
        Plain().IsMatch(text) && !text.Contains(": ", StringComparison.Ordinal) && !(inFlow && text.AsSpan().ContainsAny(",:")) && !OtherType().IsMatch(text) && IsBalanced(text)
            ? text
        : !text.Any(NeedsEscape) ? $"'{text.Replace("'", "''", StringComparison.Ordinal)}'"
        : Escaped(text);

    // Reading cleans up these characters where they are pasted, so one that is meant must be an escape.
    private static bool NeedsEscape(char character) =>
        character is '“' or '”' or '„' or '‘' or '’' or >= '\uFFFE' || (character != ' ' && char.IsWhiteSpace(character))
        || char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format;

    private static bool IsBalanced(string text) => text.Count('('.Equals) == text.Count(')'.Equals) && text.Count('"'.Equals) % 2 == 0;

    private static string Escaped(string text)
    {
        var escaped = new StringBuilder("\"");
        foreach (var character in text)
        {
            escaped.Append(character switch
            {
                '\n' => "\\n",
                '"' or '\\' => $"\\{character}",
                _ => NeedsEscape(character) ? $"\\u{(int)character:x4}" : character.ToString(),
            });
        }

        return escaped.Append('"').ToString();
    }

    [GeneratedRegex(@"\A[\p{L}_(]([\p{L}\p{M}\p{Nd}_ ()""'.,:=^*/@-]*[\p{L}\p{M}\p{Nd}_)""'.])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\A(null|true|false|yes|no|on|off)\z", RegexOptions.IgnoreCase)]
    private static partial Regex OtherType();
}
