using System.Collections.Concurrent;
using Newtonsoft.Json;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals;

/// <summary>A protocol with its goals and points of view. It is immutable, and safe to share between threads.</summary>
public sealed class Protocol
{
    private readonly ConcurrentDictionary<GoalDefinition, Goal> _views = new(ReferenceEqualityComparer.Instance);
    private readonly Lazy<ValueCollection<Goal>> _goals;
    private readonly Lazy<ValueCollection<Skeleton>> _skeletons;

    internal Protocol(ProtocolDefinition definition)
        : this(new StudiedProtocol(definition))
    {
    }

    internal Protocol(StudiedProtocol studied)
    {
        Studied = studied;
        _goals = new(() => [.. studied.Goals.Select(goal => ViewOf(goal.Definition))]);
        _skeletons = new(() => [.. Definition.PointsOfView.Select(view => Skeleton.Of(this, view, takeHull: false))]);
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

    internal StudiedProtocol Studied { get; }

    internal ProtocolDefinition Definition => Studied.Definition;

    internal Theory Theory => Studied.Model.Theory;

    /// <summary>The standard goals that suit this protocol, and those that <c>expect</c> names.</summary>
    internal IReadOnlyList<Goal> StandardGoals => [.. Studied.OfferedGoals.Select(goal => ViewOf(goal.Definition))];

    /// <summary>Every standard goal that can be stated, for a user who asks for one by name.</summary>
    internal IReadOnlyList<Goal> AllStandardGoals => [.. Studied.Standard.All.Select(ViewOf)];

    /// <summary>Which standard goals could not be stated, and why.</summary>
    internal IReadOnlyList<Finding> StandardWarnings => [.. Studied.Standard.Notices.Select(StandardGoalWording.Of)];

    public override string ToString() => Name;

    /// <summary>One of its goals is the same object in whichever list it is met.</summary>
    private Goal ViewOf(GoalDefinition goal) => _views.GetOrAdd(goal, definition => new Goal(this, definition));
}
