using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using static ProtocolGoals.Logic.Denotation;

namespace ProtocolGoals.Logic;

/// <summary>
/// The paper's satisfaction relation (Def. 4.2). An assignment is a <see cref="Binding"/> of a formula's variables.
/// What a skeleton satisfies, its images satisfy too (Lemma 4.3), but see <see cref="Components"/>.
/// </summary>
internal static class Satisfaction
{
    private const int Stages = 3;

    /// <summary>Whether some extension of the assignment satisfies a disjunct.</summary>
    public static bool Satisfies(this Preskeleton skeleton, Conclusion conclusion, Binding assignment) =>
        Witness(skeleton, conclusion, assignment) is not null;

    /// <summary>The first disjunct that holds, with the extension of the assignment that makes it hold.</summary>
    public static (Disjunct Disjunct, Binding Assignment)? Witness(
        Preskeleton skeleton, Conclusion conclusion, Binding assignment)
    {
        foreach (var disjunct in conclusion.Disjuncts)
        {
            if (Assignments(skeleton, disjunct.Atoms, assignment).FirstOrDefault() is { } found)
            {
                return (disjunct, found);
            }
        }

        return null;
    }

    /// <summary>
    /// The extensions of an assignment that satisfy all the atoms. The same one may come more than once.
    /// </summary>
    public static IEnumerable<Binding> Assignments(Preskeleton skeleton, ImmutableArray<Atom> atoms, Binding assignment)
    {
        IEnumerable<Binding> found = [assignment];
        for (var stage = 0; stage < Stages; stage++)
        {
            foreach (var atom in atoms)
            {
                if (StageOf(atom) == stage)
                {
                    found = found.SelectMany(partial => Assignments(skeleton, atom, partial));
                }
            }
        }

        return atoms.Any(Components.IsComponent)
            ? found.SelectMany(partial => WithComponents(skeleton, atoms.RemoveAll(IsStaged), partial))
            : found;

        static bool IsStaged(Atom atom) => StageOf(atom) < Stages;
    }

    public static IEnumerable<Binding> Assignments(Preskeleton skeleton, Atom atom, Binding assignment) => atom switch
    {
        RoleAtom role => Instances(skeleton, role, assignment),
        AssumptionAtom assumption => Assumed(skeleton, assumption, assignment),
        RelationAtom comparison when comparison.Relation.ComparesTerms() =>
            Compared(skeleton, comparison, assignment),
        _ => Related(skeleton, (RelationAtom)atom, assignment),
    };

    /// <summary>Whether a relation holds of two nodes; a property looks only at the first.</summary>
    public static bool Holds(Preskeleton skeleton, Relation relation, Node first, Node second)
    {
        var strand = skeleton.Strands[first.Strand];
        var step = strand.Role.Events[first.Index];
        return relation switch
        {
            Relation.Col => first.Strand == second.Strand,
            Relation.Preceq => first == second || skeleton.Precedes(first, second),
            Relation.Prec => skeleton.Precedes(first, second),
            Relation.LeadsTo => step.IsState && skeleton.Precedes(first, second) && Communicate(),
            Relation.CommPair => Communicate(),
            Relation.SameLocn => step.IsState && IsState(second) && LocationAt(first) == LocationAt(second),
            Relation.Trans => strand.Role.TransitionEnd(first.Index) is >= 0 and var end && end < strand.Length,
            Relation.StateNode => step.IsState,
            Relation.Xmit => step.IsOutbound,
            Relation.Rcv => !step.IsOutbound,
            Relation.Equal or Relation.Component or Relation.OwnRun =>
                throw new ArgumentException($"{relation} is not decided by looking at two nodes."),
        };

        bool Communicate() => step.IsOutbound && !skeleton.IsOutbound(second) && skeleton[first] == skeleton[second];

        bool IsState(Node node) => skeleton.Strands[node.Strand].Role.Events[node.Index].IsState;

        // A load or store is a delivery of its message to a pair of a location and a point.
        Term LocationAt(Node node) => skeleton[node].Right.Left;
    }

    // Role predicates bind the most, and comparisons of messages need the most bound.
    private static int StageOf(Atom atom) => atom switch
    {
        RoleAtom => 0,
        RelationAtom { Relation: Relation.Equal } => 2,
        RelationAtom { Relation: Relation.Component } => Stages,
        _ => 1,
    };

    /// <summary>Each Component waits until its whole has a value, which another may give it.</summary>
    private static IEnumerable<Binding> WithComponents(
        Preskeleton skeleton, ImmutableArray<Atom> waiting, Binding assignment)
    {
        if (waiting.IsEmpty)
        {
            return [assignment];
        }

        var next = waiting.FirstOrDefault(atom => assignment.Covers(((RelationAtom)atom).Second!)) ?? waiting[0];
        return Assignments(skeleton, next, assignment)
            .SelectMany(partial => WithComponents(skeleton, waiting.Remove(next), partial));
    }

