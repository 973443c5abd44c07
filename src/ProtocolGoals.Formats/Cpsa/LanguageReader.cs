using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads the <c>lang</c> fields of a protocol, which declare its own sorts and operators.</summary>
internal sealed class LanguageReader
{
    private readonly Dictionary<string, Sort> _sorts = [];
    private readonly Dictionary<string, DeclaredOperator> _operators = [];

    /// <summary>The language that the items of a protocol declare.</summary>
    public static Language Read(IEnumerable<SExpression> items, Diagnostics diagnostics)
    {
        var reader = new LanguageReader();
        var fields = items.Where(item => item.Head == "lang").Cast<SList>();
        diagnostics.AttemptEach(fields.SelectMany(field => field.Arguments), reader.ReadDeclaration);
        if (Declarations.Extensions(items).Any(note => note.Head == Language.TagsNote))
        {
            reader._sorts.Remove(Sorts.Tag.Name);
        }

        var sorts = reader._sorts.Values.Select(sort => sort == Sorts.Nonce ? Sorts.Nonce : sort);
        return new Language(new Signature([.. sorts], [.. reader._operators.Values]));
    }

    private void ReadDeclaration(SExpression declaration)
    {
        if (declaration is not SList { Items: [_, .., var kind] items })
        {
            throw declaration.Expected("names and their kind, as in (price atom) or (cert (tuple 3))");
        }

        foreach (var item in items[..^1])
        {
            var name = item as SSymbol ?? throw item.Expected("the name of a sort or operator");
            if (kind is SSymbol { Name: "atom" or "akey" } word)
            {
                var sort = new Sort(name.Name, word.Name == "atom" ? SortKind.Atom : SortKind.AsymmetricKey);
                Declare(_sorts, name, sort, Language.BuiltInSorts.GetValueOrDefault(name.Name));
            }
            else
            {
                Declare(_operators, name, ReadOperator(name.Name, kind), BuiltInOperator(name.Name));
            }
        }
    }

    /// <summary>Only enc and hash can be declared as what they are: no declaration is a tuple of no parts.</summary>
    private static DeclaredOperator? BuiltInOperator(string name) => Language.BuiltInOperators.Contains(name)
        ? new DeclaredOperator(name, Language.OperatorKinds.GetValueOrDefault(name, OperatorKind.Tuple))
        : null;

    private static DeclaredOperator ReadOperator(string name, SExpression kind) => kind switch
    {
        SSymbol symbol when Language.OperatorKinds.TryGetValue(symbol.Name, out var known) => new(name, known),
        SList { Head: "tuple" or "tupl", Items: [_, SInteger { Value: > 0 } arity] } =>
            new(name, OperatorKind.Tuple, arity.Value),
        _ => throw kind.Expected("atom, akey, hash, enc, senc, aenc, sign, or (tuple N) with N above 0"),
    };

    private static void Declare<T>(Dictionary<string, T> declared, SSymbol name, T meaning, T? builtIn)
        where T : class
    {
        var earlier = builtIn ?? declared.GetValueOrDefault(name.Name);
        if (earlier is null)
        {
            declared.Add(name.Name, meaning);
        }
        else if (!earlier.Equals(meaning))
        {
            throw name.Error("Redeclared", $"'{name}' already has another meaning. Choose another name.");
        }
    }
}
