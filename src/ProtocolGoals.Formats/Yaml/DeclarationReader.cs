using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads what a model declares: its sorts and operators, its variables, and the terms that it names.</summary>
internal static class DeclarationReader
{
    public static Signature Signature(Fields protocol, Diagnostics diagnostics)
    {
        ImmutableArray<Sort> sorts = [];
        foreach (var entry in Bounded(protocol.Entries("sorts", "password: atom"), diagnostics))
        {
            sorts = Sort(entry, sorts, diagnostics) is { } sort ? sorts.Add(sort) : sorts;
        }

        var operators = Bounded(protocol.Entries("operators", "kdf: hash"), diagnostics)
            .Select(entry => Operator(entry, diagnostics))
            .OfType<DeclaredOperator>()
            .ToImmutableArray();
        return new Signature(sorts, operators);
    }

    /// <summary>
    /// The variables of a map from names to sorts. A key may list several names. A sort is null if it has an error.
    /// </summary>
    public static List<(NameSyntax Name, Sort? Sort)> Variables(
        IEnumerable<YamlEntry> entries, Signature signature, Diagnostics diagnostics)
    {
        var variables = new List<(NameSyntax, Sort?)>();
        foreach (var (key, value) in entries)
        {
            var names = key.Snippet;
            Sort? sort = null;
            if (value.IsEmpty)
            {
                // With no space after the colon, YAML takes the sort for a part of the key.
                names = names.Slice(0, key.Text.Split(':')[0].Length);
                var name = Spelling.Shorten(names.Text);
                var message = $"'{name}' has no sort. Write it after a colon and a space, as in '{name}: text'.";
                diagnostics.Error("MissingSort", message, key.Source);
            }
            else if (value.Name("a sort", diagnostics) is { } sortName)
            {
                sort = SortNames.Find(sortName, signature, diagnostics);
            }

            variables.AddRange(SyntaxReader.ReadList(names, diagnostics, reader => (reader.Name("a variable"), sort)));
        }

        return variables;
    }

    /// <summary>Declares what stands under <c>vars</c>.</summary>
    public static void DeclareVariables(
        Fields owner, string example, Scope scope, Signature signature, Diagnostics diagnostics)
    {
        foreach (var (name, sort) in Variables(owner.Entries("vars", example), signature, diagnostics))
        {
            scope.Declare(name, sort);
        }
    }

    public static List<Definition> Definitions(Fields owner, Diagnostics diagnostics) =>
    [
        .. from entry in Bounded(owner.Entries("let", "ks: hash(na, nb)"), diagnostics)
           let name = entry.Key.Name("a name", diagnostics)
           let text = entry.Value.Text("a named term", diagnostics)
           where name is not null
           let term = text is null ? null : SyntaxReader.Read(text, diagnostics, reader => reader.Message())
           select new Definition(name, term),
    ];

    private static IReadOnlyList<YamlEntry> Bounded(IReadOnlyList<YamlEntry> entries, Diagnostics diagnostics) =>
        entries.Count <= InputLimits.Variables ? entries : throw diagnostics.Stop(
            $"There are more than {InputLimits.Variables} declarations here, which is the limit. Use fewer.",
            entries[InputLimits.Variables].Key.Source);

    private static Sort? Sort(YamlEntry entry, IEnumerable<Sort> earlier, Diagnostics diagnostics)
    {
        var name = entry.Key.Name("a sort", diagnostics)?.Name;
        var kind = entry.Value.Word("a declared sort", ["atom", "akey"], diagnostics);
        var builtIn = Sorts.Declarable.Concat([SortNames.Base, Sorts.Node, Sorts.Position, Sorts.Point]);
        if (name != Sorts.Nonce.Name && builtIn.Any(sort => sort.Name == name))
        {
            diagnostics.Error("DuplicateName", IsBuiltIn(name!, "sort"), entry.Key.Source);
            return null;
        }

        if (builtIn.Concat(earlier).FirstOrDefault(DiffersOnlyInCase) is { } twin)
        {
            var message = $"'{name}' is declared as a sort of its own, so none of its values is a '{twin}'. "
                + "Remove the declaration if they are one sort, or else choose another name.";
            diagnostics.Warning("SortSpeltTwoWays", message, entry.Key.Source);
        }

        return name is null ? null : new Sort(name, kind == "akey" ? SortKind.AsymmetricKey : SortKind.Atom);

        bool DiffersOnlyInCase(Sort sort) =>
            sort.Name != name && sort.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    private static DeclaredOperator? Operator(YamlEntry entry, Diagnostics diagnostics)
    {
        if (entry.Key.Name("an operator", diagnostics) is not { Name: var name }
            || entry.Value.Text("the kind of an operator", diagnostics) is not { } text)
        {
            return null;
        }

        if (CallNames.Reserved.Contains(name))
        {
            diagnostics.Error("DuplicateName", IsBuiltIn(name, "operator"), entry.Key.Source);
            return null;
        }

        return SyntaxReader.Read(text, diagnostics, reader => Operator(name, reader, text.Source));
    }

    private static DeclaredOperator Operator(string name, SyntaxReader reader, Source source)
    {
        var (word, kind) = DeclaredOperator.Words.FirstOrDefault(known => reader.Current.Is(known.Word));
        if (word is null)
        {
            var words = DeclaredOperator.Words.Where(known => known.Kind != OperatorKind.Tuple);
            var listed = string.Join(", ", words.Select(known => known.Word));
            throw reader.Expected($"the kind of the operator ({listed}, or tuple and a number)");
        }

        reader.Take();
        if (kind != OperatorKind.Tuple)
        {
            return new DeclaredOperator(name, kind);
        }

        var arity = reader.Number("the number of its parts, as in 'tuple 3'");
        return arity > 0
            ? new DeclaredOperator(name, kind, arity)
            : throw new NotationException("A tuple has at least one part. For a constant, use a tag.", source);
    }

    private static string IsBuiltIn(string name, string what) =>
        $"'{name}' is a built-in {what}. Use it without declaring it, or choose another name.";
}
