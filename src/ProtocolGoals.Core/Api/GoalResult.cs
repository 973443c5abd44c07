using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The verdict on one goal, with what it rests on.</summary>
public sealed class GoalResult
{
    private readonly Lazy<string> _reason;
    private readonly Lazy<string> _explanation;
    private ValueCollection<Caveat>? _caveats;

    internal GoalResult(Goal goal, Verdict verdict, string reason, string? explanation = null)
        : this(goal, verdict, () => reason, () => explanation ?? reason)
    {
    }

    /// <summary>A result whose prose is written when it is first read.</summary>
    internal GoalResult(Goal goal, Verdict verdict, Func<string> reason, Func<string> explanation)
    {
        Goal = goal;
        Verdict = verdict;
        _reason = new(reason);
        _explanation = new(explanation);
    }

    /// <summary>The result that a checked counterexample proves.</summary>
    internal GoalResult(Execution attack)
        : this(attack.Skeleton.Goal!, Verdict.Violated, () => attack.Reason!, attack.ToString) => Attack = attack;

    public string Name => Goal.Name;

    public Protocol Protocol => Goal.Protocol;

    public Goal Goal { get; }

    public Verdict Verdict { get; }

    public Verdict Expected => Goal.Expected;

    public bool Passed => Verdict == Expected;

    /// <summary>In one line, what went wrong, or why nothing can.</summary>
    public string Reason => LacksExecutions ? $"{_reason.Value} {ExecutionsLeftOut.Fact}" : _reason.Value;

    /// <summary>
    /// The evidence, in several lines: the story of an attack; the disjunct and witnesses for each shape; the tests
    /// that closed the branches of a dead skeleton; or how far an unfinished search came. Then come the caveats.
    /// </summary>
    public string Explanation => string.Join(
        Environment.NewLine + Environment.NewLine,
        Caveats.Select(caveat => caveat.Account()).Prepend(Evidence));

    /// <summary>The ways in which the verdict means less than a reader would think.</summary>
    public ValueCollection<Caveat> Caveats
    {
        // Finding them takes searches, which the many verdicts behind a repair do without. The command that made
        // the result may be over by now, and its cancellation with it.
        get => _caveats ??= Held is null ? [] : CaveatKind.FindAll(Held with { Options = Detached(Held.Options) });
        internal init => _caveats = value;
    }

    /// <summary>The assumptions of the hypothesis, and then those that the roles make of all their instances.</summary>
    public ValueCollection<string> Assumptions =>
    [
        .. Goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.ToString()),
        .. Protocol.Roles.SelectMany(role => role.Definition.Assumptions.Select(assumption =>
            $"{new Assumption(assumption.Kind, assumption.Term)} in every {role}{(assumption.FromHeight > 0 ? $" from height {assumption.FromHeight}" : "")}")
            .Order(StringComparer.Ordinal)),
    ];

    public Choices Choices => Protocol.Choices;

    /// <summary>The limits under which it was decided.</summary>
    public SearchLimits Limits { get; internal init; } = new();

    /// <summary>The rules that the verdict relied on.</summary>
    public ValueCollection<string> Rules { get; internal init; } = [];

    /// <summary>A realized skeleton that refutes the goal, if it is violated.</summary>
    public Skeleton? Counterexample => Attack?.Skeleton;

    /// <summary>The counterexample as a checked execution, if the goal is violated.</summary>
    public Execution? Attack { get; }

    /// <summary>The search behind the verdict. A result that was read from a report has none.</summary>
    public Analysis? Analysis { get; internal init; }

    /// <summary>
    /// What the reader of a report keeps with a result, so that it can be written again. Core never looks inside.
    /// </summary>
    internal object? Stored { get; init; }

    /// <summary>The explanation without the caveats. Unless it is an attack, it starts with the reason.</summary>
    internal string Evidence =>
        LacksExecutions ? Reason + _explanation.Value[_reason.Value.Length..] : _explanation.Value;

    /// <summary>What the caveats are found from, if a search has shown that the goal holds.</summary>
    internal HeldGoal? Held { get; init; }

    private bool LacksExecutions =>
        Held is { LeftOutExecutions: true } && Caveats.Any(caveat => caveat.Code == ExecutionsLeftOut.Code);

    public override string ToString() => $"{Name}: {Verdict}";

    /// <summary>Finds the caveats now, while the search's progress is shown and it can be cancelled.</summary>
    internal GoalResult WithCaveats()
    {
        _caveats ??= Held is null ? [] : CaveatKind.FindAll(Held);
        return this;
    }

    private static SearchOptions Detached(SearchOptions options) =>
        options with { Cancellation = CancellationToken.None, Progress = null };
}
