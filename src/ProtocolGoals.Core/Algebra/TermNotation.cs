using System.Globalization;
using System.Text;

namespace ProtocolGoals.Algebra;

/// <summary>
/// Prints terms in the notation of the model format, so that what is printed can be read again. What commutes comes in
/// the order of names, so that the text does not depend on how variables are numbered.
/// </summary>
internal static class TermNotation
{
    private static readonly ImmutableHashSet<string> Keywords = ImmutableHashSet.Create(
        StringComparer.OrdinalIgnoreCase, "and", "or", "exists", "forall", "implies", "true", "false", "_");

    public static string Print(Term term) => term switch
    {
        Variable variable => Identifier(variable.Name),
        Product product => PrintProduct(product),
        _ => term.Kind switch
        {
            TermKind.Tag => Quote(term.Symbol!, '"'),
            TermKind.PublicKey when term.Symbol == Terms.SignatureLabel => $"vk({term.Left})",
            TermKind.PublicKey => term.Symbol is null ? $"pk({term.Left})" : $"pk({term.Left}, {Quote(term.Symbol, '"')})",
            TermKind.Inverse when term.Left is { Kind: TermKind.PublicKey, Symbol: Terms.SignatureLabel } => $"sk({term.Left.Left})",
            TermKind.Inverse => $"inv({term.Left})",
            TermKind.LongTermKey => $"ltk({term.Left}, {term.Right})",
            TermKind.SharedKey when term.Left.Number < 0 => $"bltk({term.Right}, {term.Left})",
            TermKind.SharedKey => $"bltk({string.Join(", ", new[] { Print(term.Left), Print(term.Right) }.Order(StringComparer.Ordinal))})",
            TermKind.Pair => $"({List(term.Unpair())})",
            TermKind.Tuple => $"{Identifier(term.Symbol!)}({List(term.Parts())})",
            TermKind.Encryption => $"{Identifier(term.Symbol ?? "enc")}({List(term.Left.Unpair())}, {term.Right})",
            TermKind.Hash => $"{Identifier(term.Symbol ?? "hash")}({List(term.Left.Unpair())})",
            TermKind.Power => term.Left is Product { Factors.Length: > 0 } ? $"g^({term.Left})" : $"g^{term.Left}",
            TermKind.Delivery => term.Right.Kind == TermKind.Pair ? $"{term.Left} at {term.Right.Left}" : $"{term.Left} over {term.Right}",
            TermKind.Node => Node.Of(term).ToString(),
            TermKind.Position => $"@{term.Number + 1}",
            TermKind.At => term.Right is Variable ? $"{term.Left}@{term.Right}" : $"{term.Left}{term.Right}",
            _ => $"msgAt({term.Left})",
        },
    };

    /// <summary>A name as it is typed: as it stands if <see cref="IsPlain"/>, or else between backquotes.</summary>
    public static string Identifier(string name) => IsPlain(name) ? name : Quote(name, '`');

    /// <summary>Whether a name needs no quotes: a letter or _, then those, digits, marks, primes and inner hyphens.</summary>
    public static bool IsPlain(string name) =>
        name.Length > 0
        && (char.IsLetter(name[0]) || name[0] == '_')
        && name[^1] != '-'
        && name.All(character => ContinuesName(character) || character == '-')
        && !name.Contains("--", StringComparison.Ordinal)
        && !Keywords.Contains(name);

    public static bool ContinuesName(char character) =>
        char.IsLetterOrDigit(character)
        || character is '_' or '\''
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Text between quotes, with backslashes before quotes and backslashes, and \uXXXX for what cannot be seen.</summary>
    public static string Quote(string text, char quote)
    {
        var quoted = new StringBuilder().Append(quote);
        foreach (var character in text)
        {
            if (char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
            {
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");
            }
            else
            {
                quoted.Append(character == quote || character == '\\' ? "\\" : "").Append(character);
            }
        }

        return quoted.Append(quote).ToString();
    }

    private static string List(List<Term> parts) => string.Join(", ", parts);

    private static string PrintProduct(Product product)
    {
        var factors = product.Factors.OrderBy(factor => factor.Variable.Name, StringComparer.Ordinal).ToList();
        var above = factors.SelectMany(factor => Enumerable.Repeat(factor.Variable, Math.Max(factor.Degree, 0))).ToList();
        var below = factors.SelectMany(factor => Enumerable.Repeat(factor.Variable, Math.Max(-factor.Degree, 0)));
        return (above.Count == 0 ? "1" : string.Join('*', above)) + string.Concat(below.Select(variable => $"/{variable}"));
    }
}
