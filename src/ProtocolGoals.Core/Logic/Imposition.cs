using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// Makes atoms true in a preskeleton, in each most general way, one conjunct after another. This builds characteristic
/// skeletons and applies rules. The values of the variables travel as marks, after the preskeleton's own.
/// </summary>
internal sealed class Imposition
{
    private static readonly Term Unassigned = Terms.Tag("");

    private readonly ImmutableArray<Role> _roles;
    private readonly int _firstMark;
    private readonly bool _reuseStrands;

    private Imposition(ImmutableArray<Role> roles, int firstMark, bool reuseStrands) => (_roles, _firstMark, _reuseStrands) = (roles, firstMark, reuseStrands);

    /// <summary>
    /// The results, each with one more mark for every variable number up to the atoms' highest. With
    /// <paramref name="reuseStrands"/>, a new node may also lie on a strand that is already there.
    /// <paramref name="failed"/> is the first atom that could not be made true.
    /// </summary>
    public static List<Preskeleton> Impose(
        Preskeleton skeleton, ImmutableArray<Atom> atoms, Binding assignment, ImmutableArray<Role> roles, bool reuseStrands, out Atom? failed)
    {
        var variables = atoms.SelectMany(atom => atom.Variables).Distinct().ToList();
        var values = new Term[variables.Select(variable => variable.Id + 1).DefaultIfEmpty(0).Max()];
        Array.Fill(values, Unassigned);
        var nextId = skeleton.NextId;
        foreach (var variable in variables)
        {
            values[variable.Id] = assignment.Covers(variable) ? assignment[variable]!
                : variable.Sort.Kind == SortKind.Node ? Unassigned
                : variable.WithId(nextId++);
        }

        var imposition = new Imposition(roles, skeleton.Marks.Length, reuseStrands);
        List<Preskeleton> results = [skeleton with { Marks = [.. skeleton.Marks, .. values], NextId = nextId }];
        foreach (var atom in atoms.OrderBy(Stage))
        {
            results = [.. results.SelectMany(result => imposition.Impose(result, atom))];
            if (results.Count == 0)
            {
                failed = atom;
                return results;
            }
        }

        failed = null;
        return results;
    }

    // Nodes must exist before anything is said of them, and origins are read off the messages once those are final.
    private static int Stage(Atom atom) => atom switch
    {
        RoleAtom role => role.Node is Variable ? 0 : 1,
        RelationAtom { Relation: Relation.Prec } => 3,
        RelationAtom => 2,
        _ => 4,
    };

    private IEnumerable<Preskeleton> Impose(Preskeleton skeleton, Atom atom) => atom is RoleAtom role
        ? Instantiate(skeleton, role)
        : atom.Terms.SelectMany(term => term.All()).Where(term => term.Kind == TermKind.At)
            .Aggregate<Term, IEnumerable<Preskeleton>>([skeleton], (found, at) => found.SelectMany(current => Reach(current, Node.Of(ValueOf(current, at)))))
            .SelectMany(reached => atom is AssumptionAtom assumption ? Assume(reached, assumption) : Relate(reached, (RelationAtom)atom));

    private IEnumerable<Preskeleton> Instantiate(Preskeleton skeleton, RoleAtom atom)
    {
        var subject = ValueOf(skeleton, atom.Node);
        var length = atom.Role.IsListener ? atom.Role.Length : atom.Height;
        IEnumerable<int?> places = subject.Kind == TermKind.Node
            ? Node.Of(subject).Index == atom.Height - 1 ? [Node.Of(subject).Strand] : []
            : [null, .. Enumerable.Range(0, _reuseStrands ? skeleton.Strands.Length : 0).Where(s => !skeleton.Strands[s].IsDisclosure)];
        Term[] parameters = [.. atom.Arguments.Select(argument => argument.Parameter.Term)];
        Term[] values = [.. atom.Arguments.Select(argument => ValueOf(skeleton, argument.Value))];
        foreach (var unifier in Unification.Unify(parameters, values, Substitution.Identity))
        {
            // The strand is added, and merged into the one that it must be if there is one.
            var added = skeleton.Place(unifier, atom.Role, length);
            var last = skeleton.Strands.Length;
            if (subject.Kind != TermKind.Node)
            {
                Term[] marks = [.. added.Marks];
                marks[_firstMark + ((Variable)atom.Node).Id] = new Node(last, atom.Height - 1).ToTerm();
                added = added with { Marks = marks };
            }

            foreach (var result in places.SelectMany(place => added.Merge(place ?? last, last)))
            {
                yield return result;
            }
        }
    }

