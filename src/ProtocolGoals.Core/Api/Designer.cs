using ProtocolGoals.Design;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>What a designer's question gave. The notes say what was cut off, or why there are no items.</summary>
internal sealed record Answer<T>(IReadOnlyList<T> Items, IReadOnlyList<string> Notes);

/// <summary>The way in to the design tools, which takes views and gives views and words.</summary>
internal static class Designer
{
    /// <exception cref="ModelException">Two of them declare one sort or operator differently.</exception>
    public static Answer<Protocol> Join(IReadOnlyList<Protocol> protocols, string? name = null)
    {
        var description = DesignWording.OfJoin(protocols.Select(protocol => protocol.Name));
        return Ask(
            () => Joining.Of(protocols.Select(protocol => protocol.Studied), name),
            joined => new Protocol(joined with { Description = description }));
    }

    public static Answer<AssumptionSet> Minimize(Goal goal, bool suggest, Inquiry inquiry) =>
        Ask(() => MinimalAssumptions.Of(goal.Posed, suggest, inquiry), set => new AssumptionSet(goal.Protocol, set));

    /// <summary>The repairs for those of the wanted goals that are violated.</summary>
    public static Answer<Repair> FindRepairs(
        Protocol protocol, IReadOnlyList<Goal> wanted, RepairLimits limits, Inquiry inquiry) => Ask(
            () => Repairing.Of(protocol.Studied, [.. wanted.Select(goal => goal.Posed)], limits, inquiry),
            repaired => new Repair(protocol, repaired));

    /// <summary>The strongest goal of a skeleton's hypothesis, or none if a search was cut off.</summary>
    public static Answer<Goal> Strengthen(Skeleton skeleton, SearchOptions options)
    {
        var (start, protocol) = (skeleton.Origin, skeleton.Protocol);
        var view = new PointOfView(start.Name, HypothesisOf(start), start.Source);
        return Ask(
            () => StrongestGoal.Of(protocol.Studied, view, start.Goal?.Definition.Limits, options),
            goal => new Goal(protocol, goal));
    }

    /// <summary>The claim that a starting point was built from. Any other skeleton says more than that.</summary>
    private static Claim HypothesisOf(Skeleton start)
    {
        var isAsBuilt = start.Status is SkeletonStatus.Start or SkeletonStatus.Preskeleton or SkeletonStatus.Impossible;
        return isAsBuilt ? start.Claim : Description.Of(start.Body).AsFarAsKnown(start.Protocol.Definition.Roles);
    }

    private static Answer<TView> Ask<T, TView>(Func<DesignResult<T>> tool, Func<T, TView> view) => Faults.Worded(() =>
    {
        var (items, notes) = tool();
        return new Answer<TView>([.. items.Select(view)], [.. notes.Select(DesignWording.Of)]);
    });
}
