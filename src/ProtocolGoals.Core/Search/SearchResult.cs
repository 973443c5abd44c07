using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// All that a search found. The marks of each shape and node give the homomorphism from <paramref name="Start"/>.
/// </summary>
internal sealed record SearchResult(
    Preskeleton Start, IReadOnlyList<Preskeleton> Shapes, IReadOnlyList<SearchNode> Nodes, Ending Ending)
{
    public StopReason StopReason => Ending.Reason;

    public bool IsComplete => Ending.IsComplete;

    /// <summary>The execution that ended a search with <see cref="SearchRequest.IsSettled"/>.</summary>
    public Preskeleton? Found { get; init; }

    /// <summary>
    /// Whether <see cref="Choices.Independent"/> dropped a branch that <see cref="Choices.Any"/> keeps.
    /// </summary>
    public bool LeftOutExecutions { get; init; }

    /// <summary>Whether it passed over settled executions that are in no node of its tree.</summary>
    public bool SkippedSettled { get; init; }

    /// <summary>The names of the rules that changed or removed a skeleton, sorted.</summary>
    public IReadOnlyList<string> RulesUsed { get; init; } = [];

    /// <summary>How many skeletons were examined.</summary>
    public int Steps { get; init; }

    public TimeSpan Elapsed { get; init; }
}
