using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Logic;

/// <summary>
/// An atomic formula (Def. 3.1, and more predicates). The variables of one sentence have distinct small numbers from
/// 0. A node is a variable of sort node, or <see cref="Terms.At"/> of one: another position of the same strand.
/// </summary>
internal abstract record Atom
{
    public Source? Source { get; init; }

    /// <summary>Its arguments, nodes included.</summary>
    public abstract IEnumerable<Term> Terms { get; }

    public IEnumerable<Variable> Variables => Terms.SelectMany(term => term.Variables()).Distinct();

    /// <summary>The same predicate on changed arguments.</summary>
    public abstract Atom Map(Func<Term, Term> change);

    public sealed override string ToString() => FormulaNotation.Print(this);
}

/// <summary>A parameter of the role, and the term that a role predicate gives for it.</summary>
internal sealed record RoleArgument(Parameter Parameter, Term Value);

/// <summary>
/// A role predicate: the node is the last of an instance of the role of this height, with these parameters and any
/// others. With <see cref="Role.Listener"/> and height 1 it is the paper's Lsn.
/// </summary>
internal sealed record RoleAtom(Role Role, int Height, Term Node, ImmutableArray<RoleArgument> Arguments) : Atom
{
    /// <summary>Whether it fails of a look-alike that has another owner. It is written with <c>OwnRun</c>.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The given parameters that its arguments speak of, though the trace so far does not show them.</summary>
    public IEnumerable<Variable> UnshownParameters => Arguments
        .SelectMany(argument => argument.Parameter.Term.Variables())
        .Where(variable => Role.FirstUse(variable) > Height)
        .Distinct();

    /// <summary>Whether a look-alike's trace is not enough to satisfy it.</summary>
    public bool NeedsOwnRun => IsOwn || (!Role.Given.IsEmpty && UnshownParameters.Any());

    public override IEnumerable<Term> Terms => Arguments.Select(argument => argument.Value).Prepend(Node);

    public static RoleAtom Listener(Term node, Term message) =>
        new(Role.Listener, 1, node, [new(Role.Listener.FindParameter("x")!, message)]);

    public override Atom Map(Func<Term, Term> change) => this with
    {
        Node = change(Node),
        Arguments = [.. Arguments.Select(argument => argument with { Value = change(argument.Value) })],
    };
}

/// <summary>
/// Non, Unq, a fact (whose term is a named tuple of messages, nodes and positions), or another assumption. With an
/// <paramref name="Origin"/> it is UnqAt or UgenAt.
/// </summary>
internal sealed record AssumptionAtom(AssumptionKind Kind, Term Term, Term? Origin = null) : Atom
{
    public override IEnumerable<Term> Terms => Origin is null ? [Term] : [Term, Origin];

    public static AssumptionAtom Fact(string name, params Term[] parts) =>
        new(AssumptionKind.Fact, Algebra.Terms.Tuple(name, parts));

    public override Atom Map(Func<Term, Term> change) =>
        this with { Term = change(Term), Origin = Origin is null ? null : change(Origin) };
}

/// <summary>
/// A relation between two nodes or terms, or a property of one node if <paramref name="Second"/> is null.
/// </summary>
internal sealed record RelationAtom(Relation Relation, Term First, Term? Second = null) : Atom
{
    public override IEnumerable<Term> Terms => Second is null ? [First] : [First, Second];

    public override Atom Map(Func<Term, Term> change) =>
        this with { First = change(First), Second = Second is null ? null : change(Second) };
}
