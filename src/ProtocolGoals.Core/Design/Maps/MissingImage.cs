using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>A goal on its way from one protocol to another.</summary>
internal sealed record Crossing(GoalDefinition Goal, StudiedProtocol From, StudiedProtocol To);

/// <summary>The part of a goal that the other protocol cannot say.</summary>
internal abstract record MissingImage
{
    public sealed record OfRole(Role Role) : MissingImage;

    public sealed record OfNode(RoleMap Roles, int Height) : MissingImage;

    /// <summary>Nodes move, and nothing says which role the position belongs to.</summary>
    public sealed record OfPosition(Term Position) : MissingImage;

    public sealed record OfParameter(Role Image, string Name) : MissingImage;

    /// <summary>A party of a standard goal is called otherwise there, and its name stands for someone else.</summary>
    public sealed record OfParty(Role Image, Variable Party, Variable Counterpart) : MissingImage;

    /// <summary>A static key of a standard goal is another party's there.</summary>
    public sealed record OfHolder(Role Image, Variable Key) : MissingImage;

    /// <summary>The parameter's image has no value yet at the node's image.</summary>
    public sealed record OfValue(Role Image, Parameter Parameter, int Height) : MissingImage;

    /// <summary>A value does not fit the sort of its parameter's image.</summary>
    public sealed record OfFittingSort(Term Value, Parameter Parameter) : MissingImage;

    public sealed record OfSort(Sort Sort) : MissingImage;

    public sealed record OfOperator(string Name) : MissingImage;

    /// <summary>All its parts have images, which together are not a well-formed goal.</summary>
    public sealed record OfWhole(Finding Fault) : MissingImage;
}
