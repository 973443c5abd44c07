using ProtocolGoals.Algebra;

namespace ProtocolGoals.Protocols;

/// <summary>
/// Where a party holds a part that it cannot read but whose form matters, its derived role has a variable for each atom
/// of that part. Nobody wrote these variables. Their names say so, because only names survive every export.
/// </summary>
internal static class MadeUpParts
{
    private const string Suffix = "-part";

    /// <summary>The name, before it is numbered, for an atom inside the part of this name.</summary>
    public static string NameIn(string part) => part + Suffix;

    /// <summary>Whether the variable stands for such an atom. It may then have the value of any other.</summary>
    public static bool IsMadeUp(this Role role, Variable variable) =>
        role.Definition.NamedArgumentsOnly && variable.Name.Contains(Suffix, StringComparison.Ordinal);
}
