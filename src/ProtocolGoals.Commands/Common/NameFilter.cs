using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Commands;

/// <summary>
/// Selects by name, with wildcards, and remembers the plain names that have matched nothing. Without patterns it
/// selects all.
/// </summary>
internal sealed class NameFilter(string[]? patterns, string kind)
{
    private readonly HashSet<string> _unmatched = [.. (patterns ?? []).Where(pattern => !IsPattern(pattern))];
    private readonly HashSet<string> _offered = [];

    public bool Matches(string name)
    {
        if (patterns is null)
        {
            return true;
        }

        _offered.Add(name);
        var matching = Array.FindAll(patterns, pattern => Fits(name, pattern));
        _unmatched.ExceptWith(matching);
        return matching.Length > 0;
    }

    /// <summary>Whether the name was asked for in full, and not through a wildcard.</summary>
    public bool Names(string name) => patterns?.Contains(name, StringComparer.OrdinalIgnoreCase) == true;

    /// <summary>Throws if a name without wildcards has matched nothing so far.</summary>
    public void DemandAll(string advice = "")
    {
        if (_unmatched.Count > 0)
        {
            var complaints =
                from name in _unmatched
                select $"No {kind} is named '{name}'. {Spelling.Advice(name, _offered, kind + "s")}";
            var message = Text.Printable(string.Join(' ', complaints) + advice);
            throw new UsageException("NameNotFound", message, ErrorCategory.ObjectNotFound, _unmatched.First());
        }
    }

    // An unclosed bracket makes no pattern, so it can only be part of a name.
    private static bool IsPattern(string text)
    {
        var open = text.IndexOf('[', StringComparison.Ordinal);
        var hasRange = open >= 0 && text.IndexOf(']', open) > open;
        return hasRange || text.AsSpan().ContainsAny('*', '?');
    }

    private static bool Fits(string name, string pattern) =>
        pattern.Equals(name, StringComparison.OrdinalIgnoreCase) || IsLike(name, pattern);

    private static bool IsLike(string name, string pattern)
    {
        try
        {
            const WildcardOptions AnyCase = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
            return WildcardPattern.Get(pattern, AnyCase).IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            return false;
        }
    }
}
