using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// A formula that a role states of all its instances, from a height if one is given. It becomes a rule.
/// </summary>
internal sealed record Statement(string Name, string Role, int? Height, Snippet Formula)
{
    /// <summary>
    /// The fact by which a run shows that it is of this very role: see <see cref="StatementGuards"/>.
    /// </summary>
    public string? Guard { get; init; }
}

/// <summary>The roles that could be read, the names of those that could not, and what they state.</summary>
internal sealed record RoleSet(
    ImmutableArray<Role> Roles, IReadOnlyCollection<string> Unreadable, IReadOnlyList<Statement> Statements);
