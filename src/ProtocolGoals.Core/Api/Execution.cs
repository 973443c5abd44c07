using Newtonsoft.Json;
using ProtocolGoals.Evidence;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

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
    internal IEnumerable<string> Prologue => _story.Value.Runs().Concat(_story.Value.Assumptions());

    /// <summary>The lines that come after the steps: the part of the goal that fails, or what can happen.</summary>
    internal IEnumerable<string> Epilogue => Refuted switch
    {
        null => [],
        { AsksForRun: true } => [_story.Value.Reason()],
        _ => _story.Value.Failure(),
    };

    private Goal? Refuted => Run.Refutation is null ? null : Skeleton.Goal;

    public override string ToString()
    {
        var title = Story.Title(Skeleton.Protocol.Name, IsAttack ? Refuted!.Name : null);
        var width = $"{Steps.Count}".Length;
        return Words.Paragraphs(
            Words.Lines([title, .. Prologue.Select(line => $"  {line}")]),
            Words.Lines(Steps.Select(step => $"  {$"{step.Number}".PadLeft(width)}. {step.Text}")),
            Words.Lines(Epilogue));
    }

    /// <summary>An execution of a realized skeleton, which is an attack if the skeleton refutes its goal.</summary>
    /// <exception cref="ModelException">The skeleton is not realized, or breaks a rule of its model.</exception>
    /// <exception cref="InternalErrorException">That is so of a shape.</exception>
    internal static Execution Of(Skeleton skeleton)
    {
        if (!skeleton.Contents.Exists)
        {
            throw NotRealized(skeleton.Reason);
        }

        var (contents, goal) = (skeleton.Contents.First, skeleton.Goal?.Sentence);
        var refuted = goal is not null && Realization.Fails(goal, contents) ? goal : null;
        var realization = Realization.Of(skeleton.Protocol.Theory, contents, refuted);
        if (realization is Realization.Rejected && OpenProducts.Ambiguity(skeleton.Protocol.Definition) is not null)
        {
            // The goal may read a product otherwise than the run does. Then it is no attack, but still an execution.
            realization = Realization.Of(skeleton.Protocol.Theory, contents, refuted: null);
        }

        if (realization is Realization.Failure failure && skeleton.Status != SkeletonStatus.Shape)
        {
            throw NotRealized(FaultWording.Of(failure));
        }

        return new Execution(skeleton, Faults.Worded(() => realization.Demand(skeleton.Name, skeleton.Protocol.Name)));

        ModelException NotRealized(string? fault) =>
            FaultWording.NotRealized(skeleton.Name, skeleton.Status, fault, skeleton.Source);
    }
}
