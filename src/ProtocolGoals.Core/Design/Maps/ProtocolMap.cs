using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// The parts of a map that names do not give. A parameter's key is its name, or <c>Role.name</c> for one role.
/// </summary>
internal sealed record MapHints
{
    public IReadOnlyDictionary<string, string> Roles { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>For a role, the heights that its first nodes go to.</summary>
    public IReadOnlyDictionary<string, int[]> Nodes { get; init; } = ImmutableDictionary<string, int[]>.Empty;

    public IReadOnlyDictionary<string, string> Parameters { get; init; } = ImmutableDictionary<string, string>.Empty;
}

/// <summary>
/// A map from the roles of one protocol to those of another. A role with no counterpart has no entry.
/// </summary>
internal sealed record ProtocolMap(Protocol From, Protocol To, ImmutableArray<RoleMap> Roles)
{
    /// <exception cref="ModelException">
    /// The hints name something that is not there, or do not keep the direction and order of nodes.
    /// </exception>
    public static ProtocolMap Of(Protocol from, Protocol to, MapHints hints)
    {
        var images = hints.Roles.DistinctBy(pair => Demand(from, pair.Key)).ToDictionary(pair => Demand(from, pair.Key), pair => Demand(to, pair.Value));
        var heights = hints.Nodes.DistinctBy(pair => Demand(from, pair.Key)).ToDictionary(pair => Demand(from, pair.Key), pair => pair.Value);
        var used = new HashSet<string>();
        var maps = ImmutableArray.CreateBuilder<RoleMap>();
        foreach (var role in from.Roles)
        {
            if ((images.GetValueOrDefault(role) ?? Namesake(role, from, to)) is not { } image)
            {
                continue;
            }

            var map = new RoleMap(
                role,
                image,
                heights.GetValueOrDefault(role, []).Select((height, i) => (i + 1, height)).ToDictionary(),
                Renamings(role, image, hints, used));
            maps.Add(map.Objection() is { } objection ? throw Refusal($"The map is refused. {objection} Correct -NodeMap.") : map);
        }

        return hints.Parameters.Keys.Except(used).FirstOrDefault() is { } unused
            ? throw Refusal($"-ParameterMap renames '{unused}' to '{hints.Parameters[unused]}', "
                + $"but no role of {from} has the first while its image in {to} has the second. Correct the names, or give -RoleMap.")
            : new ProtocolMap(from, to, maps.ToImmutable());
    }

    /// <summary>
    /// The map that carries the predicates of a role. The shorter roles of a party go where its whole role goes, since
    /// the other protocol may open things at other times. Only a role that was written out there takes their place.
    /// </summary>
    public RoleMap? Of(Role role)
    {
        var direct = Roles.FirstOrDefault(map => ReferenceEquals(map.From, role));
        var whole = role.WholeIn(From.Definition.Roles);
        var isWrittenOut = direct is not null && !direct.To.IsDerived();
        return isWrittenOut ? direct : Roles.FirstOrDefault(map => ReferenceEquals(map.From, whole)) ?? direct;
    }

    public ProtocolMap Inverse() => new(To, From, [.. Roles.Select(map => map.Inverse())]);

    /// <exception cref="ModelException">The other protocol cannot say what the goal says.</exception>
    public Goal Carry(Goal goal) => new(To, goal.Definition with { Sentence = new SentenceTranslation(this, goal).Result() });

    /// <summary>Where a goal that can be carried reads otherwise in the other protocol.</summary>
    public IEnumerable<string> Warnings(Goal goal) => new SentenceTranslation(this, goal).Warnings();

    private static Dictionary<string, string> Renamings(Role role, Role image, MapHints hints, HashSet<string> used)
    {
        var names = new Dictionary<string, string>();
        foreach (var name in role.Definition.Variables.Select(variable => variable.Name).Concat(role.Definition.Derived.Select(derived => derived.Name)))
        {
            if (new[] { $"{role.Name}.{name}", name }.FirstOrDefault(hints.Parameters.ContainsKey) is { } key
                && image.FindParameter(hints.Parameters[key]) is not null)
            {
                names[name] = hints.Parameters[key];
                used.Add(key);
            }
        }

        return names;
    }

    /// <summary>The role of the same name, which joining may have qualified in either protocol.</summary>
    private static Role? Namesake(Role role, Protocol from, Protocol to) =>
        Find(to, Joining.Qualified(from.Name, role.Name)) ?? Find(to, role.Name)
            ?? to.Roles.FirstOrDefault(other => Joining.Qualified(to.Name, other.Name) == role.Name);

    private static Role? Find(Protocol protocol, string name) =>
        protocol.Roles.FirstOrDefault(role => role.Name == name)
            ?? protocol.Roles.FirstOrDefault(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Role Demand(Protocol protocol, string name) =>
        Find(protocol, name) ?? throw Refusal($"{protocol} has no role '{name}'. Choose from {string.Join(", ", protocol.Roles)}.");

    private static ModelException Refusal(string message) => new("BadMap", message, null);
}
