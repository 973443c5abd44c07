using ProtocolGoals.Evidence;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>One step of an execution: an event of a run, or something that the adversary does.</summary>
public sealed class ExecutionStep
{
    internal ExecutionStep(int number, Step step, CheckedRun run, Story story)
    {
        Number = number;
        Actor = step.Node is { } node ? story.Cast.Actor(node.Strand) : Cast.Adversary;
        Action = step.Action;
        Message = story.Cast.Text(step.Message);
        Channel = step.Node is { } routed ? run.Skeleton.EventAt(routed).Channel?.ToString() : null;
        Strand = step.Node?.Strand + 1;
        Uses = [.. step.Premises.Select(premise => premise + 1)];
        Text = story.Narration.Tell(step);
    }

    /// <summary>Its place in the execution, from 1.</summary>
    public int Number { get; }

    /// <summary>
    /// <c>Adversary</c>, or the name of a role, as in <c>Init</c>; <c>Init#2</c> if the role has several runs.
    /// </summary>
    public string Actor { get; }

    public StepAction Action { get; }

    /// <summary>What is sent or received, or what the adversary has after the step.</summary>
    public string Message { get; }

    /// <summary>The channel or location, if there is one.</summary>
    public string? Channel { get; }

    /// <summary>
    /// The strand of the skeleton that it lies on, from 1. Of the adversary's steps, only
    /// <see cref="StepAction.Learn"/> has one.
    /// </summary>
    public int? Strand { get; }

    /// <summary>
    /// The numbers of the steps whose messages it uses, with a key or exponent last. A reception uses exactly one.
    /// </summary>
    public ValueCollection<int> Uses { get; }

    /// <summary>The step as a sentence.</summary>
    public string Text { get; }

    public override string ToString() => $"{Number}. {Text}";
}
