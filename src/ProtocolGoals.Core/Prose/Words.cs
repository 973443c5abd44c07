using ProtocolGoals.Protocols;

namespace ProtocolGoals.Prose;

/// <summary>Lists and counts, as a sentence has them.</summary>
internal static class Words
{
    public static string List(IEnumerable<object> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    public static string Count(int count, string noun) => $"{count} {Plural(count, noun)}";

    public static string Plural(int count, string noun) => count == 1 ? noun : $"{noun}s";

    /// <summary>The sentences that are there, as one paragraph.</summary>
    public static string Paragraph(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));

    public static string Lines(IEnumerable<string> lines) => string.Join(Environment.NewLine, lines);

    /// <summary>The texts that are not empty, with a blank line between each two.</summary>
    public static string Paragraphs(params IEnumerable<string> texts) =>
        string.Join(Environment.NewLine + Environment.NewLine, texts.Where(text => text.Length > 0));

    public static string Of(Direction direction) => direction.ToString().ToLowerInvariant();
}
