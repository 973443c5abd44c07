using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>One goal and the map that it is carried along.</summary>
internal sealed record Passage(Correspondence Map, GoalDefinition Goal)
{
    public Crossing Crossing => new(Goal, Map.From, Map.To);

    /// <summary>Each run of the hypothesis that belongs to the protocol, with the map of its role.</summary>
    public IEnumerable<(RoleAtom Run, RoleMap Roles)> Runs =>
        from run in Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        let roles = MapOf(run.Role)
        where roles is not null
        select (run, roles);

    /// <summary>Null for a role that belongs to no protocol, such as the listener.</summary>
    /// <exception cref="RefusalException">The role has no image.</exception>
    public RoleMap? MapOf(Role role) =>
        Map.From.Roles.Contains(role) ? Map.Of(role) ?? throw Refused(new MissingImage.OfRole(role)) : null;

    public RefusalException Refused(MissingImage missing) => new Refusal.NotCarried(Crossing, missing).ToException();
}
