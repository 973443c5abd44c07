using YamlDotNet.Core;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Finds where each character of a scalar stands in the file, past the quotes, escapes and indentation that YAML
/// removed. Errors point there, and the lines that YAML folded into one are told apart by it.
/// </summary>
internal sealed class ScalarPlaces
{
    private readonly string _file;
    private readonly ScalarStyle _style;
    private readonly int _end;
    private int _at;

    private ScalarPlaces(string file, ScalarStyle style, int start, int end) =>
        (_file, _style, _at, _end) = (file, style, start, end);

    private bool IsAtSpace => _at < _end && char.IsWhiteSpace(_file[_at]);

    private bool IsAtEscape => _style == ScalarStyle.DoubleQuoted && _at + 1 < _end && _file[_at] == '\\';

    /// <summary>The offset in the file of each character of the text, and of its end.</summary>
    public static int[] Of(string text, ScalarStyle style, string file, int start, int end)
    {
        var places = new ScalarPlaces(file, style, start, end);
        places.SkipOpening();
        var offsets = new int[text.Length + 1];
        for (var i = 0; i < text.Length; i++)
        {
            places.SkipDropped(keepsSpace: char.IsWhiteSpace(text[i]));
            offsets[i] = Math.Min(places._at, end);
            places._at += places.WidthOf(text[i]);
        }

        offsets[^1] = Math.Min(places._at, end);
        return offsets;
    }

    /// <summary>Passes an anchor, a tag, and the opening quote or the header line of a block.</summary>
    private void SkipOpening()
    {
        while (_at < _end && _file[_at] is '&' or '!')
        {
            SkipWhile(() => !IsAtSpace);
            SkipWhile(() => IsAtSpace);
            while (_at < _end && _file[_at] == '#')
            {
                SkipWhile(() => _file[_at] != '\n');
                SkipWhile(() => IsAtSpace);
            }
        }

        if (_style is ScalarStyle.Literal or ScalarStyle.Folded)
        {
            SkipWhile(() => _file[_at] != '\n');
        }

        _at += _style == ScalarStyle.Plain ? 0 : 1;
    }

    /// <summary>Passes what the text lacks: escaped line ends, and spaces unless the text has one here.</summary>
    private void SkipDropped(bool keepsSpace)
    {
        while (true)
        {
            if (IsAtEscape && _file[_at + 1] == '\n')
            {
                _at++;
                SkipWhile(() => IsAtSpace);
            }
            else if (IsAtSpace && !keepsSpace)
            {
                _at++;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>How many characters of the file spell this one of the text.</summary>
    private int WidthOf(char character)
    {
        if (IsAtEscape)
        {
            return _file[_at + 1] switch
            {
                'x' => 4,
                'u' => 6,
                'U' => char.IsHighSurrogate(character) ? 0 : 10,
                _ => 2,
            };
        }

        var isUnwritten = _at >= _end || (char.IsWhiteSpace(character) && !IsAtSpace);
        return isUnwritten ? 0 : _style == ScalarStyle.SingleQuoted && _file[_at] == '\'' ? 2 : 1;
    }

    private void SkipWhile(Func<bool> skips)
    {
        while (_at < _end && skips())
        {
            _at++;
        }
    }
}
