using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// Makes atoms true in a preskeleton, in each most general way, one conjunct after another: the construction of
/// section 5. This builds characteristic skeletons and applies rules. Every image of the preskeleton that satisfies the
/// atoms is an image of a result, unless <see cref="LeftOut"/> or <see cref="OpenOrigin"/> says otherwise.
/// </summary>
internal sealed class Imposition(ImmutableArray<Role> roles, Preskeleton start)
{
    private static readonly Term Unassigned = Terms.Tag("");

    /// <summary>Whether a new node may also lie on a strand that is already there.</summary>
    public bool ReusesStrands { get; init; }

    /// <summary>
    /// Whether to read a rule as CPSA does: one strand comes before another only from a transmission to a reception,
    /// no strand grows just to have the node that is named, and a new run is of the role that is named.
    /// </summary>
    public bool IsCausal { get; init; }

    /// <summary>Whether <see cref="IsCausal"/> made a difference.</summary>
    public bool LeftOut { get; private set; }

    /// <summary>A conjunct whose value a variable at its origin could hide, in ways that no result covers.</summary>
    public AssumptionAtom? OpenOrigin { get; private set; }

    /// <summary>The atom that could not be made true, after a call with no results.</summary>
    public Atom? Failed { get; private set; }

    /// <summary>The results, each with the values of the variables as its <see cref="Marks.Assignment"/>.</summary>
    public List<Preskeleton> Impose(ImmutableArray<Atom> atoms, Binding assignment)
    {
        var variables = atoms.SelectMany(atom => atom.Variables).Distinct().ToList();
        var values = new Term[variables.Select(variable => variable.Id + 1).DefaultIfEmpty(0).Max()];
        Array.Fill(values, Unassigned);
        var nextId = start.NextId;
        foreach (var variable in variables)
        {
            if (assignment.Covers(variable))
            {
                values[variable.Id] = assignment[variable]!;
            }
            else if (variable.Sort.Kind != SortKind.Node)
            {
                values[variable.Id] = variable.WithId(nextId++);
            }
        }

        var marks = start.Marks with { Assignment = new FormulaValues(values) };
        List<Preskeleton> results = [start with { Marks = marks, NextId = nextId }];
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
        RelationAtom { Relation: Relation.Prec or Relation.Trans } => 3,
        RelationAtom => 2,
        _ => 4,
    };

    private IEnumerable<Preskeleton> Impose(Preskeleton skeleton, Atom atom) => atom switch
    {
        RoleAtom role => Instantiate(skeleton, role),
        AssumptionAtom assumption => WithNodesOf(skeleton, atom).SelectMany(reached => Assume(reached, assumption)),
        _ => WithNodesOf(skeleton, atom).SelectMany(reached => Relate(reached, (RelationAtom)atom)),
    };

    /// <summary>The ways to lengthen strands until every node that an atom names by its position is there.</summary>
    private IEnumerable<Preskeleton> WithNodesOf(Preskeleton skeleton, Atom atom)
    {
        IEnumerable<Preskeleton> found = [skeleton];
        foreach (var at in atom.Terms.SelectMany(term => term.All()).Where(term => term.Kind == TermKind.At))
        {
            found = found.SelectMany(current => Reach(current, Node.Of(ValueOf(current, at))));
        }

        return found;
    }

    /// <summary>Adds a last strand for a role predicate, and merges it into each strand that it may be.</summary>
    private IEnumerable<Preskeleton> Instantiate(Preskeleton skeleton, RoleAtom atom)
    {
        var added = skeleton.Strands.Length;
        var subject = ValueOf(skeleton, atom.Node);
        var isLocated = subject.Kind == TermKind.Node;
        var hosts = isLocated ? HostOf(Node.Of(subject), atom) : PossibleHosts(skeleton, atom);
        foreach (var run in Runs(skeleton, atom))
        {
            var assigned = isLocated ? run : Assign(run, (Variable)atom.Node, new Node(added, atom.Height - 1));
            foreach (var result in hosts.SelectMany(host => assigned.Merge(host, added)))
            {
                yield return result;
            }
        }
    }

    private static List<int> HostOf(Node node, RoleAtom atom) => node.Index == atom.Height - 1 ? [node.Strand] : [];

    /// <summary>The strands on which a new node may lie: first the new strand itself.</summary>
    private List<int> PossibleHosts(Preskeleton skeleton, RoleAtom atom)
    {
        List<int> hosts = [skeleton.Strands.Length];
        for (var s = 0; ReusesStrands && s < skeleton.Strands.Length; s++)
        {
            var strand = skeleton.Strands[s];
            if (atom.Role.IsListener ? !strand.IsDisclosure : !strand.IsListener)
            {
                hosts.Add(s);
            }
        }

        return hosts;
    }

