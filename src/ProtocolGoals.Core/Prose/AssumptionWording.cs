using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Prose;

internal static class AssumptionWording
{
    /// <summary>The assumptions of a hypothesis, and then those that the roles make of all their instances.</summary>
    public static IEnumerable<string> Of(PosedGoal goal) =>
    [
        .. goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.ToString()),
        .. goal.Protocol.Roles.SelectMany(role => Of(role).Order(StringComparer.Ordinal)),
    ];

    private static IEnumerable<string> Of(Role role) =>
        from made in role.Definition.Assumptions
        let reach = made.FromHeight > 0 ? $" from height {made.FromHeight}" : ""
        select $"{new Assumption(made.Kind, made.Term)} in every {role}{reach}";
}
