using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>Something that whoever audits a protocol's standard goals should know of them.</summary>
internal abstract record Notice(Role Role)
{
    /// <summary>The role has no owner, so it has no goals toward other roles.</summary>
    public sealed record NoSelf(Role Role) : Notice(Role);

    /// <summary>Another party plays the role too, as its peer, and there are no goals toward that party.</summary>
    public sealed record OwnPeer(Role Role) : Notice(Role);

    /// <summary>A run looks the same whether its owner or <paramref name="Other"/> plays it.</summary>
    public sealed record AmbiguousOwner(Role Role, Variable Other) : Notice(Role);

    /// <summary>One goal is not asked unless it is named.</summary>
    public abstract record Skipped(Role Role, string Goal) : Notice(Role);

    public sealed record NoSecret(Role Role, Parameter Value, Exemption Why)
        : Skipped(Role, GoalNames.Of(Role, GoalKind.Secrecy, Value.Name));

    /// <summary>No run has a value for a named term, for want of one of its variables.</summary>
    public sealed record UnusedLet(Role Role, Parameter Named, Variable Lacking)
        : Skipped(Role, GoalNames.Of(Role, GoalKind.Secrecy, Named.Name));

    /// <summary>When the role finishes, the peer has not heard who plays it.</summary>
    /// <param name="IsOneSided">Whether the role hears from the peer and knows its name, and is never named.</param>
    public sealed record AnonymousRole(Role Role, Role Peer, bool IsOneSided)
        : Skipped(Role, GoalNames.Of(Role, GoalKind.WeakAgreement, Peer.Name));
}
