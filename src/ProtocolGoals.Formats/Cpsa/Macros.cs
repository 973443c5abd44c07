namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// The macros that are defined so far. An expanded form keeps the places of its pieces, so an error points into the
/// macro or at its argument, whichever is at fault.
/// </summary>
internal sealed class Macros(Diagnostics diagnostics)
{
    public const string Splice = "^";

    private readonly Dictionary<string, Macro> _macros = [];

    public void Define(SList form)
    {
        if (form.Items is not [_, SList { Head: { } name } pattern, var body]
            || !pattern.Items.All(item => item is SSymbol))
        {
            throw form.Expected(
                "(defmacro (NAME PARAMETER …) BODY), with one body: join several as (^ FIRST SECOND)");
        }

        var parameters = new Dictionary<string, int>();
        for (var i = 1; i < pattern.Items.Length; i++)
        {
            parameters.TryAdd(((SSymbol)pattern.Items[i]).Name, i);
        }

        _macros[name] = new Macro(pattern, parameters, body);
    }

    /// <summary>Adds the expansion of an expression to a list: one item, or any number if it is spliced.</summary>
    public void Expand(SExpression expression, List<SExpression> into, int depth = 0)
    {
        var call = expression;
        while (expression.Head is { } name && _macros.TryGetValue(name, out var macro))
        {
            var arguments = ((SList)expression).Items;
            if (arguments.Length != macro.Pattern.Items.Length)
            {
                diagnostics.Spend(macro.Pattern.Items.Length, call.Source);
                into.Add(new SFault(
                    "MacroArity",
                    $"The macro {name} is used as {macro.Pattern}, but here it has {arguments.Length - 1} arguments.",
                    expression.Source));
                return;
            }

            CheckDepth(call, ++depth);
            expression = Substitute(macro.Body, macro, arguments);
        }

        diagnostics.Spend(1, call.Source);
        if (expression is not SList list)
        {
            into.Add(expression);
            return;
        }

        CheckDepth(call, depth);
        var isSpliced = list.Head == Splice;
        var items = isSpliced ? into : new List<SExpression>(list.Items.Length);
        foreach (var item in list.Items.AsSpan()[(isSpliced ? 1 : 0)..])
        {
            Expand(item, items, depth + 1);
        }

        if (!isSpliced)
        {
            into.Add(items.SequenceEqual(list.Items) ? list : new SList([.. items], list.Source));
        }
    }

    private void CheckDepth(SExpression call, int depth)
    {
        if (depth > InputLimits.Nesting)
        {
            throw diagnostics.Stop(
                $"Macros and lists are nested more than {InputLimits.Nesting} deep at {call.Brief}, "
                    + "which is the limit. A macro must not use itself.",
                call.Source);
        }
    }

    private SExpression Substitute(SExpression body, Macro macro, ImmutableArray<SExpression> arguments)
    {
        diagnostics.Spend(1, arguments[0].Source);
        return body switch
        {
            SSymbol symbol when macro.Parameters.TryGetValue(symbol.Name, out var index) => arguments[index],
            SList list => new SList(ImmutableArray.CreateRange(list.Items, InItem), list.Source),
            _ => body,
        };

        SExpression InItem(SExpression item) => Substitute(item, macro, arguments);
    }

    /// <summary>A macro, with each parameter's index in its pattern.</summary>
    private sealed record Macro(SList Pattern, Dictionary<string, int> Parameters, SExpression Body);
}
