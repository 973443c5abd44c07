using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads one conjunction of CPSA's goal language, which speaks of strands, into the paper's, which speaks of nodes.
/// A strand variable becomes one node of its strand, its anchor, and the other nodes are named from there.
/// </summary>
internal sealed class ConjunctionReader(
    Vocabulary vocabulary,
    Scope scope,
    Dictionary<Variable, Term> anchors,
    Diagnostics diagnostics)
{
    /// <summary>The relations between two nodes, and the properties of one.</summary>
    public static readonly ImmutableArray<(Relation Relation, string Predicate, int Nodes)> Relations =
    [
        (Relation.Prec, "prec", 2),
        (Relation.LeadsTo, "leads-to", 2),
        (Relation.CommPair, "comm-pr", 2),
        (Relation.SameLocn, "same-locn", 2),
        (Relation.Trans, "trans", 1),
        (Relation.StateNode, "state-node", 1),
    ];

    private static readonly ImmutableArray<string> Predicates =
    [
        "p", "strand", "listener", "fact", "=", "component", "uniq-at", "ugen-at",
        .. Relations.Select(relation => relation.Predicate),
        .. Declarations.Assumptions.Select(assumption => assumption.Predicate),
    ];

    private readonly List<Instance> _instances = [];
    private readonly List<Atom> _neverTrue = [];

    /// <summary>
    /// What follows if an atom's sorts keep it from ever being true, as a warning says it. Null makes that an error, as
    /// it must be where a skeleton has to be built from the conjunction.
    /// </summary>
    public string? IfNeverTrue { get; init; }

    /// <summary>Whether the conjunction that was read has such an atom.</summary>
    public bool IsNeverTrue => _neverTrue.Count > 0;

    /// <summary>
    /// The role predicates, one for each strand and role, and then the other atoms. It adds to <c>anchors</c>.
    /// </summary>
    public ImmutableArray<Atom> Read(SExpression conjunction)
    {
        var conjuncts = Flatten(conjunction).ToList();
        conjunction.CheckCount(conjuncts.Sum(Size), InputLimits.Conjuncts, "conjuncts");
        var describes = conjuncts.ToLookup(conjunct => conjunct.Head is "p" or "strand" or "listener");
        diagnostics.AttemptEach(describes[true], conjunct => Describe((SList)conjunct));
        ChooseAnchors();

        List<Atom> atoms = [.. _instances.SelectMany(ToAtoms)];
        diagnostics.AttemptEach(describes[false], conjunct =>
        {
            if (ReadAtom(conjunct) is { } atom)
            {
                atoms.Add(atom with { Source = conjunct.Source });
            }
        });
        return [.. atoms, .. _neverTrue];
    }

    /// <summary>A <c>strand</c> atom stands for as many conjuncts as it has items.</summary>
    private static int Size(SExpression conjunct) => conjunct is SList { Head: "strand" } list ? list.Items.Length : 1;

    /// <summary>Anchors each strand that this conjunction binds at the last node of its highest instance.</summary>
    private void ChooseAnchors()
    {
        foreach (var instance in _instances.Where(IsBoundHere).OrderByDescending(instance => instance.Height))
        {
            instance.IsAnchor = anchors.TryAdd(instance.Strand, Terms.Position(instance.Height - 1));
        }
    }

    private bool IsBoundHere(Instance instance) => scope.Variables.Contains(instance.Strand);

    /// <summary>Puts a false equation of two tags in an atom's place, so that a verdict shows why it fails.</summary>
    private void NeverTrue(SExpression place, string fault, string wanted, Term given)
    {
        if (IfNeverTrue is null)
        {
            throw place.Error("WrongSort", fault);
        }

        diagnostics.Warning("NeverTrue", $"{fault} {IfNeverTrue} Correct the term or its sort.", place.Source);
        var (left, right) = (Terms.Tag($"wanted: {wanted}"), Terms.Tag($"given: sort {given.Sort}"));
        _neverTrue.Add(new RelationAtom(Relation.Equal, left, right) { Source = place.Source });
    }

    private static IEnumerable<SExpression> Flatten(SExpression formula) =>
        formula.Head == "and" ? ((SList)formula).Arguments.SelectMany(Flatten) : [formula];

    private void Describe(SList atom)
    {
        switch (atom.Head, atom.Arguments)
        {
            case ("p", [var role, var strand, var height]):
                Reach(InstanceOf(vocabulary.RoleOf(role), strand, atom), height);
                break;
            case ("p", [var role, var parameter, var strand, var value]):
                Bind(InstanceOf(vocabulary.RoleOf(role), strand, atom), parameter, value);
                break;
            case ("listener", [var strand, var value]):
                Bind(InstanceOf(Role.Listener, strand, atom), "x", value);
                break;
            case ("strand", [var role, var strand, var height, .. var maplets]):
                var instance = InstanceOf(vocabulary.RoleOf(role), strand, atom);
                Reach(instance, height);
                diagnostics.AttemptEach(maplets, maplet =>
                {
                    var pair = maplet is SList { Items: [_, _] items }
                        ? items
                        : throw maplet.Expected("a variable of the role and its value, as in (a b)");
                    Bind(instance, pair[0], pair[1]);
                });
                break;
            default:
                throw atom.Expected(atom.Head switch
                {
                    "p" => "(p \"ROLE\" STRAND HEIGHT) or (p \"ROLE\" \"VARIABLE\" STRAND TERM)",
                    "listener" => "(listener STRAND TERM)",
                    _ => "(strand ROLE STRAND HEIGHT (VARIABLE TERM) …)",
                });
        }
    }

    private Instance InstanceOf(Role role, SExpression strand, SList atom)
    {
        var variable = ReadStrand(strand);
        var found = _instances.Find(instance => instance.Strand == variable && ReferenceEquals(instance.Role, role));
        if (found is null)
        {
            found = new Instance(variable, role, atom.Source);
            _instances.Add(found);
        }

        return found;
    }

    private static void Reach(Instance instance, SExpression height) =>
        instance.Height = Math.Max(instance.Height, Vocabulary.HeightOf(instance.Role, height));

    // A parameter has a value only on a strand that is high enough to use it.
    private void Bind(Instance instance, SExpression parameter, SExpression value)
    {
        var variable = Vocabulary.ParameterOf(instance.Role, parameter);
        var term = scope.Read(value);
        instance.Height = Math.Max(instance.Height, instance.Role.HeightOf(variable));
        if (MayBeEqual(variable, term))
        {
            instance.Arguments.Add(new RoleArgument(new Parameter(variable.Name, variable), term));
            return;
        }

        var fault = $"'{variable}' of {instance.Role} has sort {variable.Sort}, "
            + $"but {value.Brief} has sort {term.Sort}.";
        NeverTrue(value, fault, $"sort {variable.Sort}", term);
    }

    /// <summary>One role predicate, and one more for each further value that a parameter is given.</summary>
    private IEnumerable<Atom> ToAtoms(Instance instance)
    {
        var position = Terms.Position(instance.Height - 1);
        var byPosition = Terms.At(instance.Strand, position);
        var sharesAnchor = !instance.IsAnchor && IsBoundHere(instance);
        var node = sharesAnchor ? byPosition : NodeAt(instance.Strand, position);

        var values = instance.Arguments.Distinct().GroupBy(argument => argument.Parameter).ToList();
        var firstValues = values.Select(group => group.First());
        var furtherValues = values.SelectMany(group => group.Skip(1));
        return [Predicate(node, [.. firstValues]), .. furtherValues.Select(value => Predicate(byPosition, [value]))];

        RoleAtom Predicate(Term node, ImmutableArray<RoleArgument> arguments) =>
            new(instance.Role, instance.Height, node, arguments) { Source = instance.Source };
    }

    private static bool MayBeEqual(Variable variable, Term term) =>
        variable.Sort.Includes(term.Sort) || (term is Variable && term.Sort.Includes(variable.Sort));

    private Atom? ReadAtom(SExpression atom)
    {
        var (predicate, arguments) = (atom.Head, atom.Head is null ? [] : ((SList)atom).Arguments);
        if (Relations.FirstOrDefault(known => known.Predicate == predicate) is (var relation, not null, var nodes))
        {
            if (arguments.Length != 2 * nodes)
            {
                throw atom.Expected($"({predicate}{string.Concat(Enumerable.Repeat(" STRAND INDEX", nodes))})");
            }

            var firstNode = ReadNode(arguments[0], arguments[1]);
            var secondNode = nodes == 1 ? null : ReadNode(arguments[2], arguments[3]);
            return new RelationAtom(relation, firstNode, secondNode);
        }

        if (Declarations.Assumptions.FirstOrDefault(known => known.Predicate == predicate) is (var kind, _, not null))
        {
            return arguments is [var term] ? ReadAssumption(kind, term) : throw atom.Expected($"({predicate} TERM)");
        }

        return (predicate, arguments) switch
        {
            ("uniq-at", [var term, var strand, var index]) =>
                ReadAssumption(AssumptionKind.Unq, term, ReadNode(strand, index)),
            ("ugen-at", [var term, var strand, var index]) =>
                ReadAssumption(AssumptionKind.Ugen, term, ReadNode(strand, index)),
            ("uniq-at" or "ugen-at", _) => throw atom.Expected($"({predicate} TERM STRAND INDEX)"),
            ("fact", _) => new AssumptionAtom(AssumptionKind.Fact, TermReader.ReadFact(atom, arguments, ReadValue)),
            ("=", [var first, var second]) => ReadEquation(atom, first, second),
            ("component", [var part, var whole]) =>
                new RelationAtom(Relation.Component, scope.Read(part, Sorts.Message), scope.Read(whole, Sorts.Message)),
            ("=" or "component", _) => throw atom.Expected($"({predicate} TERM TERM)"),
            (null or "or" or "exists" or "forall" or "implies" or "false" or "not", _) => throw atom.Expected(
                "an atomic formula, since a sentence has the form "
                    + "(forall (…) (implies (and …) (or (exists (…) (and …)) …)))"),
            _ => throw atom.Error(
                "UnknownPredicate",
                $"There is no predicate '{predicate}'. {Spelling.Advice(predicate, Predicates, "predicates")} "
                    + $"A relation of your own is written (fact {predicate} …)."),
        };
    }

    private AssumptionAtom? ReadAssumption(AssumptionKind kind, SExpression subject, Term? origin = null)
    {
        var term = scope.Read(subject);
        if (IfNeverTrue is null || term.IsIndeterminate || RoleCheck.Objection(kind, term) is null)
        {
            return new AssumptionAtom(kind, term, origin);
        }

        var wanted = kind <= AssumptionKind.Ugen ? "an atom" : "a channel";
        NeverTrue(subject, $"{subject.Brief} is not {wanted}.", wanted, term);
        return null;
    }

    private RelationAtom? ReadEquation(SExpression atom, SExpression first, SExpression second)
    {
        var (left, right) = (ReadValue(first), ReadValue(second));
        var areOneKind = left.Sort.IsMessage ? right.Sort.IsMessage : left.Sort == right.Sort;
        if (!areOneKind)
        {
            var fault = $"{first.Brief} and {second.Brief} are different kinds of thing, so they are never equal.";
            NeverTrue(atom, fault, $"sort {left.Sort}", right);
            return null;
        }

        return left.Sort == Sorts.Node
            ? new RelationAtom(Relation.Col, ReadStrand(first), ReadStrand(second))
            : new RelationAtom(Relation.Equal, left, right);
    }

    /// <summary>A message, an index, or a strand, which its first node stands for.</summary>
    private Term ReadValue(SExpression value) => (value is SSymbol symbol ? scope.Lookup(symbol) : null) switch
    {
        { Sort.Kind: SortKind.Node } strand => NodeAt(strand, Terms.Position(0)),
        { Sort.Kind: SortKind.Position } index => index,
        _ => value.Head == "idx" ? TermReader.ReadPosition(value) : scope.Read(value),
    };

    private Variable ReadStrand(SExpression strand) =>
        strand is SSymbol symbol && scope.Lookup(symbol) is { Sort.Kind: SortKind.Node } variable
            ? variable
            : throw strand.Expected("a variable of sort strd");

    private Term ReadNode(SExpression strand, SExpression index) => NodeAt(ReadStrand(strand), ReadIndex(index));

    private Term ReadIndex(SExpression index)
    {
        if (index is not SSymbol symbol)
        {
            return TermReader.ReadPosition(index);
        }

        return scope.Lookup(symbol) is { Sort.Kind: SortKind.Position } variable
            ? variable
            : throw index.Expected("a number or a variable of sort indx");
    }

    private Term NodeAt(Variable strand, Term position) =>
        anchors.GetValueOrDefault(strand) == position ? strand : Terms.At(strand, position);

    /// <summary>All that a conjunction says of one strand as an instance of one role.</summary>
    private sealed class Instance(Variable strand, Role role, Source? source)
    {
        public Variable Strand { get; } = strand;

        public Role Role { get; } = role;

        public Source? Source { get; } = source;

        public List<RoleArgument> Arguments { get; } = [];

        public int Height { get; set; } = 1;

        /// <summary>Whether its last node is the one that the strand variable becomes.</summary>
        public bool IsAnchor { get; set; }
    }
}
