using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// The paper's preskeleton (section 4): strands, an order on their nodes, and assumptions. It is a skeleton once
/// <see cref="Hull"/> has nothing left to do. It is immutable: the arrays are shared and never written.
/// </summary>
internal sealed record Preskeleton
{
    public static readonly Preskeleton Empty = new([], Order.Empty);

    public Preskeleton(Strand[] strands, Order order)
    {
        Strands = strands;
        Offsets = OffsetsOf(strands);
        Order = order;
    }

    /// <summary>Replace these only by strands of the same lengths.</summary>
    public Strand[] Strands { get; init; }

    /// <summary>The number in <see cref="Order"/> of each strand's first node, and then the number of nodes.</summary>
    public int[] Offsets { get; }

    public Order Order { get; init; }

    /// <summary>Without repeats.</summary>
    public Assumption[] Assumptions { get; init; } = [];

    public Marks Marks { get; init; } = Marks.None;

    /// <summary>Above the number of every variable in it.</summary>
    public int NextId { get; init; }

    public IEnumerable<Node> Nodes =>
        Strands.SelectMany((strand, s) => Enumerable.Range(0, strand.Length).Select(i => new Node(s, i)));

    /// <summary>
    /// The nodes that formulas and users see: not the search's own listeners, nor any listener's repetition.
    /// </summary>
    public IEnumerable<Node> VisibleNodes =>
        Nodes.Where(node => !Strands[node.Strand].IsDisclosure && node.Index < Strands[node.Strand].Height);

    /// <summary>The variables of its strands and then of its assumptions, each once.</summary>
    public IEnumerable<Variable> Variables =>
        Strands.SelectMany(strand => strand.Values).OfType<Term>()
            .Concat(Assumptions.Select(assumption => assumption.Term))
            .SelectMany(term => term.Variables())
            .Distinct();

    /// <summary>
    /// The edges between strands that no others imply. A listener's repetition can be the start of one.
    /// </summary>
    public IEnumerable<(Node Earlier, Node Later)> Edges =>
        from later in Nodes
        from earlier in Nodes
        where earlier.Strand != later.Strand && Precedes(earlier, later)
        where Order.Covers(NumberOf(earlier), NumberOf(later))
        select (earlier, later);

    public Term this[Node node] => Strands[node.Strand].Trace[node.Index];

    public static int[] OffsetsOf(Strand[] strands)
    {
        var offsets = new int[strands.Length + 1];
        for (var s = 0; s < strands.Length; s++)
        {
            offsets[s + 1] = offsets[s] + strands[s].Length;
        }

        return offsets;
    }

    public Preskeleton WithoutMarks() => this with { Marks = Marks.None };

    public int NumberOf(Node node) => Offsets[node.Strand] + node.Index;

    public bool Precedes(Node earlier, Node later) => Order.Precedes(NumberOf(earlier), NumberOf(later));

    public bool IsOutbound(Node node) => Strands[node.Strand].IsOutbound(node.Index);

    public RoleEvent EventAt(Node node) => Strands[node.Strand].EventAt(node.Index);

    public bool Assumes(AssumptionKind kind, Term term)
    {
        foreach (ref readonly var assumption in Assumptions.AsSpan())
        {
            if (assumption.Kind == kind && assumption.Term.Equals(term))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it makes the assumption, with the same origin if the assumption names one.</summary>
    public bool Assumes(Assumption assumption) => assumption.Origin is null
        ? Assumes(assumption.Kind, assumption.Term)
        : Assumptions.AsSpan().Contains(assumption);

    /// <summary>
    /// The node of a strand at which an atom originates (for Unq) or is generated (for Ugen), if there is one.
    /// </summary>
    public Node? OriginOn(int strand, AssumptionKind kind, Term atom)
    {
        var run = Strands[strand];
        var index = run.MayMention(atom) ? Origination.FirstUse(kind, atom, run.Trace) : -1;
        var isFirstSent = index >= 0 && run.IsOutbound(index);
        return isFirstSent && !run.Role.IsRevealer ? new Node(strand, index) : null;
    }
}
