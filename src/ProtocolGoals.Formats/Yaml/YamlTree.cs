using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Builds located trees from YamlDotNet's events, with aliases and merge keys resolved and the limits kept.
/// </summary>
internal sealed class YamlTree
{
    private readonly Snippet _file;
    private readonly Diagnostics _diagnostics;
    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, YamlNode> _anchors = [];
    private int _reached;
    private bool _hasGaps;

    private YamlTree(Snippet file, Diagnostics diagnostics) =>
        (_file, _diagnostics, _parser) = (file, diagnostics, new Parser(new SteadyScanner(TermShield.Hide(file.Text))));

    /// <summary>The documents of a file, up to the first that is not valid YAML.</summary>
    public static IEnumerable<YamlNode> Documents(Snippet file, Diagnostics diagnostics)
    {
        // YamlDotNet takes this character for the end of the text.
        if (file.Text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var stray)
        {
            diagnostics.Error("NotText", "A model cannot hold the character U+0000. Remove it.", file.Locate(stray));
            yield break;
        }

        var tree = new YamlTree(file, diagnostics);
        while (tree.NextDocument() is { } document && !tree._hasGaps)
        {
            yield return document;
        }
    }

    private YamlNode? NextDocument()
    {
        try
        {
            _parser.TryConsume<StreamStart>(out _);
            if (!_parser.TryConsume<DocumentStart>(out _))
            {
                return null;
            }

            var document = Node(0);
            _parser.Consume<DocumentEnd>();
            return document;
        }
        catch (YamlException fault)
        {
            var hasPlace = fault.End.Index > 0;
            var start = hasPlace ? (int)fault.Start.Index : _reached;
            var end = hasPlace ? (int)fault.End.Index : _file.Text.Length;
            YamlFaults.Report(_file, start, end, fault.Message, _diagnostics);
        }
        catch (Exception fault)
            when (fault is InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // YamlDotNet's scanner reports some malformed input this way, with no place.
            YamlFaults.Report(_file, _reached, _file.Text.Length, YamlFaults.Unreadable, _diagnostics);
        }

        return null;
    }

    private YamlNode Node(int depth)
    {
        var next = _parser.Consume<ParsingEvent>();
        var source = Reach(next);
        _diagnostics.Spend(4, source);
        if (depth > InputLimits.Nesting)
        {
            throw _diagnostics.Stop(
                $"This is nested more than {InputLimits.Nesting} deep, which is the limit. "
                    + "No model needs as much: check the brackets.",
                source);
        }

        if (next is NodeEvent { Tag.IsEmpty: false } tagged && !IsStandard(tagged.Tag))
        {
            _diagnostics.Error(
                "YamlTag",
                "YAML takes a leading '!' and the word after it for a tag, and drops them. Remove the '!': "
                    + "formulas have no negation. In a name or a description, put the text between single quotes.",
                source);
        }

        var node = next switch
        {
            AnchorAlias alias => Alias(alias, source),
            Scalar scalar => Text(scalar),
            SequenceStart => List(depth, source),
            MappingStart start => Map(depth, start.Style == MappingStyle.Flow, source),
            _ => throw new YamlException(next.Start, next.End, "A value is missing."),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = node;
        }

        return node;
    }

    /// <summary>Notes how far the reading has come, and gives that place.</summary>
    private Source Reach(ParsingEvent next)
    {
        // The map of a lone pair in a list, as in [send: a], has no place but that of its key.
        var isLonePair = next is MappingStart { End.Index: 0 };
        var place = isLonePair && _parser.Accept<ParsingEvent>(out var key) ? key.Start : next.Start;
        _reached = (int)Math.Clamp(place.Index, _reached, _file.Text.Length);
        return _file.Locate(_reached);
    }

    private static bool IsStandard(TagName tag) => tag.Value.StartsWith("tag:yaml.org,", StringComparison.Ordinal);

    private YamlNode Alias(AnchorAlias alias, Source source)
    {
        if (!_anchors.TryGetValue(alias.Value, out var node))
        {
            var advice = Spelling.Advice(alias.Value.Value, _anchors.Keys.Select(anchor => anchor.Value), "anchors");
            var message = $"The alias *{alias.Value} needs a complete anchor &{alias.Value} before it. {advice}";
            _diagnostics.Error("UnknownAnchor", message, source);
            _hasGaps = true;
            return new YamlScalar(new Snippet("", _ => source), IsPlain: true);
        }

        _diagnostics.Spend((int)Math.Min(node.Weight, InputLimits.Expansion + 1), source);
        return node;
    }

    private YamlList List(int depth, Source source)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return new YamlList(items, source) { Weight = 1 + items.Sum(item => item.Weight) };
    }

    private YamlMap Map(int depth, bool isFlow, Source source)
    {
        var entries = new List<YamlEntry>();
        var keys = new Dictionary<string, Source>();
        var merged = new HashSet<YamlEntry>(ReferenceEqualityComparer.Instance);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Node(depth + 1), Node(depth + 1));
            if (key is not YamlScalar name)
            {
                var message = $"A key must be a name, but YAML reads this as a list or a map. {YamlFaults.QuoteTerms}";
                _diagnostics.Error("WrongShape", message, key.Source);
            }
            else if (name is { IsPlain: true, Text: "<<" })
            {
                var maps = value.Items();
                var inherited = maps.SelectMany(map => map.Entries("what '<<' merges", _diagnostics)).ToList();
                entries.AddRange(inherited);
                merged.UnionWith(inherited);
            }
            else if (keys.TryAdd(name.Text, name.Source))
            {
                entries.Add(new YamlEntry(name, value));
            }
            else
            {
                _diagnostics.Error("DuplicateKey", YamlFaults.Duplicate(name.Text, keys[name.Text]), name.Source);
            }
        }

        entries.RemoveAll(entry => merged.Contains(entry) && !keys.TryAdd(entry.Key.Text, source));
        var weight = 1 + entries.Sum(entry => entry.Key.Weight + entry.Value.Weight);
        return new YamlMap(entries, isFlow, source) { Weight = weight };
    }

    private YamlScalar Text(Scalar scalar)
    {
        var text = TermShield.Show(scalar.Value);
        var (file, end) = (_file, (int)Math.Min(scalar.End.Index, _file.Text.Length));
        var start = (int)Math.Min(scalar.Start.Index, end);
        Func<int, Source> locate = offset => file.Locate(start + offset);
        if (!file.Text.AsSpan(start).StartsWith(text, StringComparison.Ordinal))
        {
            var offsets = ScalarPlaces.Of(text, scalar.Style, file.Text, start, end);
            locate = offset => file.Locate(offsets[offset]);
        }

        var isPlain = scalar.Style == ScalarStyle.Plain;
        return new YamlScalar(new Snippet(text, locate), isPlain) { Weight = 1 + (text.Length / 4) };
    }
}