    private static IEnumerable<Binding> Instances(Preskeleton skeleton, RoleAtom atom, Binding assignment)
    {
        var patterns = new Term[atom.Arguments.Length];
        var values = new Term[patterns.Length];
        foreach (var (located, node) in Locate(skeleton, atom.Node, assignment, atom.Height - 1))
        {
            // A listener is a question that a goal asks, and never a run.
            var strand = skeleton.Strands[node.Strand];
            if (node.Index != atom.Height - 1 || (strand.IsListener && !atom.Role.IsListener))
            {
                continue;
            }

            foreach (var instance in InstancesOn(strand, atom))
            {
                var isPlain = true;
                for (var i = 0; i < values.Length; i++)
                {
                    patterns[i] = atom.Arguments[i].Value;
                    values[i] = instance.Apply(atom.Arguments[i].Parameter.Term);
                    isPlain &= !SpeaksOfNodes(patterns[i]);
                }

                var matches = isPlain
                    ? located.Match(patterns, values)
                    : MatchEvaluated(skeleton, patterns, values, located);
                foreach (var result in matches)
                {
                    yield return result;
                }
            }
        }
    }

    /// <summary>The values of the parameters under which a strand is a run of the predicate's role.</summary>
    private static Solutions<Binding> InstancesOn(Strand strand, RoleAtom atom)
    {
        var isPlain = ReferenceEquals(strand.Role, atom.Role) && !atom.Role.HasOtherReadings;
        if (isPlain || !strand.RunsLike(atom.Role, atom.Height) || !atom.NeedsOwnRun)
        {
            return strand.AsInstanceOf(atom.Role, atom.Height);
        }

        var instances = strand.AsInstanceOf(atom.Role, atom.Height, isOwn: true).ToList();
        return new(instances.FindAll(instance => atom.UnshownParameters.All(instance.Covers)));
    }

    private static Solutions<Binding> MatchEvaluated(
        Preskeleton skeleton, Term[] patterns, Term[] values, Binding assignment)
    {
        var target = Terms.Concatenation(values);
        var matches = Evaluate(skeleton, Terms.Concatenation(patterns), assignment)
            .SelectMany(found => found.Assignment.Match(found.Value, target).ToList());
        return new(matches.ToList());
    }

    private static IEnumerable<Binding> Assumed(Preskeleton skeleton, AssumptionAtom atom, Binding assignment)
    {
        foreach (var (evaluated, pattern) in Evaluate(skeleton, atom.Term, assignment))
        {
            foreach (var assumption in skeleton.Assumptions)
            {
                var lacksOrigin = atom.Origin is not null && assumption.Origin is null;
                if (assumption.Kind != atom.Kind || lacksOrigin || assumption.IsHidden)
                {
                    continue;
                }

                foreach (var matched in evaluated.Match(pattern, assumption.Term))
                {
                    if (atom.Origin is null)
                    {
                        yield return matched;
                        continue;
                    }

                    foreach (var (located, node) in Locate(skeleton, atom.Origin, matched))
                    {
                        if (node == assumption.Origin)
                        {
                            yield return located;
                        }
                    }
                }
            }
        }
    }

    private static IEnumerable<Binding> Related(Preskeleton skeleton, RelationAtom atom, Binding assignment) =>
        from first in Locate(skeleton, atom.First, assignment)
        from second in Locate(skeleton, atom.Second ?? atom.First, first.Assignment)
        where Holds(skeleton, atom.Relation, first.Node, second.Node)
        select second.Assignment;

    private static IEnumerable<Binding> Compared(Preskeleton skeleton, RelationAtom atom, Binding assignment) =>
        from first in Evaluate(skeleton, atom.First, assignment)
        from second in Evaluate(skeleton, atom.Second!, first.Assignment)
        from result in atom.Relation switch
        {
            Relation.Equal => second.Assignment.Equate(first.Value, second.Value).ToList(),
            Relation.Component => AsComponent(second.Assignment, first.Value, second.Value),
            var other => throw new ArgumentException($"{other} has no meaning on terms."),
        }
        select result;

    private static IEnumerable<Binding> AsComponent(Binding assignment, Term part, Term whole)
    {
        var components = assignment.Covers(whole) ? Flatten(assignment.Apply(whole)) : [];
        return components.SelectMany(component => assignment.Match(part, component).ToList());
    }

    private static IEnumerable<Term> Flatten(Term term) =>
        term.Kind == TermKind.Pair ? Flatten(term.Left).Concat(Flatten(term.Right)) : [term];
}
