using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>Why there is no skeleton: none that a preskeleton maps into, or none that satisfies a claim.</summary>
internal abstract record Impossibility
{
    /// <summary>Two events lie on a cycle of the order, and cannot be one.</summary>
    public sealed record Cycle(RoleEvent One, RoleEvent Other) : Impossibility;

    /// <summary>A fresh exponent occurs before the node that generates it, and nothing can cancel it.</summary>
    public sealed record EarlyExponent : Impossibility;

    /// <summary>No role meets all that is demanded of one run: see <see cref="Recasting"/>.</summary>
    public sealed record TwoOwners : Impossibility;

    /// <summary>A unique atom originates on runs of these roles, which cannot be one strand.</summary>
    public sealed record TwoOrigins(Term Atom, Role One, Role Other) : Impossibility;

    /// <summary>An assumption fails. If it names an origin, that lies on a run of <paramref name="Role"/>.</summary>
    public sealed record FailedAssumption(Assumption Assumption, Role? Role) : Impossibility;
}
