using System.Buffers;
using System.Globalization;
using System.Text;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// Makes a model's text fit to show: visible, measured in cells of a monospaced font, and broken into lines.
/// </summary>
internal static class DisplayText
{
    /// <summary>
    /// The text on one line, with \uXXXX for whatever cannot be seen, reorders its neighbours, or is not allowed in
    /// XML.
    /// </summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var visible = new StringBuilder();
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var isWellFormed = Rune.DecodeFromUtf16(rest, out var rune, out var length) == OperationStatus.Done;
            var isShown = isWellFormed && !IsHidden(rune);
            foreach (var unit in rest[..length])
            {
                _ = isShown ? visible.Append(unit) : visible.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}");
            }

            rest = rest[length..];
        }

        return visible.ToString();
    }

    /// <summary>The text as the content of an element or a quoted attribute, in XML or HTML.</summary>
    public static string Markup(string text) => new StringBuilder(Visible(text))
        .Replace("&", "&amp;")
        .Replace("<", "&lt;")
        .Replace(">", "&gt;")
        .Replace("\"", "&quot;")
        .ToString();

    public static string Count(int count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Width);

    /// <summary>
    /// The visible text in lines of at most this width, broken so that terms stay whole where they can.
    /// </summary>
    public static List<string> Wrap(string text, int width)
    {
        var visible = Visible(text);
        var lines = new List<string>();
        for (var start = 0; start < visible.Length;)
        {
            var end = LineEnd(visible, start, width);
            lines.Add(visible[start..end].TrimEnd(' '));
            start = end;
        }

        return lines;
    }

    // The best break fills a third of the line, is at a space, lies inside the fewest brackets, and comes last.
    private static int LineEnd(string text, int start, int width)
    {
        var (used, depth) = (0, 0);
        (bool IsFull, bool IsSpace, int Height, int End) best = (false, false, int.MinValue, 0);
        for (var end = start; end < text.Length;)
        {
            var (character, length) = (text[end], StringInfo.GetNextTextElementLength(text, end));
            used += Width(text.Substring(end, length));
            if (used > width && end > start && character != ' ')
            {
                return best.End > 0 ? best.End : end;
            }

            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            var here = (used > width / 3, character == ' ' && !IsBesideEquals(text, end), -depth, end + length);
            best = character is ' ' or '(' or '-' && here.CompareTo(best) > 0 ? here : best;
            end += length;
        }

        return text.Length;
    }

    private static bool IsBesideEquals(string text, int index) =>
        text.AsSpan(index + 1).StartsWith("=") || text.AsSpan(0, index).EndsWith("=");

    private static bool IsHidden(Rune rune)
    {
        var category = Rune.GetUnicodeCategory(rune);
        var isInvisible = category is UnicodeCategory.Control or UnicodeCategory.Format;
        var breaksLine = category is UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
        var isForbiddenInXml = rune.Value is 0xFFFE or 0xFFFF;
        return isInvisible || breaksLine || isForbiddenInXml;
    }

    // East Asian scripts and emoji take two cells.
    private static int Width(Rune rune) =>
        Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark ? 0
        : rune.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2600 and <= 0x27BF) or >= 0x2E80 ? 2
        : 1;
}
