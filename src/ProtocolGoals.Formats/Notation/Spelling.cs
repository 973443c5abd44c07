using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The nearest candidate, if one is near enough to be a slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, int? maxDistance = null) =>
        NearNames.Nearest(word, candidates.Take(InputLimits.Variables), maxDistance);

    /// <summary>
    /// A sentence that offers the nearest candidate, or else lists them as the <paramref name="plural"/>.
    /// </summary>
    public static string Advice(string word, IEnumerable<string> candidates, string plural)
    {
        var known = candidates.Take(InputLimits.Variables).Distinct().ToList();
        return Nearest(word, known) is { } nearest ? $"Did you mean '{nearest}'?"
            : known.Count == 0 ? $"There are no {plural}."
            : $"The {plural} are {string.Join(", ", known.Take(24).Select(Shorten))}{(known.Count > 24 ? ", …" : ".")}";
    }

    /// <summary>Text short enough to quote in a message.</summary>
    public static string Shorten(string text) => text.Length <= 80 ? text : text[..(char.IsLowSurrogate(text[77]) ? 76 : 77)] + "…";
}
