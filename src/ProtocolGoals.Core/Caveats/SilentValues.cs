using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Two parties may both have a value, such as a price, that one of them starts with, loads or stores and has in no
/// message. The standard agreement covers only what the messages of both have.
/// </summary>
internal static class SilentValues
{
    /// <summary>The variables of a finished run for values that its peer has too, and that one keeps silent.</summary>
    /// <param name="height">How far the peer is known to have got.</param>
    public static IEnumerable<Variable> Between(Strand run, Strand peer, int height) =>
        from own in ValuesOf(run)
        where run.Role.InPlay().Contains(own) || !Readings.IsKey(run.ValueOf(own).Sort)
        from other in ValuesOf(peer)
        where run.ValueOf(own) == peer.ValueOf(other) || (own.Name == other.Name && own.Sort == other.Sort)
        let hasByThen = peer.Role.HeightOf(other) <= height
        where IsSilent(peer, other, height) || (hasByThen && IsSilent(run, own, run.Length))
        select own;

    /// <summary>A message that is only overwritten is no value of the run.</summary>
    private static IEnumerable<Variable> ValuesOf(Strand run) => run.Role.ParametersAt(run.Length)
        .Where(variable => variable.Sort.IsMessage && !IsOverwritten(run.Role, variable));

    private static bool IsOverwritten(Role role, Variable variable) =>
        variable.IsIndeterminate
        && !role.IsTold(variable)
        && role.Events.Where(step => step.Message.Mentions(variable)).All(step => step.Direction == Direction.Load);

    private static bool IsSilent(Strand run, Variable variable, int height)
    {
        var steps = run.Role.Events;
        var isInState = steps.Any(step => step.IsState && step.Message.Mentions(variable));
        var isOnWire = steps.Take(height).Any(step => !step.IsState && step.Message.Mentions(variable));
        return (isInState || IsKnown(run.Role, variable)) && !isOnWire;
    }

    /// <summary>Every run has its parties from its start, so a name counts only if it is listed as a value.</summary>
    private static bool IsKnown(Role role, Variable variable) => variable.Sort == Sorts.Name
        ? role.IsTold(variable) && variable != role.Definition.Self && !role.Definition.Peers.ContainsValue(variable)
        : role.IsTold(variable) || role.StartsWith(variable);
}
