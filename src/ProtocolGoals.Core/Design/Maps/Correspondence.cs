using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// A map from the roles of one protocol to those of another. A role with no counterpart has no entry.
/// </summary>
internal sealed record Correspondence(StudiedProtocol From, StudiedProtocol To, ImmutableArray<RoleMap> Roles)
{
    /// <exception cref="RefusalException">
    /// The hints name something that is not there, or do not keep the direction and order of nodes.
    /// </exception>
    public static Correspondence Of(StudiedProtocol from, StudiedProtocol to, MapHints hints)
    {
        var images = ByRole(hints.Roles, from, name => Demand(to, name));
        var heights = ByRole(hints.Nodes, from, given => given.Select((image, i) => (i + 1, image)).ToDictionary());
        var used = new HashSet<string>();
        var maps = ImmutableArray.CreateBuilder<RoleMap>();
        foreach (var role in from.Roles)
        {
            if ((images.GetValueOrDefault(role) ?? Namesake(role, from, to)) is not { } image)
            {
                continue;
            }

            var map = new RoleMap(role, image, heights.GetValueOrDefault(role), Renamings(role, image, hints, used));
            if (map.Fault() is { } fault)
            {
                throw new Refusal.BadNode(map, fault).ToException();
            }

            maps.Add(map);
        }

        if (hints.Parameters.Keys.Except(used).FirstOrDefault() is { } unused)
        {
            throw new Refusal.UnusedRenaming(from.Name, to.Name, unused, hints.Parameters[unused]).ToException();
        }

        return new Correspondence(from, to, maps.ToImmutable());
    }

    /// <summary>
    /// The map that carries the predicates of a role. The shorter roles of a party go where its whole role goes, since
    /// the other protocol may open things at other times. Only a role that was written out there takes their place.
    /// </summary>
    public RoleMap? Of(Role role)
    {
        var direct = Roles.FirstOrDefault(map => ReferenceEquals(map.From, role));
        var whole = role.WholeIn(From.Roles);
        var isWrittenOut = direct is not null && !direct.To.IsDerived();
        return isWrittenOut ? direct : Roles.FirstOrDefault(map => ReferenceEquals(map.From, whole)) ?? direct;
    }

    public Correspondence Inverse() => new(To, From, [.. Roles.Select(map => map.Inverse())]);

    /// <exception cref="RefusalException">The other protocol cannot say what the goal says.</exception>
    public GoalDefinition Carry(GoalDefinition goal) => goal with
    {
        Sentence = new SentenceTranslation(new Passage(this, goal)).Result(),
        IsConverted = goal.IsStandard,
    };

    /// <summary>Where a goal that can be carried reads otherwise in the other protocol.</summary>
    public IReadOnlyList<Note> Notes(GoalDefinition goal) => new Drift(new Passage(this, goal)).Notes();

    private static Dictionary<Role, TValue> ByRole<THint, TValue>(
        IReadOnlyDictionary<string, THint> hints, StudiedProtocol protocol, Func<THint, TValue> read) => hints
        .DistinctBy(hint => Demand(protocol, hint.Key))
        .ToDictionary(hint => Demand(protocol, hint.Key), hint => read(hint.Value));

    /// <summary>The hints about parameters that apply to a role. Their keys are noted as used.</summary>
    private static Dictionary<string, string> Renamings(Role role, Role image, MapHints hints, HashSet<string> used)
    {
        var renamings = new Dictionary<string, string>();
        foreach (var name in role.ParameterNames())
        {
            var key = new[] { $"{role.Name}.{name}", name }.FirstOrDefault(hints.Parameters.ContainsKey);
            if (key is not null && image.FindParameter(hints.Parameters[key]) is not null)
            {
                renamings[name] = hints.Parameters[key];
                used.Add(key);
            }
        }

        return renamings;
    }

    /// <summary>The role of the same name, which joining may have qualified in either protocol.</summary>
    private static Role? Namesake(Role role, StudiedProtocol from, StudiedProtocol to) =>
        Find(to, Joining.Qualified(from.Name, role.Name))
        ?? Find(to, role.Name)
        ?? to.Roles.FirstOrDefault(other => Joining.Qualified(to.Name, other.Name) == role.Name);

    private static Role? Find(StudiedProtocol protocol, string name) =>
        protocol.Roles.FirstOrDefault(role => role.Name == name)
        ?? protocol.Roles.FirstOrDefault(role => role.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Role Demand(StudiedProtocol protocol, string name) =>
        Find(protocol, name) ?? throw new Refusal.NoSuchRole(protocol, name).ToException();
}
