using Mono.Cecil;

namespace ProtocolGoals.Tests.Architecture;

/// <summary>Finds what breaks the rules of the architecture, and names each breach in a line.</summary>
internal static class Breaches
{
    /// <param name="layerOf">Null for a type that is in no layer.</param>
    public static IEnumerable<string> OfOrder(
        IEnumerable<TypeDefinition> types, ImmutableArray<string> order, Func<TypeReference, string> layerOf) =>
        Describe(
            from use in types.Uses()
            let user = layerOf(use.User)
            where user is not null && order.IndexOf(layerOf(use.Used)) > order.IndexOf(user)
            select use);

    /// <summary>The uses of files, the console, the network, other processes and PowerShell.</summary>
    public static IEnumerable<string> OfIsolation(IEnumerable<TypeDefinition> types) =>
        Describe(types.Uses().Where(use => ReachesOutside(use.Used.Outermost())));

    /// <summary>The static fields that can be assigned. The compiler's own only keep delegates.</summary>
    public static IEnumerable<string> AssignableStatics(IEnumerable<TypeDefinition> types) =>
        from field in Statics(types)
        where !field.IsInitOnly && !field.IsLiteral
        select field.FullName;

    /// <summary>The static fields whose contents can be changed. A private array is let pass as a table.</summary>
    public static IEnumerable<string> StaticContainers(IEnumerable<TypeDefinition> types) =>
        from field in Statics(types)
        where field.FieldType.IsArray ? !field.IsPrivate : IsContainer(field.FieldType)
        select field.FullName;

    private static IEnumerable<FieldDefinition> Statics(IEnumerable<TypeDefinition> types) =>
        from type in types
        where !type.Name.StartsWith('<') && !type.Outermost().Name.StartsWith('<')
        from field in type.Fields
        where field.IsStatic
        select field;

    private static bool IsContainer(TypeReference type) => type.Namespace
        is "System.Collections" or "System.Collections.Generic" or "System.Collections.Concurrent"
        || type.Name is "ConditionalWeakTable`2" or "ThreadLocal`1" or "AsyncLocal`1" or "Lazy`1" or "StringBuilder";

    private static bool ReachesOutside(TypeReference type) =>
        type.Namespace.Split('.') is ["System", "IO" or "Net" or "Management", ..] or ["Microsoft", "PowerShell", ..]
        || type.FullName is "System.Console" or "System.Diagnostics.Process";

    private static IEnumerable<string> Describe(IEnumerable<(TypeReference User, TypeReference Used)> uses) =>
        uses.Select(use => $"{use.User.Name} uses {use.Used.Outermost().Name}").Distinct();
}
