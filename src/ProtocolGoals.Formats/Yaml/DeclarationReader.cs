using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads what a model declares: its sorts and operators, its variables, and the terms that it names.</summary>
internal static class DeclarationReader
{
    public static Signature Signature(Fields protocol, Diagnostics diagnostics) => new(
        [.. Bounded(protocol.Entries("sorts", "password: atom"), diagnostics).Select(entry => Sort(entry, diagnostics)).OfType<Sort>()],
        [.. Bounded(protocol.Entries("operators", "kdf: hash"), diagnostics).Select(entry => Operator(entry, diagnostics)).OfType<DeclaredOperator>()]);

    /// <summary>
    /// The variables of a map from names to sorts. A key may list several names. A sort is null if it has an error.
    /// </summary>
    public static List<(NameSyntax Name, Sort? Sort)> Variables(IEnumerable<YamlEntry> entries, Signature signature, Diagnostics diagnostics)
    {
        var variables = new List<(NameSyntax, Sort?)>();
        foreach (var (key, value) in entries)
        {
            if (value.IsEmpty)
            {
                var name = Spelling.Shorten(key.Text.Split(':')[0]);
                diagnostics.Error("MissingSort", $"'{name}' has no sort. Write it after a colon and a space, as in '{name}: text'.", key.Source);
            }

            var sort = !value.IsEmpty && value.Name("a sort", diagnostics) is { } sortName ? SortNames.Find(sortName, signature, diagnostics) : null;
            var text = value.IsEmpty ? key.Snippet.Slice(0, key.Text.Split(':')[0].Length) : key.Snippet;
            variables.AddRange(SyntaxReader.Read(text, diagnostics, reader => reader.List(() => (reader.Name("a variable"), sort)).ToList()) ?? []);
        }

        return variables;
    }

    public static List<Definition> Definitions(Fields owner, Diagnostics diagnostics) =>
    [
        .. from entry in Bounded(owner.Entries("let", "ks: hash(na, nb)"), diagnostics)
           let name = entry.Key.Name("a name", diagnostics)
           let text = entry.Value.Text("a named term", diagnostics)
           where name is not null
           select new Definition(name, text is null ? null : SyntaxReader.Read(text, diagnostics, reader => reader.Message())),
    ];

    private static IReadOnlyList<YamlEntry> Bounded(IReadOnlyList<YamlEntry> entries, Diagnostics diagnostics) => entries.Count <= InputLimits.Variables
        ? entries
        : throw diagnostics.Stop($"There are more than {InputLimits.Variables} declarations here, which is the limit. Use fewer.", entries[InputLimits.Variables].Key.Source);

    private static Sort? Sort(YamlEntry entry, Diagnostics diagnostics)
    {
        var name = entry.Key.Name("a sort", diagnostics)?.Name;
        var kind = entry.Value.Word("a declared sort", ["atom", "akey"], diagnostics);
        if (name != Sorts.Nonce.Name && Sorts.Declarable.Concat([SortNames.Base, Sorts.Node, Sorts.Position, Sorts.Point]).Any(sort => sort.Name == name))
        {
            diagnostics.Error("DuplicateName", $"'{name}' is a built-in sort. Use it without declaring it, or choose another name.", entry.Key.Source);
            return null;
        }

        return name is null ? null : new Sort(name, kind == "akey" ? SortKind.AsymmetricKey : SortKind.Atom);
    }

    private static DeclaredOperator? Operator(YamlEntry entry, Diagnostics diagnostics)
    {
        if (entry.Key.Name("an operator", diagnostics) is not { Name: var name } || entry.Value.Text("the kind of an operator", diagnostics) is not { } text)
        {
            return null;
        }

        if (TermBuilder.Reserved.Contains(name))
        {
            diagnostics.Error("DuplicateName", $"'{name}' is a built-in operator. Use it without declaring it, or choose another name.", entry.Key.Source);
            return null;
        }

        return SyntaxReader.Read(text, diagnostics, reader =>
        {
            var (word, kind) = DeclaredOperator.Words.FirstOrDefault(known => reader.Current.Is(known.Word));
            reader.Expect(word ?? "hash", "the kind of the operator (hash, enc, senc, aenc, sign, or tuple and a number)");
            var arity = kind == OperatorKind.Tuple ? reader.Number("the number of its parts, as in 'tuple 3'") : 0;
            return kind != OperatorKind.Tuple || arity > 0
                ? new DeclaredOperator(name, kind, arity)
                : throw new NotationException("A tuple has at least one part. For a constant, use a tag.", text.Source);
        });
    }
}
