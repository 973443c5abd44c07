namespace ProtocolGoals.Formats.Notation;

/// <summary>A piece of text that knows where each of its characters, and its end, was written.</summary>
internal sealed record Snippet(string Text, Func<int, Source> Locate)
{
    public Source Source => Locate(0);

    /// <summary>A text of its own, such as a file or the argument of a cmdlet.</summary>
    public static Snippet Of(string text, string path)
    {
        text = PastedText.Clean(text, path);
        List<int> lineStarts = [0];
        for (var i = 0; (i = text.IndexOf('\n', i) + 1) > 0;)
        {
            lineStarts.Add(i);
        }

        return new Snippet(text, offset =>
        {
            var found = lineStarts.BinarySearch(offset);
            var line = found >= 0 ? found : ~found - 1;
            return new Source(path, line + 1, offset - lineStarts[line] + 1);
        });
    }

    public Snippet Slice(int start, int length) => new(Text.Substring(start, length), offset => Locate(start + offset));
}
