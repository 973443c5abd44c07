using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>An execution that the kernel has accepted. There is no other way to get one.</summary>
internal sealed class CheckedRun
{
    private CheckedRun(
        Preskeleton skeleton, ImmutableArray<Step> steps, Binding? refutation, Kernel.Acceptance acceptance)
    {
        Skeleton = skeleton;
        Steps = steps;
        Refutation = refutation;
        Acceptance = acceptance;
    }

    public Preskeleton Skeleton { get; }

    public ImmutableArray<Step> Steps { get; }

    /// <summary>If a goal was given, an assignment that satisfies its hypothesis and not its conclusion.</summary>
    public Binding? Refutation { get; }

    public Kernel.Acceptance Acceptance { get; }

    /// <summary>
    /// Has the kernel check the steps as an execution of the skeleton, and as a counterexample to the goal if there is
    /// one. The result is null if the kernel finds a fault.
    /// </summary>
    public static CheckedRun? Check(
        Theory theory, Preskeleton skeleton, ImmutableArray<Step> steps, Sentence? goal, out string? fault)
    {
        var witness = goal is null ? null : Witness.Find(theory, skeleton, goal);
        return Check(theory, skeleton, steps, goal, witness, out fault);
    }

    /// <summary>The same, with the values of the hypothesis's variables given.</summary>
    public static CheckedRun? Check(
        Theory theory,
        Preskeleton skeleton,
        ImmutableArray<Step> steps,
        Sentence? goal,
        Binding? witness,
        out string? fault)
    {
        var model = new ModelTranslation();
        var translation = new ExecutionTranslation(model);
        var execution = translation.Of(skeleton);
        var refutation = goal is null ? null : translation.Of(goal, witness ?? Binding.Empty);
        ImmutableArray<Kernel.Step> moves = [.. steps.Select(translation.Of)];
        return Kernel.Acceptance.TryCheck(model.Of(theory), execution, moves, refutation, out var acceptance, out fault)
            ? new CheckedRun(skeleton, steps, witness, acceptance)
            : null;
    }
}
