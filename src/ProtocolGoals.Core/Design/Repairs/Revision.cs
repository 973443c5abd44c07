using ProtocolGoals.Caveats;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>A candidate for a repair. Until it is tried, the failed duty and the attack are its parent's.</summary>
internal sealed record Revision(StudiedProtocol Protocol, ImmutableList<Edit> Edits)
{
    /// <summary>The original's result for the goal that it fails.</summary>
    public Decision? Failed { get; init; }

    public Preskeleton? Attack { get; init; }

    /// <summary>
    /// How many duties were met on the way here. The candidates that came furthest are extended first.
    /// </summary>
    public int Progress { get; init; }

    /// <summary>The names of a value that its last edit only handed on, and that the next must use.</summary>
    public HashSet<string>? Taught { get; init; }

    /// <summary>Whether it gets no further edit.</summary>
    public bool IsLeaf { get; init; }
}
