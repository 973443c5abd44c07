using ProtocolGoals.Logic;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>One skeleton of a search's tree: how it was reached, and what became of it.</summary>
public sealed class AnalysisStep
{
    private readonly Analysis _analysis;
    private readonly (Interpretation, SearchResult) _run;
    private readonly int _offset;

    private AnalysisStep(Analysis analysis, (Interpretation, SearchResult) run, SearchNode node, int offset) =>
        (_analysis, _run, Node, _offset) = (analysis, run, node, offset);

    /// <summary>Its index in <see cref="Analysis.Tree"/>.</summary>
    public int Number => _offset + Node.Number;

    public int? Parent => _offset + Node.Parent?.Number;

    /// <summary>How it solves its parent's test.</summary>
    public string Reason => Node.Move switch
    {
        { Kind: MoveKind.Start } => "the starting point",
        { Kind: MoveKind.Collapse } => "two strands of the starting point are one",
        { Kind: MoveKind.Contraction } => "the message was passed on unchanged",
        { Kind: MoveKind.Augmentation } move => $"a new run of {move.Role} sent it, at height {move.Height}",
        { Kind: MoveKind.Displacement } move => $"a known run of {move.Role} sent it, at height {move.Height}",
        { Kind: MoveKind.Listener } => "the adversary learnt a key",
        { Kind: MoveKind.Exponentiation } => "the adversary raised a group element to an exponent that it knows",
        { Kind: MoveKind.PublicKey } => "the group element is a public key",
        _ => "a secret exponent cancels out",
    };

    public Outcome Outcome => Node.Outcome;

    /// <summary>The question that was asked of it, if it has a reception to explain.</summary>
    public string? Test
    {
        get
        {
            if (Node.Test is not var (node, criticalTerm))
            {
                return null;
            }

            var marks = new Marks { Test = new TestTerms(criticalTerm, [], []) };
            var named = (Node.Skeleton with { Marks = marks }).WithDistinctNames();
            var term = named.Marks.Test!.CriticalTerm;
            var strand = named.Strands[node.Strand];
            return strand.IsListener
                ? $"how the adversary could learn {term}"
                : $"how {strand.Role} could receive {term} at height {node.Index + 1}";
        }
    }

    public Skeleton Skeleton => _analysis.View(_run, Node.Skeleton, SkeletonStatus.Intermediate);

    internal SearchNode Node { get; }

    public override string ToString() => $"{Number}: {Reason}";

    internal static ValueCollection<AnalysisStep> TreeOf(Analysis analysis)
    {
        var steps = new List<AnalysisStep>();
        foreach (var run in analysis.Runs)
        {
            var offset = steps.Count;
            steps.AddRange(run.Result.Nodes.Select(node => new AnalysisStep(analysis, run, node, offset)));
        }

        return [.. steps];
    }
}
