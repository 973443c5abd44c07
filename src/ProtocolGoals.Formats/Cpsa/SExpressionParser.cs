using System.Globalization;
using System.Text;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads the S-expressions of a text. It keeps its own stack, so no nesting can overflow the thread's.
/// </summary>
internal sealed class SExpressionParser
{
    private readonly string _text;
    private readonly string _path;
    private readonly Diagnostics _diagnostics;
    private readonly Stack<(Source Start, List<SExpression> Outer)> _open = new();
    private List<SExpression> _items = [];
    private int _at;
    private int _line = 1;
    private int _lineStart;

    private SExpressionParser(string text, string path, Diagnostics diagnostics) =>
        (_text, _path, _diagnostics) = (PastedText.Clean(text, path), path, diagnostics);

    private Source Here => new(_path, _line, _at - _lineStart + 1);

    /// <summary>
    /// The top-level expressions. A bad atom becomes an <see cref="SFault"/>. Faults that leave it unclear where a form
    /// ends go to <paramref name="diagnostics"/>, and a list that never closes is left out.
    /// </summary>
    public static List<SExpression> Parse(string text, string path, Diagnostics diagnostics) =>
        new SExpressionParser(text, path, diagnostics).ParseAll();

    private static bool EndsAtom(char character) =>
        char.IsWhiteSpace(character) || character is '"' or '(' or ')' or ';';

    private List<SExpression> ParseAll()
    {
        while (_at < _text.Length)
        {
            switch (_text[_at])
            {
                case '(':
                    Open();
                    break;
                case ')':
                    Close();
                    break;
                case ';':
                    SkipWhile(character => character != '\n');
                    break;
                case '\n':
                    (_line, _lineStart) = (_line + 1, ++_at);
                    break;
                case var character when char.IsWhiteSpace(character):
                    _at++;
                    break;
                case var character:
                    _items.Add(character == '"' ? ReadString() : ReadAtom());
                    break;
            }
        }

        if (_open.Count == 0)
        {
            return _items;
        }

        var (start, complete) = _open.Last();
        _diagnostics.Error(
            "Unbalanced",
            $"This '(' is never closed. Add {_open.Count} ')' to the form that starts here.",
            start);
        return complete;
    }

    private void Open()
    {
        if (_open.Count == InputLimits.Nesting)
        {
            throw _diagnostics.Stop(
                $"Lists are nested more than {InputLimits.Nesting} deep. Look for a missing ')', or flatten the term.",
                Here);
        }

        _open.Push((Here, _items));
        _items = [];
        _at++;
    }

    private void Close()
    {
        if (_open.TryPop(out var list))
        {
            list.Outer.Add(new SList([.. _items], list.Start));
            _items = list.Outer;
        }
        else
        {
            _diagnostics.Error(
                "Unbalanced",
                "This ')' closes nothing. Remove it, or look for one that closes a form too early.",
                Here);
        }

        _at++;
    }

    private SExpression ReadString()
    {
        var start = Here;
        var text = new StringBuilder();
        SExpression? fault = null;
        for (_at++; _at < _text.Length && _text[_at] != '\n'; _at++)
        {
            var character = _text[_at];
            if (character == '"')
            {
                _at++;
                return fault ?? new SString(text.ToString(), start);
            }

            if (character == '\\' && _at + 1 < _text.Length && _text[_at + 1] is '"' or '\\')
            {
                character = _text[++_at];
            }
            else if (character == '\\')
            {
                fault ??= new SFault(
                    "BadString",
                    "In a string, a backslash can only escape \" or \\. Write \\\\ for a backslash.",
                    Here);
            }

            text.Append(character);
        }

        _diagnostics.Error("BadString", "This string does not end on its line. Add the closing \".", start);
        return new SString(text.ToString(), start);
    }

    private SExpression ReadAtom()
    {
        var (start, first) = (Here, _at);
        SkipWhile(character => !EndsAtom(character));
        var atom = _text[first.._at];
        var hasSign = atom.Length > 1 && atom[0] is '+' or '-';
        return char.IsAsciiDigit(atom[hasSign ? 1 : 0]) ? ToNumber(atom, start) : ToSymbol(atom, start);
    }

    private static SExpression ToNumber(string atom, Source start)
    {
        if (int.TryParse(atom, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value))
        {
            return new SInteger(value, start);
        }

        return new SFault(
            "BadNumber",
            $"'{Notation.Spelling.Shorten(atom)}' is not a whole number of at most nine digits, "
                + "and a name must not start with a digit.",
            start);
    }

    private static SExpression ToSymbol(string atom, Source start)
    {
        var at = 0;
        while (at < atom.Length)
        {
            var width = char.IsSurrogatePair(atom, at) ? 2 : 1;
            var isLetterMarkOrDigit =
                CharUnicodeInfo.GetUnicodeCategory(atom, at) <= UnicodeCategory.DecimalDigitNumber;
            if (!isLetterMarkOrDigit && !SSymbol.Allows(atom[at]))
            {
                return new SFault(
                    "BadCharacter",
                    $"{Algebra.TermNotation.Quote(atom.Substring(at, width), '\'')} cannot be part of a name. "
                        + "Use letters, digits and -*/<=>!?:$%_&~^+, put spaces between arguments, "
                        + "and start a comment with ';'.",
                    start with { Column = start.Column + at });
            }

            at += width;
        }

        return new SSymbol(PastedText.Compose(atom), start);
    }

    private void SkipWhile(Func<char, bool> skipped)
    {
        while (_at < _text.Length && skipped(_text[_at]))
        {
            _at++;
        }
    }
}
