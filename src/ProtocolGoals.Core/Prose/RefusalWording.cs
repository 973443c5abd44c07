using System.Diagnostics;
using ProtocolGoals.Design;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Prose;

/// <summary>Turns the refusal of a design tool into an error that says how to mend it.</summary>
internal static class RefusalWording
{
    public static Finding Of(Refusal refusal) => refusal switch
    {
        Refusal.ConflictingDeclaration(var name, var parts) => Error(
            "ConflictingDeclaration",
            $"{string.Join(" and ", parts.Select(part => part.Name))} declare '{name}' differently, "
                + "so they cannot be joined. Declare and spell it alike, or rename it in one.",
            parts[^1].Source),
        Refusal.NoSuchRole(var protocol, var name) =>
            BadMap($"{protocol} has no role '{name}'. Choose from {string.Join(", ", protocol.Roles)}."),
        Refusal.UnusedRenaming(var from, var to, var parameter, var newName) => BadMap(
            $"-ParameterMap renames '{parameter}' to '{newName}', but no role of {from} has the first while its "
                + $"image in {to} has the second. Correct the names, or give -RoleMap."),
        Refusal.BadNode(var roles, var fault) =>
            BadMap($"The map is refused. {Of(fault, roles.From, roles.To)} Correct -NodeMap."),
        Refusal.NotCarried(var (goal, _, to), var missing) =>
            Error("GoalNotCarried", $"'{goal.Name}' cannot be carried to {to}: {Of(missing, to)}", goal.Source),
        Refusal.ShapesLeaveOut(var name, var check) => Error(
            "InternalError",
            $"Internal error: the shapes of '{name}' leave out an execution. "
                + $"Please report this with the model. {Reasons.Of(check)}"),
        _ => throw new UnreachableException(),
    };

    private static string Of(NodeFault fault, Role from, Role to) => fault.Kind switch
    {
        NodeFaultKind.NoSuchNode =>
            $"It sends node {fault.Height} of {from} to node {fault.Image} of {to}, "
                + $"but the nodes of {from} are 1 to {from.Length}, and those of {to} 1 to {to.Length}.",
        NodeFaultKind.Direction =>
            "It does not keep the direction of nodes: "
                + $"node {fault.Height} of {from} is '{from.Events[fault.Height - 1]}', "
                + $"but node {fault.Image} of {to} is '{to.Events[fault.Image - 1]}'.",
        NodeFaultKind.Order =>
            $"It does not keep the order of nodes: node {fault.Height} of {from} goes to node {fault.Image} of {to}, "
                + $"but an earlier node goes to node {fault.Previous}.",
    };

    private static string Of(MissingImage missing, StudiedProtocol target) => missing switch
    {
        MissingImage.OfRole(var role) =>
            $"it has no role for {role}. Name one of {string.Join(", ", target.Roles)} "
                + $"with -RoleMap @{{ '{role}' = '...' }}.",
        MissingImage.OfNode(var roles, var height) =>
            $"no node of {WithDirections(roles.To)} can stand for node {height} of {WithDirections(roles.From)}, "
                + "since a map must keep the direction and order of nodes. Check -RoleMap and -NodeMap.",
        MissingImage.OfPosition(var position) =>
            $"nodes move, and nothing says which role the position {position} belongs to. "
                + $"Write it after the node of a role predicate, as in n{position}.",
        MissingImage.OfParameter(var image, var name) =>
            $"{image} has no parameter for '{name}'. Name one with -ParameterMap @{{ '{name}' = '...' }}.",
        MissingImage.OfParty(var image, var party, var counterpart) =>
            $"{image} calls the party '{party.Name}' '{counterpart.Name}', and '{party.Name}' is another there. "
                + $"Say which is meant with -ParameterMap @{{ '{party.Name}' = '{counterpart.Name}' }}.",
        MissingImage.OfHolder(var image, var key) =>
            $"the key '{key.Name}' of {image} belongs to another party there. "
                + $"Say which key is meant with -ParameterMap @{{ '{key.Name}' = '...' }}.",
        MissingImage.OfValue(var image, var parameter, var height) =>
            $"'{parameter.Name}' has no value yet at node {height} of {image}. "
                + "Choose a later node with -NodeMap, or another parameter with -ParameterMap.",
        MissingImage.OfFittingSort(var value, var parameter) =>
            $"{value} has sort {value.Sort}, but the parameter '{parameter.Name}' has sort {parameter.Term.Sort}. "
                + "Check -ParameterMap.",
        MissingImage.OfSort(var sort) => $"it does not declare the sort {sort}. Declare it there too.",
        MissingImage.OfOperator(var name) =>
            $"it does not declare the operator {name}, or not as one of that kind. Declare it alike in both.",
        MissingImage.OfWhole(var fault) => fault.Message,
        _ => throw new UnreachableException(),
    };

    private static string WithDirections(Role role) =>
        $"{role} ({string.Join(", ", role.Events.Select(step => Words.Of(step.Direction)))})";

    private static Finding BadMap(string message) => Error("BadMap", message);

    private static Finding Error(string code, string message, Source? source = null) =>
        new(Severity.Error, code, message, source);
}
