namespace ProtocolGoals.Formats.Notation;

/// <summary>Orders named terms by what they use. It does not recurse, so a long chain of them is safe.</summary>
internal static class DefinitionOrder
{
    /// <summary>
    /// Each definition after those that it uses. One in a cycle is reported, and comes without its term.
    /// </summary>
    public static List<Definition> Of(Dictionary<string, Definition> definitions, Diagnostics diagnostics)
    {
        var ordered = new List<Definition>();
        var isDone = new Dictionary<string, bool>();
        var circular = new HashSet<string>();
        var unvisited = definitions.Values.Reverse().Select(definition => (definition, false));
        var stack = new Stack<(Definition Definition, bool IsReady)>(unvisited);
        while (stack.TryPop(out var top))
        {
            var name = top.Definition.Name;
            if (top.IsReady)
            {
                isDone[name.Name] = true;
                ordered.Add(circular.Contains(name.Name) ? new Definition(name, null) : top.Definition);
            }
            else if (isDone.TryAdd(name.Name, false))
            {
                stack.Push((top.Definition, true));
                PushUses(name.Name, top.Definition.Term);
            }
        }

        return ordered;

        void PushUses(string name, TermSyntax? term)
        {
            foreach (var used in term is null ? [] : Uses(term).Reverse())
            {
                diagnostics.Spend(1, used.Source);
                var isUnderWay = !isDone.GetValueOrDefault(used.Name, true);
                if (isUnderWay && circular.Add(name))
                {
                    diagnostics.Error(
                        "CircularDefinition",
                        $"'{name}' is defined in terms of itself, through '{used.Name}'. "
                            + "Give one of them another name or term.",
                        used.Source);
                }
                else if (definitions.TryGetValue(used.Name, out var next))
                {
                    stack.Push((next, false));
                }
            }
        }
    }

    /// <summary>The names in a term, but for the generator in g^1, which no <c>let</c> hides.</summary>
    private static IEnumerable<NameSyntax> Uses(TermSyntax term) => term switch
    {
        CallSyntax { Name: "^", Arguments: [NameSyntax { Name: TermBuilder.Generator }, NumberSyntax] } => [],
        NameSyntax name => [name],
        _ => term.Children.SelectMany(Uses),
    };
}
