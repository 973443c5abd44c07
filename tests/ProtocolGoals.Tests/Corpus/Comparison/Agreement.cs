using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// How our answer to a problem compares with CPSA's. They agree if there are no <paramref name="Faults"/>, and are
/// <paramref name="OneForOne"/> if both finished and the shapes are the same up to isomorphism.
/// </summary>
internal sealed record Agreement(IReadOnlyList<string> Faults, bool OneForOne)
{
    public bool Agrees => Faults.Count == 0;

    /// <summary>Compares shapes, and has the independent checker accept each of ours.</summary>
    public static Agreement OfShapes(Problem problem, Analysis analysis, CpsaAnswer answer)
    {
        var faults = analysis.Shapes.Select(Rejection).OfType<string>().ToList();
        if (answer.Shapes is null || answer.Status == CpsaStatus.TimedOut)
        {
            return new(faults, false);
        }

        if (problem.StopsWhenSatisfied)
        {
            var isViolated = analysis.Survey.Found is not null || analysis.Shapes.Count > 0;
            var weAgree = answer.Holds == true ? !isViolated && analysis.IsComplete : isViolated;
            if (answer.Holds is { } holds && !weAgree)
            {
                return new([.. faults, $"{Says(holds)}, and our search ended with {analysis}."], false);
            }

            return new(faults, answer.Holds == true);
        }

        var ours = analysis.Shapes.Select(MarkedShapes.Of).ToList();
        var theirs = answer.Shapes.Select(shape => MarkedShapes.Of(shape, problem)).ToList();
        var isFinished = answer.Status != CpsaStatus.CutOff;
        if (isFinished && !analysis.IsComplete)
        {
            faults.Add($"CPSA finished, and our search stopped: {analysis.Advice}");
        }
        else if (answer.Status == CpsaStatus.NoSkeleton && analysis.StopReason != StopReason.NoSkeleton)
        {
            faults.Add("CPSA finds no hull, and we find one.");
        }

        var weLack = theirs.Where(shape => !ours.Exists(our => our.MapsInto(shape)));
        var theyLack = ours.Where(shape => isFinished && !theirs.Exists(their => AreRelated(their, shape)));
        faults.AddRange(weLack.Select(shape => $"We lack CPSA's shape {shape.Describe()}"));
        faults.AddRange(theyLack.Select(shape => $"CPSA lacks our shape {shape.Describe()}"));
        return new(faults, isFinished && faults.Count == 0 && AreOneForOne(ours, theirs));
    }

    /// <summary>Compares verdicts. CPSA does not tell a vacuous goal from an achieved one.</summary>
    public static Agreement OfVerdict(GoalResult result, CpsaAnswer answer)
    {
        if (answer.Holds is not { } holds)
        {
            return new([], false);
        }

        var agrees = holds ? result.Verdict is Verdict.Achieved or Verdict.Vacuous : result.Verdict == Verdict.Violated;
        var fault = $"{Says(holds)}, and our verdict is {result.Verdict}. {result.Reason}";
        return new(agrees ? [] : [fault], agrees);
    }

    /// <summary>
    /// Compares all that CPSA's answer allows: the shapes, and the verdict of a search that is free to prune.
    /// </summary>
    public static Agreement Of(Problem problem, Analysis analysis, CpsaAnswer answer, SearchOptions options)
    {
        var shapes = OfShapes(problem, analysis, answer);
        if (answer.Holds is null)
        {
            return shapes;
        }

        GoalResult[] results = [Judge.Decide(problem.Goal!, analysis, options), Judge.Decide(problem.Goal!, options)];
        var verdictFaults = results.SelectMany(result => OfVerdict(result, answer).Faults).Distinct();
        return shapes with { Faults = [.. shapes.Faults, .. verdictFaults] };
    }

    private static string Says(bool holds) => $"CPSA says that the goal {(holds ? "holds" : "fails")}";

    private static bool AreRelated(Preskeleton one, Preskeleton other) => one.MapsInto(other) || other.MapsInto(one);

    private static bool AreOneForOne(List<Preskeleton> ours, List<Preskeleton> theirs) =>
        ours.Count == theirs.Count
        && ours.TrueForAll(our => theirs.Exists(our.IsIsomorphicTo))
        && theirs.TrueForAll(their => ours.Exists(their.IsIsomorphicTo));

    private static string? Rejection(Skeleton shape)
    {
        try
        {
            return Execution.Of(shape).Skeleton.IsRealized
                ? null
                : $"Our shape {MarkedShapes.Of(shape).Describe()} is not realized.";
        }
        catch (InvalidOperationException rejection)
        {
            return $"{rejection.Message} {MarkedShapes.Of(shape).Describe()}";
        }
    }
}
