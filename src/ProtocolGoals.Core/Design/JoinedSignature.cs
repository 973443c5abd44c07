using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// The sorts and operators of a join. No message of one protocol is taken for one of another whose sorts or operators
/// differ, so two spellings of what was meant as one would hide attacks.
/// </summary>
internal static class JoinedSignature
{
    /// <exception cref="RefusalException">Two parts declare one sort or operator differently.</exception>
    public static Signature Of(List<ProtocolDefinition> parts)
    {
        RefuseSortsSpeltTwoWays(parts);
        return new Signature(
            Merged(parts, part => part.Signature.Sorts, sort => sort.Name),
            Merged(parts, part => part.Signature.Operators, declared => declared.Name));
    }

    /// <summary>The operators that one part declares, and that another has only under nearly the same name.</summary>
    public static IEnumerable<Note> Lookalikes(List<ProtocolDefinition> parts) =>
        from part in parts
        from declared in part.Signature.Operators
        from other in parts
        where !other.Signature.Operators.Contains(declared)
        let twin = other.Signature.Operators.FirstOrDefault(known => IsSameWord(known.Name, declared.Name))
        where twin is null ? UsesBuiltIn(other, declared) : parts.IndexOf(part) < parts.IndexOf(other)
        select new Note.OperatorsKeptApart(part.Name, declared.Name, other.Name, twin?.Name);

    private static bool IsSameWord(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool UsesBuiltIn(ProtocolDefinition part, DeclaredOperator declared) => part.Roles
        .SelectMany(role => role.Terms)
        .SelectMany(message => message.All())
        .Any(declared.HidesBuiltInOf);

    /// <summary>A model's sorts read in any case, so its author takes two such spellings for one sort.</summary>
    private static void RefuseSortsSpeltTwoWays(List<ProtocolDefinition> parts)
    {
        var used = parts.ConvertAll(part => (Part: part, Sorts: SortsOf(part)));
        var clashes =
            from one in used
            from other in used
            from sort in one.Sorts.Except(other.Sorts)
            where other.Sorts.Except(one.Sorts).Any(twin => IsSameWord(twin.Name, sort.Name))
            select new Refusal.ConflictingDeclaration(sort.Name, [one.Part, other.Part]);
        if (clashes.FirstOrDefault() is { } clash)
        {
            throw clash.ToException();
        }
    }

    private static List<Sort> SortsOf(ProtocolDefinition part) =>
        [.. part.Roles.SelectMany(role => role.Variables).Select(variable => variable.Sort).Distinct()];

    private static ImmutableArray<T> Merged<T>(
        List<ProtocolDefinition> parts,
        Func<ProtocolDefinition, ImmutableArray<T>> declarations,
        Func<T, string> nameOf)
    {
        var all = parts.SelectMany(part => declarations(part).Select(declared => (Part: part, Declared: declared)));
        var distinct = all.DistinctBy(pair => pair.Declared).ToList();
        var byName = distinct.GroupBy(pair => nameOf(pair.Declared), pair => pair.Part);
        if (byName.FirstOrDefault(group => group.Count() > 1) is { } clash)
        {
            throw new Refusal.ConflictingDeclaration(clash.Key, [.. clash]).ToException();
        }

        return [.. distinct.Select(pair => pair.Declared)];
    }
}
