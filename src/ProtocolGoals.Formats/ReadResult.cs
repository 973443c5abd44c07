using ProtocolGoals.Models;

namespace ProtocolGoals.Formats;

/// <summary>
/// What a reader found in a text. One whose protocols have errors throws <see cref="ModelException"/>.
/// </summary>
internal sealed record ReadResult(IReadOnlyList<ProtocolDefinition> Protocols, IReadOnlyList<Finding> Warnings)
{
    /// <summary>The errors of goals and skeletons that were left out. A caller must report them.</summary>
    public IReadOnlyList<Finding> Errors { get; init; } = [];
}
