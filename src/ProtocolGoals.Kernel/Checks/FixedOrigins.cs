namespace ProtocolGoals.Kernel;

/// <summary>
/// Clause 4(b) of Definition 4.1: a unique value that originates on a run of the hypothesis's characteristic skeleton
/// still originates there. That skeleton is the most general solution of the equations that the hypothesis implies.
/// </summary>
internal sealed class FixedOrigins
{
    private readonly Dictionary<RoleAtom, List<Event>> _traces = [];
    private readonly List<Equality> _equations = [];
    private readonly List<Assumption> _unique = [];
    private readonly Substitution _start = Substitution.Empty;

    private FixedOrigins(ImmutableArray<Atom> hypothesis)
    {
        foreach (var atom in hypothesis.OfType<RoleAtom>())
        {
            var general = Instance.General(atom.Role, _start);
            _start = general.Known;
            _traces[atom] = [.. atom.Role.Events.Take(atom.Height).Select(step => step.Replace(general.ValueOf))];
            _equations.AddRange(atom.Arguments.Select(given => new Equality(general.ValueOf(given.Parameter), given.Value)));
        }

        _equations.AddRange(hypothesis.SelectMany(Equations));

        // An atom that names the origin itself is tested as a formula.
        _unique.AddRange(
            from atom in hypothesis.OfType<AssumptionAtom>()
            where atom is { Kind: AssumptionKind.Unq or AssumptionKind.Ugen, Origin: null }
            select new Assumption(atom.Kind, atom.Term));
    }

    public static bool AreKept(Execution execution, ImmutableArray<Atom> hypothesis, Substitution witness)
    {
        var hasUnique = hypothesis.Any(atom => atom is AssumptionAtom { Kind: AssumptionKind.Unq or AssumptionKind.Ugen });
        return !hasUnique || new FixedOrigins(hypothesis).AreKept(execution, witness);
    }

    private static Term Anchor(Term node) => node is Compound { Operator: Operator.At } at ? Anchor(at.Arguments[0]) : node;

    private static IEnumerable<Equality> Equate(IEnumerable<Event> one, IEnumerable<Event> other) =>
        one.Zip(other).SelectMany(pair => pair.First.Contents.Zip(pair.Second.Contents, (left, right) => new Equality(left, right)));

    /// <summary>
    /// With bltk or exponents there are several most general solutions, and the execution may follow any.
    /// </summary>
    private bool AreKept(Execution execution, Substitution witness) => _start
        .Unify(_equations.Select(equation => equation.Left), _equations.Select(equation => equation.Right))
        .Any(general => _traces.Keys.All(atom => _unique.TrueForAll(unique => IsKept(general, atom, unique, execution, witness))));

    private bool IsKept(Substitution general, RoleAtom atom, Assumption unique, Execution execution, Substitution witness)
    {
        var trace = _traces[atom].ConvertAll(step => step.Replace(general.Apply));
        var index = Origination.FirstUse(unique.Kind, general.Apply(unique.Term), trace);
        if (index < 0 || !trace[index].IsOutbound || atom.Role.Kind == RoleKind.Revealer)
        {
            return true;
        }

        var origins = execution.Origins(unique.Kind, witness.Apply(unique.Term));
        return witness.Apply(Anchor(atom.Node)) is Node node && origins.Contains(new Node(node.Run, index));
    }

    /// <summary>What must be equal for an atom to hold.</summary>
    private IEnumerable<Equality> Equations(Atom atom) => atom switch
    {
        Equality { Left.Sort.Kind: SortKind.Node } same => Equate(TraceOf(same.Left), TraceOf(same.Right)),
        Equality same => [same],
        NodeAtom { Relation: Relation.Col } col => Equate(TraceOf(col.First), TraceOf(col.Second)),
        NodeAtom { Relation: Relation.CommPair or Relation.LeadsTo } link => Equate(EventAt(link.First), EventAt(link.Second)),
        NodeAtom { Relation: Relation.SameLocn } same =>
            EventAt(same.First).Zip(EventAt(same.Second), (one, other) => new Equality(one.Channel!, other.Channel!)),
        _ => [],
    };

    private List<Event> TraceOf(Term node) =>
        _traces.Where(run => Anchor(run.Key.Node) == Anchor(node)).Select(run => run.Value).MaxBy(trace => trace.Count) ?? [];

    /// <summary>The event of a node, or none if it lies beyond what the role predicates say.</summary>
    private IEnumerable<Event> EventAt(Term node) =>
        node is Compound { Operator: Operator.At, Arguments: [_, Position position] }
            ? TraceOf(node).Skip(position.Index).Take(1)
            : _traces.Where(run => run.Key.Node == node).Select(run => run.Value[^1]).Take(1);
}
