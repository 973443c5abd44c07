using ProtocolGoals.Algebra;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Writes the terms of one role, skeleton or sentence, and the declarations of their variables.</summary>
internal sealed class TermWriter
{
    private readonly Lexicon _lexicon;
    private readonly Symbols<Variable> _variables = new(variable => variable.Name);

    /// <summary>A writer in which <paramref name="first"/> have the first choice of names.</summary>
    public TermWriter(Lexicon lexicon, IEnumerable<Variable> first)
    {
        _lexicon = lexicon;
        foreach (var variable in first)
        {
            NameOf(variable);
        }
    }

    public string NameOf(Variable variable) => _variables[variable];

    /// <summary>
    /// Groups such as <c>(a b name)</c>. Only neighbours share one, since the order of a role's variables is that of
    /// its predicates.
    /// </summary>
    public List<SExpression> Declare(IEnumerable<Variable> variables)
    {
        var groups = new List<List<Variable>>();
        foreach (var variable in variables)
        {
            if (groups.Count == 0 || groups[^1][0].Sort != variable.Sort)
            {
                groups.Add([]);
            }

            groups[^1].Add(variable);
        }

        return groups.ConvertAll(Declaration);

        SExpression Declaration(List<Variable> group) =>
            SList.Of([.. group.Select(Write), _lexicon.SortName(group[0].Sort)]);
    }

    /// <summary>One group for each sort, where the order of the variables means nothing.</summary>
    public List<SExpression> DeclareBySort(IEnumerable<Variable> variables) =>
        Declare(variables.GroupBy(variable => variable.Sort).SelectMany(group => group));

    /// <summary>A term that has no node in it.</summary>
    public SExpression Write(Term term)
    {
        _lexicon.UsesExponents |= term.Kind is TermKind.Power or TermKind.Product;
        if (term.Kind == TermKind.Encryption)
        {
            _lexicon.NoteKey(term);
        }

        return term.Kind switch
        {
            TermKind.Variable => NameOf((Variable)term),
            TermKind.Tag => Lexicon.Text(term.Symbol!),
            TermKind.PublicKey => Key(term.Operator.CpsaName!, term),
            TermKind.Inverse => term.Left.Kind == TermKind.PublicKey ? Key("privk", term.Left) : Call(term),
            TermKind.LongTermKey or TermKind.SharedKey or TermKind.Encryption or TermKind.Hash => Call(term),
            TermKind.Pair => Apply(OperatorOf(term), term.Unpair()),
            TermKind.Tuple => Apply(OperatorOf(term), term.Parts()),
            TermKind.Power when term == Terms.Generator => SList.Of("gen"),
            TermKind.Power => SList.Of(OperatorOf(term), SList.Of("gen"), Write(term.Left)),
            TermKind.Product => Multiply((Product)term),
            TermKind.Position => SList.Of(OperatorOf(term), term.Number),
            TermKind.Node or TermKind.At or TermKind.MessageAt or TermKind.Delivery => throw Lexicon.Inexpressible(
                $"CPSA's facts and terms can name a strand, but not one of its nodes such as {term}. "
                    + "Use the strand's first node."),
        };
    }

    /// <summary>
    /// A fact's name and arguments. <paramref name="strandOf"/> spells an argument that stands for a strand, and gives
    /// null for any other.
    /// </summary>
    public ImmutableArray<SExpression> Fact(Term fact, Func<Term, SExpression?>? strandOf = null) =>
        [_lexicon.FactName(fact.Symbol!), .. fact.Parts().Select(part => strandOf?.Invoke(part) ?? Write(part))];

    private SList Apply(string name, params IEnumerable<Term> arguments) =>
        SList.Of([name, .. arguments.Select(Write)]);

    private SList Call(Term term) => Apply(OperatorOf(term), term.Operator.WrittenArguments(term));

    private string OperatorOf(Term term) =>
        term.Symbol is null ? term.Operator.CpsaName! : _lexicon.OperatorName(term.Symbol);

    private SList Key(string half, Term publicKey) => publicKey.Symbol is { } label
        ? SList.Of(half, Lexicon.Text(label), Write(publicKey.Left))
        : Apply(half, publicKey.Left);

    private SExpression Multiply(Product product) =>
        product.Factors.SelectMany(Repeat).ToList() switch
        {
            [] => SList.Of("one"),
            [var only] => only,
            var factors => SList.Of([OperatorOf(product), .. factors]),
        };

    private IEnumerable<SExpression> Repeat(Factor factor)
    {
        var once = factor.Degree > 0 ? Write(factor.Variable) : Apply("rec", factor.Variable);
        return Enumerable.Repeat(once, Math.Abs(factor.Degree));
    }
}
