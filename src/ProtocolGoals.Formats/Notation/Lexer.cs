using System.Globalization;
using System.Text;
using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats.Notation;

internal enum TokenKind
{
    Name,

    /// <summary>A name between backquotes, which is never a keyword.</summary>
    QuotedName,
    Tag,
    Number,

    /// <summary>Punctuation, or a logical sign under the spelling of its keyword.</summary>
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, Source Source)
{
    public bool IsName => Kind is TokenKind.Name or TokenKind.QuotedName;

    /// <summary>Whether it is this punctuation, or this keyword in any letter case.</summary>
    public bool Is(string text) => Kind is TokenKind.Symbol or TokenKind.Name && Text.Equals(text, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Kind switch
    {
        TokenKind.End => "the end",
        TokenKind.Tag => TermNotation.Quote(Spelling.Shorten(Text), '"'),
        _ => $"'{Spelling.Shorten(Text)}'",
    };
}

/// <summary>
/// A fault that leaves the rest of one term or formula unreadable. Others in the same file can still be read.
/// </summary>
internal sealed class NotationException(string message, Source place, string code = "Syntax") : Exception(message)
{
    public Finding Finding { get; } = new(Severity.Error, code, message, place);
}

/// <summary>Splits terms, formulas and message lines into tokens, one at a time.</summary>
internal sealed class Lexer(Snippet snippet)
{
    private static readonly (string Written, string Meant)[] Signs =
    [
        ("-->", "->"), ("->", "->"), ("→", "->"), ("⟶", "->"), ("–>", "->"), ("−>", "->"), ("—>", "->"), ("<-", "<-"), ("←", "<-"),
        ("=>", "implies"), ("⊃", "implies"), ("⇒", "implies"), ("⟹", "implies"), ("!=", "!="), ("≠", "!="), ("==", "="),
        ("∧", "and"), ("&&", "and"), ("&", "and"), ("∨", "or"), ("∃", "exists"), ("∀", "forall"), ("⊥", "false"), ("⊤", "true"), ("¬", "not"),
        ("{|", "{"), ("|}_", "}"), ("|}", "}"), ("}_", "}"), ("·", "*"), ("⁻¹", "^-1"), ("^-1", "^-1"), ("^{-1}", "^-1"),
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
            return new Token(first == '`' ? TokenKind.QuotedName : TokenKind.Tag, Quoted(first == '“' ? '”' : first, source), source);
        }

        if (char.IsAsciiDigit(first))
        {
            while (_at < _text.Length && char.IsAsciiDigit(_text[_at]))
            {
                _at++;
            }

            return new Token(TokenKind.Number, _text[start.._at], source);
        }

        return first == '_' || LetterLength(_at) > 0 ? new Token(TokenKind.Name, Name(), source) : new Token(TokenKind.Symbol, Symbol(source), source);
    }

    private int LetterLength(int at) => Rune.TryGetRuneAt(_text, at, out var rune) && Rune.IsLetter(rune) ? rune.Utf16SequenceLength : 0;

    private int NamePartLength(int at) =>
        at >= _text.Length ? 0 : TermNotation.ContinuesName(_text[at]) || _text[at] is '’' or '′' or (>= '₀' and <= '₉') ? 1 : LetterLength(at);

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

        var isVisible = Rune.TryGetRuneAt(_text, _at, out var rune) && !Rune.IsControl(rune);
        var sign = _text[_at++];
        return "(){},.:=^*/@".Contains(sign, StringComparison.Ordinal) ? sign.ToString() : throw new NotationException(
            $"{(isVisible ? $"'{rune}'" : $"The character U+{(int)sign:X4}")} has no meaning here. " + sign switch
            {
                '\'' or '‘' => "Write a tag between double quotes.",
                '[' or ']' or '<' or '>' or '|' or ';' => "Write a tuple as (a, b), and order nodes with Preceq(m, n).",
                '⊕' or '⊻' => ExclusiveOr.Advice,
                '+' or '-' => "There is no arithmetic: stand in for n + 1 with a term such as hash(\"next\", n).",
                _ => "Remove it, or put it inside a tag between double quotes.",
            },
            source);
    }

    private string Quoted(char closer, Source source)
    {
        var text = new StringBuilder();
        for (_at++; _at < _text.Length && _text[_at] != closer; _at++)
        {
            if (_text[_at] != '\\' || _at + 1 == _text.Length)
            {
                text.Append(_text[_at]);
            }
            else if (_text[_at + 1] == 'u' && _at + 6 <= _text.Length
                && ushort.TryParse(_text.AsSpan(_at + 2, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            {
                text.Append((char)code);
                _at += 5;
            }
            else
            {
                text.Append(_text[_at + 1] == closer || _text[_at + 1] == '\\' ? _text[++_at] : '\\');
            }
        }

        return _at++ < _text.Length ? text.ToString() : throw new NotationException(
            $"This {closer} is never closed. Add the closing one. If YAML cut the line at a #, put the whole value between single quotes.", source);
    }
}
