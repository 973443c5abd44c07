using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// A value of a YAML document. Every scalar is text, so <c>no</c> and <c>on</c> are names like any other.
/// </summary>
internal abstract record YamlNode(Source Source)
{
    /// <summary>How much there is to read in it, with each alias counted in full.</summary>
    public long Weight { get; init; } = 1;

    public bool IsEmpty => this is YamlScalar { IsPlain: true, Text: "" or "~" };
}

internal sealed record YamlScalar(Snippet Snippet, bool IsPlain) : YamlNode(Snippet.Source)
{
    public string Text => Snippet.Text;
}

internal sealed record YamlList(IReadOnlyList<YamlNode> Items, Source Source) : YamlNode(Source);

/// <summary>A map in the order of the file. Its keys differ.</summary>
internal sealed record YamlMap(IReadOnlyList<YamlEntry> Entries, bool IsFlow, Source Source) : YamlNode(Source);

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value);
