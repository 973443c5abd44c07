using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>
/// A realized skeleton with its events in one order and the adversary's steps between them. It is a view of a run that
/// the checker has accepted, and prints as a numbered story.
/// </summary>
public sealed class Execution
{
    private readonly Lazy<Story> _story;
    private readonly Lazy<ValueCollection<ExecutionStep>> _steps;

    /// <summary>A run of the skeleton. If it refutes a goal, that is the skeleton's.</summary>
    internal Execution(Skeleton skeleton, CheckedRun run)
    {
        Skeleton = skeleton;
        Run = run;
        _story = new(() => new Story(run, skeleton.Protocol.Theory, Refuted?.Sentence));
        _steps = new(() => [.. run.Steps.Select((step, i) => new ExecutionStep(i + 1, step, run, _story.Value))]);
    }

    [JsonIgnore]
    public Skeleton Skeleton { get; }

    public ValueCollection<ExecutionStep> Steps => _steps.Value;

    /// <summary>
    /// Whether it breaks a goal. One that only asks whether a role can get somewhere, as <c>Role.finishes</c> does, has
    /// a run and no attack.
    /// </summary>
    public bool IsAttack => Refuted is { AsksForRun: false };

    /// <summary>One sentence for each run: whose it is, with whom it believes it talks, and how far it gets.</summary>
    public ValueCollection<string> Runs => [.. _story.Value.Runs()];

    /// <summary>The secret keys that the adversary is assumed to start with.</summary>
    public ValueCollection<string> CompromisedKeys => [.. _story.Value.HeldKeys()];

    /// <summary>In one line, how it refutes its goal; null if it refutes none.</summary>
    public string? Reason => Refuted is null ? null : _story.Value.Reason();

    internal CheckedRun Run { get; }

    /// <summary>The lines that come before the steps: the runs, and what is assumed.</summary>
    internal IEnumerable<string> Prologue => _story.Value.Runs().Concat(_story.Value.Premises());

    /// <summary>The lines that come after the steps: the part of the goal that fails, or what can happen.</summary>
    internal IEnumerable<string> Epilogue => IsAttack ? _story.Value.Failure() : Reason is { } reason ? [reason] : [];

    private Goal? Refuted => Run.Refutation is null ? null : Skeleton.Goal;

    public override string ToString()
    {
        var protocol = TermNotation.Identifier(Skeleton.Protocol.Name);
        var width = $"{Steps.Count}".Length;
        IEnumerable<string>[] paragraphs =
        [
            [IsAttack ? $"An attack on {Printable(Skeleton.Goal!.Name)} in {protocol}" : $"A run of {protocol}", .. Prologue.Select(line => $"  {line}")],
            Steps.Select(step => $"  {$"{step.Number}".PadLeft(width)}. {step.Text}"),
            Epilogue,
        ];
        var texts = paragraphs.Select(lines => string.Join(Environment.NewLine, lines)).Where(text => text.Length > 0);
        return string.Join(Environment.NewLine + Environment.NewLine, texts);

        static string Printable(string name) => name.Any(char.IsControl) ? TermNotation.Identifier(name) : name;
    }

    /// <summary>An execution of a realized skeleton, which is an attack if the skeleton refutes its goal.</summary>
    /// <exception cref="ModelException">The skeleton is not realized, or breaks a rule of its model.</exception>
    internal static Execution Of(Skeleton skeleton)
    {
        if (skeleton.Status == SkeletonStatus.Shape)
        {
            return Build(skeleton, RefutedBy(skeleton), out var rejection) ?? throw Rejected(skeleton, rejection);
        }

        var fault = skeleton.Reason ?? "it has no hull";
        return (skeleton.Cases.Count == 0 ? null : Build(skeleton, RefutedBy(skeleton), out fault)) ?? throw new ModelException(
            "NotRealized",
            $"The skeleton '{skeleton.Name}' is not an execution: {fault}. " + skeleton.Status switch
            {
                SkeletonStatus.Dead or SkeletonStatus.Impossible => "No execution contains it; Test-SecurityGoal explains why.",
                SkeletonStatus.Unfinished => "It only marks a search that reached a limit; use one of the shapes, or raise the limit.",
                _ => "Pipe it through Find-Shape first, and use one of its shapes.",
            },
            skeleton.Source);
    }

    /// <summary>The execution of a skeleton that a search gave as a counterexample to its goal.</summary>
    /// <exception cref="InvalidOperationException">The checker does not agree.</exception>
    internal static Execution Refuting(Skeleton counterexample) =>
        Build(counterexample, counterexample.Goal!.Sentence, out var fault) ?? throw Rejected(counterexample, fault);

    /// <summary>Whether the checker accepts the skeleton as a counterexample to its goal.</summary>
    internal static bool Refutes(Skeleton skeleton) => Build(skeleton, skeleton.Goal!.Sentence, out _) is not null;

    private static Sentence? RefutedBy(Skeleton skeleton) =>
        skeleton.Goal?.Sentence is { } goal && !skeleton.Body.Satisfies(goal.Conclusion, skeleton.Assignment) ? goal : null;

    private static Execution? Build(Skeleton skeleton, Sentence? refuted, out string? fault)
    {
        var body = skeleton.Body;

        // Where the goal fails for want of an order, the story should show the other one.
        var reversals = refuted?.Conclusion.Disjuncts.SelectMany(disjunct => Shortfall.Reversals(body, disjunct, skeleton.Assignment)) ?? [];
        var steps = Replay.Of(body, Schedule.Of(body, reversals), out var stuck);
        if (stuck is { } node)
        {
            fault = body.Strands[node.Strand].IsListener
                ? $"nothing in it lets the adversary learn {body[node]}"
                : $"nothing in it explains '{body.EventAt(node)}', {new Cast(body).Event(node)}";
            return null;
        }

        return CheckedRun.Check(skeleton.Protocol.Theory, body, steps, refuted, out fault) is { } run ? new Execution(skeleton, run) : null;
    }

    private static InvalidOperationException Rejected(Skeleton skeleton, string? fault) => new(
        $"Internal error: the search gave an execution for '{skeleton.Name}' of {skeleton.Protocol} that the checker rejects, because {fault}. "
            + $"No verdict follows from it. Please report this with the model. The skeleton is: {Description.Of(skeleton.Body)}");
}
