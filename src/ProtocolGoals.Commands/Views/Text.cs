namespace ProtocolGoals.Commands;

/// <summary>Lays out text for a terminal of 80 columns.</summary>
internal static class Text
{
    private const int Width = 79;
    private const int LeastRoom = 20;

    /// <summary>The text after a prefix, with its later lines indented as far as the prefix reaches.</summary>
    public static string Hang(string prefix, string text)
    {
        var lines = Break(Printable(text), Math.Max(Width - prefix.Length, LeastRoom));
        return prefix + string.Join(Environment.NewLine + new string(' ', prefix.Length), lines);
    }

    /// <summary>The text as lines of at most this width, broken at spaces where it has any.</summary>
    public static List<string> Break(string text, int width)
    {
        var lines = new List<string>();
        var rest = text.AsSpan();
        while (rest.Length > width)
        {
            var space = rest[..(width + 1)].LastIndexOf(' ');
            var whole = char.IsLowSurrogate(rest[width]) ? width - 1 : width;
            var cut = space > 0 ? space : whole;
            lines.Add(rest[..cut].ToString());
            rest = rest[cut..].TrimStart(' ');
        }

        lines.Add(rest.ToString());
        return lines;
    }

    /// <summary>A list after a prefix, broken between its items where they fit a line.</summary>
    public static string Hang(string prefix, IReadOnlyList<string> items)
    {
        var rows = new List<string>();
        foreach (var item in items.Select((item, i) => i < items.Count - 1 ? item + "," : item))
        {
            if (rows.Count > 0 && prefix.Length + rows[^1].Length + 1 + item.Length <= Width)
            {
                rows[^1] += " " + item;
            }
            else
            {
                rows.Add(item);
            }
        }

        var indent = new string(' ', prefix.Length);
        return string.Join(Environment.NewLine, rows.Select((row, i) => Hang(i == 0 ? prefix : indent, row)));
    }

    /// <summary>
    /// The text with control characters spelt out, so that a name from a model cannot steer the terminal.
    /// </summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(Printable)) : text;

    private static string Printable(char character) =>
        char.IsControl(character) ? $"\\u{(int)character:x4}" : character.ToString();
}
