namespace ProtocolGoals;

/// <summary>Finds the slips in a well-formed model that make its verdicts mean less than they seem to.</summary>
internal static class ProtocolCheck
{
    /// <summary>The findings, in the order of the file.</summary>
    public static IReadOnlyList<Finding> Run(Protocol protocol, SearchOptions options) =>
    [
        .. RunCheck.Findings(protocol, options)
            .Concat(protocol.Standard.Views.SelectMany(VariableCheck.Findings))
            .Concat(KeyCheck.Findings(protocol))
            .Concat(VacuousGoals(protocol, options))
            .Distinct()
            .OrderBy(finding => finding.Source?.Line)
            .ThenBy(finding => finding.Source?.Column),
    ];

    private static IEnumerable<Finding> VacuousGoals(Protocol protocol, SearchOptions options) =>
        from goal in protocol.Goals.Take(protocol.Definition.Goals.Length)
        where goal.Expected != Verdict.Vacuous
        let result = Judge.Decide(goal, options)
        where result.Verdict == Verdict.Vacuous
        select new Finding(
            Severity.Warning,
            "VacuousGoal",
            $"The goal '{goal.Name}' holds only because its hypothesis never happens. {result.Reason} "
                + "Correct the hypothesis or the roles, or write 'expect: vacuous' if this is the point.",
            goal.Source);
}
