using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Lint;

internal enum PlaceKind
{
    Role,
    Rule,
    Goal,
    PointOfView,
}

/// <summary>The part of a model that says something, and where it does.</summary>
internal sealed record Place(PlaceKind Kind, string Name, Source? Source)
{
    public static Place Of(Role role) => new(PlaceKind.Role, role.Name, role.Source);

    public static Place Of(Rule rule) => new(PlaceKind.Rule, rule.Name, rule.Source);

    public static Place Of(GoalDefinition goal) => new(PlaceKind.Goal, goal.Name, goal.Source);

    public static Place Of(PointOfView view) => new(PlaceKind.PointOfView, view.Name, view.Source);

    /// <summary>The same part at a more exact spot, if one is known.</summary>
    public Place At(Source? source) => this with { Source = source ?? Source };
}

/// <summary>One event of a role. The index past its end stands for its last event.</summary>
internal sealed record RoleStep(Role Role, int Index)
{
    public RoleEvent Event => Role.Events[Math.Min(Index, Role.Length - 1)];

    public Term Term => Role.Terms[Math.Min(Index, Role.Length - 1)];
}
