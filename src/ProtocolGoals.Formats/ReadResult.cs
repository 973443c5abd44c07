namespace ProtocolGoals.Formats;

/// <summary>What a reader found in a text that has no errors. A text with errors throws <see cref="ModelException"/> with all of them.</summary>
internal sealed record ReadResult(IReadOnlyList<ProtocolDefinition> Protocols, IReadOnlyList<Finding> Warnings);
