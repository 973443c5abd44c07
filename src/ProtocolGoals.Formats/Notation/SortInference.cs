using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Notation;

/// <summary>Works out the sorts of a formula's variables from the places where they stand.</summary>
internal static class SortInference
{
    /// <summary>Passes to each variable in a term the sort that its place demands.</summary>
    public static void Demand(TermSyntax syntax, Sort? sort, Func<NameSyntax, FormulaVariable> find)
    {
        if (syntax is NameSyntax name)
        {
            var variable = find(name);
            if (sort is not null)
            {
                variable.Demand(sort);
            }
        }

        if (syntax is not CallSyntax call)
        {
            return;
        }

        foreach (var (argument, index) in call.Arguments.Select((argument, index) => (argument, index)))
        {
            if (call.Is("inv") && argument is NameSyntax key)
            {
                // Narrowing a message to an asymmetric key would silently leave out the symmetric ones.
                find(key).Hint = Sorts.AsymmetricKey;
            }
            else if (!(call.Is("^") && index == 0 && argument is NameSyntax { Name: TermBuilder.Generator }))
            {
                Demand(argument, SortOfArgument(call, index), find);
            }
        }
    }

    /// <summary>Gives a variable of which nothing else is known the sort of what it is equated with.</summary>
    public static void Equate(TermSyntax side, TermSyntax other, Func<NameSyntax, FormulaVariable> find)
    {
        var sort = other switch
        {
            NameSyntax name => find(name).Term?.Sort ?? find(name).Sort ?? find(name).Hint,
            CallSyntax call => call.Name.ToLowerInvariant() switch
            {
                "@" => call.Arguments.Length == 1 ? Sorts.Position : Sorts.Node,
                "pk" or "sk" or "vk" => Sorts.AsymmetricKey,
                "ltk" or "bltk" => Sorts.SymmetricKey,
                _ => null,
            },
            _ => null,
        };
        if (side is NameSyntax variable && sort is not null)
        {
            find(variable).Hint ??= sort;
        }
    }

    private static Sort? SortOfArgument(CallSyntax call, int index) => call.Name.ToLowerInvariant() switch
    {
        "pk" or "sk" or "vk" or "ltk" or "bltk" => Sorts.Name,
        "^" => index == 0 ? SortNames.Base : Sorts.Exponent,
        "*" or "/" => Sorts.Exponent,
        "@" => index == 0 ? Sorts.Node : Sorts.Position,
        "msgat" => Sorts.Node,
        _ => null,
    };
}
