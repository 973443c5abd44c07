using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Models;

/// <summary>
/// Puts new versions of roles in the place of old ones. Each has the nodes and parameters of the old, and perhaps more
/// parameters.
/// </summary>
internal static class RoleReplacement
{
    /// <summary>
    /// The definition with these roles, in the order of its own, and with its formulas speaking of them.
    /// </summary>
    public static ProtocolDefinition WithRoles(this ProtocolDefinition protocol, ImmutableArray<Role> roles) =>
        protocol.MapAtoms(atom => Redirect(atom, protocol.Roles, roles)) with { Roles = roles };

    public static Atom Redirect(Atom atom, ImmutableArray<Role> old, ImmutableArray<Role> roles) =>
        atom is RoleAtom predicate && old.IndexOf(predicate.Role) is >= 0 and var index
            ? predicate with
            {
                Role = roles[index],
                Arguments = [.. predicate.Arguments.Select(argument =>
                    argument with { Parameter = roles[index].FindParameter(argument.Parameter.Name)! })],
            }
            : atom;

    /// <summary>The atoms of all its goals, rules and points of view.</summary>
    public static IEnumerable<Atom> Atoms(this ProtocolDefinition protocol) =>
        protocol.Goals.SelectMany(goal => goal.Sentence.Atoms)
            .Concat(protocol.Rules.SelectMany(rule => rule.Sentence.Atoms))
            .Concat(protocol.PointsOfView.SelectMany(view => view.Claim.Atoms));

    public static ProtocolDefinition MapAtoms(this ProtocolDefinition model, Func<Atom, Atom> change) => model with
    {
        Goals = [.. model.Goals.Select(goal => goal with { Sentence = goal.Sentence.Map(change) })],
        Rules = [.. model.Rules.Select(rule => rule with { Sentence = rule.Sentence.Map(change) })],
        PointsOfView = [.. model.PointsOfView.Select(view =>
            view with { Claim = new Claim([.. view.Claim.Atoms.Select(change)]) })],
    };
}
