using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Formats.Reports;

/// <summary>What a report says of one caveat.</summary>
/// <param name="Model">With an attack, the YAML of the wider model that it runs in, whose one goal it breaks.</param>
internal sealed record CaveatData(string Code, string Message, ExecutionData? Attack, string? Model)
{
    internal string Headline => $"Caveat {Code}: {Message}";

    /// <param name="model">The text of its model, if it was read from a report.</param>
    public static CaveatData Of(Caveat caveat, string? model)
    {
        if (caveat.Attack is not { } attack)
        {
            return new(caveat.Code, caveat.Message, null, null);
        }

        model ??= YamlWriter.Write([attack.Skeleton.Protocol.Definition]).ReplaceLineEndings("\n");
        return new(caveat.Code, caveat.Message, ExecutionData.Of(attack), model);
    }

    /// <summary>The caveat and its attack, as lines of plain text.</summary>
    public IEnumerable<string> Account() => [Headline, .. Attack?.Account().Select(line => $"  {line}") ?? []];
}
