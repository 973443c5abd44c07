using System.Text.RegularExpressions;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Hides from YAML the punctuation inside terms, which it would take for its own: the commas of <c>[ltk(a, s)]</c>, the
/// <c>#</c> of <c>enc("msg #1", k)</c>. Each such character is replaced by one of Unicode's noncharacters, so positions
/// stay.
/// </summary>
internal sealed partial class TermShield
{
    private const string Punctuation = ",#:{}[]";
    private const char FirstStandIn = '\uFDD0';
    private const int LongestBinders = 4096;

    // As in "exists m, x: name."
    private const string Quantifier = @"(?:(?:forall|exists)\s|[∀∃])";
    private const string Binder = @"(?:[\w'’-]+|`[^`\n]*`)(?: *: *[\w-]+)?";

    private readonly string _text;
    private readonly char[] _hidden;

    /// <summary>
    /// The places of the punctuation inside open parentheses. It is hidden only once they close, so that a stray one
    /// in prose does no harm.
    /// </summary>
    private readonly List<int> _pending = [];

    /// <summary>For each open parenthesis, how much was pending before it.</summary>
    private readonly Stack<int> _openers = new();

    /// <summary>The last character that is no space or tab.</summary>
    private char _last = '\n';

    /// <summary>No double quote before this place closes. Knowing so keeps a line of escaped quotes linear.</summary>
    private int _unclosedUntil;

    private TermShield(string text) => (_text, _hidden) = (text, text.ToCharArray());

    private bool IsInTerm => _openers.Count > 0;

    private bool StartsValue => !IsInTerm && _last is '\n' or ':' or '-' or '[' or '{' or ',';

    public static string Hide(string text)
    {
        var shield = new TermShield(text);
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at];
            at = shield.Pass(at);
            shield._last = character is ' ' or '\t' ? shield._last : character;
        }

        return new string(shield._hidden);
    }

    public static string Show(string text)
    {
        var lastStandIn = (char)(FirstStandIn + Punctuation.Length - 1);
        return text.AsSpan().ContainsAnyInRange(FirstStandIn, lastStandIn) ? string.Concat(text.Select(Show)) : text;
    }

    private static char Show(char character) =>
        (uint)(character - FirstStandIn) < Punctuation.Length ? Punctuation[character - FirstStandIn] : character;

    /// <summary>Deals with what starts at a place, and gives the place of its last character.</summary>
    private int Pass(int at)
    {
        var character = _text[at];
        if (character == '#' && (at == 0 || char.IsWhiteSpace(_text[at - 1])))
        {
            var end = _text.IndexOf('\n', at);
            return end < 0 ? _text.Length : end - 1;
        }

        var mayQuote = character is '"' or '`' || (character is '\'' or '‘' && StartsValue);
        if (mayQuote && Closer(at) is { } closer)
        {
            PassQuoted(at, closer);
            return closer;
        }

        if (character is 'f' or 'F' or 'e' or 'E' or '∀' or '∃' && EndOfBinders(at) is { } dot)
        {
            HideAll(at, dot, ":,");
            return dot;
        }

        if (character == '(')
        {
            _openers.Push(_pending.Count);
        }
        else if (character == ')' && _openers.TryPop(out var first))
        {
            _pending[first..].ForEach(HideOne);
            _pending.RemoveRange(first, _pending.Count - first);
        }
        else if (IsKeyEndOrDash(at))
        {
            _openers.Clear();
            _pending.Clear();
        }
        else if (IsInTerm && character is ',' or '{' or '}')
        {
            _pending.Add(at);
        }

        return at;
    }

    private void PassQuoted(int opener, int closer)
    {
        if (_text[opener] == '‘')
        {
            _hidden[opener] = _hidden[closer] = '\'';
        }
        else if (IsInTerm)
        {
            var inside = Enumerable.Range(opener, closer - opener);
            _pending.AddRange(inside.Where(at => Punctuation.Contains(_text[at], StringComparison.Ordinal)));
        }
        else if (_text[opener] == '"' && _last is not ('\n' or ':' or '-' or '[' or '{'))
        {
            // A tag in a message that has no parentheses around it.
            HideAll(opener, closer, "#:");
        }
    }

    private void HideAll(int start, int end, string characters)
    {
        for (var at = start; at < end; at++)
        {
            if (characters.Contains(_text[at], StringComparison.Ordinal))
            {
                HideOne(at);
            }
        }
    }

    private void HideOne(int at) =>
        _hidden[at] = (char)(FirstStandIn + Punctuation.IndexOf(_text[at], StringComparison.Ordinal));

    /// <summary>Whether it is the colon after a key or the dash before an item, which no term reaches across.</summary>
    private bool IsKeyEndOrDash(int at)
    {
        var isMark = _text[at] == ':' || (_text[at] == '-' && _last == '\n');
        return isMark && (at + 1 == _text.Length || char.IsWhiteSpace(_text[at + 1]));
    }

    /// <summary>Where the dot stands that ends a quantifier's variables, if a quantifier starts here.</summary>
    private int? EndOfBinders(int at)
    {
        if (at > 0 && char.IsLetterOrDigit(_text[at - 1]))
        {
            return null;
        }

        var binders = Binders().Match(_text, at, Math.Min(_text.Length - at, LongestBinders));
        return binders.Success ? at + binders.Length - 1 : null;
    }

    /// <summary>Where a quote closes, if it does so on its line.</summary>
    private int? Closer(int opener)
    {
        var closer = _text[opener] == '‘' ? '’' : _text[opener];
        if (closer == '"' && opener < _unclosedUntil)
        {
            return null;
        }

        var at = opener + 1;
        for (; at < _text.Length && _text[at] is not ('\n' or '‘'); at++)
        {
            var isEscape = closer == '"' ? _text[at] == '\\' : closer == '\'' && _text.AsSpan(at).StartsWith("''");
            if (isEscape)
            {
                at++;
            }
            else if (_text[at] == closer && (closer != '’' || EndsValue(at + 1)))
            {
                return at;
            }
        }

        _unclosedUntil = closer == '"' ? at : _unclosedUntil;
        return null;
    }

    /// <summary>A curly quote is a prime, as in k’, unless the value ends after it.</summary>
    private bool EndsValue(int at) =>
        _text.AsSpan(at).TrimStart(' ') is [] or ['\n' or ',' or ']' or '}' or ':' or '#', ..];

    [GeneratedRegex($@"^{Quantifier}\s*(?>{Binder})(?>\s*,\s*{Binder})* *\.", RegexOptions.IgnoreCase)]
    private static partial Regex Binders();
}
