using System.Globalization;
using System.Text;
using YamlDotNet.Core;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// What the emitter cannot know of a text: whether another reader would take it for a number or a truth value, and
/// whether <see cref="PastedText"/> or <see cref="TermShield"/> would change it.
/// </summary>
internal static class YamlText
{
    private static readonly string[] OtherTypes = ["null", "true", "false", "yes", "no", "on", "off"];

    /// <summary>The emitter adds the quotes that YAML's own punctuation calls for.</summary>
    public static ScalarStyle StyleOfValue(string text) => Style(text, IsWordsOrTerm(text) && !MayRunOn(text));

    /// <summary>A key with a space could start a quantifier, as in <c>exists a: b.</c></summary>
    public static ScalarStyle StyleOfKey(string text) => Style(text, IsWordsOrTerm(text) && !text.Contains(' '));

    /// <summary>Reading cleans these up where they are pasted, so one that is meant must be an escape.</summary>
    public static bool NeedsEscape(char character) =>
        character is '“' or '”' or '„' or '‘' or '’'
        || (character != ' ' && char.IsWhiteSpace(character))
        || char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format;

    /// <summary>
    /// Escapes what the emitter takes for printable and <see cref="NeedsEscape"/> does not. That stands only between
    /// double quotes.
    /// </summary>
    public static string EscapeRest(string document)
    {
        var escaped = new StringBuilder(document.Length);
        foreach (var character in document)
        {
            if (character != '\n' && NeedsEscape(character))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");
            }
            else
            {
                escaped.Append(character);
            }
        }

        return escaped.ToString();
    }

    private static ScalarStyle Style(string text, bool mayBePlain) =>
        text.Any(NeedsEscape) ? ScalarStyle.DoubleQuoted
        : mayBePlain ? ScalarStyle.Plain
        : ScalarStyle.SingleQuoted;

    private static bool IsWordsOrTerm(string text)
    {
        var startsAsName = text.Length > 0 && (char.IsLetter(text[0]) || text[0] is '_' or '(');
        var isBalanced = text.AsSpan().Count('(') == text.AsSpan().Count(')') && text.AsSpan().Count('"') % 2 == 0;
        var isOfOtherType = OtherTypes.Contains(text, StringComparer.OrdinalIgnoreCase);
        return startsAsName && isBalanced && !isOfOtherType && !text.AsSpan().ContainsAny("`\\∀∃");
    }

    /// <summary>Whether the next line's key could pass for a variable of a quantifier in this text.</summary>
    private static bool MayRunOn(string text) =>
        text.EndsWith(',')
        || text.EndsWith("exists", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith("forall", StringComparison.OrdinalIgnoreCase);
}
