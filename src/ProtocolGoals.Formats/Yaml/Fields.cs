using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// A map whose keys come from a fixed set. They match in any letter case, and with or without their hyphens.
/// </summary>
internal sealed class Fields
{
    private readonly Dictionary<string, YamlEntry> _entries = [];
    private readonly HashSet<string> _misspelt = [];
    private readonly YamlNode _node;
    private readonly string _what;
    private readonly Diagnostics _diagnostics;

    public Fields(YamlNode node, string what, IReadOnlyList<string> keys, Diagnostics diagnostics)
    {
        (_node, _what, _diagnostics) = (node, what, diagnostics);
        foreach (var entry in node.Entries(what, diagnostics, $"{keys[0]}: …"))
        {
            var written = entry.Key.Text;
            if (Match(written, keys) is not { } key)
            {
                AddMisspelt(entry, keys);
            }
            else if (_misspelt.Remove(key) || !_entries.TryGetValue(key, out var earlier))
            {
                _entries[key] = entry;
            }
            else
            {
                diagnostics.Error("DuplicateKey", YamlFaults.Duplicate(written, earlier.Key.Source), entry.Key.Source);
            }
        }
    }

    public YamlNode? this[string key] => _entries.GetValueOrDefault(key)?.Value;

    public static string? Match(string written, IEnumerable<string> words) =>
        words.FirstOrDefault(word => word == written)
        ?? words.FirstOrDefault(word => Squeeze(word).Equals(Squeeze(written), StringComparison.OrdinalIgnoreCase));

    public Source? KeySource(string key) => _entries.GetValueOrDefault(key)?.Key.Source;

    /// <summary>The value of a key that must be there. <paramref name="example"/> shows how to add it.</summary>
    public YamlNode? Required(string key, string example, Source? owner = null)
    {
        if (this[key] is { IsEmpty: false } value)
        {
            return value;
        }

        if (_node is YamlMap || _node.IsEmpty)
        {
            var message = $"There is no '{key}' in {_what}. Add it, as in '{key}: {example}'.";
            _diagnostics.Error("MissingKey", message, KeySource(key) ?? owner ?? _node.Source);
        }

        return null;
    }

    public Snippet? Text(string key) =>
        this[key] is { IsEmpty: false } value ? value.Text($"'{key}'", _diagnostics) : null;

    public IReadOnlyList<YamlEntry> Entries(string key, string example) =>
        this[key]?.Entries($"'{key}'", _diagnostics, example) ?? [];

    /// <summary>Which of a few words the value is, if the key is there.</summary>
    public string? Word(string key, IReadOnlyList<string> words) => this[key]?.Word($"'{key}'", words, _diagnostics);

    public bool Flag(string key) => Word(key, ["true", "false", "yes", "no", "on", "off"]) is "true" or "yes" or "on";

    public double? Number(string key, bool isWhole) => this[key]?.Number($"'{key}'", isWhole, _diagnostics);

    /// <summary>The texts of a list, which may also be written as its one item.</summary>
    public IEnumerable<Snippet> Texts(string key) =>
        (this[key]?.Items() ?? []).Select(item => item.Text($"an item of '{key}'", _diagnostics)).OfType<Snippet>();

    /// <summary>What it was meant to be is read all the same, so that the errors inside it come at once too.</summary>
    private void AddMisspelt(YamlEntry entry, IReadOnlyList<string> keys)
    {
        var written = entry.Key.Text;
        var meant = Synonym(written, keys) ?? Spelling.Nearest(written, keys);
        var advice = meant is null ? Spelling.Advice(written, keys, "keys") : $"Did you mean '{meant}'?";
        var message = $"'{Spelling.Shorten(written)}' is not a key of {_what}. {advice}";
        _diagnostics.Error("UnknownKey", message, entry.Key.Source);
        if (meant is not null && _entries.TryAdd(meant, entry))
        {
            _misspelt.Add(meant);
        }
    }

    private static string Squeeze(string key) =>
        string.Concat(key.Where(character => character is not ('-' or '_' or ' ')));

    private static string? Synonym(string written, IReadOnlyList<string> keys) => Match(
        Squeeze(written).ToLowerInvariant() switch
        {
            "receive" or "in" => "recv",
            "out" => "send",
            "variables" => "vars",
            "name" => "protocol",
            "expected" or "verdict" => "expect",
            "nonorig" or "non" or "uncompromised" => "always-uncompromised",
            "unique" or "new" => "fresh",
            "skeletons" => "points-of-view",
            "events" or "steps" => "trace",
            "channel" => "over",
            "guar" => "guarantee",
            "auth" => "authenticated",
            "conf" => "confidential",
            _ => "",
        },
        keys);
}
