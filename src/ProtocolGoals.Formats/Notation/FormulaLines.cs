namespace ProtocolGoals.Formats.Notation;

/// <summary>Breaks a printed formula into lines, before its connectives and never inside a tag or a name.</summary>
internal static class FormulaLines
{
    /// <summary>Each line is as long as fits the width, but has at least one atomic formula.</summary>
    public static List<string> Of(string formula, int width)
    {
        var lines = new List<string>();
        var start = 0;
        var end = 0;
        foreach (var next in Breaks(formula))
        {
            if (next - start > width && end > start)
            {
                lines.Add(formula[start..end]);
                start = end + 1;
            }

            end = next;
        }

        lines.Add(formula[start..]);
        return lines;
    }

    /// <summary>The place of each space before a connective, and that of the end.</summary>
    private static IEnumerable<int> Breaks(string formula)
    {
        char? quote = null;
        for (var at = 0; at < formula.Length; at++)
        {
            var character = formula[at];
            if (quote is not null)
            {
                at += character == '\\' ? 1 : 0;
                quote = character == quote ? null : quote;
            }
            else if (character is '"' or '`')
            {
                quote = character;
            }
            else if (formula.AsSpan(at).StartsWith(" and ") || formula.AsSpan(at).StartsWith(" or "))
            {
                yield return at;
            }
        }

        yield return formula.Length;
    }
}
