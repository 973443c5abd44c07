using ProtocolGoals.Algebra;

namespace ProtocolGoals.Evidence;

/// <summary>Gives the kernel the terms of one role, one formula or one execution.</summary>
/// <param name="isExecution">Whether the variables stand for values, each different from every other.</param>
internal sealed class TermTranslation(bool isExecution)
{
    private readonly Dictionary<Term, Kernel.Term> _done = [];

    public static Kernel.Node Of(Node node) => new(node.Strand, node.Index);

    public Kernel.Variable Of(Variable variable) => (Kernel.Variable)Of((Term)variable);

    public Kernel.Term Of(Term term) => _done.TryGetValue(term, out var known) ? known : _done[term] = Translate(term);

    public Kernel.Term? OrNull(Term? term) => term is null ? null : Of(term);

    private static Kernel.Sort Of(Sort sort) => sort.Kind switch
    {
        SortKind.Atom => new(sort.Name, Kernel.SortKind.Atom),
        SortKind.AsymmetricKey => new(sort.Name, Kernel.SortKind.AsymmetricKey),
        SortKind.RandomExponent => new(sort.Name, Kernel.SortKind.RandomExponent),
        SortKind.Exponent => Kernel.Sort.Exponent,
        SortKind.Tag => Kernel.Sort.Tag,
        SortKind.Message => Kernel.Sort.Message,
        SortKind.Channel or SortKind.Location or SortKind.Point or SortKind.Delivery =>
            new(sort.Name, Kernel.SortKind.Route),
        SortKind.Node => Kernel.Sort.Node,
        SortKind.Position => Kernel.Sort.Position,
    };

    private Kernel.Term Translate(Term term) => term.Kind switch
    {
        TermKind.Variable => Symbol((Variable)term),
        TermKind.Tag => Kernel.Compound.Of(Kernel.Operator.Tag, term.ToString()),
        TermKind.PublicKey => Apply(Kernel.Operator.PublicKey, term),
        TermKind.Inverse => Apply(Kernel.Operator.Inverse, term),
        TermKind.LongTermKey => Apply(Kernel.Operator.LongTermKey, term),
        TermKind.SharedKey => Apply(Kernel.Operator.SharedKey, term),
        TermKind.Pair => Apply(Kernel.Operator.Pair, term),
        TermKind.Tuple => Kernel.Compound.Of(Kernel.Operator.Tuple, $"{Label(term)}/{term.Number}", Of(term.Left)),
        TermKind.Encryption => Apply(Kernel.Operator.Encryption, term),
        TermKind.Hash => Apply(Kernel.Operator.Hash, term),
        TermKind.Power => Apply(Kernel.Operator.Power, term),
        TermKind.Product => Kernel.Product.Of(((Product)term).Factors.Select(Of)),
        TermKind.Node => Of(Node.Of(term)),
        TermKind.Position => new Kernel.Position(term.Number),
        TermKind.At => Apply(Kernel.Operator.At, term),
        TermKind.Delivery or TermKind.MessageAt => throw new ArgumentException($"The kernel has no term like {term}."),
    };

    private Kernel.Symbol Symbol(Variable variable) => isExecution
        ? new Kernel.Constant(_done.Count, variable.ToString(), Of(variable.Sort))
        : new Kernel.Variable(_done.Count, variable.ToString(), Of(variable.Sort));

    private Kernel.Factor Of(Factor factor) => new((Kernel.Symbol)Of((Term)factor.Variable), factor.Degree);

    private Kernel.Term Apply(Kernel.Operator @operator, Term term) => term.Right is null
        ? Kernel.Compound.Of(@operator, Label(term), Of(term.Left))
        : Kernel.Compound.Of(@operator, Label(term), Of(term.Left), Of(term.Right));

    private static string? Label(Term term) => term.Symbol is null ? null : TermNotation.Identifier(term.Symbol);
}
