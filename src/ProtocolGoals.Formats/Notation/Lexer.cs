using System.Globalization;
using System.Text;
using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Splits terms, formulas and message lines into tokens, one at a time.</summary>
internal sealed class Lexer(Snippet snippet)
{
    private const string Punctuation = "(){},.:=^*/@";

    // The first that fits is taken, so a sign comes before any that it starts with.
    private static readonly (string Written, string Meant)[] Signs =
    [
        ("-->", "->"), ("->", "->"), ("→", "->"), ("⟶", "->"), ("–>", "->"), ("−>", "->"), ("—>", "->"),
        ("<-", "<-"), ("←", "<-"),
        ("=>", "implies"), ("⊃", "implies"), ("⇒", "implies"), ("⟹", "implies"),
        ("!=", "!="), ("≠", "!="), ("==", "="),
        ("∧", "and"), ("&&", "and"), ("&", "and"), ("∨", "or"), ("¬", "not"),
        ("∃", "exists"), ("∀", "forall"), ("⊥", "false"), ("⊤", "true"),
        ("{|", "{"), ("|}_", "}"), ("|}", "}"), ("}_", "}"),
        ("·", "*"), ("⁻¹", "^-1"), ("^-1", "^-1"), ("^{-1}", "^-1"),
    ];

    private readonly string _text = snippet.Text;
    private int _at;

    public Token Next()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        var source = snippet.Locate(_at);
        if (_at == _text.Length)
        {
            return new Token(TokenKind.End, "", snippet.Locate(_text.AsSpan().TrimEnd().Length));
        }

        var (start, first) = (_at, _text[_at]);
        if (first is '"' or '`' or '“')
        {
            var kind = first == '`' ? TokenKind.QuotedName : TokenKind.Tag;
            return new Token(kind, Quoted(first == '“' ? '”' : first, source), source);
        }

        if (char.IsAsciiDigit(first))
        {
            while (_at < _text.Length && char.IsAsciiDigit(_text[_at]))
            {
                _at++;
            }

            return new Token(TokenKind.Number, _text[start.._at], source);
        }

        return first == '_' || LetterLength(_at) > 0
            ? new Token(TokenKind.Name, Name(), source)
            : new Token(TokenKind.Symbol, Symbol(source), source);
    }

    private int LetterLength(int at) =>
        Rune.TryGetRuneAt(_text, at, out var rune) && Rune.IsLetter(rune) ? rune.Utf16SequenceLength : 0;

    private int NamePartLength(int at)
    {
        if (at >= _text.Length)
        {
            return 0;
        }

        var isPrimeOrSubscript = _text[at] is '’' or '′' or (>= '₀' and <= '₉');
        return isPrimeOrSubscript || TermNotation.ContinuesName(_text[at]) ? 1 : LetterLength(at);
    }

    private string Name()
    {
        var start = _at;
        while (NamePartLength(_at) > 0 || (_at < _text.Length && _text[_at] == '-' && NamePartLength(_at + 1) > 0))
        {
            _at += Math.Max(NamePartLength(_at), 1);
        }

        var name = _text[start.._at];
        return Ascii.IsValid(name) ? name : name.Replace('’', '\'').Replace('′', '\'').Normalize();
    }

    private string Symbol(Source source)
    {
        foreach (var (written, meant) in _text[_at] is '(' or ')' or ',' ? [] : Signs)
        {
            if (_text.AsSpan(_at).StartsWith(written, StringComparison.Ordinal))
            {
                _at += written.Length;
                return meant;
            }
        }

        var sign = _text[_at];
        if (Punctuation.Contains(sign, StringComparison.Ordinal))
        {
            _at++;
            return sign.ToString();
        }

        var isVisible = Rune.TryGetRuneAt(_text, _at, out var rune) && !Rune.IsControl(rune);
        var subject = isVisible ? $"'{rune}'" : $"The character U+{(int)sign:X4}";
        throw new NotationException($"{subject} has no meaning here. {AdviceOn(sign)}", source);
    }

    private static string AdviceOn(char sign) => sign switch
    {
        '\'' or '‘' => "Write a tag between double quotes.",
        '[' or ']' or '<' or '>' or '|' or ';' => "Write a tuple as (a, b), and order nodes with Preceq(m, n).",
        '⊕' or '⊻' => InputWording.NoExclusiveOr,
        '+' or '-' => "There is no arithmetic: stand in for n + 1 with a term such as hash(\"next\", n).",
        _ => "Remove it, or put it inside a tag between double quotes.",
    };

    private string Quoted(char closer, Source source)
    {
        var text = new StringBuilder();
        _at++;
        while (_at < _text.Length && _text[_at] != closer)
        {
            var (character, length) = Unescape(_text.AsSpan(_at), closer);
            text.Append(character);
            _at += length;
        }

        if (_at == _text.Length)
        {
            throw new NotationException(
                $"This {closer} is never closed. Add the closing one. "
                    + "If YAML cut the line at a #, put the whole value between single quotes.",
                source);
        }

        _at++;
        return PastedText.Compose(text.ToString());
    }

    /// <summary>The first character of quoted text, and how many spell it. Any other backslash is itself.</summary>
    private static (char Character, int Length) Unescape(ReadOnlySpan<char> text, char closer) => text switch
    {
        ['\\', 'u', _, _, _, _, ..] when IsHex(text[2..6], out var code) => ((char)code, 6),
        ['\\', var next, ..] when next == closer || next == '\\' => (next, 2),
        _ => (text[0], 1),
    };

    private static bool IsHex(ReadOnlySpan<char> digits, out ushort code) =>
        ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);
}
