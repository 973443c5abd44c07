using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// The paper's satisfaction relation. An assignment is a <see cref="Binding"/> of a formula's variables.
/// </summary>
internal static class Satisfaction
{
    /// <summary>Above the number of any variable of a formula.</summary>
    private const int MessageSlots = 4096;

    /// <summary>Whether some extension of the assignment satisfies a disjunct.</summary>
    public static bool Satisfies(this Preskeleton skeleton, Conclusion conclusion, Binding assignment) =>
        Witness(skeleton, conclusion, assignment) is not null;

    /// <summary>The first disjunct that holds, with the extension of the assignment that makes it hold.</summary>
    public static (Disjunct Disjunct, Binding Assignment)? Witness(Preskeleton skeleton, Conclusion conclusion, Binding assignment)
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

        // Role predicates bind the most, and comparisons of messages need the most bound.
        for (var stage = 0; stage < 3; stage++)
        {
            foreach (var atom in atoms)
            {
                if (stage == (atom is RoleAtom ? 0 : atom is RelationAtom { Relation: Relation.Equal or Relation.Component } ? 2 : 1))
                {
                    found = found.SelectMany(partial => Assignments(skeleton, atom, partial));
                }
            }
        }

        return found;
    }

    public static IEnumerable<Binding> Assignments(Preskeleton skeleton, Atom atom, Binding assignment) => atom switch
    {
        RoleAtom role => Instances(skeleton, role, assignment),
        AssumptionAtom assumption => Assumed(skeleton, assumption, assignment),
        RelationAtom { Relation: Relation.Equal or Relation.Component } comparison =>
            from first in Evaluate(skeleton, comparison.First, assignment)
            from second in Evaluate(skeleton, comparison.Second!, first.Assignment)
            from result in comparison.Relation == Relation.Equal ? Equate(second.Assignment, first.Value, second.Value) : Components(second.Assignment, first.Value, second.Value)
            select result,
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
            Relation.LeadsTo => step.IsState && skeleton.Precedes(first, second) && Holds(skeleton, Relation.CommPair, first, second),
            Relation.CommPair => step.IsOutbound && !skeleton.IsOutbound(second) && skeleton[first] == skeleton[second],
            Relation.SameLocn => step.IsState && Holds(skeleton, Relation.StateNode, second, second) && skeleton[first].Right.Left == skeleton[second].Right.Left,
            Relation.Trans => strand.Role.TransitionEnd(first.Index) is >= 0 and var end && end < strand.Length,
            Relation.StateNode => step.IsState,
            _ => step.IsOutbound == (relation == Relation.Xmit),
        };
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
                    (patterns[i], values[i]) = (atom.Arguments[i].Value, instance.Apply(atom.Arguments[i].Parameter.Term));
                    isPlain &= !SpeaksOfNodes(patterns[i]);
                }

                foreach (var result in isPlain ? located.Match(patterns, values) : new(MatchEvaluated(skeleton, patterns, values, located)))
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

    private static List<Binding> MatchEvaluated(Preskeleton skeleton, Term[] patterns, Term[] values, Binding assignment) =>
        [.. Evaluate(skeleton, Terms.Concatenation(patterns), assignment).SelectMany(found => found.Assignment.Match(found.Value, Terms.Concatenation(values)).ToList())];

    private static IEnumerable<Binding> Assumed(Preskeleton skeleton, AssumptionAtom atom, Binding assignment)
    {
        foreach (var (evaluated, pattern) in Evaluate(skeleton, atom.Term, assignment))
        {
            foreach (var assumption in skeleton.Assumptions)
            {
                if (assumption.Kind != atom.Kind || (atom.Origin is not null && assumption.Origin is null) || assumption.IsHidden)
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

                    foreach (var (located, _) in Locate(skeleton, atom.Origin, matched).Where(found => found.Node == assumption.Origin))
                    {
                        yield return located;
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

    private static List<Binding> Equate(Binding assignment, Term first, Term second) => assignment.Equate(first, second).ToList();

    private static IEnumerable<Binding> Components(Binding assignment, Term part, Term whole) =>
        assignment.Covers(whole) ? Flatten(assignment.Apply(whole)).SelectMany(candidate => assignment.Match(part, candidate).ToList()) : [];

    private static IEnumerable<Term> Flatten(Term term) => term.Kind == TermKind.Pair ? Flatten(term.Left).Concat(Flatten(term.Right)) : [term];

    /// <summary>
    /// The nodes that a node term can denote. <paramref name="likelyIndex"/> spares trying a free variable elsewhere.
    /// </summary>
    private static IEnumerable<(Binding Assignment, Node Node)> Locate(Preskeleton skeleton, Term term, Binding assignment, int likelyIndex = -1)
    {
        if (term is Variable variable)
        {
            if (assignment[variable] is { } value)
            {
                yield return (assignment, Node.Of(value));
                yield break;
            }

            likelyIndex = ReferenceEquals(variable.Sort, Sorts.AnyNodeOfStrand) ? 0 : likelyIndex;
            for (var s = 0; s < skeleton.Strands.Length; s++)
            {
                for (var i = 0; i < skeleton.Strands[s].Height && !skeleton.Strands[s].IsDisclosure; i++)
                {
                    if (likelyIndex < 0 || i == likelyIndex)
                    {
                        yield return (assignment.With(variable, new Node(s, i).ToTerm()), new Node(s, i));
                    }
                }
            }

            yield break;
        }

        foreach (var (located, anchor) in Locate(skeleton, term.Left, assignment))
        {
            var strand = skeleton.Strands[anchor.Strand];
            if (located.Apply(term.Right) is { Kind: TermKind.Position, Number: var index })
            {
                if (index < strand.Length)
                {
                    yield return (located, anchor with { Index = index });
                }

                continue;
            }

            for (var i = 0; i < strand.Height; i++)
            {
                yield return (located.With((Variable)term.Right, Terms.Position(i)), anchor with { Index = i });
            }
        }
    }

    /// <summary>
    /// Binds the nodes in a term. Each node term becomes its node, and each msgAt a new variable that the
    /// assignment binds, so that what is left is a plain pattern.
    /// </summary>
    private static IEnumerable<(Binding Assignment, Term Value)> Evaluate(Preskeleton skeleton, Term term, Binding assignment)
    {
        if (!SpeaksOfNodes(term))
        {
            return [(assignment, term)];
        }

        if (term.Sort.Kind == SortKind.Node)
        {
            return Locate(skeleton, term, assignment).Select(found => (found.Assignment, found.Node.ToTerm()));
        }

        if (term.Kind == TermKind.MessageAt)
        {
            return Locate(skeleton, term.Left, assignment).Select(found =>
            {
                var message = new Variable(MessageSlots + skeleton.NumberOf(found.Node), "message", Sorts.Message);
                return (found.Assignment.With(message, skeleton.EventAt(found.Node).Message), (Term)message);
            });
        }

        return from left in Evaluate(skeleton, term.Left, assignment)
               from right in term.Right is null ? [(left.Assignment, null!)] : Evaluate(skeleton, term.Right, left.Assignment)
               select (right.Assignment, term.With(left.Value, right.Value));
    }

    private static bool SpeaksOfNodes(Term term) => (term.Traits & TermTraits.NodeTerms) != 0;
}
