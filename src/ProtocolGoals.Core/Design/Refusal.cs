using ProtocolGoals.Caveats;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>Why a design tool cannot do what it was asked.</summary>
internal abstract record Refusal
{
    /// <summary>Protocols that were to be joined declare one sort or operator differently.</summary>
    public sealed record ConflictingDeclaration(string Name, IReadOnlyList<ProtocolDefinition> Parts) : Refusal;

    public sealed record NoSuchRole(StudiedProtocol Protocol, string Name) : Refusal;

    /// <summary>No role has the parameter that a hint renames while its image has the new name.</summary>
    public sealed record UnusedRenaming(string From, string To, string Parameter, string NewName) : Refusal;

    /// <summary>A hint sends a node to one that it cannot go to.</summary>
    public sealed record BadNode(RoleMap Roles, NodeFault Fault) : Refusal;

    public sealed record NotCarried(Crossing Crossing, MissingImage Missing) : Refusal;

    /// <summary>The goal that a complete set of shapes makes has an attack. That is a fault of the search.</summary>
    public sealed record ShapesLeaveOut(string Name, Decision Check) : Refusal;

    public RefusalException ToException() => new(this);
}

/// <summary>Carries a refusal out of a design tool. It is put in words before a user sees it.</summary>
internal sealed class RefusalException(Refusal refusal) : Exception
{
    public Refusal Refusal { get; } = refusal;
}
