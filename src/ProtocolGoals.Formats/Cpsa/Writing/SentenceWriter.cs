using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// A sentence in CPSA's goal language, and the entries of the note that says what that language cannot.
/// </summary>
/// <param name="Obstacle">Why CPSA itself would refuse the form, if it would.</param>
internal sealed record WrittenSentence(SList Form, List<SList> Notes, string? Obstacle);

/// <summary>
/// Writes a sentence in CPSA's goal language. That has no reflexive order, so one atom may become several alternatives,
/// and none if it is false outright. Each alternative is a list of CPSA's atoms.
/// </summary>
internal sealed class SentenceWriter
{
    private readonly Lexicon _lexicon;
    private readonly Sentence _sentence;
    private readonly Places _places;
    private readonly TermWriter _terms;
    private string? _obstacle;

    private SentenceWriter(Sentence sentence, Lexicon lexicon)
    {
        (_sentence, _lexicon, _places) = (sentence, lexicon, new Places(sentence));
        var inOrder = sentence.Hypothesis.Variables.OrderBy(variable => variable.Id < 0 ? int.MaxValue : variable.Id);
        _terms = new TermWriter(lexicon, inOrder);
    }

    private static List<SList[]> True => [[]];

    private static List<SList[]> False => [];

    /// <summary>Sentences that together say the same: one for each way in which the hypothesis can hold.</summary>
    public static List<WrittenSentence> Write(Sentence sentence, Lexicon lexicon) =>
        [.. PlainSentence.Of(sentence).SelectMany(plain => new SentenceWriter(plain, lexicon).Write())];

    private List<WrittenSentence> Write()
    {
        var hypotheses = Alternatives(_sentence.Hypothesis.Atoms);
        List<SList> notes = [.. OwnRuns(_sentence.Hypothesis.Atoms)];
        List<SExpression> disjuncts = [];
        foreach (var disjunct in _sentence.Conclusion.Disjuncts)
        {
            foreach (var alternative in Write(disjunct))
            {
                disjuncts.Add(alternative);
                notes.AddRange(OwnRuns(disjunct.Atoms, disjuncts.Count));
            }
        }

        var conclusion = disjuncts switch
        {
            [] => SList.Of("false"),
            [var only] => only,
            _ => SList.Of(["or", .. disjuncts]),
        };
        return hypotheses.ConvertAll(hypothesis =>
        {
            var variables = Declare(_sentence.Hypothesis.Variables, [.. hypothesis, conclusion]);
            if (variables.ToString() != Declare(_sentence.Hypothesis.Variables, hypothesis).ToString())
            {
                throw Lexicon.Inexpressible(
                    "CPSA cannot speak of every node of a run at once. "
                        + "Give each node of the hypothesis a role predicate.");
            }

            var implication = SList.Of("implies", Conjunction(hypothesis), conclusion);
            return new WrittenSentence(SList.Of("forall", variables, implication), notes, _obstacle);
        });
    }

    private List<SExpression> Write(Disjunct disjunct)
    {
        _places.Locate(disjunct.Atoms, disjunct.Existentials);
        return Alternatives(disjunct.Atoms).ConvertAll<SExpression>(atoms =>
            Declare(disjunct.Existentials, atoms) is { Items.IsEmpty: false } declarations
                ? SList.Of("exists", declarations, Conjunction(atoms))
                : Conjunction(atoms));
    }

    /// <param name="place">Nothing for the hypothesis, or the number of a case of the conclusion.</param>
    private IEnumerable<SList> OwnRuns(ImmutableArray<Atom> atoms, params ImmutableArray<SExpression> place) => (
        from atom in atoms.OfType<RoleAtom>()
        where atom.IsOwn
        select SList.Of([ExtensionNotes.OwnRun, RoleOf(atom.Role), Write(_places.Of(atom.Node).Strand), .. place]))
        .DistinctBy(note => note.ToString());

    private static SList Conjunction(SList[] atoms) => atoms is [var only] ? only : SList.Of(["and", .. atoms]);

    /// <summary>
    /// Declares those of the variables, and of the positions of those that are nodes, that the text uses: CPSA refuses
    /// any other.
    /// </summary>
    private SList Declare(IEnumerable<Variable> bound, IEnumerable<SExpression> text)
    {
        var used = text.SelectMany(SymbolsIn).ToHashSet();
        var variables = bound.SelectMany(WithIndex).Where(variable => used.Contains(_terms.NameOf(variable)));
        return new SList([.. _terms.DeclareBySort(variables)]);

        Variable[] WithIndex(Variable variable) =>
            variable.Sort == Sorts.Node && _places.Of(variable).Index is Variable index
                ? [variable, index]
                : [variable];

        static IEnumerable<string> SymbolsIn(SExpression expression) => expression switch
        {
            SSymbol symbol => [symbol.Name],
            SList { Head: "fact" } fact => fact.Items[2..].SelectMany(SymbolsIn),
            SList { Head: "exists" } exists => SymbolsIn(exists.Items[2]),
            SList list => list.Arguments.SelectMany(SymbolsIn),
            _ => [],
        };
    }

