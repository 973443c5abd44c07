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

    public static string Print(Term term) => term.Operator.Print(term);

    /// <summary>An operator's name, or the one that the model declared, applied to the arguments.</summary>
    public static string Call(Term term) =>
        $"{Identifier(term.Symbol ?? term.Operator.Name!)}({List(term.Operator.WrittenArguments(term))})";

    public static string Name(Term variable) => Identifier(((Variable)variable).Name);

    public static string Text(Term tag) => Quote(tag.Symbol!, '"');

    public static string PublicKey(Term key) => key.Symbol switch
    {
        null => Call(key),
        Terms.SignatureLabel => $"vk({key.Left})",
        var label => $"{key.Operator.Name}({key.Left}, {Quote(label, '"')})",
    };

    public static string Inverse(Term key) =>
        key.Left is { Kind: TermKind.PublicKey, Symbol: Terms.SignatureLabel } ? $"sk({key.Left.Left})" : Call(key);

    /// <summary>
    /// A role numbers its variables downwards, and its keys keep the order in which it declared them.
    /// </summary>
    public static string SharedKey(Term key)
    {
        string[] owners = [Print(key.Left), Print(key.Right)];
        var isOfRole = key.Left.Number < 0;
        var ordered = isOfRole ? Enumerable.Reverse(owners) : owners.Order(StringComparer.Ordinal);
        return $"{key.Operator.Name}({string.Join(", ", ordered)})";
    }

    public static string Pair(Term pair) => $"({List(pair.Unpair())})";

    public static string Tuple(Term tuple) => $"{Identifier(tuple.Symbol!)}({List(tuple.Parts())})";

    public static string Power(Term power) =>
        power.Left is Product { Factors.Length: > 0 } ? $"g^({power.Left})" : $"g^{power.Left}";

    public static string Product(Term product)
    {
        var factors = ((Product)product).Factors.OrderBy(factor => factor.Variable.Name, StringComparer.Ordinal);
        var above = factors.SelectMany(factor => Repeated(factor.Variable, factor.Degree)).DefaultIfEmpty("1");
        var below = factors.SelectMany(factor => Repeated(factor.Variable, -factor.Degree));
        return string.Join('/', below.Prepend(string.Join('*', above)));
    }

    public static string Delivery(Term delivery) => delivery.Right.Kind == TermKind.Pair
        ? $"{delivery.Left} at {delivery.Right.Left}"
        : $"{delivery.Left} over {delivery.Right}";

    public static string Node(Term node) => Algebra.Node.Of(node).ToString();

    public static string Position(Term position) => $"@{position.Number + 1}";

    public static string At(Term node) =>
        node.Right is Variable ? $"{node.Left}@{node.Right}" : $"{node.Left}{node.Right}";

    /// <summary>A name as it is typed: as it stands if <see cref="IsPlain"/>, or else between backquotes.</summary>
    public static string Identifier(string name) => IsPlain(name) ? name : Quote(name, '`');

    /// <summary>
    /// Whether a name needs no quotes: a letter or _, then those, digits, marks, primes and inner hyphens.
    /// </summary>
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

    /// <summary>
    /// Text between quotes, with backslashes before quotes and backslashes, and \uXXXX for what cannot be seen.
    /// </summary>
    public static string Quote(string text, char quote)
    {
        var quoted = new StringBuilder().Append(quote);
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at];
            if (IsHalfOfPair(text, at) || char.GetUnicodeCategory(character) is UnicodeCategory.Control
                or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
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

    /// <summary>Whether it is a surrogate without its partner, which no encoding can write.</summary>
    private static bool IsHalfOfPair(string text, int at) =>
        char.IsSurrogate(text[at])
        && !char.IsSurrogatePair(text, at)
        && !(at > 0 && char.IsSurrogatePair(text, at - 1));

    private static string List(List<Term> parts) => string.Join(", ", parts);

    private static IEnumerable<string> Repeated(Variable factor, int times) =>
        Enumerable.Repeat(Print(factor), Math.Max(times, 0));
}
