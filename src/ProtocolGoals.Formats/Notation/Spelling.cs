using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int MostListed = 24;
    private const int LongestQuote = 80;

    /// <summary>The nearest candidate, if one is near enough to be a slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, int? maxDistance = null) =>
        NearNames.Nearest(word, candidates.Take(InputLimits.Variables), maxDistance);

    /// <summary>
    /// A sentence that offers the nearest candidate, or else lists them as the <paramref name="plural"/>.
    /// </summary>
    public static string Advice(string word, IEnumerable<string> candidates, string plural)
    {
        var known = candidates.Take(InputLimits.Variables).Distinct().ToList();
        if (Nearest(word, known) is { } nearest)
        {
            return $"Did you mean '{nearest}'?";
        }

        var listed = string.Join(", ", known.Take(MostListed).Select(Shorten));
        var end = known.Count > MostListed ? ", …" : ".";
        return known.Count == 0 ? $"There are no {plural}." : $"The {plural} are {listed}{end}";
    }

    /// <summary>Text short enough to quote in a message.</summary>
    public static string Shorten(string text)
    {
        if (text.Length <= LongestQuote)
        {
            return text;
        }

        const int Kept = LongestQuote - 3;
        return text[..(char.IsLowSurrogate(text[Kept]) ? Kept - 1 : Kept)] + "…";
    }
}
