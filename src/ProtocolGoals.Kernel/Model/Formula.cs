namespace ProtocolGoals.Kernel;

/// <summary>An atomic formula of Definition 3.1, or of the predicates that models have beyond it.</summary>
internal abstract record Atom
{
    /// <summary>Its arguments, nodes included.</summary>
    public abstract IEnumerable<Term> Terms { get; }
}

/// <summary>A term over a role's variables, and the value that a role predicate gives for it.</summary>
internal sealed record Argument(Term Parameter, Term Value);

/// <summary>The node is at this height on a run of the role, with these arguments and any others.</summary>
internal sealed record RoleAtom(Role Role, int Height, Term Node, ImmutableArray<Argument> Arguments) : Atom
{
    /// <summary>Whether it says, with <c>OwnRun</c>, that the run is not another party's look-alike.</summary>
    public bool IsOwn { get; init; }

    public override IEnumerable<Term> Terms => Arguments.Select(argument => argument.Value).Prepend(Node);
}

/// <summary>
/// The execution makes this assumption. With an origin, the value also comes into being at that node.
/// </summary>
internal sealed record AssumptionAtom(AssumptionKind Kind, Term Term, Term? Origin) : Atom
{
    public override IEnumerable<Term> Terms => Origin is null ? [Term] : [Term, Origin];
}

/// <summary>Two messages, nodes or positions are the same.</summary>
internal sealed record Equality(Term Left, Term Right) : Atom
{
    public override IEnumerable<Term> Terms => [Left, Right];
}

/// <summary>The part is one of the messages that the whole is paired from.</summary>
internal sealed record ComponentAtom(Term Part, Term Whole) : Atom
{
    public override IEnumerable<Term> Terms => [Part, Whole];
}

/// <summary>A relation between two nodes. A property of one node has that node twice.</summary>
internal sealed record NodeAtom(Relation Relation, Term First, Term Second) : Atom
{
    public override IEnumerable<Term> Terms => [First, Second];
}

/// <summary>The relations between nodes. <see cref="Execution.Holds"/> says what each means.</summary>
internal enum Relation
{
    Col,
    Preceq,
    Prec,
    CommPair,
    LeadsTo,
    SameLocn,
    Trans,
    StateNode,
}

/// <summary>
/// For all values of its variables, the hypothesis implies one of the alternatives. Their other variables are
/// existential.
/// </summary>
internal sealed record Sentence(ImmutableArray<Atom> Hypothesis, ImmutableArray<ImmutableArray<Atom>> Alternatives);
