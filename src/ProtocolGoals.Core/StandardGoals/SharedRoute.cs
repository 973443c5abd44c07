using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.StandardGoals;

/// <summary>A peer that is known by a channel is whoever is at its other end, so a goal asks for a run there.</summary>
internal static class SharedRoute
{
    /// <summary>
    /// What a role has in common with a peer of this height, and tells most about that peer: the authenticated channels
    /// on which the peer sends, or else the confidential ones on which it receives, or else all channels and locations.
    /// </summary>
    public static List<Counterparts> Of(RoleView view, Strand peer, int height)
    {
        var shared = (
            from other in peer.Role.VariablesAt(height)
            from own in view.Role.Used()
            where !own.Sort.IsMessage && view.ValueOf(own) == peer.Values[other.Slot]
            select new Counterparts(own, other)).ToList();
        var authenticated = shared.FindAll(pair => Is(AssumptionKind.Auth, pair) && Uses(pair, isOutbound: true));
        var confidential = shared.FindAll(pair => Is(AssumptionKind.Conf, pair) && Uses(pair, isOutbound: false));
        return authenticated.Count > 0 ? authenticated : confidential.Count > 0 ? confidential : shared;

        bool Is(AssumptionKind kind, Counterparts pair) => view.Exposure.Assumes(kind, view.ValueOf(pair.Own));

        bool Uses(Counterparts pair, bool isOutbound) =>
            peer.Role.Events.Take(height).Any(step => step.Channel == pair.Other && step.IsOutbound == isOutbound);
    }
}
