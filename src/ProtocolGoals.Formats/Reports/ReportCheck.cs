using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>Finds where a report that was read contradicts itself, or has a part that could not be drawn.</summary>
internal static class ReportCheck
{
    public static IEnumerable<string> Faults(Report report)
    {
        var shouldHavePassed = report.Errors.Count == 0 && report.Failures == 0;
        string?[] faults =
        [
            report.Results.Count == 0 ? "it has no results" : null,
            report.Passed != shouldHavePassed ? "its summary does not agree with its results" : null,
            .. report.Models.Select((model, number) => FaultOfModel(model, number, report)),
            .. report.Results.Select(result => FaultOfResult(result, report)),
        ];
        return faults.OfType<string>();
    }

    private static string? FaultOfModel(ModelData model, int number, Report report)
    {
        if (model.Hash != ModelData.HashOf(model.Text))
        {
            return $"its model of '{model.Protocol}' does not have the recorded hash";
        }

        var hasResults = report.Results.Any(result => result.Model == number);
        return hasResults ? null : $"its model of '{model.Protocol}' has no results";
    }

    private static string? FaultOfResult(ResultData result, Report report) =>
        FirstFault(result, report) is { } fault ? $"'{result.Name}' of '{result.Protocol}' {fault}" : null;

    private static string? FirstFault(ResultData result, Report report) => result switch
    {
        _ when report.Models.ElementAtOrDefault(result.Model)?.Protocol != result.Protocol =>
            "does not point to its model",
        { Expected: Verdict.Inconclusive } => "expects Inconclusive",
        _ when result.Passed != (result.Verdict == result.Expected) =>
            $"is {result.Verdict} and expects {result.Expected}, "
                + $"but says that it {(result.Passed ? "passed" : "failed")}",
        { Verdict: Verdict.Violated, Attack: null } when !HadOldAttack(result, report) =>
            "is Violated but has no attack",
        { Verdict: not Verdict.Violated, Attack: not null } => $"is {result.Verdict} but has an attack",
        { Verdict: Verdict.Achieved or Verdict.Vacuous, Search: { } search } when !IsComplete(search) =>
            $"is {result.Verdict} though its search was not complete",
        { Verdict: Verdict.Achieved, Then: "false", Search.Shapes.Count: > 0 } =>
            "is Achieved though its hypothesis has a shape",
        _ when result.Caveats.Any(HasHalfOfAttack) => "has half of a caveat's attack",
        { Attack: not null, HasCaveats: true } => "has both an attack and a caveat",
        { Search: { } search } when !CanBeShown(search) => "has a damaged search",
        _ => null,
    };

    private static bool IsComplete(SearchData search) =>
        search is { Complete: true, StopReason: StopReason.Exhausted or StopReason.NoSkeleton };

    private static bool HasHalfOfAttack(CaveatData caveat) => (caveat.Attack is null) != (caveat.Model is null);

    private static bool CanBeShown(SearchData search) =>
        IsTree(search.Tree) && search.Shapes.Concat(search.Settled).All(IsDrawable);

    private static bool HadOldAttack(ResultData result, Report report) =>
        FirstRelease.Decided(report.Models[result.Model])
        && result.Caveats.Any(caveat => caveat.Code == FirstRelease.OldAttack.Code);

    private static bool IsTree(IReadOnlyList<TreeStepData> steps)
    {
        var depths = new Dictionary<int, int>();
        foreach (var step in steps)
        {
            // A step whose parent has not come before it counts as too deep.
            var depth = step.Parent is { } parent ? depths.GetValueOrDefault(parent, SearchData.MostTreeSteps) + 1 : 0;
            if (depth >= SearchData.MostTreeSteps || step.Omitted < 0 || !depths.TryAdd(step.Number, depth))
            {
                return false;
            }
        }

        return steps.Sum(step => step.Omitted + 1L) <= int.MaxValue;
    }

    private static bool IsDrawable(SkeletonData skeleton)
    {
        return skeleton.Order.All(edge => edge.From.Strand != edge.To.Strand && Exists(edge.From) && Exists(edge.To));

        bool Exists(NodePlace place) => skeleton.Strands.ElementAtOrDefault(place.Strand - 1) is { } strand
            && place.Height >= 1
            && place.Height <= strand.Nodes.Count;
    }
}
