using ProtocolGoals.Models;

namespace ProtocolGoals.Design;

/// <summary>An edited protocol that meets the duties of a repair, with the goals by what became of them.</summary>
/// <param name="Definition">The protocol, whose goals expect the verdicts that they now have.</param>
/// <param name="IsSmallest">Whether every candidate with fewer edits was decided.</param>
internal sealed record RepairedModel(ProtocolDefinition Definition, IReadOnlyList<EditOutline> Edits, bool IsSmallest)
{
    public required ValueCollection<string> Mended { get; init; }

    public required ValueCollection<string> Unmended { get; init; }

    public required ValueCollection<string> Kept { get; init; }

    /// <summary>The goals whose search was cut off in the original.</summary>
    public required ValueCollection<string> Undecided { get; init; }
}
