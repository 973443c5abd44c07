namespace ProtocolGoals.Formats.Notation;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int Longest = 64;

    /// <summary>The nearest candidate, if one is near enough to be a slip: about one edit in three letters, ignoring case.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, int? maxDistance = null)
    {
        var (best, bestDistance) = ((string?)null, (maxDistance ?? Math.Max(1, (word.Length + 1) / 3)) + 1);
        foreach (var candidate in word.Length > Longest ? [] : candidates.Take(InputLimits.Variables))
        {
            if (Math.Abs(candidate.Length - word.Length) < bestDistance && Distance(word, candidate) is var distance
                && distance < bestDistance && distance < Math.Max(word.Length, candidate.Length))
            {
                (best, bestDistance) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary>A sentence that offers the nearest candidate, or else lists them as the <paramref name="plural"/>.</summary>
    public static string Advice(string word, IEnumerable<string> candidates, string plural)
    {
        var known = candidates.Take(InputLimits.Variables).Distinct().ToList();
        return Nearest(word, known) is { } nearest ? $"Did you mean '{nearest}'?"
            : known.Count == 0 ? $"There are no {plural}."
            : $"The {plural} are {string.Join(", ", known.Take(24).Select(Shorten))}{(known.Count > 24 ? ", …" : ".")}";
    }

    /// <summary>Text short enough to quote in a message.</summary>
    public static string Shorten(string text) => text.Length <= 80 ? text : text[..(char.IsLowSurrogate(text[77]) ? 76 : 77)] + "…";

    /// <summary>The number of insertions, deletions, replacements and swaps of neighbours between two words.</summary>
    public static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        int[] older = new int[second.Length + 1], previous = [.. Enumerable.Range(0, second.Length + 1)], row = new int[second.Length + 1];
        for (var i = 1; i <= first.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= second.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[^1];
    }
}