    /// <summary>The skeleton with one more strand, in each way that makes a role predicate true of it.</summary>
    private IEnumerable<Preskeleton> Runs(Preskeleton skeleton, RoleAtom atom)
    {
        var length = atom.Role.IsListener ? atom.Role.Length : atom.Height;
        Term[] parameters = [.. atom.Arguments.Select(argument => argument.Parameter.Term)];
        Term[] values = [.. atom.Arguments.Select(argument => ValueOf(skeleton, argument.Value))];
        foreach (var unifier in Unification.Unify(parameters, values, Substitution.Identity))
        {
            var placed = skeleton.Place(unifier, atom.Role, length);
            var runs = Lookalikes(skeleton, unifier, atom, length).Prepend(placed);
            foreach (var run in atom.NeedsOwnRun ? runs.SelectMany(run => OwnRuns.Demand(run, atom, roles)) : runs)
            {
                yield return run;
            }
        }
    }

    private static Preskeleton Assign(Preskeleton skeleton, Variable variable, Node node)
    {
        var assignment = skeleton.Marks.Assignment.With(variable, node.ToTerm());
        return skeleton with { Marks = skeleton.Marks with { Assignment = assignment } };
    }

    /// <summary>
    /// A rule is also satisfied by a run of another role that begins alike, or by another reading of this role's
    /// trace. That run does not make this one's assumptions.
    /// </summary>
    private List<Preskeleton> Lookalikes(Preskeleton skeleton, Substitution unifier, RoleAtom atom, int length)
    {
        var named = atom.Role;
        var assumes = named.Assumptions
            .Any(assumption => assumption.FromHeight <= length && assumption.Kind != AssumptionKind.PublicPowers);
        var others = ReusesStrands ? roles.Where(role => role.Length >= length && MayDiffer(role)).ToList() : [];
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
               where !ReferenceEquals(role, named) || IsExchanged(both)
               select both.Truncate(strand => strand == last ? 0 : both.Strands[strand].Length),
        ];
        LeftOut |= IsCausal && found.Count > 0;
        return IsCausal ? [] : found;

        bool MayDiffer(Role role) => ReferenceEquals(role, named)
            ? named.HasOtherReadings && !atom.NeedsOwnRun && (assumes || start.Marks.KeepsReadings)
            : assumes || start.Marks.KeepsReadings || !named.MayCover(role, length);

        bool IsExchanged(Preskeleton both) =>
            !Enumerable.SequenceEqual(both.Strands[last].Values, both.Strands[last + 1].Values);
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
        var sends = skeleton.Nodes.Where(node => node.Strand == first.Strand && skeleton.IsOutbound(node));
        var receptions = skeleton.Nodes.Where(node => node.Strand == second.Strand && !skeleton.IsOutbound(node));
        var next = sends.Where(node => node.Index >= first.Index).Take(1).ToList();
        var latest = receptions.Where(node => node.Index <= second.Index).TakeLast(1).ToList();
        LeftOut |= !next.Contains(first) || !latest.Contains(second);
        return next.Zip(latest, skeleton.Precede);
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
        if (atom.Kind == AssumptionKind.Ugen && Absence.MayMoveToOrigin(skeleton, term, origin))
        {
            OpenOrigin ??= atom;
        }

        if (Origination.FirstUse(atom.Kind, term, [skeleton[origin]]) == 0)
        {
            return [assumed];
        }

        // A part that an earlier event has too would use the value too soon.
        var earlier = skeleton.Strands[origin.Strand].Trace.Take(origin.Index).SelectMany(PartsOf);
        var parts = PartsOf(skeleton[origin]).Distinct().ToList();
        if (skeleton.IsOutbound(origin) && parts.Except(earlier).Any(MayHide))
        {
            OpenOrigin ??= atom;
        }

        var holders = Origination.Holders(atom.Kind, term);
        return parts.SelectMany(part => holders.SelectMany(holder => Equate(assumed, part, holder)));

        List<Term> PartsOf(Term message) => atom.Kind == AssumptionKind.Unq ? message.Ingredients() : message.All();

