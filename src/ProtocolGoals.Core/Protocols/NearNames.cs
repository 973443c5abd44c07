namespace ProtocolGoals.Protocols;

/// <summary>Measures how near two names are in spelling.</summary>
internal static class NearNames
{
    private const int Longest = 64;

    /// <summary>The nearest candidate, if one is near enough to be a slip: about one edit in three letters.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, int? maxDistance = null)
    {
        string? best = null;
        var bestDistance = (maxDistance ?? Math.Max(1, (word.Length + 1) / 3)) + 1;
        foreach (var candidate in word.Length > Longest ? [] : candidates)
        {
            if (Math.Abs(candidate.Length - word.Length) >= bestDistance)
            {
                continue;
            }

            var distance = Distance(word, candidate);
            var sharesSomething = distance < Math.Max(word.Length, candidate.Length);
            if (distance < bestDistance && sharesSomething)
            {
                (best, bestDistance) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary>The number of insertions, deletions, replacements and swaps between two words, in any case.</summary>
    public static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        var older = new int[second.Length + 1];
        var previous = Enumerable.Range(0, second.Length + 1).ToArray();
        var row = new int[second.Length + 1];
        for (var i = 1; i <= first.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= second.Length; j++)
            {
                var replacing = previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, replacing);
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
