using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>A protocol with its goals and points of view. It is immutable, and safe to share between threads.</summary>
public sealed class Protocol
{
    private readonly Lazy<ValueCollection<Goal>> _goals;
    private readonly Lazy<ValueCollection<Skeleton>> _skeletons;

    internal Protocol(ProtocolDefinition definition)
    {
        Definition = definition;
        Theory = new Theory(definition.Roles, definition.Rules, definition.Choices);
        _goals = new(() => [.. definition.Goals.Select(goal => new Goal(this, goal))]);
        _skeletons = new(() => [.. definition.PointsOfView.Select(view => Skeleton.Of(this, view, takeHull: false))]);
    }

    public string Name => Definition.Name;

    public string? Description => Definition.Description;

    public ValueCollection<Role> Roles => [.. Definition.Roles];

    [JsonIgnore]
    public ValueCollection<Goal> Goals => _goals.Value;

    /// <summary>The file's own points of view.</summary>
    [JsonIgnore]
    public ValueCollection<Skeleton> Skeletons => _skeletons.Value;

    public Choices Choices => Definition.Choices;

    public Source? Source => Definition.Source;

    internal ProtocolDefinition Definition { get; }

    internal Theory Theory { get; }

    public override string ToString() => Name;
}
