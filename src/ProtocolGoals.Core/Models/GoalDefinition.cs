using ProtocolGoals.Logic;

namespace ProtocolGoals.Models;

/// <summary>
/// A security goal (Definition 3.1 of the paper) with its name. Its sentence has passed
/// <see cref="WellFormedness.OfGoal"/>.
/// </summary>
internal sealed record GoalDefinition(
    string Name, Sentence Sentence, Verdict Expected = Verdict.Achieved, Source? Source = null)
{
    /// <summary>Limits that the file gives for this goal, in place of its protocol's.</summary>
    public SearchLimits? Limits { get; init; }

    /// <summary>The codes of the caveats that its result need not have.</summary>
    public ImmutableArray<string> Accepted { get; init; } = [];

    /// <summary>Whether it was made as a standard goal, perhaps for a protocol that it has since left.</summary>
    public bool IsStandard { get; init; }

    /// <summary>Whether it is a standard goal of one protocol that was carried into another.</summary>
    public bool IsConverted { get; init; }

    /// <summary>
    /// Fixed when the goal is made, whatever it is called later. A standard goal is given its kind, and one that was
    /// read from text has the kind that its author named it for.
    /// </summary>
    public GoalKind Kind { get; init; } = GoalNames.KindOf(Name, DeniedRun(Sentence)?.Role);

    /// <summary>
    /// Whether it only asks if a role can get somewhere, as <c>Role.finishes</c> does. Violated then means that it can,
    /// and shows a run and no attack.
    /// </summary>
    public bool AsksForRun =>
        DeniedRun(Sentence) is not null && (Expected == Verdict.Violated || Kind == GoalKind.Finishes);

    /// <summary>The verdict that a designer hopes for, whatever the file expects today.</summary>
    public Verdict Wished => AsksForRun ? Verdict.Violated : Verdict.Achieved;

    /// <summary>The goal under the name that its text gives it, and so of the kind that this name claims.</summary>
    public GoalDefinition WrittenAs(string name) =>
        this with { Name = name, Kind = GoalNames.KindOf(name, DeniedRun(Sentence)?.Role) };

    /// <summary>The one run of the hypothesis, if the goal says no more than that it never happens.</summary>
    private static RoleAtom? DeniedRun(Sentence sentence)
    {
        var runs = sentence.Hypothesis.Atoms.OfType<RoleAtom>().ToList();
        return sentence.Conclusion.IsFalse && runs is [{ Role.IsListener: false } only] ? only : null;
    }
}
