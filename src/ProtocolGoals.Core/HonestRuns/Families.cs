using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Reads and makes the names of families. One is a path: first the protocols that the role was joined from, each with
/// a slash after it, and then the party that the role was derived for, if it was.
/// </summary>
internal static class Families
{
    private const char Separator = '/';

    /// <summary>The family of the roles that are derived for one party.</summary>
    public static string OfParty(string role) => Escaped(role);

    /// <summary>The family that a role has once its protocol is joined with others under this label.</summary>
    public static string Joined(string label, Role role) => $"{Escaped(label)}{Separator}{role.Definition.Family}";

    /// <summary>The family of a further role in the protocol of another, which may be one of a join.</summary>
    public static string Beside(Role role, string party) => $"{PartOf(role)}{Escaped(party)}";

    /// <summary>The family of a further role that is a protocol of its own.</summary>
    public static string Apart(string name) => $"{Escaped(name)}{Separator}";

    /// <summary>The roles of each protocol that was joined. A protocol that is no join has one such group.</summary>
    public static IEnumerable<ImmutableArray<Role>> Parts(ImmutableArray<Role> roles) =>
        roles.GroupBy(PartOf).Select(part => part.ToImmutableArray());

    /// <summary>Whether the role was derived from messages, and so lists all that its party starts with.</summary>
    public static bool IsDerived(this Role role) =>
        role.Definition is { NamedArgumentsOnly: true, Family: [.., not Separator] };

    private static string PartOf(Role role)
    {
        var family = role.Definition.Family ?? "";
        return family[..(family.LastIndexOf(Separator) + 1)];
    }

    private static string Escaped(string name) => name.Replace("%", "%25").Replace($"{Separator}", "%2F");
}
