using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Explains why a text is not YAML, in terms of what its author most likely meant.</summary>
internal static partial class YamlFaults
{
    public const string QuoteTerms = "If it is a term, put the whole of it between single quotes, as in '{na, a}pk(b)', or write enc(na, a, pk(b)).";

    public const string Unreadable = "What follows cannot be read.";

    private const string UseBlock = "Write 'messages: |' and then the lines without their dashes: in such a block any notation is safe from YAML.";

    public static string Duplicate(string key, Source first) =>
        $"The key '{Spelling.Shorten(key)}' is a duplicate: it is already on line {first.Line}. Remove or rename one of the two."
        + (key.ToLowerInvariant() switch
        {
            "send" or "recv" or "load" or "store" => " Each event of a trace starts with a dash of its own.",
            "protocol" => " Separate two protocols with a line of three dashes (---).",
            _ => "",
        });

    /// <summary>
    /// Reports the fault that stopped YAML, and every other line with a trap of the same well-known kinds.
    /// </summary>
    public static void Report(Snippet file, int start, int end, string complaint, Diagnostics diagnostics)
    {
        (start, end) = (Math.Min(start, file.Text.Length), Math.Min(Math.Max(start, end), file.Text.Length));
        var (first, last) = (file.Locate(start).Line, file.Locate(end).Line);
        var (isExplained, offset, number, blockIndent) = (false, 0, 0, int.MaxValue);
        var shielded = TermShield.Hide(file.Text);
        foreach (var line in shielded.Split('\n'))
        {
            number++;
            var indent = line.Length - line.AsSpan().TrimStart(' ').Length;
            if (indent <= blockIndent && line.AsSpan().Trim() is not ([] or ['#', ..]))
            {
                blockIndent = BlockHeader().IsMatch(line) ? indent : int.MaxValue;
                if (Trap(line) is var (column, message))
                {
                    diagnostics.Error("InvalidYaml", message, file.Locate(offset + column));
                    isExplained |= number >= first - 1 && number <= last + 1;
                }
            }

            offset += line.Length + 1;
        }

        if (!isExplained)
        {
            diagnostics.Error("InvalidYaml", $"This is not valid YAML. {complaint.TrimEnd('.')}. {Mend(complaint)}", file.Locate(Place(complaint, shielded, start, end)));
        }
    }

    private static int Place(string complaint, string text, int start, int end) =>
        complaint == Unreadable ? Unclosed(text, start) : complaint.Contains("invalid mapping", StringComparison.Ordinal) ? end : start;

    /// <summary>
    /// The first bracket from <paramref name="start"/> on that is never closed, or else that place itself.
    /// </summary>
    private static int Unclosed(string text, int start)
    {
        var (first, depth) = (start, 0);
        for (var i = start; i < text.Length; i++)
        {
            first = depth == 0 ? i : first;
            depth = text[i] is '[' or '{' ? depth + 1 : text[i] is ']' or '}' ? Math.Max(depth - 1, 0) : depth;
        }

        return depth > 0 ? first : start;
    }

    private static string Mend(string complaint) =>
        complaint == Unreadable || complaint.Contains("flow", StringComparison.Ordinal)
            ? "Check that each [ and { on this line or near it is closed, and that commas separate their items."
        : complaint.Contains("quoted", StringComparison.Ordinal) ? "Check that the quote is closed. Between single quotes a backslash is plain text."
        : "Check that the line is indented like its neighbours, and that a space follows each key's colon. Put a value that holds ': ' between single quotes.";

    private static (int Column, string Message)? Trap(string line) =>
        TabIndent().Match(line) is { Success: true } tab ? (tab.Length - 1, "This line is indented with a tab, which YAML does not allow. Indent it with spaces.")
        : line.StartsWith("```", StringComparison.Ordinal) ? (0, "This is a Markdown fence, which is not part of the model. Remove the line.")
        : Braces().Match(line) is { Success: true } braces
            ? (braces.Groups[1].Index, "YAML takes an unquoted {…} for a map. " + (Arrow().IsMatch(line) ? UseBlock + " Or write enc(na, a, pk(b))." : QuoteTerms))
        : LeadingTag().Match(line) is { Success: true } tag
            ? (tag.Groups[1].Index, "YAML takes the quotes at the start of a value for its own. Put the term in parentheses, as in (\"hello\", a).")
        : null;

    [GeneratedRegex(@"^ *\t")]
    private static partial Regex TabIndent();

    [GeneratedRegex(@":\s+[|>][-+0-9]*\s*(#.*)?$", RegexOptions.NonBacktracking)]
    private static partial Regex BlockHeader();

    [GeneratedRegex(@"^[^'""#:]*:\s+(\{[^:#]*\}\s*[\w({])", RegexOptions.NonBacktracking)]
    private static partial Regex Braces();

    [GeneratedRegex(@"^[^'""#:{\[]*:\s+(""[^""\\]*""\s*[,=])", RegexOptions.NonBacktracking)]
    private static partial Regex LeadingTag();

    [GeneratedRegex("->|→|<-")]
    private static partial Regex Arrow();
}
