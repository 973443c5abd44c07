using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Design;

/// <summary>
/// Says what a shape adds to its hypothesis, as a disjunct in which no conjunct follows from the others.
/// </summary>
internal sealed class ShapeFormula
{
    private readonly Preskeleton _shape;
    private readonly NewVariables _newVariables;

    /// <summary>For a variable or node of the shape, the formula's variable that stands for it.</summary>
    private readonly Dictionary<Term, Variable> _names = [];

    private ShapeFormula(Preskeleton shape, NewVariables newVariables) =>
        (_shape, _newVariables) = (shape, newVariables);

    public static Disjunct Of(
        Interpretation shape,
        Claim hypothesis,
        ImmutableArray<Role> roles,
        NewVariables newVariables,
        CancellationToken cancellation)
    {
        var universals = hypothesis.Variables.ToList();
        var all = new ShapeFormula(shape.Skeleton, newVariables).Conjuncts(universals, shape.Assignment);
        newVariables.EndScope();

        // A role predicate that brings in a new node stays, since the other conjuncts speak of that node.
        var kept = all.ToList();
        foreach (var atom in all.Where(atom => atom is not RoleAtom run || universals.Contains(run.Node)))
        {
            cancellation.ThrowIfCancellationRequested();
            var rest = kept.FindAll(other => !ReferenceEquals(other, atom));
            if (CharacteristicSkeleton.Of(new Claim([.. hypothesis.Atoms, .. rest]), roles).Cases.All(SaysAll))
            {
                kept = rest;
            }
        }

        var conjuncts = kept.ConvertAll(atom => atom is RoleAtom run ? WithoutIdleArguments(run) : atom);
        var existentials = conjuncts.SelectMany(atom => atom.Variables).Except(universals);
        return new Disjunct([.. existentials.OrderBy(variable => variable.Sort != Sorts.Node)], [.. conjuncts]);

        bool SaysAll(Interpretation weaker)
        {
            var given = Binding.Of(universals.Select(variable => (variable, weaker.Assignment[variable]!)));
            return Satisfaction.Assignments(weaker.Skeleton, all, given).Any();
        }

        RoleAtom WithoutIdleArguments(RoleAtom run) => run with
        {
            Arguments = run.Arguments.RemoveAll(argument =>
                IsGiven(run, argument, hypothesis) || IsUnused(run, argument, kept, hypothesis)),
        };
    }

    /// <summary>Whether the hypothesis already gives the run this argument.</summary>
    private static bool IsGiven(RoleAtom run, RoleArgument argument, Claim hypothesis) => hypothesis.Atoms
        .OfType<RoleAtom>()
        .Where(given => given.Node == run.Node && ReferenceEquals(given.Role, run.Role))
        .SelectMany(given => given.Arguments)
        .Any(other => other.Parameter.Name == argument.Parameter.Name && other.Value == argument.Value);

    /// <summary>
    /// Whether the argument is a value that is used nowhere else. A new run keeps its names, since whom it is with is
    /// the news.
    /// </summary>
    private static bool IsUnused(RoleAtom run, RoleArgument argument, List<Atom> conjuncts, Claim hypothesis)
    {
        if (argument.Value is not Variable value || value.Sort != argument.Parameter.Term.Sort || run.Role.IsListener)
        {
            return false;
        }

        var isNews = value.Sort == Sorts.Name && !hypothesis.Variables.Contains(run.Node);
        var terms = conjuncts.Concat(hypothesis.Atoms).SelectMany(atom => atom.Terms);
        return !isNews && terms.Count(term => term.Mentions(value)) == 1;
    }

    /// <summary>
    /// All that the shape shows, over the hypothesis's variables where they serve and new ones elsewhere.
    /// </summary>
    private ImmutableArray<Atom> Conjuncts(List<Variable> universals, Binding assignment)
    {
        var unnamed = universals.FindAll(variable => !TryName(assignment[variable], variable));
        var description = Description.Of(_shape).Atoms
            .Select(atom => atom.Map(Locate))
            .OrderBy(Time)
            .Select(atom => Plainly(atom.Map(Translate)))
            .ToList();
        var sameStrand =
            from variable in universals.Except(unnamed)
            where variable.Sort == Sorts.Node
            let tip = Translate(Tip(Node.Of(assignment[variable]!).Strand).ToTerm())
            where tip != variable
            select new RelationAtom(Relation.Col, variable, tip);
        var equations = unnamed.Select(variable =>
            new RelationAtom(Relation.Equal, variable, Translate(assignment[variable]!)));
        var others = description.Where(atom => atom is not RoleAtom);
        return [.. description.OfType<RoleAtom>(), .. sameStrand, .. others, .. equations];
    }

    /// <summary>Lets a variable of the hypothesis stand for its value, if that is plain and has no name yet.</summary>
    private bool TryName(Term? value, Variable variable) =>
        value is { Kind: TermKind.Variable or TermKind.Node }
        && value.Sort == variable.Sort
        && _names.TryAdd(value, variable);

    // A description uses Prec only between nodes that cannot be one, and there it means the same as the paper's Preceq.
    private static Atom Plainly(Atom atom) =>
        atom is RelationAtom { Relation: Relation.Prec } edge ? edge with { Relation = Relation.Preceq } : atom;

    /// <summary>Puts the edges after the strands in the order in which they happen, and the assumptions last.</summary>
    private int Time(Atom atom) => atom switch
    {
        RoleAtom => -1,
        RelationAtom edge => _shape.Order.PredecessorCount(_shape.NumberOf(Node.Of(edge.Second!))),
        _ => int.MaxValue,
    };

    private Node Tip(int strand) => new(strand, _shape.Strands[strand].Height - 1);

    /// <summary>Replaces the node terms of a description by the nodes themselves. A listener has only one.</summary>
    private Term Locate(Term term) => term switch
    {
        _ when (term.Traits & TermTraits.NodeTerms) == 0 => term,
        Variable tip => Tip(tip.Id - _shape.NextId).ToTerm(),
        { Kind: TermKind.At } when Node.Of(Locate(term.Left)) is var tip =>
            (tip with { Index = Math.Min(term.Right.Number, tip.Index) }).ToTerm(),
        _ => term.With(Locate(term.Left), term.Right is null ? null : Locate(term.Right)),
    };

    private Term Translate(Term term)
    {
        if (_names.TryGetValue(term, out var known))
        {
            return known;
        }

        if (term.Kind == TermKind.Node)
        {
            var node = Node.Of(term);
            return node == Tip(node.Strand)
                ? _names[term] = _newVariables.Like("m", Sorts.Node)
                : Terms.At(Translate(Tip(node.Strand).ToTerm()), Terms.Position(node.Index));
        }

        return term switch
        {
            Variable variable => _names[term] = _newVariables.Like(variable.Name, variable.Sort),
            _ when (term.Traits & TermTraits.Nodes) == 0 => term.Replace(Translate),
            _ => term.With(Translate(term.Left), term.Right is null ? null : Translate(term.Right)),
        };
    }
}
