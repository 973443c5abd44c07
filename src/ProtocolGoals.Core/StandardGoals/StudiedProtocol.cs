using System.Collections.Concurrent;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// A protocol with all that follows from its roles: the rules about long-term values, each role's honest run, and the
/// standard goals. The last two are worked out once, when they are first needed.
/// </summary>
internal sealed class StudiedProtocol
{
    private readonly Lazy<Catalogue> _standard;
    private readonly ConcurrentDictionary<Role, RoleView> _shortViews = new(concurrencyLevel: 1, capacity: 0);

    public StudiedProtocol(ProtocolDefinition definition)
    {
        var written = definition.Rules.Select(ListenerGuard.Guarded);
        ImmutableArray<Rule> rules = [.. written, .. HoldingRules.Of(definition.Roles)];
        var theory = new Theory(definition.Roles, rules, definition.Choices) { Revealers = Revelation.Roles };
        Model = new Model(definition, theory);
        _standard = new(() => Catalogue.Of(definition));
    }

    public Model Model { get; }

    public ProtocolDefinition Definition => Model.Definition;

    public string Name => Definition.Name;

    public ImmutableArray<Role> Roles => Definition.Roles;

    public Catalogue Standard => _standard.Value;

    /// <summary>The goals that the model spells out.</summary>
    public IEnumerable<PosedGoal> OwnGoals => Definition.Goals.Select(Pose);

    /// <summary>The standard goals that suit it, and those that <c>expect</c> names.</summary>
    public IEnumerable<PosedGoal> OfferedGoals => Standard.All.Where(goal => Standard.Offers(goal.Name)).Select(Pose);

    /// <summary>Its own goals, and then the standard ones of other names if it asks for them.</summary>
    public IEnumerable<PosedGoal> Goals =>
        Definition.Standard ? OwnGoals.Concat(OfferedGoals.Where(goal => !HasOwn(goal.Name))) : OwnGoals;

    public PosedGoal Pose(GoalDefinition goal) => new(this, goal);

    /// <summary>The standard goal of this name, if it can be stated.</summary>
    public PosedGoal? StandardGoal(string name) =>
        Standard.All.FirstOrDefault(goal => goal.Name == name) is { } found ? Pose(found) : null;

    /// <summary>The protocol as a role sees it; null for a role that is only the beginning of another.</summary>
    public RoleView? ViewOf(Role role) => Standard.Views.FirstOrDefault(view => ReferenceEquals(view.Role, role));

    /// <summary>The protocol as a role sees it, if need be in a model where its party stops with that role.</summary>
    public RoleView ViewUpTo(Role role) => ViewOf(role) ?? _shortViews.GetOrAdd(role, Stopping);

    public override string ToString() => Name;

    private RoleView Stopping(Role role)
    {
        var part = Families.Parts(Roles).First(roles => roles.Contains(role));
        var stopped = part.RemoveAll(other => role.Begins(other));
        return new RoleView(Definition with { Roles = stopped }, role, Holding.Of(part));
    }

    private bool HasOwn(string name) => Definition.Goals.Any(own => own.Name == name);
}
