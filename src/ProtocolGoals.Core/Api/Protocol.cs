using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals;

/// <summary>A protocol with its goals and points of view. It is immutable, and safe to share between threads.</summary>
public sealed class Protocol
{
    private readonly Lazy<Catalogue> _standard;
    private readonly Lazy<IReadOnlyList<Goal>> _allStandard;
    private readonly Lazy<ValueCollection<Goal>> _goals;
    private readonly Lazy<ValueCollection<Skeleton>> _skeletons;

    internal Protocol(ProtocolDefinition definition)
    {
        Definition = definition;
        ImmutableArray<Rule> rules = [.. definition.Rules, .. HoldingRules.Of(definition.Roles)];
        Theory = new Theory(definition.Roles, rules, definition.Choices) { Revealers = Revelation.Roles };
        _standard = new(() => Catalogue.Of(definition));
        _allStandard = new(() => [.. Standard.All.Select(goal => new Goal(this, goal))]);
        _goals = new(() =>
        [
            .. definition.Goals.Select(goal => new Goal(this, goal)),
            .. definition.Standard ? StandardGoals.Where(goal => !definition.Goals.Any(own => own.Name == goal.Name)) : [],
        ]);
        _skeletons = new(() => [.. definition.PointsOfView.Select(view => Skeleton.Of(this, view, takeHull: false))]);
    }

    public string Name => Definition.Name;

    public string? Description => Definition.Description;

    public ValueCollection<Role> Roles => [.. Definition.Roles];

    /// <summary>
    /// The model's own goals, and then the standard ones if it asks for them. Its own take the place of standard ones
    /// of the same name.
    /// </summary>
    [JsonIgnore]
    public ValueCollection<Goal> Goals => _goals.Value;

    /// <summary>The file's own points of view.</summary>
    [JsonIgnore]
    public ValueCollection<Skeleton> Skeletons => _skeletons.Value;

    public Choices Choices => Definition.Choices;

    public Source? Source => Definition.Source;

    internal ProtocolDefinition Definition { get; }

    internal Theory Theory { get; }

    internal Catalogue Standard => _standard.Value;

    /// <summary>The standard goals that suit this protocol, and those that <c>expect</c> names.</summary>
    internal IReadOnlyList<Goal> StandardGoals => [.. AllStandardGoals.Where(goal => Standard.Offers(goal.Name))];

    /// <summary>Every standard goal that can be stated, for a user who asks for one by name.</summary>
    internal IReadOnlyList<Goal> AllStandardGoals => _allStandard.Value;

    /// <summary>Which standard goals could not be stated, and why.</summary>
    internal IReadOnlyList<Finding> StandardWarnings => Standard.Warnings;

    public override string ToString() => Name;
}