        bool MayHide(Term part) =>
            Origination.MayHide(atom.Kind, term, part) || Origination.MayBeMultiple(atom.Kind, term, part);
    }

    private IEnumerable<Preskeleton> Relate(Preskeleton skeleton, RelationAtom atom)
    {
        var (left, right) = (ValueOf(skeleton, atom.First), ValueOf(skeleton, atom.Second ?? atom.First));
        if (left.Kind != TermKind.Node)
        {
            return atom.Relation == Relation.Equal
                ? Equate(skeleton, left, right)
                : throw new ArgumentException($"{atom.Relation} cannot be made true of terms.");
        }

        var (first, second) = (Node.Of(left), Node.Of(right));
        return atom.Relation switch
        {
            Relation.Equal => first.Index == second.Index ? skeleton.Merge(first.Strand, second.Strand) : [],
            Relation.Prec => PrecedeStrictly(skeleton, first, second),
            var relation when Satisfaction.Holds(skeleton, relation, first, second) => [skeleton],
            var relation => Establish(skeleton, relation, first, second),
        };
    }

    /// <summary>The ways to make a relation hold of two nodes of which it does not yet.</summary>
    private IEnumerable<Preskeleton> Establish(Preskeleton skeleton, Relation relation, Node first, Node second)
    {
        var (one, other) = (skeleton.EventAt(first), skeleton.EventAt(second));
        var communicate = one.IsOutbound && !other.IsOutbound;
        return relation switch
        {
            Relation.Col => skeleton.Merge(first.Strand, second.Strand),
            Relation.Preceq => [skeleton.Precede(first, second)],
            Relation.LeadsTo =>
                communicate && one.IsState ? Equate(skeleton.Precede(first, second), one.Term, other.Term) : [],
            Relation.CommPair => communicate ? Equate(skeleton, one.Term, other.Term) : [],
            Relation.SameLocn => one.IsState && other.IsState ? Equate(skeleton, one.Channel!, other.Channel!) : [],
            Relation.Trans => one.IsState ? AsTransition(skeleton, first) : [],

            // No refinement changes the kind of an event.
            Relation.StateNode or Relation.Xmit or Relation.Rcv => [],

            // There is no default, since a relation that gave no case here would make its goals vacuous.
            Relation.Equal or Relation.Prec or Relation.Component or Relation.OwnRun =>
                throw new ArgumentException($"{relation} is made true before this."),
        };
    }

    /// <summary>A load is a transition once its run has stored, along its own role or a look-alike.</summary>
    private IEnumerable<Preskeleton> AsTransition(Preskeleton skeleton, Node load)
    {
        var strand = skeleton.Strands[load.Strand];
        var recast =
            from role in roles
            where role.Length >= strand.Length && LengthIn(role) > 0 && LengthIn(role) <= strand.Length
            from unifier in strand.Overlay(role, strand.Length, Substitution.Identity).ToList()
            select skeleton.Place(unifier, role, strand.Length, load.Strand, replaces: true);
        return Lengthen(skeleton, load.Strand, LengthIn).Concat(recast);

        int LengthIn(Role role) => load.Index < role.Length ? role.TransitionEnd(load.Index) + 1 : 0;
    }

    private IEnumerable<Preskeleton> PrecedeStrictly(Preskeleton skeleton, Node first, Node second)
    {
        if (IsCausal && first.Strand != second.Strand)
        {
            return skeleton.Precedes(first, second) ? [skeleton] : PrecedeCausally(skeleton, first, second);
        }

        var ordered = skeleton.Precede(first, second);
        var mayBecomeOne = first.Index == second.Index
            && skeleton.EventAt(first).Direction == skeleton.EventAt(second).Direction;
        if (!mayBecomeOne)
        {
            return [ordered];
        }

        // The order lets ordered nodes become one, so a strict edge between nodes that could must forbid it.
        var distinct = Terms.Tuple(Assumption.Distinct, [first.ToTerm(), second.ToTerm()]);
        return [ordered.Assume(new Assumption(AssumptionKind.Fact, distinct))];
    }

    private static IEnumerable<Preskeleton> Equate(Preskeleton skeleton, Term left, Term right) =>
        Unification.Unify(left, right).ToList().Select(skeleton.Substitute);

    /// <summary>What a term of the formula denotes under the skeleton's assignment.</summary>
    private static Term ValueOf(Preskeleton skeleton, Term term)
    {
        if (term.Kind == TermKind.At)
        {
            var strand = Node.Of(ValueOf(skeleton, term.Left)).Strand;
            var position = ValueOf(skeleton, term.Right).Number;
            return new Node(strand, position).ToTerm();
        }

        var hasNodesInside = (term.Traits & TermTraits.NodeTerms) != 0 && term.Left is not null;
        return hasNodesInside
            ? term.With(ValueOf(skeleton, term.Left!), term.Right is null ? null : ValueOf(skeleton, term.Right))
            : term.Replace(variable => skeleton.Marks.Assignment[variable]);
    }
}
