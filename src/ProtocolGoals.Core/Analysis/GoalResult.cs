using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>The verdict on one goal, with what it rests on.</summary>
public sealed class GoalResult
{
    internal GoalResult(Goal goal, Verdict verdict, string reason)
    {
        Goal = goal;
        Verdict = verdict;
        Reason = reason;
    }

    public string Name => Goal.Name;

    public Protocol Protocol => Goal.Protocol;

    public Goal Goal { get; }

    public Verdict Verdict { get; }

    public Verdict Expected => Goal.Expected;

    public bool Passed => Verdict == Expected;

    public string Reason { get; }

    /// <summary>The assumptions of the hypothesis, and then those that the roles make of all their instances.</summary>
    public IReadOnlyList<string> Assumptions =>
    [
        .. Goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.ToString()),
        .. Protocol.Roles.SelectMany(role => role.Definition.Assumptions.Select(assumption =>
            $"{new Assumption(assumption.Kind, assumption.Term)} in every {role}{(assumption.FromHeight > 0 ? $" from height {assumption.FromHeight}" : "")}")),
    ];

    public Choices Choices => Protocol.Choices;

    /// <summary>The limits under which it was decided.</summary>
    public SearchLimits Limits { get; internal init; } = new();

    /// <summary>The rules that the verdict relied on.</summary>
    public IReadOnlyList<string> Rules { get; internal init; } = [];

    /// <summary>A realized skeleton that refutes the goal, if it is violated.</summary>
    public Skeleton? Counterexample { get; internal init; }

    /// <summary>The search behind the verdict. A result that was read from a report has none.</summary>
    public Analysis? Analysis { get; internal init; }

    public override string ToString() => $"{Name}: {Verdict}";
}
