using ProtocolGoals.Prose;
using ProtocolGoals.Search;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>One skeleton of a search's tree: how it was reached, and what became of it.</summary>
public sealed class AnalysisStep
{
    private readonly Analysis _analysis;
    private readonly SurveyStep _step;

    internal AnalysisStep(Analysis analysis, SurveyStep step) => (_analysis, _step) = (analysis, step);

    /// <summary>Its index in <see cref="Analysis.Tree"/>.</summary>
    public int Number => _step.Number;

    public int? Parent => _step.Parent;

    /// <summary>How it solves its parent's test.</summary>
    public string Reason => SearchWording.Of(Node.Move);

    public Outcome Outcome => Node.Outcome;

    /// <summary>The question that was asked of it, if it has a reception to explain.</summary>
    public string? Test => SearchWording.Test(Node);

    public Skeleton Skeleton => _analysis.Start.Derive(_step.Interpret(), SkeletonStatus.Intermediate, _analysis);

    internal SearchNode Node => _step.Node;

    public override string ToString() => $"{Number}: {Reason}";
}
