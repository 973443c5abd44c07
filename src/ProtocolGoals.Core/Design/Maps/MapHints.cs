namespace ProtocolGoals.Design;

/// <summary>
/// The parts of a map that names do not give. A parameter's key is its name, or <c>Role.name</c> for one role.
/// </summary>
internal sealed record MapHints
{
    public IReadOnlyDictionary<string, string> Roles { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>For a role, the heights that its first nodes go to.</summary>
    public IReadOnlyDictionary<string, int[]> Nodes { get; init; } = ImmutableDictionary<string, int[]>.Empty;

    public IReadOnlyDictionary<string, string> Parameters { get; init; } = ImmutableDictionary<string, string>.Empty;
}
