using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Prose;

/// <summary>Says how a search came to a skeleton, and what it asked there.</summary>
internal static class SearchWording
{
    /// <summary>How a skeleton solves its parent's test.</summary>
    public static string Of(Move move) => move.Kind switch
    {
        MoveKind.Start => "the starting point",
        MoveKind.Collapse => "two strands of the starting point are one",
        MoveKind.Contraction => "the message was passed on unchanged",
        MoveKind.Augmentation => $"a new run of {move.Role} sent it, at height {move.Height}",
        MoveKind.Displacement => $"a known run of {move.Role} sent it, at height {move.Height}",
        MoveKind.Listener => "the adversary learnt a key",
        MoveKind.Exponentiation => "the adversary raised a group element to an exponent that it knows",
        MoveKind.PublicKey => "the group element is a public key",
        MoveKind.Absence => "a secret exponent cancels out",
    };

    /// <summary>The question that was asked of a skeleton, if it has a reception to explain.</summary>
    public static string? Test(SearchNode examined)
    {
        if (examined.Test is not var (node, criticalTerm))
        {
            return null;
        }

        var marks = new Marks { Test = new TestTerms(criticalTerm, [], []) };
        var named = (examined.Skeleton with { Marks = marks }).WithDistinctNames();
        var term = named.Marks.Test!.CriticalTerm;
        var strand = named.Strands[node.Strand];
        return strand.IsListener
            ? $"how the adversary could learn {term}"
            : $"how {strand.Role} could receive {term} at height {node.Index + 1}";
    }
}
