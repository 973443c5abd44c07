using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>A formula that a role states of all its instances, from a height if one is given. It becomes a rule.</summary>
internal sealed record Statement(string Name, string Role, int? Height, Snippet Formula);

/// <summary>The roles that could be read, the names of those that could not, and what they state.</summary>
internal sealed record RoleSet(ImmutableArray<Role> Roles, IReadOnlyCollection<string> Unreadable, IReadOnlyList<Statement> Statements)
{
    /// <summary>For a derived role, the shorter ones in which its party has not yet opened what it received.</summary>
    public ILookup<Role, Role>? Unopened { get; init; }

    /// <summary>
    /// The atom about a party as far as it has got. At a height where it has yet to open something, that is the shorter role,
    /// unless the atom names what is inside.
    /// </summary>
    public Atom AsFarAsKnown(Atom atom) =>
        atom is RoleAtom predicate
        && Unopened?[predicate.Role].FirstOrDefault(role => role.Length >= predicate.Height) is { } early
        && predicate.Arguments.All(argument => early.FindParameter(argument.Parameter.Name) is { } parameter
            && early.HeightOf(parameter.Term) <= predicate.Height && parameter.Term.Sort.Includes(argument.Parameter.Term.Sort))
            ? predicate with { Role = early, Arguments = [.. predicate.Arguments.Select(argument => argument with { Parameter = early.FindParameter(argument.Parameter.Name)! })] }
            : atom;
}
