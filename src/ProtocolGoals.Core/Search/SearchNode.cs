using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

internal enum MoveKind
{
    Start,
    Collapse,
    Contraction,
    Augmentation,
    Displacement,
    Listener,

    /// <summary>The adversary raised a group element to an exponent that it knows.</summary>
    Exponentiation,

    /// <summary>A secret random exponent cancels out of an exponent.</summary>
    Absence,

    /// <summary>The group element is a public key.</summary>
    PublicKey,
}

/// <summary>
/// How a skeleton was made from its parent, with the role and height of the strand that was added or reused.
/// </summary>
internal readonly record struct Move(MoveKind Kind, Role? Role = null, int Height = 0);

/// <summary>One skeleton of a search's tree. Its marks give the map from the start.</summary>
internal sealed class SearchNode(Preskeleton skeleton, SearchNode? parent, Move move)
{
    public Preskeleton Skeleton { get; } = skeleton;

    public SearchNode? Parent { get; } = parent;

    public Move Move { get; } = move;

    /// <summary>Its index among the nodes of the search.</summary>
    public int Number { get; set; }

    public Outcome Outcome { get; set; }

    /// <summary>The reception and the critical term of the test that was chosen here.</summary>
    public (Node Node, Term CriticalTerm)? Test { get; set; }
}
