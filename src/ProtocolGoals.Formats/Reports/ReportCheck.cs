using ProtocolGoals.Formats.Diagrams;

namespace ProtocolGoals.Formats.Reports;

/// <summary>Finds where a report that was read contradicts itself, or has a part that could not be drawn.</summary>
internal static class ReportCheck
{
    public static IEnumerable<string> Faults(Report report)
    {
        string?[] faults =
        [
            report.Results.Count == 0 ? "it has no results" : null,
            report.Passed != (report.Errors.Count == 0 && report.Failures == 0) ? "its summary does not agree with its results" : null,
            .. report.Models.Select((model, m) =>
                model.Hash != ModelData.HashOf(model.Text) ? $"its model of '{model.Protocol}' does not have the recorded hash"
                : !report.Results.Any(result => result.Model == m) ? $"its model of '{model.Protocol}' has no results"
                : null),
            .. report.Results.Select(result => Fault(result, report) is { } fault ? $"'{result.Name}' of '{result.Protocol}' {fault}" : null),
        ];
        return faults.OfType<string>();
    }

    private static string? Fault(ResultData result, Report report) =>
        report.Models.ElementAtOrDefault(result.Model)?.Protocol != result.Protocol ? "does not point to its model"
        : result.Expected == Verdict.Inconclusive ? "expects Inconclusive"
        : result.Passed != (result.Verdict == result.Expected)
            ? $"is {result.Verdict} and expects {result.Expected}, but says that it {(result.Passed ? "passed" : "failed")}"
        : result is { Verdict: Verdict.Violated, Attack: null } && !HadOldAttack(result, report)
            ? "is Violated but has no attack"
        : result is { Verdict: not Verdict.Violated, Attack: not null } ? $"is {result.Verdict} but has an attack"
        : result is { Verdict: Verdict.Achieved or Verdict.Vacuous, Search: { Complete: false } or { StopReason: > StopReason.NoSkeleton } }
            ? $"is {result.Verdict} though its search was not complete"
        : result is { Verdict: Verdict.Achieved, Then: "false", Search.Shapes.Count: > 0 } ? "is Achieved though its hypothesis has a shape"
        : result.Caveats.Any(caveat => caveat.Attack is null != caveat.Model is null) ? "has half of a caveat's attack"
        : result is { Attack: not null, HasCaveats: true } ? "has both an attack and a caveat"
        : result.Search is { } search && !(IsTree(search.Tree) && search.Shapes.Concat(search.Settled).All(IsDrawable)) ? "has a damaged search"
        : null;

    private static bool HadOldAttack(ResultData result, Report report) =>
        FirstRelease.Decided(report.Models[result.Model])
        && result.Caveats.Any(caveat => caveat.Code == FirstRelease.OldAttack.Code);

    private static bool IsTree(IReadOnlyList<TreeStepData> steps)
    {
        var depths = new Dictionary<int, int>();
        foreach (var step in steps)
        {
            var depth = step.Parent is not { } parent ? 0 : depths.GetValueOrDefault(parent, SearchData.MostTreeSteps) + 1;
            if (depth >= SearchData.MostTreeSteps || step.Omitted < 0 || !depths.TryAdd(step.Number, depth))
            {
                return false;
            }
        }

        return steps.Sum(step => step.Omitted + 1L) <= int.MaxValue;
    }

    private static bool IsDrawable(SkeletonData skeleton) => skeleton.Order.All(edge => edge.From.Strand != edge.To.Strand && new[] { edge.From, edge.To }
        .All(place => place.Height >= 1 && place.Height <= skeleton.Strands.ElementAtOrDefault(place.Strand - 1)?.Nodes.Count));
}
