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
        foreach (var word in reserved.Append(Macros.Splice))
        {
            _names.Take(word);
        }
    }

    /// <summary>The things that have a symbol so far.</summary>
    public IEnumerable<T> Named => _given.Keys;

    public string this[T thing]
    {
        get
        {
            if (!_given.TryGetValue(thing, out var symbol))
            {
                symbol = _names.Take(Spell(_nameOf(thing)));
                _given[thing] = symbol;
            }

            return symbol;
        }
    }

    private static string Spell(string name)
    {
        var symbol = string.Concat(name.Select(Spell));
        var startsLikeNumber = symbol is [>= '0' and <= '9', ..] or ['+' or '-', >= '0' and <= '9', ..];
        return symbol.Length == 0 || startsLikeNumber ? $"_{symbol}" : symbol;
    }

    private static string Spell(char character) => character switch
    {
        _ when SSymbol.Allows(character) => $"{character}",
        '\'' => "-prime",

        // Roles are linked by the names of their variables, so two letters must never be spelt alike.
        > '\x7f' => $"u{(int)character:x4}",
        _ => "_",
    };
}
