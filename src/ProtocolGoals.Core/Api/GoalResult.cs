using ProtocolGoals.Caveats;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>The verdict on one goal, with what it rests on.</summary>
public sealed class GoalResult
{
    internal GoalResult(Goal goal, Grounds grounds) => (Goal, Grounds) = (goal, grounds);

    /// <summary>The result that a checked counterexample proves.</summary>
    internal GoalResult(Execution attack)
        : this(attack.Skeleton.Goal!, new AttackGrounds(attack))
    {
    }

    public string Name => Goal.Name;

    public Protocol Protocol => Goal.Protocol;

    public Goal Goal { get; }

    public Verdict Verdict => Grounds.Verdict;

    public Verdict Expected => Goal.Expected;

    public bool Passed => Verdict == Expected;

    /// <summary>In one line, what went wrong, or why nothing can.</summary>
    public string Reason => Grounds.Reason;

    /// <summary>
    /// The evidence, in several lines: the story of an attack; the disjunct and witnesses for each shape; the tests
    /// that closed the branches of a dead skeleton; or how far an unfinished search came. Then come the caveats.
    /// </summary>
    public string Explanation => Words.Paragraphs([Evidence, .. Caveats.Select(caveat => caveat.Account())]);

    /// <summary>The ways in which the verdict means less than a reader would think.</summary>
    public ValueCollection<Caveat> Caveats => Grounds.Caveats;

    /// <summary>The assumptions of the hypothesis, and then those that the roles make of all their instances.</summary>
    public ValueCollection<string> Assumptions => [.. AssumptionWording.Of(Goal.Posed)];

    public Choices Choices => Protocol.Choices;

    /// <summary>The limits under which it was decided.</summary>
    public SearchLimits Limits { get; internal init; } = new();

    /// <summary>The rules that the verdict relied on.</summary>
    public ValueCollection<string> Rules { get; internal init; } = [];

    /// <summary>A realized skeleton that refutes the goal, if it is violated.</summary>
    public Skeleton? Counterexample => Attack?.Skeleton;

    /// <summary>The counterexample as a checked execution, if the goal is violated.</summary>
    public Execution? Attack => Grounds.Attack;

    /// <summary>The search behind the verdict. A result that was read from a report has none.</summary>
    public Analysis? Analysis { get; private init; }

    internal Grounds Grounds { get; }

    /// <summary>What it is a view of, unless it was read from a report.</summary>
    internal Decision? Decision { get; private init; }

    /// <summary>
    /// What the reader of a report keeps with a result, so that it can be written again. Core never looks inside.
    /// </summary>
    internal object? Stored { get; init; }

    /// <inheritdoc cref="Grounds.Evidence"/>
    internal string Evidence => Grounds.Evidence;

    public override string ToString() => $"{Name}: {Verdict}";

    internal static GoalResult Of(Protocol protocol, Decision decision) =>
        Of(new Goal(protocol, decision.Goal.Definition), decision);

    /// <param name="analysis">The view of the decision's survey, if there is one already.</param>
    internal static GoalResult Of(Goal goal, Decision decision, Analysis? analysis = null)
    {
        var survey = decision.Ruling.Survey;
        analysis ??= survey is null ? null : new Analysis(Skeleton.Of(goal, survey.Start), survey);
        Grounds grounds = decision.Attack is var (shape, run)
            ? new AttackGrounds(new Execution(analysis!.ViewOf(shape), run))
            : new SearchGrounds(decision);
        return new GoalResult(goal, grounds)
        {
            Decision = decision,
            Analysis = analysis,
            Limits = survey?.Limits ?? new(),
            Rules = decision.Ruling.Rules,
        };
    }

    /// <inheritdoc cref="Decision.FindProvisosNow"/>
    internal GoalResult WithCaveats()
    {
        Faults.Worded(() => Decision?.FindProvisosNow());
        return this;
    }
}
