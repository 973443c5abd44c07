using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Works out the sorts of a formula's variables from the places where they stand.</summary>
internal sealed class SortInference(Signature signature, Func<NameSyntax, FormulaVariable> find)
{
    /// <summary>Passes to each variable in a term the sort that its place demands.</summary>
    public void Demand(TermSyntax syntax, Sort? sort)
    {
        if (syntax is NameSyntax name)
        {
            var variable = find(name);
            variable.StandsAlone = true;
            if (sort is not null)
            {
                variable.Demand(sort);
            }
        }

        if (syntax is not CallSyntax call)
        {
            return;
        }

        var kind = KindOf(call);
        for (var index = 0; index < call.Arguments.Length; index++)
        {
            var argument = call.Arguments[index];
            var isRaised = call is { IsSign: true, Name: "^" } && index == 0;
            if (kind == TermKind.Inverse && argument is NameSyntax key)
            {
                find(key).IsInverted = true;
                Demand(key, OfInverse(Narrow(sort)));
            }
            else if (!(isRaised && argument is NameSyntax { Name: TermBuilder.Generator }))
            {
                Demand(argument, kind is { } named ? SortOfArgument(named, index) : SortOfOperand(call, index));
            }
        }
    }

    /// <summary>Gives a variable of which nothing else is known the sort of what it is compared with.</summary>
    /// <param name="isEqual">Whether the two are equal. A message that differs from a term may be of any sort.</param>
    public void Compare(TermSyntax side, TermSyntax other, bool isEqual)
    {
        if (side is NameSyntax variable && Narrow(SortOf(other)) is { } sort && (isEqual || !sort.IsMessage))
        {
            find(variable).Hint ??= sort;
        }
    }

    private Sort? SortOf(TermSyntax term) => term switch
    {
        NameSyntax name => find(name).Term?.Sort ?? find(name).Sort ?? find(name).Hint,
        CallSyntax { IsSign: true, Name: "@" } call => call.Arguments.Length == 1 ? Sorts.Position : Sorts.Node,
        CallSyntax { Arguments: [var key] } call when KindOf(call) == TermKind.Inverse => OfInverse(SortOf(key)),
        CallSyntax call when KindOf(call) is { } kind => Operators.Of(kind).Sort,
        _ => null,
    };

    /// <summary>The two halves of a key have one sort, but the inverse of a random exponent is not random.</summary>
    private static Sort? OfInverse(Sort? sort) => sort is { IsExponent: true } ? Sorts.Exponent : sort;

    /// <summary>The built-in operator that a call names. A model's own hides one that is spelt like it.</summary>
    private TermKind? KindOf(CallSyntax call) =>
        call.Declaration(signature) is null ? CallNames.KindOf(call.Name) : null;

    private static Sort? SortOfArgument(TermKind kind, int index)
    {
        var sorts = Operators.Of(kind).Arguments;
        return Narrow(sorts[Math.Min(index, sorts.Length - 1)]);
    }

    private static Sort? SortOfOperand(CallSyntax call, int index) => !call.IsSign ? null : call.Name switch
    {
        "^" => index == 0 ? SortNames.Base : Sorts.Exponent,
        "*" or "/" => Sorts.Exponent,
        "@" => SortOfArgument(TermKind.At, index),
        _ => null,
    };

    /// <summary>To be a message says nothing of a variable.</summary>
    private static Sort? Narrow(Sort? sort) => sort == Sorts.Message ? null : sort;
}
