using System.Diagnostics;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Prose;

/// <summary>Says why a skeleton is no execution, and what follows from that.</summary>
internal static class FaultWording
{
    public static string Of(Realization.Failure failure) => failure switch
    {
        Realization.Stuck(var skeleton, var node) when skeleton.Strands[node.Strand].IsListener =>
            $"nothing in it lets the adversary learn {skeleton[node]}",
        Realization.Stuck(var skeleton, var node) =>
            $"nothing in it explains '{skeleton.EventAt(node)}', {new Cast(skeleton).Event(node)}",
        Realization.Rejected(_, var fault) => fault,
        _ => throw new UnreachableException(),
    };

    public static string Of(KernelRejectionException rejection) =>
        $"Internal error: the search gave an execution for '{rejection.Subject}' of {rejection.Protocol} "
        + $"that the checker rejects, because {Of(rejection.Failure)}. No verdict follows from it. "
        + $"Please report this with the model. The skeleton is: {Description.Of(rejection.Failure.Skeleton)}";

    /// <summary>The error for a skeleton that a user took for an execution.</summary>
    /// <param name="fault">Null if it has no hull, and nothing says why.</param>
    public static ModelException NotRealized(string name, SkeletonStatus status, string? fault, Source? source)
    {
        var message = $"The skeleton '{name}' is not an execution: {fault ?? "it has no hull"}. {Advice(status)}";
        return new ModelException("NotRealized", message, source);
    }

    /// <summary>The error for the stand-in of an impossible claim, where a skeleton is needed.</summary>
    public static ModelException NoSkeleton(string name, Impossibility? cause, Source? source) => new(
        "NoSkeleton",
        $"'{name}' has no skeleton: {Endings.Why(cause)}. Weaken its claim, or look at its preskeleton with -NoHull.",
        source);

    private static string Advice(SkeletonStatus status) => status switch
    {
        SkeletonStatus.Dead or SkeletonStatus.Impossible => "No execution contains it; Test-SecurityGoal explains why.",
        SkeletonStatus.Unfinished =>
            "It only marks a search that reached a limit; use one of the shapes, or raise the limit.",
        SkeletonStatus.Start or SkeletonStatus.Preskeleton or SkeletonStatus.Shape or SkeletonStatus.Intermediate =>
            "Pipe it through Find-Shape first, and use one of its shapes.",
    };
}
