using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Models;

/// <summary>
/// Says in a hypothesis that a value is secret until some node and public afterwards: the adversary cannot guess it,
/// and a strand sends it after that node. That strand is no origin of the value, so a run may well have made it.
/// </summary>
/// <remarks>
/// The revealing roles belong to no protocol, so other goals are unaffected. The search adds no runs of them, and lets
/// those of the hypothesis explain whatever they can.
/// </remarks>
internal static class Revelation
{
    /// <summary>
    /// One role for each built-in atomic sort, named as in <c>reveal-akey</c>, whose one event sends its parameter
    /// <c>key</c>. The last, <c>reveal-mesg</c>, serves the sorts that a model declares.
    /// </summary>
    public static readonly ImmutableArray<Role> Roles =
        [.. Sorts.Declarable.Where(sort => sort.IsAtomic).Append(Sorts.Message).Select(NewRole)];

    public static bool CanReveal(Term key) => key.IsAtom;

    /// <summary>
    /// The conjuncts that reveal <paramref name="key"/> at the new node <paramref name="at"/>, which follows
    /// <paramref name="node"/>.
    /// </summary>
    public static ImmutableArray<Atom> After(Term key, Term node, Variable at) =>
        [Leak(key, at), new AssumptionAtom(AssumptionKind.Pnon, key), new RelationAtom(Relation.Prec, node, at)];

    /// <summary>The conjunct by which a strand sends <paramref name="key"/> at a new node, at any time.</summary>
    public static RoleAtom Leak(Term key, Variable at)
    {
        var role = Roles.First(role => role.Variables[0].Sort.Includes(key.Sort));
        return new RoleAtom(role, 1, at, [new RoleArgument(role.FindParameter("key")!, key)]);
    }

    /// <summary>The arguments of the conjuncts that reveal something: the revealed values, and their nodes.</summary>
    public static List<Term> TermsIn(IEnumerable<Atom> atoms) =>
        [.. atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsRevealer).SelectMany(atom => atom.Terms)];

    private static Role NewRole(Sort sort)
    {
        var key = new Variable(0, "key", sort);
        var leak = new RoleEvent(Direction.Send, key);
        return new Role(new RoleDefinition($"reveal-{sort}", [key], [leak]) { IsRevealer = true });
    }
}
