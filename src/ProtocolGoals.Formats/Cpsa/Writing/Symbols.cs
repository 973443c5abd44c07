namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Gives each of some things a symbol of its own that CPSA can read, as near to its name as can be.</summary>
internal sealed class Symbols<T>
    where T : notnull
{
    private readonly Func<T, string> _nameOf;
    private readonly Dictionary<T, string> _given = [];
    private readonly DistinctNames _names = new(StringComparer.Ordinal);

    public Symbols(Func<T, string> nameOf, params IEnumerable<string> reserved)
    {
        _nameOf = nameOf;
        foreach (var word in reserved.Append(Preprocessor.Splice))
        {
            _names.Take(word);
        }
    }

    /// <summary>The things that have a symbol so far.</summary>
    public IEnumerable<T> Named => _given.Keys;

    public string this[T thing] => _given.TryGetValue(thing, out var symbol) ? symbol : _given[thing] = _names.Take(Spell(_nameOf(thing)));

    private static string Spell(string name)
    {
        var symbol = string.Concat(name.Select(character => SSymbol.Allows(character) ? $"{character}" : character == '\'' ? "-prime" : "_"));
        return symbol is [] or [>= '0' and <= '9', ..] or ['+' or '-', >= '0' and <= '9', ..] ? $"_{symbol}" : symbol;
    }
}