    /// <summary>Lengthens a strand, along any role that it can be an instance of, until it has the node.</summary>
    private IEnumerable<Preskeleton> Reach(Preskeleton skeleton, Node node) => node.Index < skeleton.Strands[node.Strand].Length
        ? [skeleton]
        : Lengthen(skeleton, node.Strand, role => node.Index < role.Length ? node.Index + 1 : 0);

    private IEnumerable<Preskeleton> Lengthen(Preskeleton skeleton, int strand, Func<Role, int> lengthIn) =>
        from role in _roles
        let length = lengthIn(role)
        where length > skeleton.Strands[strand].Length && !skeleton.Strands[strand].IsListener
        from unifier in skeleton.Strands[strand].Overlay(role, length, Substitution.Identity).ToList()
        select skeleton.Place(unifier, role, length, strand);

    private IEnumerable<Preskeleton> Assume(Preskeleton skeleton, AssumptionAtom atom)
    {
        var term = ValueOf(skeleton, atom.Term);
        if (atom.Origin is null)
        {
            return [skeleton.Assume(new Assumption(atom.Kind, term))];
        }

        var origin = Node.Of(ValueOf(skeleton, atom.Origin));
        var assumed = skeleton.Assume(new Assumption(atom.Kind, term, origin));
        var parts = atom.Kind == AssumptionKind.Unq ? skeleton[origin].Ingredients() : skeleton[origin].All();
        return Origination.FirstUse(atom.Kind, term, [skeleton[origin]]) == 0 ? [assumed] : parts.Distinct().SelectMany(part => Equate(assumed, part, term));
    }

    private IEnumerable<Preskeleton> Relate(Preskeleton skeleton, RelationAtom atom)
    {
        var (left, right) = (ValueOf(skeleton, atom.First), ValueOf(skeleton, atom.Second ?? atom.First));
        if (left.Kind != TermKind.Node)
        {
            return Equate(skeleton, left, right);
        }

        var (first, second) = (Node.Of(left), Node.Of(right));
        var (one, other) = (skeleton.EventAt(first), skeleton.EventAt(second));
        var communicate = one.IsOutbound && !other.IsOutbound;
        return atom.Relation switch
        {
            Relation.Equal => first.Index == second.Index ? skeleton.Merge(first.Strand, second.Strand) : [],
            _ when Satisfaction.Holds(skeleton, atom.Relation, first, second) && atom.Relation != Relation.Prec => [skeleton],
            Relation.Col => skeleton.Merge(first.Strand, second.Strand),
            Relation.Preceq => [skeleton.Precede(first, second)],

            // The order lets ordered nodes become one, so a strict edge between nodes that could must forbid it.
            Relation.Prec when first.Index == second.Index && one.Direction == other.Direction =>
                [skeleton.Precede(first, second).Assume(new Assumption(AssumptionKind.Fact, Terms.Tuple(Assumption.Distinct, [left, right])))],
            Relation.Prec => [skeleton.Precede(first, second)],
            Relation.LeadsTo when communicate && one.IsState => Equate(skeleton.Precede(first, second), one.Term, other.Term),
            Relation.CommPair when communicate => Equate(skeleton, one.Term, other.Term),
            Relation.SameLocn when one.IsState && other.IsState => Equate(skeleton, one.Channel!, other.Channel!),
            Relation.Trans when one.IsState => Lengthen(skeleton, first.Strand, role => first.Index < role.Length ? role.TransitionEnd(first.Index) + 1 : 0),
            _ => [],
        };
    }

    private static IEnumerable<Preskeleton> Equate(Preskeleton skeleton, Term left, Term right) =>
        Unification.Unify(left, right).ToList().Select(skeleton.Substitute);

    private Term ValueOf(Preskeleton skeleton, Term term) => term.Kind switch
    {
        TermKind.At => (Node.Of(ValueOf(skeleton, term.Left)) with { Index = ValueOf(skeleton, term.Right).Number }).ToTerm(),
        _ when (term.Traits & TermTraits.NodeTerms) != 0 && term.Left is not null =>
            term.With(ValueOf(skeleton, term.Left), term.Right is null ? null : ValueOf(skeleton, term.Right)),
        _ => term.Replace(variable => skeleton.Marks[_firstMark + variable.Id]),
    };
}
