using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// What a report keeps of a search: all its shapes, and a part of its tree whose size does not depend on the search's.
/// </summary>
/// <param name="Settled">
/// The first few of the unrealized skeletons at which the search stopped because they satisfy the conclusion.
/// </param>
internal sealed record SearchData(
    bool Complete,
    StopReason StopReason,
    int Steps,
    double Seconds,
    IReadOnlyList<SkeletonData> Shapes,
    int SettledCount,
    IReadOnlyList<SkeletonData> Settled,
    IReadOnlyList<TreeStepData> Tree)
{
    public const int MostTreeSteps = 200;
    public const int MostSettled = 6;

    public static SearchData Of(Analysis analysis)
    {
        // A settled skeleton that is realized has given a shape.
        var settled = analysis.Tree
            .Where(step => step.Outcome == Outcome.Settled && !Adversary.IsRealized(step.Node.Skeleton))
            .ToList();
        return new(
            analysis.IsComplete,
            analysis.StopReason,
            analysis.Steps,
            Math.Round(analysis.Elapsed.TotalSeconds, 4),
            [.. analysis.Shapes.Select(SkeletonData.Of)],
            settled.Count,
            [.. settled.Take(MostSettled).Select(step => SkeletonData.Of(step.Skeleton))],
            Excerpt(analysis.Tree));
    }

    /// <summary>
    /// The paths to realized skeletons, which are what a reader looks for, and then the top of the tree.
    /// </summary>
    private static List<TreeStepData> Excerpt(ValueCollection<AnalysisStep> tree)
    {
        var kept = PathsToRealized(tree);
        List<int> top = [.. ByDepth(tree).Except(kept).Take(MostTreeSteps - kept.Count)];
        kept.UnionWith(top);

        var omitted = new int[tree.Count];
        foreach (var step in tree.Reverse().Where(step => !kept.Contains(step.Number)))
        {
            omitted[step.Parent!.Value] += omitted[step.Number] + 1;
        }

        return [.. kept.Order().Select(number => DataOf(tree[number], omitted[number]))];
    }

    /// <summary>The roots, and each path to a realized skeleton that still fits into half of the excerpt.</summary>
    private static HashSet<int> PathsToRealized(ValueCollection<AnalysisStep> tree)
    {
        var kept = tree.Where(step => step.Parent is null).Select(step => step.Number).ToHashSet();
        foreach (var step in tree.Where(step => step.Outcome == Outcome.Realized))
        {
            var path = new List<int>();
            for (var number = step.Number; !kept.Contains(number); number = tree[number].Parent!.Value)
            {
                path.Add(number);
            }

            if (kept.Count + path.Count <= MostTreeSteps / 2)
            {
                kept.UnionWith(path);
            }
        }

        return kept;
    }

    /// <summary>The numbers of the steps, from the top of the tree down.</summary>
    private static IEnumerable<int> ByDepth(ValueCollection<AnalysisStep> tree)
    {
        var depths = new int[tree.Count];
        foreach (var step in tree)
        {
            depths[step.Number] = step.Parent is { } parent ? depths[parent] + 1 : 0;
        }

        return Enumerable.Range(0, tree.Count).OrderBy(number => depths[number]);
    }

    private static TreeStepData DataOf(AnalysisStep step, int omitted)
    {
        var strands = step.Skeleton.Strands.Select(Describe);
        return new(step.Number, step.Parent, step.Reason, step.Outcome, step.Test, [.. strands], omitted);
    }

    private static string Describe(Strand strand) =>
        strand.IsListener ? strand.ToString() : $"{strand} to height {strand.Height}";
}

/// <param name="Omitted">
/// How many skeletons are left out below it, apart from those below the children that are kept.
/// </param>
internal sealed record TreeStepData(
    int Number,
    int? Parent,
    string Reason,
    Outcome Outcome,
    string? Test,
    IReadOnlyList<string> Strands,
    int Omitted);
