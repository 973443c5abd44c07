using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// Makes atoms true in a preskeleton, in each most general way, one conjunct after another. This builds characteristic
/// skeletons and applies rules. The values of the variables travel as marks, after the preskeleton's own.
/// </summary>
internal sealed class Imposition(ImmutableArray<Role> roles, Preskeleton start)
{
    private static readonly Term Unassigned = Terms.Tag("");

    private readonly int _firstMark = start.Marks.Length;

    /// <summary>Whether a new node may also lie on a strand that is already there.</summary>
    public bool ReusesStrands { get; init; }

    /// <summary>
    /// Whether to read a rule as CPSA does: one strand comes before another only from a transmission to a reception,
    /// no strand grows just to have the node that is named, and a new run is of the role that is named.
    /// </summary>
    public bool IsCausal { get; init; }

    /// <summary>Whether <see cref="IsCausal"/> made a difference.</summary>
    public bool LeftOut { get; private set; }

    /// <summary>The atom that could not be made true, after a call with no results.</summary>
    public Atom? Failed { get; private set; }

    /// <summary>The results, each with one more mark for every variable number up to the atoms' highest.</summary>
    public List<Preskeleton> Impose(ImmutableArray<Atom> atoms, Binding assignment)
    {
        var variables = atoms.SelectMany(atom => atom.Variables).Distinct().ToList();
        var values = new Term[variables.Select(variable => variable.Id + 1).DefaultIfEmpty(0).Max()];
        Array.Fill(values, Unassigned);
        var nextId = start.NextId;
        foreach (var variable in variables)
        {
            values[variable.Id] = assignment.Covers(variable) ? assignment[variable]!
                : variable.Sort.Kind == SortKind.Node ? Unassigned
                : variable.WithId(nextId++);
        }

        List<Preskeleton> results = [start with { Marks = [.. start.Marks, .. values], NextId = nextId }];
        foreach (var atom in atoms.OrderBy(Stage).TakeWhile(_ => results.Count > 0))
        {
            results = [.. results.SelectMany(result => Impose(result, atom))];
            Failed = atom;
        }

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
            : [null, .. Enumerable.Range(0, ReusesStrands ? skeleton.Strands.Length : 0).Where(MayHost)];
        Term[] parameters = [.. atom.Arguments.Select(argument => argument.Parameter.Term)];
        Term[] values = [.. atom.Arguments.Select(argument => ValueOf(skeleton, argument.Value))];
        var last = skeleton.Strands.Length;
        foreach (var unifier in Unification.Unify(parameters, values, Substitution.Identity))
        {
            // The strand is added, and merged into the one that it must be if there is one.
            var placed = skeleton.Place(unifier, atom.Role, length);
            var runs = atom.NeedsOwnRun
                ? Lookalikes(skeleton, unifier, atom.Role, length).Prepend(placed).SelectMany(run => AsOwn(run, atom))
                : Lookalikes(skeleton, unifier, atom.Role, length).Prepend(placed);
            foreach (var added in runs)
            {
                Term[] marks = [.. added.Marks];
                if (subject.Kind != TermKind.Node)
                {
                    marks[_firstMark + ((Variable)atom.Node).Id] = new Node(last, atom.Height - 1).ToTerm();
                }

                foreach (var result in places.SelectMany(place => (added with { Marks = marks }).Merge(place ?? last, last)))
                {
                    yield return result;
                }
            }
        }

        bool MayHost(int s) =>
            atom.Role.IsListener ? !skeleton.Strands[s].IsDisclosure : !skeleton.Strands[s].IsListener;
    }

    /// <summary>Demands that the last strand stays a run of the predicate's own party, if it is one now.</summary>
    private static IEnumerable<Preskeleton> AsOwn(Preskeleton skeleton, RoleAtom atom)
    {
        var (strand, start) = (skeleton.Strands[^1], new Node(skeleton.Strands.Length - 1, 0));
        var owner = atom.Role.Given.Where(variable => variable == atom.Role.Definition.Self);
        var kept = owner.Union(atom.UnshownParameters)
            .Select(variable => strand.Role.GivenLike(variable))
            .ToList();
        if (!atom.Role.HasOwnerOf(strand.Role) || kept.Contains(null))
        {
            return [];
        }

        var demands = kept.Select(given => Recasting.Demand(strand.Role, given!, start, strand.ValueOf(given!)));
        return [demands.Aggregate(skeleton, Refinement.Assume)];
    }

    /// <summary>
    /// A rule is also satisfied by a run of another role that begins alike, and that run does not make this role's
    /// assumptions.
    /// </summary>
    private List<Preskeleton> Lookalikes(Preskeleton skeleton, Substitution unifier, Role named, int length)
    {
        var assumes = named.Assumptions
            .Any(assumption => assumption.FromHeight <= length && assumption.Kind != AssumptionKind.PublicPowers);
        var others = ReusesStrands
            ? roles.Where(role => !ReferenceEquals(role, named) && role.Length >= length && MayDiffer(role)).ToList()
            : [];
        if (others.Count == 0)
        {
            return [];
        }

        var (bare, last) = (skeleton.Place(unifier, named, length, inherits: false), skeleton.Strands.Length);
        List<Preskeleton> found =
        [
            .. from role in others
               from overlay in bare.Strands[last].Overlay(role, length, Substitution.Identity).ToList()
               let both = bare.Place(overlay, role, length)
               select both.Truncate(strand => strand == last ? 0 : both.Strands[strand].Length),
        ];
        LeftOut |= IsCausal && found.Count > 0;
        return IsCausal ? [] : found;

        bool MayDiffer(Role role) => assumes || !named.MayCover(role, length);
    }

    /// <summary>Lengthens a strand, along any role that it can be an instance of, until it has the node.</summary>
    private IEnumerable<Preskeleton> Reach(Preskeleton skeleton, Node node)
    {
        if (node.Index < skeleton.Strands[node.Strand].Length)
        {
            return [skeleton];
        }

        LeftOut |= IsCausal;
        return IsCausal ? [] : Lengthen(skeleton, node.Strand, role => node.Index < role.Length ? node.Index + 1 : 0);
    }

    /// <summary>
    /// Orders the next transmission of one strand before the latest reception of the other, if there are such.
    /// </summary>
    private IEnumerable<Preskeleton> PrecedeCausally(Preskeleton skeleton, Node first, Node second)
    {
        var sends = skeleton.Nodes.Where(node => node.Strand == first.Strand && node.Index >= first.Index && skeleton.IsOutbound(node)).Take(1).ToList();
        var receptions = skeleton.Nodes.Where(node => node.Strand == second.Strand && node.Index <= second.Index && !skeleton.IsOutbound(node)).TakeLast(1).ToList();
        LeftOut |= !sends.Contains(first) || !receptions.Contains(second);
        return sends.Zip(receptions, skeleton.Precede);
    }

    private IEnumerable<Preskeleton> Lengthen(Preskeleton skeleton, int strand, Func<Role, int> lengthIn) =>
        from role in roles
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
        if (Origination.FirstUse(atom.Kind, term, [skeleton[origin]]) == 0)
        {
            return [assumed];
        }

        // A key pair is generated as a whole, so either half will do.
        Term[] halves = atom.Kind == AssumptionKind.Unq ? [term] : [term, Terms.Inverse(term)];
        return parts.Distinct().SelectMany(part => halves.Distinct().SelectMany(half => Equate(assumed, part, half)));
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
            Relation.Prec when IsCausal && first.Strand != second.Strand =>
                skeleton.Precedes(first, second) ? [skeleton] : PrecedeCausally(skeleton, first, second),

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
