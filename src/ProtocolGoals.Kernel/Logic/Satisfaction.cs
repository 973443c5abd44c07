namespace ProtocolGoals.Kernel;

/// <summary>
/// Definition 4.2: the assignments under which an execution satisfies a formula, found by trying them all.
/// </summary>
internal sealed class Satisfaction(Execution execution)
{
    /// <summary>
    /// Whether some extension of the assignment satisfies an alternative of the sentence's conclusion.
    /// </summary>
    public bool Concludes(Sentence sentence, Substitution assignment) =>
        sentence.Alternatives.Any(atoms => Assignments(atoms, assignment).Any());

    /// <summary>Whether the sentence holds under every assignment.</summary>
    public bool Obeys(Sentence sentence)
    {
        // What the hypothesis leaves open may be anything, and a formula that holds of a new constant holds of all.
        var universals = sentence.Hypothesis.SelectMany(atom => atom.Terms).SelectMany(Algebra.Variables).ToList();
        return Assignments(sentence.Hypothesis, Substitution.Empty)
            .All(assignment => Concludes(sentence, assignment.Freeze(universals)));
    }

    /// <summary>The most general extensions of an assignment that satisfy all the atoms.</summary>
    public IEnumerable<Substitution> Assignments(IEnumerable<Atom> atoms, Substitution assignment)
    {
        // The order changes no answer but Component's, whose whole must be known. Role predicates narrow the most.
        List<Atom> waiting = [.. atoms.OrderBy(atom => atom is not RoleAtom)];
        var next = waiting.Find(atom => atom is not ComponentAtom) ?? waiting.Find(HasKnownWhole);
        if (next is null)
        {
            return waiting.Count == 0 ? [assignment] : [];
        }

        waiting.Remove(next);
        return Assignments(next, assignment).SelectMany(partial => Assignments(waiting, partial));

        bool HasKnownWhole(Atom atom) => !assignment.Apply(((ComponentAtom)atom).Whole).Variables().Any();
    }

    /// <summary>Each way in which a role predicate holds: the run, and how that is an instance of the role.</summary>
    public IEnumerable<(int Run, Instance Instance)> Runs(RoleAtom atom, Substitution assignment) =>
        from place in Locate(atom.Node, assignment)
        where place.Node.Index == atom.Height - 1
        from instance in Instances.Of(atom, execution.Runs[place.Node.Run], place.Assignment)
        let parameters = atom.Arguments.Select(argument => instance.ValueOf(argument.Parameter))
        from solution in instance.Known.Unify(atom.Arguments.Select(argument => argument.Value), parameters)
        select (place.Node.Run, instance with { Known = solution });

    private IEnumerable<Substitution> Assignments(Atom atom, Substitution assignment) => atom switch
    {
        RoleAtom role => Runs(role, assignment).Select(found => found.Instance.Known),
        AssumptionAtom assumption => Assumed(assumption, assignment),
        Equality equality =>
            from left in Evaluate(equality.Left, assignment)
            from right in Evaluate(equality.Right, left.Assignment)
            from solution in right.Assignment.Unify(left.Value, right.Value)
            select solution,
        ComponentAtom component =>
            assignment.Apply(component.Whole).Components().SelectMany(part => assignment.Unify(component.Part, part)),
        NodeAtom related =>
            from first in Locate(related.First, assignment)
            from second in Locate(related.Second, first.Assignment)
            where execution.Holds(related.Relation, first.Node, second.Node)
            select second.Assignment,
        _ => throw new ArgumentException($"{atom.GetType().Name} has no meaning."),
    };

    private IEnumerable<Substitution> Assumed(AssumptionAtom atom, Substitution assignment) =>
        from term in Evaluate(atom.Term, assignment)
        from assumption in execution.Assumptions
        where assumption.Kind == atom.Kind
        from matched in term.Assignment.Unify(term.Value, assumption.Term)
        from solution in atom.Origin is null ? [matched] : AtOrigin(atom.Origin, assumption, matched)
        select solution;

    private IEnumerable<Substitution> AtOrigin(Term origin, Assumption assumption, Substitution assignment) =>
        from place in Locate(origin, assignment)
        where execution.Origins(assumption.Kind, assumption.Term).Contains(place.Node)
        select place.Assignment;

    /// <summary>The nodes that a term can denote.</summary>
    private IEnumerable<(Substitution Assignment, Node Node)> Locate(Term term, Substitution assignment) =>
        assignment.Apply(term) switch
        {
            Node node when execution.Has(node) => [(assignment, node)],
            Variable open =>
                from node in execution.Nodes
                where execution.IsStep(node)
                select (assignment.Bind(open, node), node),
            Compound { Operator: Operator.At, Arguments: [var anchor, var position] } =>
                from place in Locate(anchor, assignment)
                from node in execution.Nodes
                where node.Run == place.Node.Run && (position is Position || execution.IsStep(node))
                from solution in place.Assignment.Unify(position, new Position(node.Index))
                select (solution, node),
            _ => [],
        };

    /// <summary>The term with a node in place of each term that denotes one. Only facts have those inside.</summary>
    private IEnumerable<(Substitution Assignment, Term Value)> Evaluate(Term term, Substitution assignment)
    {
        if (term.Sort.Kind == SortKind.Node)
        {
            return Locate(term, assignment).Select(place => (place.Assignment, (Term)place.Node));
        }

        return term switch
        {
            Compound { Operator: Operator.Tuple, Arguments: [var body] } fact =>
                from inner in Evaluate(body, assignment)
                select (inner.Assignment, Compound.Of(Operator.Tuple, fact.Label, inner.Value)),
            Compound { Operator: Operator.Pair, Arguments: [var left, var right] } =>
                from first in Evaluate(left, assignment)
                from second in Evaluate(right, first.Assignment)
                select (second.Assignment, Compound.Of(Operator.Pair, null, first.Value, second.Value)),
            _ => [(assignment, term)],
        };
    }
}
