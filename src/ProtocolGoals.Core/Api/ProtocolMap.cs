using ProtocolGoals.Design;
using ProtocolGoals.Prose;

namespace ProtocolGoals;

/// <summary>The view of a <see cref="Design.Correspondence"/> between two protocols.</summary>
internal sealed record ProtocolMap(Protocol From, Protocol To, Correspondence Correspondence)
{
    /// <summary>For each role that has an image, a sentence that says where it goes.</summary>
    public IEnumerable<string> Roles => Correspondence.Roles.Select(DesignWording.Of);

    /// <exception cref="ModelException">
    /// The hints name something that is not there, or do not keep the direction and order of nodes.
    /// </exception>
    public static ProtocolMap Of(Protocol from, Protocol to, MapHints hints) =>
        new(from, to, Faults.Worded(() => Correspondence.Of(from.Studied, to.Studied, hints)));

    /// <exception cref="ModelException">The other protocol cannot say what the goal says.</exception>
    public Goal Carry(Goal goal) => new(To, Faults.Worded(() => Correspondence.Carry(goal.Definition)));

    /// <summary>Where a goal that can be carried reads otherwise in the other protocol.</summary>
    public IEnumerable<string> Warnings(Goal goal) =>
        Faults.Worded(() => Correspondence.Notes(goal.Definition)).Select(DesignWording.Of);
}
