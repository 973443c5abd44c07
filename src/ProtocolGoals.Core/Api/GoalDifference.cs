using Newtonsoft.Json;
using ProtocolGoals.Design;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>One goal, as two versions of a protocol fare on it.</summary>
public sealed class GoalDifference
{
    private readonly MatchedGoal _match;

    internal GoalDifference(MatchedGoal match, GoalResult? before, GoalResult? after)
    {
        (_match, BeforeResult, AfterResult) = (match, before, after);
        Change = Strengths.Between(before?.Decision, after?.Decision);
    }

    public string Name => _match.Name;

    public Strength Change { get; }

    /// <summary>The verdict in the first version; null if it cannot state the goal.</summary>
    public Verdict? Before => BeforeResult?.Verdict;

    /// <summary>The verdict in the second version; null if it cannot state the goal.</summary>
    public Verdict? After => AfterResult?.Verdict;

    /// <summary>The execution that one version has and the other has not.</summary>
    public Execution? Attack =>
        Change is Strength.Stronger or Strength.Weaker ? BeforeResult!.Attack ?? AfterResult!.Attack : null;

    /// <summary>
    /// What goes wrong in the weaker version, or else what the two have in common or why they could not be compared.
    /// </summary>
    public string Reason => Words.Paragraph(
        Change == Strength.Same ? DesignWording.InBoth(After!.Value, AfterResult!.Goal.AsksForRun) : Decisive?.Reason,
        DesignWording.Remark(_match),
        Words.Paragraph([.. _match.Notes.Select(DesignWording.Of)]),
        DesignWording.CaveatsIn(Side.First, CaveatCodes(BeforeResult)),
        DesignWording.CaveatsIn(Side.Second, CaveatCodes(AfterResult)));

    [JsonIgnore]
    public GoalResult? BeforeResult { get; }

    [JsonIgnore]
    public GoalResult? AfterResult { get; }

    /// <summary>The result that says most about the difference.</summary>
    private GoalResult? Decisive => Change switch
    {
        Strength.Stronger => BeforeResult,
        Strength.Weaker => AfterResult,
        Strength.Inconclusive => Before == Verdict.Inconclusive ? BeforeResult : AfterResult,
        Strength.Incomparable when Before is null || After is null => null,
        Strength.Incomparable => Before == Verdict.Vacuous ? BeforeResult : AfterResult,
        Strength.Same => null,
    };

    public override string ToString() => $"{Name}: {Change}";

    private static ValueCollection<string> CaveatCodes(GoalResult? result) =>
        [.. result?.Caveats.Select(caveat => caveat.Code) ?? []];
}
