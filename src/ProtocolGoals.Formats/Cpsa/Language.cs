using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>The sorts and operators of one protocol, by name: CPSA's own, and those of its <c>lang</c> field.</summary>
internal sealed class Language(Signature signature)
{
    /// <summary>The sort of strand variables. A strand is represented by one of its nodes.</summary>
    public const string StrandSort = "strd";

    public const string IndexSort = "indx";

    /// <summary>The note that says that the protocol declares the sort tag for CPSA alone.</summary>
    public const string TagsNote = "tag-variables";

    /// <summary>The sorts that CPSA 4.4 has without a declaration.</summary>
    public static readonly ImmutableDictionary<string, Sort> BuiltInSorts =
        Sorts.Declarable.Remove(Sorts.Nonce).Remove(Sorts.Tag).ToImmutableDictionary(sort => sort.Name)
            .Add(StrandSort, Sorts.Node).Add(IndexSort, Sorts.Position).Add("pval", Sorts.Point);

    public static readonly ImmutableArray<string> BuiltInOperators =
        [.. Algebra.Operators.All.Select(row => row.CpsaName).OfType<string>(), "privk", "gen", "one", "rec"];

    /// <summary>How <c>lang</c> spells each kind of operator but tuples.</summary>
    public static readonly ImmutableDictionary<string, OperatorKind> OperatorKinds = DeclaredOperator.Words
        .Where(known => known.Kind != OperatorKind.Tuple)
        .ToImmutableDictionary(known => known.Word, known => known.Kind);

    // CPSA's manual lists the sort tag, although the program has lost it.
    private readonly ImmutableDictionary<string, Sort> _sorts =
        BuiltInSorts.Add(Sorts.Tag.Name, Sorts.Tag).SetItems(signature.Sorts.Select(sort => KeyValuePair.Create(sort.Name, sort)));

    /// <summary>What the protocol adds to this product's algebra, which has the sort nonce already.</summary>
    public Signature Signature { get; } = signature with { Sorts = signature.Sorts.Remove(Sorts.Nonce) };

    public IReadOnlyDictionary<string, DeclaredOperator> Operators { get; } = signature.Operators.ToDictionary(declared => declared.Name);

    /// <summary>Reads the <c>lang</c> fields among the items of a protocol.</summary>
    public static Language Read(IEnumerable<SExpression> items, Diagnostics diagnostics)
    {
        var sorts = new Dictionary<string, Sort>();
        var operators = new Dictionary<string, DeclaredOperator>();
        diagnostics.AttemptEach(items.Where(item => item.Head == "lang").SelectMany(lang => ((SList)lang).Arguments), declaration =>
        {
            if (declaration is not SList { Items: [_, .., var kind] items })
            {
                throw declaration.Expected("names and their kind, as in (price atom) or (cert (tuple 3))");
            }

            foreach (var name in items[..^1].Select(item => item as SSymbol ?? throw item.Expected("the name of a sort or operator")))
            {
                if (kind is SSymbol { Name: "atom" or "akey" } sortKind)
                {
                    Declare(
                        sorts,
                        name,
                        new Sort(name.Name, sortKind.Name == "atom" ? SortKind.Atom : SortKind.AsymmetricKey),
                        BuiltInSorts.GetValueOrDefault(name.Name));
                }
                else
                {
                    Declare(operators, name, ReadOperator(name.Name, kind), BuiltInOperator(name.Name));
                }
            }
        });
        if (Declarations.Extensions(items).Any(note => note.Head == TagsNote))
        {
            sorts.Remove(Sorts.Tag.Name);
        }

        return new Language(new Signature([.. sorts.Values.Select(sort => sort == Sorts.Nonce ? Sorts.Nonce : sort)], [.. operators.Values]));
    }

    public Sort SortOf(SExpression name) => name switch
    {
        SSymbol symbol when _sorts.TryGetValue(symbol.Name, out var sort) => sort,
        SSymbol { Name: "base" } =>
            throw name.Error("UnknownSort", "CPSA 4.4 has no variables of sort base. Declare an exponent (e expt), and write (exp (gen) e)."),
        SSymbol symbol => throw name.Error(
            "UnknownSort",
            $"There is no sort '{symbol}'. {Spelling.Advice(symbol.Name, _sorts.Keys.Order(StringComparer.Ordinal), "sorts")} "
                + $"A new sort is declared in the protocol, as (lang ({symbol} atom))."),
        _ => throw name.Expected("a sort, such as name or text"),
    };

    private static DeclaredOperator? BuiltInOperator(string name) =>
        BuiltInOperators.Contains(name) ? new DeclaredOperator(name, OperatorKinds.GetValueOrDefault(name, OperatorKind.Tuple)) : null;

    private static DeclaredOperator ReadOperator(string name, SExpression kind) => kind switch
    {
        SSymbol symbol when OperatorKinds.TryGetValue(symbol.Name, out var known) => new(name, known),
        SList { Head: "tuple" or "tupl", Items: [_, SInteger { Value: > 0 and var arity }] } => new(name, OperatorKind.Tuple, arity),
        _ => throw kind.Expected("atom, akey, hash, enc, senc, aenc, sign, or (tuple N) with N above 0"),
    };

    private static void Declare<T>(Dictionary<string, T> declared, SSymbol name, T meaning, T? builtIn)
        where T : class
    {
        if ((builtIn ?? declared.GetValueOrDefault(name.Name)) is not { } earlier)
        {
            declared.Add(name.Name, meaning);
        }
        else if (!earlier.Equals(meaning))
        {
            throw name.Error("Redeclared", $"'{name}' already has another meaning. Choose another name.");
        }
    }
}
