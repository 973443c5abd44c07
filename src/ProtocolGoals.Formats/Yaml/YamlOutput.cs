using System.Globalization;
using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Writes the entries of one document through YamlDotNet's emitter. An entry with nothing in it is left out.
/// </summary>
internal sealed class YamlOutput
{
    /// <summary>YAML allows a key 1024 characters before its colon, and an escape has up to six for one.</summary>
    private const int LongestKey = 128;

    // The emitter would break a long line at any space, even inside a term.
    private static readonly EmitterSettings Settings = EmitterSettings.Default
        .WithBestWidth(int.MaxValue)
        .WithMaxSimpleKeyLength(LongestKey)
        .WithIndentedSequences()
        .WithNewLine("\n");

    private readonly Emitter _emitter;

    private YamlOutput(TextWriter text) => _emitter = new Emitter(text, Settings);

    public static string Document(Action<YamlOutput> writeEntries)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var output = new YamlOutput(text);
        output._emitter.Emit(new StreamStart());
        output._emitter.Emit(new DocumentStart());
        output.Mapping(MappingStyle.Block, () => writeEntries(output));
        output._emitter.Emit(new DocumentEnd(isImplicit: true));
        output._emitter.Emit(new StreamEnd());
        return YamlText.EscapeRest(text.ToString());
    }

    public void Text(string key, string? text)
    {
        if (text is not null)
        {
            Key(key);
            Value(text);
        }
    }

    /// <summary>A number or a truth value, which stands without quotes.</summary>
    public void Constant(string key, IConvertible value)
    {
        Key(key);
        Scalar(value.ToString(CultureInfo.InvariantCulture).ToLowerInvariant(), ScalarStyle.Plain);
    }

    public void Flag(string key, bool isSet)
    {
        if (isSet)
        {
            Constant(key, true);
        }
    }

    /// <summary>Lines that need no escape, as a block.</summary>
    public void Lines(string key, IEnumerable<string> lines)
    {
        Key(key);
        Scalar(string.Join('\n', lines), ScalarStyle.Literal);
    }

    /// <summary>A list on one line.</summary>
    public void List(string key, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Key(key);
            Sequence(SequenceStyle.Flow, items, Value);
        }
    }

    /// <summary>A list with a dash and one entry on each line.</summary>
    public void Pairs(string key, IEnumerable<(string Key, string Text)> pairs)
    {
        Key(key);
        Sequence(SequenceStyle.Block, pairs, pair => Mapping(MappingStyle.Block, () => Text(pair.Key, pair.Text)));
    }

    public void Map(string key, MappingStyle style, IEnumerable<(string Key, string Text)> entries)
    {
        var all = entries.ToList();
        if (all.Count > 0)
        {
            Map(key, style, () => all.ForEach(entry => Text(entry.Key, entry.Text)));
        }
    }

    /// <summary>A map that is written even if it is empty.</summary>
    public void Map(string key, MappingStyle style, Action writeEntries)
    {
        Key(key);
        Mapping(style, writeEntries);
    }

    private void Key(string key) => Scalar(key, YamlText.StyleOfKey(key));

    private void Value(string text) => Scalar(text, YamlText.StyleOfValue(text));

    private void Scalar(string text, ScalarStyle style)
    {
        // The emitter refuses half of a surrogate pair, which no file can hold either.
        var whole = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        _emitter.Emit(new Scalar(default, default, whole, style, isPlainImplicit: true, isQuotedImplicit: true));
    }

    private void Mapping(MappingStyle style, Action writeEntries)
    {
        _emitter.Emit(new MappingStart(default, default, isImplicit: true, style));
        writeEntries();
        _emitter.Emit(new MappingEnd());
    }

    private void Sequence<T>(SequenceStyle style, IEnumerable<T> items, Action<T> write)
    {
        _emitter.Emit(new SequenceStart(default, default, isImplicit: true, style));
        foreach (var item in items)
        {
            write(item);
        }

        _emitter.Emit(new SequenceEnd());
    }
}
