namespace ProtocolGoals.Kernel;

/// <summary>
/// Clause 4(b) of Definition 4.1: a unique value that originates on a run of the hypothesis's characteristic skeleton
/// still originates there. That skeleton is the most general solution of the equations that the hypothesis implies.
/// </summary>
internal sealed class FixedOrigins
{
    private readonly Dictionary<RoleAtom, List<Event>> _traces = [];
    private readonly List<Equality> _equations = [];
    private readonly Substitution _start = Substitution.Empty;

    private FixedOrigins(ImmutableArray<Atom> hypothesis)
    {
        foreach (var atom in hypothesis.OfType<RoleAtom>())
        {
            var general = Instance.General(atom.Role, _start);
            _start = general.Known;
            _traces[atom] = [.. atom.Role.Events.Take(atom.Height).Select(step => step.Replace(general.ValueOf))];
            foreach (var (parameter, value) in atom.Arguments)
            {
                _equations.Add(new Equality(general.ValueOf(parameter), value));
            }
        }

        _equations.AddRange(hypothesis.SelectMany(Equations));
    }

    public static bool AreKept(Execution execution, ImmutableArray<Atom> hypothesis, Substitution witness)
    {
        // An atom that names the origin itself is tested as a formula.
        var uniques = hypothesis.OfType<AssumptionAtom>()
            .Where(atom => atom is { Kind: AssumptionKind.Unq or AssumptionKind.Ugen, Origin: null })
            .ToList();
        if (uniques.Count == 0)
        {
            return true;
        }

        // With bltk or exponents there are several most general solutions, and the execution may follow any.
        var skeleton = new FixedOrigins(hypothesis);
        return skeleton.Solutions().Any(general => uniques.TrueForAll(unique => IsKept(unique, general)));

        bool IsKept(AssumptionAtom unique, Substitution general)
        {
            var actual = execution.Origins(unique.Kind, witness.Apply(unique.Term));
            return skeleton.Origins(unique, general).All(origin =>
                witness.Apply(origin.Anchor) is Node node && actual.Contains(new Node(node.Run, origin.Index)));
        }
    }

    /// <summary>The node variable on whose run a node lies.</summary>
    private static Term Anchor(Term node) =>
        node is Compound { Operator: Operator.At } at ? Anchor(at.Arguments[0]) : node;

    private static IEnumerable<Equality> Equate(IEnumerable<Event> one, IEnumerable<Event> other) =>
        from events in one.Zip(other)
        from terms in events.First.Contents.Zip(events.Second.Contents)
        select new Equality(terms.First, terms.Second);

    private IEnumerable<Substitution> Solutions() =>
        _start.Unify(_equations.Select(equation => equation.Left), _equations.Select(equation => equation.Right));

    /// <summary>Where a value originates in one solution. A leak is no origin.</summary>
    private IEnumerable<(Term Anchor, int Index)> Origins(AssumptionAtom unique, Substitution general) =>
        from run in _traces
        where run.Key.Role.Kind != RoleKind.Revealer
        let trace = run.Value.ConvertAll(step => step.Replace(general.Apply))
        let index = Origination.FirstUse(unique.Kind, general.Apply(unique.Term), trace)
        where index >= 0 && trace[index].IsOutbound
        select (Anchor(run.Key.Node), index);

    /// <summary>What must be equal for an atom to hold.</summary>
    private IEnumerable<Equality> Equations(Atom atom) => atom switch
    {
        Equality { Left.Sort.Kind: SortKind.Node } same => Equate(TraceOf(same.Left), TraceOf(same.Right)),
        Equality same => [same],
        NodeAtom { Relation: Relation.Col } col => Equate(TraceOf(col.First), TraceOf(col.Second)),
        NodeAtom { Relation: Relation.CommPair or Relation.LeadsTo } link =>
            Equate(EventAt(link.First), EventAt(link.Second)),
        NodeAtom { Relation: Relation.SameLocn } same =>
            EventAt(same.First).Zip(EventAt(same.Second), (one, other) => new Equality(one.Channel!, other.Channel!)),
        _ => [],
    };

    private List<Event> TraceOf(Term node)
    {
        var traces = _traces.Where(run => Anchor(run.Key.Node) == Anchor(node)).Select(run => run.Value);
        return traces.MaxBy(trace => trace.Count) ?? [];
    }

    /// <summary>The event of a node, or none if it lies beyond what the role predicates say.</summary>
    private IEnumerable<Event> EventAt(Term node) =>
        node is Compound { Operator: Operator.At, Arguments: [_, Position position] }
            ? TraceOf(node).Skip(position.Index).Take(1)
            : _traces.Where(run => run.Key.Node == node).Select(run => run.Value[^1]).Take(1);
}
