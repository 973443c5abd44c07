using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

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
        BuiltInSorts.Add(Sorts.Tag.Name, Sorts.Tag)
            .SetItems(signature.Sorts.Select(sort => KeyValuePair.Create(sort.Name, sort)));

    /// <summary>What the protocol adds to this product's algebra, which has the sort nonce already.</summary>
    public Signature Signature { get; } = new(
        signature.Sorts.Remove(Sorts.Nonce),
        [.. signature.Operators.Select(declared => Renamed(declared, signature))]);

    /// <summary>The declared operators, by the names that the file gives them.</summary>
    public IReadOnlyDictionary<string, DeclaredOperator> Operators { get; } =
        signature.Operators.ToDictionary(declared => declared.Name, declared => Renamed(declared, signature));

    public Sort SortOf(SExpression name)
    {
        if (name is not SSymbol symbol)
        {
            throw name.Expected("a sort, such as name or text");
        }

        if (_sorts.TryGetValue(symbol.Name, out var sort))
        {
            return sort;
        }

        if (symbol.Name == "base")
        {
            throw name.Error(
                "UnknownSort",
                "CPSA 4.4 has no variables of sort base. Declare an exponent (e expt), and write (exp (gen) e).");
        }

        var advice = Spelling.Advice(symbol.Name, _sorts.Keys.Order(StringComparer.Ordinal), "sorts");
        throw name.Error(
            "UnknownSort",
            $"There is no sort '{symbol}'. {advice} "
                + $"A new sort is declared in the protocol, as (lang ({symbol} atom)).");
    }

    /// <summary>An operator called pk would print as the built-in one, so it gets a number.</summary>
    private static DeclaredOperator Renamed(DeclaredOperator declared, Signature signature) =>
        CallNames.Reserved.Contains(declared.Name)
            ? declared with { Name = Naming.Fresh(declared.Name, [.. signature.Operators.Select(other => other.Name)]) }
            : declared;
}
