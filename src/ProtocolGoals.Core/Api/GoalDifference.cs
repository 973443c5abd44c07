using ProtocolGoals.Design;

namespace ProtocolGoals;

/// <summary>
/// How the second version of a protocol stands to the first on one goal. The default value claims nothing.
/// </summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum Strength
{
    /// <summary>A search was cut off.</summary>
    Inconclusive,
    Same,
    Stronger,
    Weaker,

    /// <summary>One version cannot state the goal, or it fails in both but for different reasons.</summary>
    Incomparable,
}

/// <summary>One goal, as two versions of a protocol fare on it.</summary>
public sealed class GoalDifference
{
    private readonly string? _note;

    internal GoalDifference(string name, GoalResult? before, GoalResult? after, string? note)
    {
        (Name, BeforeResult, AfterResult, _note) = (name, before, after, note);
        Change = before is null || after is null ? Strength.Incomparable
            : Before == Verdict.Inconclusive || After == Verdict.Inconclusive ? Strength.Inconclusive
            : Before == After ? Strength.Same
            : after.IsGood() ? Strength.Stronger
            : before.IsGood() ? Strength.Weaker
            : Strength.Incomparable;
    }

    public string Name { get; }

    public Strength Change { get; }

    /// <summary>The verdict in the first version; null if it cannot state the goal.</summary>
    public Verdict? Before => BeforeResult?.Verdict;

    /// <summary>The verdict in the second version; null if it cannot state the goal.</summary>
    public Verdict? After => AfterResult?.Verdict;

    /// <summary>The execution that one version has and the other has not.</summary>
    public Execution? Attack => Change is Strength.Stronger or Strength.Weaker ? BeforeResult!.Attack ?? AfterResult!.Attack : null;

    /// <summary>
    /// What goes wrong in the weaker version, or else what the two have in common or why they could not be compared.
    /// </summary>
    public string Reason => string.Join(' ', new[] { Outcome, _note }.OfType<string>().Concat(Caveats));

    [JsonIgnore]
    public GoalResult? BeforeResult { get; }

    [JsonIgnore]
    public GoalResult? AfterResult { get; }

    private string? Outcome => Change == Strength.Same ? Agreement : Decisive?.Reason;

    private string Agreement => $"{(AfterResult!.Goal.AsksForRun ? AfterResult.IsGood() ? "Can happen" : "Cannot happen" : After)} in both.";

    private IEnumerable<string> Caveats =>
    [
        .. BeforeResult is null ? [] : CaveatNotes.Of(BeforeResult, "In the first version it"),
        .. AfterResult is null ? [] : CaveatNotes.Of(AfterResult, "In the second version it"),
    ];

    private GoalResult? Decisive => Change switch
    {
        Strength.Stronger => BeforeResult,
        Strength.Weaker => AfterResult,
        Strength.Inconclusive => Before == Verdict.Inconclusive ? BeforeResult : AfterResult,
        Strength.Incomparable when Before is not null && After is not null => Before == Verdict.Vacuous ? BeforeResult : AfterResult,
        _ => null,
    };

    public override string ToString() => $"{Name}: {Change}";
}
