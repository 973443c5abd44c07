using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Builds the goal that a caveat is tried with: the same one, in a model that takes less for granted.
/// </summary>
internal static class WiderReading
{
    /// <summary>The goal's model, with no goal but that one.</summary>
    public static ProtocolDefinition Alone(Goal goal) => goal.Protocol.Definition with
    {
        Goals = [goal.Definition],
        PointsOfView = [],
        Standard = false,
        Expectations = goal.Protocol.Definition.Expectations.Clear(),
    };

    /// <summary>The one goal of a model that <see cref="Alone"/> gave.</summary>
    public static Goal OnlyGoal(this ProtocolDefinition model) => new Protocol(model).Goals[0];

    public static ProtocolDefinition WithSentence(this ProtocolDefinition model, Sentence sentence) =>
        model with { Goals = [model.Goals[0] with { Sentence = sentence }] };

    /// <summary>The model in which no role makes the unwanted assumptions.</summary>
    public static ProtocolDefinition WithoutAssumptions(
        this ProtocolDefinition model, Func<Role, RoleAssumption, bool> isUnwanted) =>
        model.WithRoles(
        [
            .. model.Roles.Select(role => new Role(role.Definition with
            {
                Assumptions = [.. role.Definition.Assumptions.Where(assumption => !isUnwanted(role, assumption))],
            })),
        ]);

    /// <summary>The protocol as a role sees it; null for a role that is only the beginning of another.</summary>
    public static RoleView? ViewOf(this Protocol protocol, Role role) =>
        protocol.Standard.Views.FirstOrDefault(view => ReferenceEquals(view.Role, role));

    /// <summary>What a role predicate gives for a variable of its role; null if it leaves the variable open.</summary>
    public static Term? ValueOf(this RoleAtom atom, Variable parameter) =>
        atom.Arguments.FirstOrDefault(argument => argument.Parameter.Term == parameter)?.Value;

    /// <summary>The variable of a role for which its predicate gives this value, if there is one.</summary>
    public static Variable? ParameterFor(this RoleAtom atom, Term value) => atom.Arguments
        .Where(argument => argument.Value == value)
        .Select(argument => argument.Parameter.Term)
        .OfType<Variable>()
        .FirstOrDefault();
}
