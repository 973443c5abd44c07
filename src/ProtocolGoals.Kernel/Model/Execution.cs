namespace ProtocolGoals.Kernel;

/// <summary>
/// The first events of a role, with values for its variables. The kernel works out the messages itself.
/// </summary>
internal sealed class Run(Role role, int length, IReadOnlyDictionary<Variable, Term> values)
{
    public Role Role => role;

    public int Length => length;

    public IReadOnlyDictionary<Variable, Term> Values => values;

    /// <summary>
    /// How many of its events are steps. A listener only repeats what it heard so that edges can start there.
    /// </summary>
    public int Height => role.Kind == RoleKind.Listener ? 1 : length;

    public ImmutableArray<Event> Events { get; } =
        [.. role.Events.Take(length).Select(step => step.Replace(variable => ValueIn(values, variable)))];

    public Term ValueOf(Term roleTerm) => roleTerm.Replace(variable => ValueIn(values, variable));

    // A variable without a value stays as it is, for the checks to find.
    private static Term ValueIn(IReadOnlyDictionary<Variable, Term> values, Variable variable) =>
        values.GetValueOrDefault(variable, variable);
}

/// <summary>One node comes before another.</summary>
internal sealed record Edge(Node Earlier, Node Later);

/// <summary>
/// The paper's preskeleton (section 4): runs, an order on their nodes, and assumptions. It is only a claim until
/// there is an <see cref="Acceptance"/> of it.
/// </summary>
internal sealed class Execution
{
    private readonly int[] _offsets;
    private readonly bool[,] _precedes;
    private readonly HashSet<Assumption> _assumed;

    /// <summary>The order is the least transitive one that has these edges and follows each run.</summary>
    public Execution(ImmutableArray<Run> runs, IEnumerable<Edge> edges, ImmutableArray<Assumption> assumptions)
    {
        Runs = runs;
        Assumptions = assumptions;
        Nodes = [.. runs.SelectMany((run, r) => run.Events.Select((_, index) => new Node(r, index)))];
        _assumed = [.. assumptions];
        _offsets = [.. runs.Select((_, r) => runs.Take(r).Sum(run => run.Events.Length))];
        _precedes = new bool[Nodes.Length, Nodes.Length];
        var alongRuns = Nodes.Where(node => node.Index > 0).Select(node => new Edge(node.Previous, node));
        foreach (var edge in edges.Concat(alongRuns))
        {
            _precedes[NumberOf(edge.Earlier), NumberOf(edge.Later)] = true;
        }

        CloseTransitively();
    }

    public ImmutableArray<Run> Runs { get; }

    public ImmutableArray<Node> Nodes { get; }

    public ImmutableArray<Assumption> Assumptions { get; }

    public Event this[Node node] => Runs[node.Run].Events[node.Index];

    public bool Has(Node node) =>
        node.Run >= 0 && node.Run < Runs.Length && node.Index >= 0 && node.Index < Runs[node.Run].Events.Length;

    public bool IsStep(Node node) => Has(node) && node.Index < Runs[node.Run].Height;

    public bool Assumes(AssumptionKind kind, Term term) => _assumed.Contains(new Assumption(kind, term));

    public bool Precedes(Node earlier, Node later) => _precedes[NumberOf(earlier), NumberOf(later)];

    public bool Holds(Relation relation, Node first, Node second) => relation switch
    {
        Relation.Col => first.Run == second.Run,
        Relation.Preceq => first == second || Precedes(first, second),
        Relation.Prec => Precedes(first, second),
        Relation.CommPair => this[first].IsOutbound && !this[second].IsOutbound && HaveSameContents(first, second),
        Relation.LeadsTo => this[first].IsState && Precedes(first, second) && Holds(Relation.CommPair, first, second),
        Relation.SameLocn => this[first].IsState && this[second].IsState && this[first].Channel == this[second].Channel,
        Relation.Trans => IsTransition(first),
        Relation.StateNode => this[first].IsState,
    };

    /// <summary>For each run that uses the value, the first node at which it does.</summary>
    public IEnumerable<Node> FirstUses(AssumptionKind kind, Term value) => Runs
        .Select((run, r) => new Node(r, Origination.FirstUse(kind, value, run.Events)))
        .Where(node => node.Index >= 0);

    /// <summary>
    /// The nodes at which the value originates or, for Ugen and New, is generated. A leak is no origin.
    /// </summary>
    public List<Node> Origins(AssumptionKind kind, Term value) =>
        [.. FirstUses(kind, value).Where(node => this[node].IsOutbound && !IsLeak(node))];

    private bool IsLeak(Node node) => Runs[node.Run].Role.Kind == RoleKind.Revealer;

    private bool HaveSameContents(Node first, Node second) => this[first].Contents.SequenceEqual(this[second].Contents);

    /// <summary>
    /// A store is a transition. So is a load, once its run has stored to that variable in the same section.
    /// </summary>
    private bool IsTransition(Node node)
    {
        var run = Runs[node.Run];
        var location = run.Role.Events[node.Index].Channel;
        var section = run.Role.Events.Take(run.Length).Skip(node.Index);
        return section
            .SkipWhile(step => step.Direction == Direction.Load)
            .TakeWhile(step => step.Direction == Direction.Store)
            .Any(store => store.Channel == location);
    }

    private int NumberOf(Node node) =>
        Has(node) ? _offsets[node.Run] + node.Index : throw new ArgumentException($"There is no node {node}.");

    private void CloseTransitively()
    {
        for (var middle = 0; middle < Nodes.Length; middle++)
        {
            for (var earlier = 0; earlier < Nodes.Length; earlier++)
            {
                for (var later = 0; later < Nodes.Length && _precedes[earlier, middle]; later++)
                {
                    _precedes[earlier, later] |= _precedes[middle, later];
                }
            }
        }
    }
}
