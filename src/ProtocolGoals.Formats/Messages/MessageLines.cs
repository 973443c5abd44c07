using System.Text.RegularExpressions;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// A text of messages, cut into lines as its author sees them. YAML folds the lines of most scalars into one, so a line
/// also ends wherever it did in the file. <c>#</c> or <c>//</c> starts a comment, which never outlasts its line.
/// </summary>
internal sealed partial class MessageLines
{
    private readonly Snippet _block;
    private readonly Diagnostics _diagnostics;
    private readonly List<int> _lineStarts;

    /// <summary>
    /// The text with spaces for its comments, and fillers for its tags, in which nothing is an arrow.
    /// </summary>
    private readonly char[] _bare;

    public MessageLines(Snippet block, Diagnostics diagnostics)
    {
        (_block, _diagnostics) = (block, diagnostics);
        _lineStarts = [.. LineStarts(block)];
        _bare = block.Text.ToCharArray();
        Uncommented = block with { Text = BlankComments() };
    }

    /// <summary>The text with spaces for its comments.</summary>
    public Snippet Uncommented { get; }

    /// <summary>One piece for each message. A line with no arrow continues the one before it.</summary>
    public List<Snippet> Messages()
    {
        var starts = new List<int>();
        var previous = -1;
        foreach (var (start, end) in _lineStarts.Zip([.. _lineStarts.Skip(1), _bare.Length]))
        {
            var line = _bare.AsSpan(start..end).Trim();
            if (line.IsEmpty)
            {
                continue;
            }

            if (starts.Count == 0)
            {
                starts.Add(start);
            }
            else if (Arrow().IsMatch(line))
            {
                // A tool that wraps long lines may leave the sender alone on the line before.
                var first = LeadingArrow().IsMatch(line) ? previous : start;
                starts.AddRange(first > starts[^1] ? [first] : []);
            }

            previous = start;
        }

        var ends = starts.Skip(1).Append(_bare.Length);
        return [.. starts.Zip(ends, (start, end) => Uncommented.Slice(start, end - start))];
    }

    private static IEnumerable<int> LineStarts(Snippet block)
    {
        yield return 0;
        var line = block.Source.Line;
        for (var i = 1; i < block.Text.Length; i++)
        {
            var here = char.IsWhiteSpace(block.Text[i]) ? line : block.Locate(i).Line;
            if (here != line || PastedText.IsLineEnd(block.Text[i - 1]))
            {
                yield return i;
            }

            line = here;
        }
    }

    private string BlankComments()
    {
        var text = _block.Text.ToCharArray();
        for (var at = 0; at < text.Length;)
        {
            var length = 1;
            if (text[at] is '"' or '`')
            {
                length = QuotedLength(at);
                _bare.AsSpan(at, length).Fill('_');
            }
            else if (text[at] == '#' || text.AsSpan(at).StartsWith("//"))
            {
                length = EndOfLine(at) - at;
                WarnIfInWord(at, length);
                text.AsSpan(at, length).Fill(' ');
                _bare.AsSpan(at, length).Fill(' ');
            }

            at += length;
        }

        return new string(text);
    }

    /// <summary>The length of a tag or a quoted name. One that never closes is left for the lexer to refuse.</summary>
    private int QuotedLength(int start)
    {
        var text = _block.Text;
        var at = start + 1;
        while (at < text.Length && text[at] != text[start] && text[at] != '\n')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return Math.Min(at + 1, text.Length) - start;
    }

    private int EndOfLine(int at)
    {
        var found = _lineStarts.BinarySearch(at);
        var next = found >= 0 ? found + 1 : ~found;
        return next < _lineStarts.Count ? _lineStarts[next] : _bare.Length;
    }

    private void WarnIfInWord(int at, int length)
    {
        var comment = _block.Text.Substring(at, length).TrimEnd();
        var followsWord = at > 0 && char.IsLetterOrDigit(_block.Text[at - 1]) && _lineStarts.BinarySearch(at) < 0;
        if (followsWord && comment.TrimStart('#', '/') is [not ' ', ..])
        {
            _diagnostics.Warning(
                "CommentInWord",
                $"'{Spelling.Shorten(comment)}' is a comment, and no part of the message. If it is meant as one, "
                    + "put a space before it. If not, write the name between backquotes.",
                _block.Locate(at));
        }
    }

    [GeneratedRegex("[-–−—]>|→|⟶|<-|←")]
    private static partial Regex Arrow();

    [GeneratedRegex("^(--?>|[–−—]>|→|⟶|<-|←)")]
    private static partial Regex LeadingArrow();
}
