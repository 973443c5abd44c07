using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>Something that a verdict takes for granted. It is a caveat unless the goal also holds without it.</summary>
/// <param name="Wider">The goal in a model that lacks the premise, if there is such a model.</param>
internal sealed record Doubt(Premise Premise, PosedGoal? Wider = null)
{
    /// <summary>Whether the wider goal assumes more, so that the premise is true if that cannot happen.</summary>
    public bool IsOfSpecialCase { get; init; }

    /// <summary>What is already known of the goal without the premise, if it needs no further search.</summary>
    public Trial? Tried { get; init; }
}