    private List<SList[]> Alternatives(ImmutableArray<Atom> atoms)
    {
        RefuseTwoReadings(atoms);

        // CPSA wants each variable bound by a role predicate or a fact before it is used, and makes a strand of every
        // height that it is given.
        var heights =
            from atom in atoms.OfType<RoleAtom>()
            group atom.Height by (_places.Of(atom.Node).Strand, atom.Role) into run
            select SList.Of("p", RoleOf(run.Key.Role), Write(run.Key.Strand), run.Max());
        List<SList[]> found = [[.. heights]];
        foreach (var atom in atoms.OrderBy(BindersFirst))
        {
            found = Both(found, Write(atom));
            if (found.Count > InputLimits.Disjuncts)
            {
                throw Lexicon.Inexpressible(
                    $"CPSA has no Preceq, and spelling out its cases takes more than {InputLimits.Disjuncts} "
                        + "alternatives. Use Prec where nodes differ.");
            }
        }

        return found.ConvertAll(alternative => alternative.DistinctBy(atom => atom.ToString()).ToArray());
    }

    /// <summary>CPSA's predicates of one role and strand all speak of the same values of its parameters.</summary>
    private void RefuseTwoReadings(ImmutableArray<Atom> atoms)
    {
        foreach (var run in atoms.OfType<RoleAtom>().GroupBy(atom => (_places.Of(atom.Node).Strand, atom.Role)))
        {
            var mayDiffer = run.Key.Role.HasOtherReadings || run.Any(atom => atom.NeedsOwnRun);
            if (mayDiffer && !run.Any(strongest => run.All(other => Implies(strongest, other))))
            {
                throw Lexicon.Inexpressible(
                    $"Two predicates of {run.Key.Role} may read one run in two ways, and CPSA's formulas cannot. "
                        + "Give the higher one all the arguments, and OwnRun if the other is about an own run.");
            }
        }

        static bool Implies(RoleAtom one, RoleAtom other) =>
            one.Height >= other.Height
            && (one.NeedsOwnRun || !other.NeedsOwnRun)
            && !other.Arguments.Except(one.Arguments).Any();
    }

    private static int BindersFirst(Atom atom) => atom switch
    {
        RoleAtom => 0,
        AssumptionAtom { Kind: AssumptionKind.Fact } => 1,
        _ => 2,
    };

    private static List<SList[]> Both(List<SList[]> first, List<SList[]> second) =>
        [.. from one in first from other in second select (SList[])[.. one, .. other]];

    private static List<SList[]> Only(params ImmutableArray<SExpression> atom) => [[new SList(atom)]];

    private List<SList[]> Write(Atom atom) => atom switch
    {
        RoleAtom role => Write(role),
        AssumptionAtom { Kind: AssumptionKind.Fact, Term: { Symbol: Assumption.Distinct, Number: 2 } fact }
            when fact.Parts().TrueForAll(part => part.Sort == Sorts.Node) =>
            Both(AllExist(fact.Parts()), Differ(_places.Of(fact.Left.Left), _places.Of(fact.Left.Right))),
        AssumptionAtom { Kind: AssumptionKind.Fact } fact => Only(["fact", .. _terms.Fact(fact.Term, StrandOf)]),
        AssumptionAtom { Origin: null } assumption => Only(PredicateOf(assumption), Write(assumption.Term)),
        AssumptionAtom assumption =>
            Only([$"{PredicateOf(assumption)}-at", Write(assumption.Term), .. Write(_places.Of(assumption.Origin))]),
        RelationAtom relation when relation.First.Sort == Sorts.Node => Relate(relation),
        RelationAtom { Relation: Relation.Component } part => Only("component", Write(part.First), Write(part.Second!)),
        RelationAtom { Relation: Relation.Equal } equation => Equal(equation.First, equation.Second!),
        _ => throw Lexicon.Inexpressible($"CPSA's formulas have no way to say {atom}."),
    };

    private List<SList[]> Write(RoleAtom atom)
    {
        var (strand, index) = _places.Of(atom.Node);
        SList[] parameters = [.. atom.Arguments.Select(ParameterPredicate)];
        return Both([parameters], Equal(index, Terms.Position(atom.Height - 1)));

        SList ParameterPredicate(RoleArgument argument)
        {
            var name = new SString(_lexicon.ParameterName(atom.Role, (Variable)argument.Parameter.Term));
            return SList.Of("p", RoleOf(atom.Role), name, Write(strand), Write(argument.Value));
        }
    }

