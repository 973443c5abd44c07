using ProtocolGoals.Lint;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The way in to the lint.</summary>
internal static class ProtocolCheck
{
    /// <summary>The findings, in the order of the file.</summary>
    public static IReadOnlyList<Finding> Run(Protocol protocol, SearchOptions options)
    {
        var findings = Faults.Worded(() => Slips.In(protocol.Studied, options).Select(SlipWording.Of).ToList());
        return [.. findings.Distinct().OrderBy(found => found.Source?.Line).ThenBy(found => found.Source?.Column)];
    }
}
