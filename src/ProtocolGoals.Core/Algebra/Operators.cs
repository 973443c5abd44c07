namespace ProtocolGoals.Algebra;

/// <summary>
/// The one table of operators. A new <see cref="TermKind"/> does not compile until it has a row here, which must say
/// how its terms are built, opened and printed.
/// </summary>
internal static class Operators
{
    private static readonly Operator[] Rows = Array.ConvertAll(Enum.GetValues<TermKind>(), Row);

    public static IEnumerable<Operator> All => Rows;

    public static Operator Of(TermKind kind) => Rows[(int)kind];

    /// <summary>The kinds whose terms are just a name applied to a fixed number of arguments, with no label.</summary>
    public static IEnumerable<TermKind> Plain => Enum.GetValues<TermKind>().Where(kind =>
        Of(kind) is { Name: not null, Sort: not null, ListsBody: false } && kind != TermKind.PublicKey);

    private static Operator Row(TermKind kind) => kind switch
    {
        TermKind.Variable => new()
        {
            Arguments = [],
            Sort = null,
            Building = Building.OnlyIfGiven,
            Opening = Opening.Never,
            Print = TermNotation.Name,
        },
        TermKind.Tag => new()
        {
            Arguments = [],
            Sort = Sorts.Tag,
            Building = Building.FromNothing,
            Opening = Opening.Never,
            Print = TermNotation.Text,
        },
        TermKind.PublicKey => new()
        {
            Arguments = [Sorts.Name],
            Sort = Sorts.AsymmetricKey,
            Building = Building.OnlyIfGiven,
            Opening = Opening.Never,
            Print = TermNotation.PublicKey,
            Name = "pk",
            CpsaName = "pubk",
        },
        TermKind.Inverse => new()
        {
            Arguments = [Sorts.AsymmetricKey],
            Sort = null,
            Building = Building.OnlyIfGiven,
            Opening = Opening.Never,
            Print = TermNotation.Inverse,
            Name = "inv",
            CpsaName = "invk",
        },
        TermKind.LongTermKey => new()
        {
            Arguments = [Sorts.Name, Sorts.Name],
            Sort = Sorts.SymmetricKey,
            Building = Building.OnlyIfGiven,
            Opening = Opening.Never,
            Print = TermNotation.Call,
            Name = "ltk",
            CpsaName = "ltk",
        },
        TermKind.SharedKey => new()
        {
            Arguments = [Sorts.Name, Sorts.Name],
            Sort = Sorts.SymmetricKey,
            Building = Building.OnlyIfGiven,
            Opening = Opening.Never,
            Print = TermNotation.SharedKey,
            Name = "bltk",
            CpsaName = "bltk",
            Traits = TermTraits.Equations,
        },
        TermKind.Pair => new()
        {
            Arguments = [Sorts.Message, Sorts.Message],
            Sort = Sorts.Message,
            Building = Building.FromArguments,
            Opening = Opening.Freely,
            Print = TermNotation.Pair,
            CpsaName = "cat",
        },
        TermKind.Tuple => new()
        {
            Arguments = [Sorts.Message],
            Sort = Sorts.Message,
            Building = Building.FromArguments,
            Opening = Opening.Freely,
            Print = TermNotation.Tuple,
        },
        TermKind.Encryption => new()
        {
            Arguments = [Sorts.Message, Sorts.Message],
            Sort = Sorts.Message,
            Building = Building.FromArguments,
            Opening = Opening.WithKey,
            Print = TermNotation.Call,
            Name = "enc",
            CpsaName = "enc",
            ListsBody = true,
        },
        TermKind.Delivery => new()
        {
            Arguments = [Sorts.Message, Sorts.Channel],
            Sort = Sorts.Delivery,
            Building = Building.ByDelivering,
            Opening = Opening.ByRoute,
            Print = TermNotation.Delivery,
        },
        TermKind.Hash => new()
        {
            Arguments = [Sorts.Message],
            Sort = Sorts.Message,
            Building = Building.FromArguments,
            Opening = Opening.Never,
            Print = TermNotation.Call,
            Name = "hash",
            CpsaName = "hash",
            ListsBody = true,
        },
        TermKind.Power => new()
        {
            Arguments = [Sorts.Exponent],
            Sort = Sorts.Message,
            Building = Building.ByRaising,
            Opening = Opening.Never,
            Print = TermNotation.Power,
            CpsaName = "exp",
            Traits = TermTraits.Equations,
        },
        TermKind.Product => new()
        {
            Arguments = [],
            Sort = Sorts.Exponent,
            Building = Building.ByMultiplying,
            Opening = Opening.Never,
            Print = TermNotation.Product,
            CpsaName = "mul",
            Traits = TermTraits.Equations,
        },
        TermKind.Node => new()
        {
            Arguments = [],
            Sort = Sorts.Node,
            Building = Building.Never,
            Opening = Opening.Never,
            Print = TermNotation.Node,
            Traits = TermTraits.Nodes,
        },
        TermKind.Position => new()
        {
            Arguments = [],
            Sort = Sorts.Position,
            Building = Building.Never,
            Opening = Opening.Never,
            Print = TermNotation.Position,
            CpsaName = "idx",
        },
        TermKind.At => new()
        {
            Arguments = [Sorts.Node, Sorts.Position],
            Sort = Sorts.Node,
            Building = Building.Never,
            Opening = Opening.Never,
            Print = TermNotation.At,
        },
        TermKind.MessageAt => new()
        {
            Arguments = [Sorts.Node],
            Sort = Sorts.Message,
            Building = Building.Never,
            Opening = Opening.Never,
            Print = TermNotation.Call,
            Name = "msgAt",
        },
    };
}
