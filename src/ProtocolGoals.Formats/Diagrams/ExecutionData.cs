using ProtocolGoals.Evidence;

namespace ProtocolGoals.Formats.Diagrams;

/// <summary>
/// An execution as plain text and numbers: its story, and all that it takes to draw it or check it again.
/// </summary>
/// <param name="IsAttack">False for a run that breaks no goal, or only shows that a role can finish.</param>
internal sealed record ExecutionData(
    bool IsAttack,
    IReadOnlyList<string> Prologue,
    IReadOnlyList<StepData> Steps,
    IReadOnlyList<string> Epilogue,
    SkeletonData Skeleton)
{
    public static ExecutionData Of(Execution execution) => new(
        execution.IsAttack,
        [.. execution.Prologue],
        [.. execution.Steps.Select(StepData.Of)],
        [.. execution.Epilogue.Select(line => line.Trim())],
        SkeletonData.Of(execution.Skeleton));

    /// <summary>Its story, as lines of plain text.</summary>
    public IEnumerable<string> Account() =>
        [.. Prologue, .. Steps.Select(step => $"{step.Number}. {step.Text}"), .. Epilogue];
}

/// <summary>The members of an <see cref="ExecutionStep"/>.</summary>
internal sealed record StepData(
    int Number,
    string Actor,
    StepAction Action,
    string Message,
    string? Channel,
    int? Strand,
    IReadOnlyList<int> Uses,
    string Text)
{
    internal bool IsAdversarial => Action >= StepAction.Learn;

    public static StepData Of(ExecutionStep step) =>
        new(step.Number, step.Actor, step.Action, step.Message, step.Channel, step.Strand, step.Uses, step.Text);
}
