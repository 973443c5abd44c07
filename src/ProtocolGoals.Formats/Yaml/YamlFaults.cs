using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Explains why a text is not YAML, in terms of what its author most likely meant.</summary>
internal static partial class YamlFaults
{
    public const string QuoteTerms =
        "If it is a term, put the whole of it between single quotes, as in '{na, a}pk(b)', or write enc(na, a, pk(b)).";

    public const string Unreadable = "What follows cannot be read.";

    private const string UseBlock =
        "Write 'messages: |' and then the lines without their dashes: in such a block any notation is safe from YAML. "
        + "Or write enc(na, a, pk(b)).";

    public static string Duplicate(string key, Source first) =>
        $"The key '{Spelling.Shorten(key)}' is a duplicate: it is already on line {first.Line}. "
        + "Remove or rename one of the two."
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
        var shielded = TermShield.Hide(file.Text);
        var isExplained = false;
        foreach (var (offset, message) in Traps(shielded))
        {
            var source = file.Locate(offset);
            diagnostics.Error("InvalidYaml", message, source);
            isExplained |= source.Line >= first - 1 && source.Line <= last + 1;
        }

        if (!isExplained)
        {
            var message = $"This is not valid YAML. {complaint.TrimEnd('.')}. {Mend(complaint)}";
            diagnostics.Error("InvalidYaml", message, file.Locate(Place(complaint, shielded, start, end)));
        }
    }

    /// <summary>The traps of all lines but comments and those of blocks, where any text is safe.</summary>
    private static IEnumerable<(int Offset, string Message)> Traps(string text)
    {
        var offset = 0;
        var blockIndent = int.MaxValue;
        foreach (var line in text.Split('\n'))
        {
            var indent = line.Length - line.AsSpan().TrimStart(' ').Length;
            var saysNothing = line.AsSpan().Trim() is [] or ['#', ..];
            if (indent <= blockIndent && !saysNothing)
            {
                blockIndent = BlockHeader().IsMatch(line) ? indent : int.MaxValue;
                if (Trap(line) is var (column, message))
                {
                    yield return (offset + column, message);
                }
            }

            offset += line.Length + 1;
        }
    }

    private static int Place(string complaint, string text, int start, int end) =>
        complaint == Unreadable ? Unclosed(text, start)
        : complaint.Contains("invalid mapping", StringComparison.Ordinal) ? end
        : start;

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

    private static string Mend(string complaint)
    {
        if (complaint == Unreadable || complaint.Contains("flow", StringComparison.Ordinal))
        {
            return "Check that each [ and { on this line or near it is closed, and that commas separate their items.";
        }

        return complaint.Contains("quoted", StringComparison.Ordinal)
            ? "Check that the quote is closed. Between single quotes a backslash is plain text."
            : "Check that the line is indented like its neighbours, and that a space follows each key's colon. "
                + "Put a value that holds ': ' between single quotes.";
    }

    private static (int Column, string Message)? Trap(string line)
    {
        if (TabIndent().Match(line) is { Success: true } tab)
        {
            const string Advice = "Indent it with spaces.";
            return (tab.Length - 1, $"This line is indented with a tab, which YAML does not allow. {Advice}");
        }

        if (line.StartsWith("```", StringComparison.Ordinal))
        {
            return (0, "This is a Markdown fence, which is not part of the model. Remove the line.");
        }

        if (Braces().Match(line) is { Success: true } braces)
        {
            var advice = Arrow().IsMatch(line) ? UseBlock : QuoteTerms;
            return (braces.Groups[1].Index, $"YAML takes an unquoted {{…}} for a map. {advice}");
        }

        if (LeadingTag().Match(line) is { Success: true } tag)
        {
            const string Advice = "Put the term in parentheses, as in (\"hello\", a).";
            return (tag.Groups[1].Index, $"YAML takes the quotes at the start of a value for its own. {Advice}");
        }

        return null;
    }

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
