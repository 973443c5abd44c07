using ProtocolGoals.Algebra;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A goal with its ruling and, if it holds, its provisos. Finding those takes further searches, which the many
/// decisions behind a repair do without, so they are found when they are first asked for.
/// </summary>
internal sealed class Decision(PosedGoal goal, Ruling ruling, SearchOptions options)
{
    private IReadOnlyList<Proviso>? _provisos;

    public PosedGoal Goal { get; } = goal;

    public Ruling Ruling { get; } = ruling;

    public string Name => Goal.Name;

    public Verdict Verdict => Ruling.Verdict;

    /// <summary>Whether a complete search found no counterexample.</summary>
    public bool Holds => Verdict is Verdict.Achieved or Verdict.Vacuous;

    public Counterexample? Attack => (Ruling as Ruling.Refuted)?.Counterexample;

    /// <summary>Whether it has a counterexample that is a flaw, and not a run that the goal asked for.</summary>
    public bool IsAttacked => Attack is not null && !Goal.AsksForRun;

    public bool IsAsWished => Verdict == Goal.Definition.Wished;

    /// <summary>The command that made the decision may be over by now, and its cancellation with it.</summary>
    public IReadOnlyList<Proviso> Provisos =>
        _provisos ??= FindProvisos(options with { Cancellation = CancellationToken.None, Progress = null });

    public ValueCollection<string> CaveatCodes => [.. Provisos.Select(proviso => proviso.Code)];

    /// <summary>Whether it holds only of the executions that independent choices leave.</summary>
    public bool LacksExecutions => Holds && Ruling.LeftOutExecutions && CaveatCodes.Contains(ExecutionsLeftOut.Code);

    /// <inheritdoc cref="Recipe.Decide"/>
    public static Decision Of(PosedGoal goal, SearchOptions options) =>
        Of(goal, Recipe.SearchFor(goal.Definition, goal.Start(), options), options);

    /// <inheritdoc cref="Recipe.Decide"/>
    public static Decision Of(PosedGoal goal, Survey survey, SearchOptions options) =>
        new(goal, Recipe.Decide(goal.Definition, survey, options), options);

    /// <summary>Finds the provisos now, while the search's progress is shown and it can be cancelled.</summary>
    public IReadOnlyList<Proviso> FindProvisosNow() => _provisos ??= FindProvisos(options);

    /// <summary>A proof whose caveats cannot be worked out is not shown without them.</summary>
    private IReadOnlyList<Proviso> FindProvisos(SearchOptions within)
    {
        try
        {
            return Holds ? CaveatKind.FindAll(new HeldGoal(Goal, Ruling, within)) : [];
        }
        catch (TermOverflowException overflow)
        {
            throw overflow.At(Goal.Definition.Source);
        }
    }
}
