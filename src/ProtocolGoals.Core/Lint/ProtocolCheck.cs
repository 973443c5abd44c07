using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Lint;

/// <summary>Finds the slips in a well-formed model that make its verdicts mean less than they seem to.</summary>
internal static class ProtocolCheck
{
    /// <summary>The findings, in the order of the file.</summary>
    public static IReadOnlyList<Finding> Run(Protocol protocol, SearchOptions options) =>
    [
        .. RunCheck.Findings(protocol, options)
            .Concat(protocol.Standard.Views.SelectMany(VariableCheck.Findings))
            .Concat(protocol.Definition.ReaderFindings)
            .Concat(FactCheck.Findings(protocol.Definition))
            .Concat(KeyOrderCheck.Findings(protocol.Definition))
            .Concat(KeyCheck.Findings(protocol))
            .Concat(VacuousGoals(protocol, options))
            .Concat(CaveatKind.Findings(protocol, options))
            .Distinct()
            .OrderBy(finding => finding.Source?.Line)
            .ThenBy(finding => finding.Source?.Column),
    ];

    private static IEnumerable<Finding> VacuousGoals(Protocol protocol, SearchOptions options) =>
        from goal in protocol.Goals.Take(protocol.Definition.Goals.Length)
        where goal.Expected != Verdict.Vacuous && MayBeVacuous(goal, options)
        let result = Judge.Decide(goal, options)
        where result.Verdict == Verdict.Vacuous
        select new Finding(
            Severity.Warning,
            "VacuousGoal",
            $"The goal '{goal.Name}' holds only because its hypothesis never happens. {result.Reason} "
                + "Correct the hypothesis or the roles, or write 'expect: vacuous' if this is the point.",
            goal.Source);

    /// <summary>
    /// Looks for one execution of the hypothesis, which takes far less than deciding the goal. For secrecy, the
    /// listeners need not hear anything.
    /// </summary>
    private static bool MayBeVacuous(Goal goal, SearchOptions options)
    {
        var start = Skeleton.Of(goal);
        if (goal.Sentence.Conclusion.IsFalse && start.Status != SkeletonStatus.Impossible)
        {
            var atoms = goal.Sentence.Hypothesis.Atoms;
            var listeners = atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsListener).SelectMany(atom => atom.Node.Variables()).ToList();
            start = Skeleton.Of(goal.Protocol, new PointOfView(goal.Name, new Claim([.. atoms.Where(atom => !atom.Variables.Any(listeners.Contains))])), goal: goal);
        }

        return Analysis.Run(start, options, Conclusion.False).IsComplete;
    }
}