    private List<SList[]> Relate(RelationAtom atom)
    {
        var (first, second) = (_places.Of(atom.First), _places.Of(atom.Second ?? atom.First));
        var related = Relate(atom.Relation, first, second);
        var isOnOneStrand = first.Strand == second.Strand;
        var showsBothNodes = atom.Relation switch
        {
            Relation.Col => false,

            // A node that is equal to one that exists does too.
            Relation.Equal => _places.IsReached(first) || _places.IsReached(second),
            Relation.Preceq => !isOnOneStrand && (_places.IsReached(first) || _places.IsReached(second)),
            _ => atom.Relation != Relation.Prec || !isOnOneStrand,
        };
        return showsBothNodes ? related : Both(AllExist(atom.Terms), related);
    }

    /// <summary>
    /// An atom about m@3 also says that the run of m has a third event. That must be said apart wherever CPSA's atoms
    /// do not name the node.
    /// </summary>
    private List<SList[]> AllExist(IEnumerable<Term> nodes) =>
        nodes.Where(node => node is not Variable).Select(_places.Of).Distinct().Select(Exists).Aggregate(True, Both);

    private List<SList[]> Exists(Place place)
    {
        var start = place with { Index = Terms.Position(0) };
        return _places.IsReached(place) ? True
            : [.. Equal(place.Index, start.Index), .. Predicate(Relation.Prec, start, place)];
    }

    private List<SList[]> Relate(Relation relation, Place first, Place second) => relation switch
    {
        Relation.Col => Equal(first.Strand, second.Strand),
        Relation.Equal when _places.Oppose(first, second) => False,
        Relation.Equal => Both(Equal(first.Strand, second.Strand), Equal(first.Index, second.Index)),
        Relation.Preceq => [.. Relate(Relation.Prec, first, second), .. Relate(Relation.Equal, first, second)],
        Relation.Prec when first.Strand == second.Strand && HaveConstantIndices(first, second) =>
            first.Index.Number < second.Index.Number ? True : False,
        _ => Predicate(relation, first, second),
    };

    private static bool HaveConstantIndices(Place first, Place second) =>
        first.Index is not Variable && second.Index is not Variable;

    private List<SList[]> Predicate(Relation relation, Place first, Place second)
    {
        if (relation == Relation.Prec && first.Strand == second.Strand)
        {
            _obstacle = "it can say how far a run gets only by a role predicate";
        }

        var (_, predicate, nodes) = ConjunctionReader.Relations.First(known => known.Relation == relation);
        return nodes == 1 ? Only([predicate, .. Write(first)]) : Only([predicate, .. Write(first), .. Write(second)]);
    }

    private List<SList[]> Equal(Term first, Term second)
    {
        if (first == second)
        {
            return True;
        }

        var areConstantIndices = first.Kind == TermKind.Position && second.Kind == TermKind.Position;
        return areConstantIndices ? False : Only("=", Write(first), Write(second));
    }

    private List<SList[]> Differ(Place first, Place second)
    {
        if (first.Index == second.Index)
        {
            return Only("fact", Assumption.Distinct, Write(first.Strand), Write(second.Strand));
        }

        return HaveConstantIndices(first, second) ? True : throw Lexicon.Inexpressible(
            "CPSA can say that two strands differ, but not two nodes of unknown height. "
                + "Give each node a role predicate.");
    }

    /// <summary>The strand that an argument of a fact stands for; null if the argument is no node.</summary>
    private SExpression? StrandOf(Term part)
    {
        if (part.Sort != Sorts.Node)
        {
            return null;
        }

        var (strand, index) = _places.Of(part);
        return index is { Kind: TermKind.Position, Number: 0 } ? Write(strand) : throw Lexicon.Inexpressible(
            $"CPSA's facts can name a strand, but not one of its nodes such as {part}. Use the strand's first node.");
    }

    private static string PredicateOf(AssumptionAtom atom) =>
        Declarations.Assumptions.FirstOrDefault(known => known.Kind == atom.Kind).Predicate
        ?? throw Lexicon.Inexpressible($"CPSA's formulas have no {atom.Kind}. State it in a role.");

    private SString RoleOf(Role role) => new(_lexicon.RoleName(role));

    private SExpression[] Write(Place place) =>
        [Write(place.Strand), place.Index is Variable ? Write(place.Index) : place.Index.Number];

    private SExpression Write(Term term) => _terms.Write(term);
}
