using ProtocolGoals.Logic;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>The search from one case of a starting point.</summary>
internal sealed record CaseSearch(Interpretation Case, SearchResult Result)
{
    /// <summary>A skeleton that it reached, with distinct names and the values there of the case's variables.</summary>
    public Interpretation Interpret(Preskeleton image)
    {
        var named = image.WithDistinctNames();
        var map = Homomorphism.FromMarks(Result.Start, named);
        return new Interpretation(named, Case.Assignment.Map(map.Apply));
    }
}

/// <summary>A node of one search, numbered among the nodes of all the searches of a survey.</summary>
/// <param name="Offset">How many nodes the earlier searches have.</param>
internal sealed record SurveyStep(CaseSearch Search, SearchNode Node, int Offset)
{
    public int Number => Offset + Node.Number;

    public int? Parent => Offset + Node.Parent?.Number;

    public Interpretation Interpret() => Search.Interpret(Node.Skeleton);
}
