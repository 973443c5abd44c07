using Mono.Cecil;

namespace ProtocolGoals.Tests.Architecture;

/// <summary>Reads what the types of a compiled assembly refer to, in their signatures and in their code.</summary>
internal static class Compiled
{
    public static readonly ModuleDefinition Kernel = ModuleOf(typeof(Kernel.Acceptance));
    public static readonly ModuleDefinition Core = ModuleOf(typeof(Protocol));
    public static readonly ModuleDefinition Formats = ModuleOf(typeof(Formats.ModelReader));

    public static ModuleDefinition ModuleOf(Type type) =>
        ModuleDefinition.ReadModule(type.Assembly.Location, new(ReadingMode.Immediate) { InMemory = true });

    /// <summary>The type that a nested one belongs to. Lambdas and iterators are compiled to nested types.</summary>
    public static TypeReference Outermost(this TypeReference type) => type.DeclaringType?.Outermost() ?? type;

    /// <summary>Each type that one of these refers to, with the outermost type that does so.</summary>
    public static IEnumerable<(TypeReference User, TypeReference Used)> Uses(this IEnumerable<TypeDefinition> types) =>
        from type in types
        from used in MentionedBy(type).SelectMany(Named)
        select (type.Outermost(), used);

    private static IEnumerable<TypeReference> MentionedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. Constraints(type),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(MentionedBy),
        .. Attributes([type, .. type.Fields, .. type.Properties, .. type.Methods]),
    ];

    private static IEnumerable<TypeReference> MentionedBy(MethodDefinition method) =>
    [
        .. Signature(method),
        .. Constraints(method),
        .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
        .. method.Body?.ExceptionHandlers.Select(handler => handler.CatchType) ?? [],
        .. method.Body?.Instructions.SelectMany(instruction => InOperand(instruction.Operand)) ?? [],
    ];

    private static IEnumerable<TypeReference> InOperand(object operand) => operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        GenericInstanceMethod call => [.. Signature(call), .. call.GenericArguments],
        MethodReference call => Signature(call),
        _ => [],
    };

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];

    private static IEnumerable<TypeReference> Constraints(IGenericParameterProvider owner) =>
        owner.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(bound => bound.ConstraintType);

    private static IEnumerable<TypeReference> Attributes(ICustomAttributeProvider[] members) =>
        members.SelectMany(member => member.CustomAttributes).Select(attribute => attribute.AttributeType);

    /// <summary>The types that have names, inside one such as an array of lists.</summary>
    private static IEnumerable<TypeReference> Named(TypeReference type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Named)],
        TypeSpecification wrapper => Named(wrapper.ElementType),
        _ => [type],
    };
}
