namespace ProtocolGoals.Formats.Reports;

/// <summary>Lists whatever could have turned a build green or red since a baseline.</summary>
internal static class ReportComparison
{
    public static IEnumerable<GoalChange> Compare(
        IReadOnlyList<GoalResult> baseline,
        IReadOnlyList<GoalResult> current) =>
        from model in ModelMatching.Match(baseline, current)
        from goal in Pair(model.Before, model.After)
        from change in Changes(goal.Before, goal.After)
        select change;

    /// <summary>
    /// Pairs goals by name. Where one file has a name several times, those that say the same are paired first.
    /// </summary>
    private static IEnumerable<(GoalResult? Before, GoalResult? After)> Pair(
        List<GoalResult> before,
        List<GoalResult> after)
    {
        var unpaired = before.GroupBy(result => result.Name).ToDictionary(group => group.Key, group => group.ToList());
        var partners = new GoalResult?[after.Count];
        Func<GoalResult, GoalResult, bool>[] likenesses =
        [
            (older, newer) => HaveOneFormula(older, newer) && Premises(older).SetEquals(Premises(newer)),
            HaveOneFormula,
            (_, _) => true,
        ];
        foreach (var isLike in likenesses)
        {
            for (var i = 0; i < after.Count; i++)
            {
                var namesakes = unpaired.GetValueOrDefault(after[i].Name, []);
                if (partners[i] is null && namesakes.Find(older => isLike(older, after[i])) is { } partner)
                {
                    partners[i] = partner;
                    namesakes.Remove(partner);
                }
            }
        }

        var removed = unpaired.Values.SelectMany(rest => rest);
        return [.. partners.Zip(after), .. removed.Select(older => (older, default(GoalResult)))];
    }

    private static IEnumerable<GoalChange> Changes(GoalResult? before, GoalResult? after)
    {
        if (before is null || after is null)
        {
            var kind = before is null ? ChangeKind.Added : ChangeKind.Removed;
            yield return Change(kind, before?.Verdict, after?.Verdict);
            yield break;
        }

        before = Restatement.Of(before, after);
        if (before.Verdict != after.Verdict)
        {
            // Both are measured by one goal, so that a changed expectation cannot turn a loss into a gain.
            var wanted = before.Goal.AsksForRun ? Verdict.Violated : Verdict.Achieved;
            var kind = before.Verdict == wanted ? ChangeKind.Lost
                : after.Verdict == wanted ? ChangeKind.Gained
                : ChangeKind.VerdictChanged;
            yield return Change(kind, before.Verdict, after.Verdict);
        }

        if (!HaveOneFormula(before, after))
        {
            yield return Change(ChangeKind.FormulaChanged, before.Goal, after.Goal);
        }

        if (before.Expected != after.Expected)
        {
            yield return Change(ChangeKind.ExpectedChanged, before.Expected, after.Expected);
        }

        var (older, newer) = (Premises(before), Premises(after));
        if (!older.SetEquals(newer))
        {
            yield return Change(ChangeKind.AssumptionsChanged, List(older.Except(newer)), List(newer.Except(older)));
        }

        GoalChange Change(ChangeKind kind, object? was, object? now)
        {
            var subject = after ?? before!;
            var source = subject.Goal.Source ?? subject.Protocol.Source;
            return new(subject.Protocol.Name, subject.Name, kind, was?.ToString(), now?.ToString(), source);
        }
    }

    private static bool HaveOneFormula(GoalResult before, GoalResult after) =>
        $"{before.Goal.Sentence}" == $"{after.Goal.Sentence}";

    /// <summary>
    /// All that a verdict takes for granted. A rule counts by what it says, whatever its name and whether or not it
    /// fired.
    /// </summary>
    private static ImmutableSortedSet<string> Premises(GoalResult result) => result.Assumptions
        .Concat(result.Protocol.Definition.Rules.Select(rule => $"rule: {rule.Sentence}"))
        .Append($"choices: {result.Choices.ToString().ToLowerInvariant()}")
        .ToImmutableSortedSet(StringComparer.Ordinal);

    private static string? List(ImmutableSortedSet<string> premises) =>
        premises.IsEmpty ? null : string.Join("; ", premises);
}
