using System.Globalization;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// A symbol, a string, an integer or a list. One that was read knows where; one built for writing does not.
/// </summary>
internal abstract class SExpression(Source? source)
{
    public Source? Source { get; } = source;

    /// <summary>The symbol that a list starts with, or null for anything else.</summary>
    public string? Head => this is SList { Items: [SSymbol head, ..] } ? head.Name : null;

    /// <summary>Enough of it to name it in a message.</summary>
    public string Brief => this is SList { Items: var items }
        ? items switch
        {
            [] => "()",
            [SList, ..] => "((…) …)",
            [var only] => $"({only.Brief})",
            _ => $"({items[0].Brief} …)",
        }
        : Spelling.Shorten(ToString()!);

    public static implicit operator SExpression(string symbol) => new SSymbol(symbol);

    public static implicit operator SExpression(int value) => new SInteger(value);

    /// <summary>The error that this expression is at fault for.</summary>
    public FormException Error(string code, string message) => new(new Finding(Severity.Error, code, message, Source));

    /// <summary>Refuses it if it has too many of something.</summary>
    public void CheckCount(int count, int limit, string things)
    {
        if (count > limit)
        {
            throw Error(
                "LimitExceeded",
                $"{Brief} has more than {limit} {things}, which is the limit. Split it into smaller parts.");
        }
    }

    /// <summary>The error that this stands where something of another form belongs.</summary>
    public FormException Expected(string what) => Error("Malformed", $"Expected {what}, but found {Brief}.");
}

internal sealed class SSymbol(string name, Source? source = null) : SExpression(source)
{
    public string Name { get; } = name;

    /// <summary>Whether CPSA allows the character in a symbol.</summary>
    public static bool Allows(char character) =>
        char.IsLetter(character) || char.IsAsciiDigit(character) || "-*/<=>!?:$%_&~^+".Contains(character);

    public override string ToString() => Name;
}

internal sealed class SString(string text, Source? source = null) : SExpression(source)
{
    /// <summary>The text as it is written, which a file's name needs.</summary>
    public string Text { get; } = text;

    /// <summary>The text as a tag, label or name, which is compared with others.</summary>
    public string Word => PastedText.Compose(Text);

    public override string ToString()
    {
        var escaped = Text
            .Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}

internal sealed class SInteger(int value, Source? source = null) : SExpression(source)
{
    public int Value { get; } = value;

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

internal sealed class SList(ImmutableArray<SExpression> items, Source? source = null) : SExpression(source)
{
    public ImmutableArray<SExpression> Items { get; } = items;

    /// <summary>All items but the first.</summary>
    public ImmutableArray<SExpression> Arguments => Items[1..];

    public static SList Of(params ImmutableArray<SExpression> items) => new(items);

    public override string ToString() => $"({string.Join(' ', Items)})";
}
