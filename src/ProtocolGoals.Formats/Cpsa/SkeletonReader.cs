using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// Reads a <c>defskeleton</c> as the claim that describes it. The claim starts with one role predicate for each strand,
/// in order.
/// </summary>
internal sealed class SkeletonReader
{
    private readonly Vocabulary _vocabulary;
    private readonly Diagnostics _diagnostics;
    private readonly Scope _scope;
    private readonly List<RoleAtom> _strands = [];
    private readonly List<Atom> _atoms = [];
    private List<SList> _notes = [];

    private SkeletonReader(Vocabulary vocabulary, Diagnostics diagnostics) =>
        (_vocabulary, _diagnostics, _scope) = (vocabulary, diagnostics, new Scope(vocabulary.Language));

    /// <summary>The claim, or null if it has errors. The goals in the form are left to the caller.</summary>
    public static Claim? Read(SList form, Vocabulary vocabulary, Diagnostics diagnostics) =>
        new SkeletonReader(vocabulary, diagnostics).Read(form);

    private Claim? Read(SList form)
    {
        if (form.Items is not [_, _, SList { Head: "vars" } vars, .. var items])
        {
            throw form.Expected("(defskeleton PROTOCOL (vars …) STRAND … DECLARATION …)");
        }

        var declared = Declarations.Count(items, Declarations.OfSkeleton);
        form.CheckCount(declared, InputLimits.Conjuncts, "strands, edges and assumptions");
        _notes = [.. Declarations.Extensions(items)];
        var isStrand = items.ToLookup(item => item.Head is "defstrand" or "defstrandmax" or "deflistener");
        if (!isStrand[true].Any())
        {
            throw form.Error(
                "NoStrands",
                "This skeleton has no strands. Add a (defstrand ROLE HEIGHT …) or a (deflistener TERM).");
        }

        // Each step needs all that the one before declares, so a fault would only be repeated.
        var errors = _diagnostics.ErrorCount;
        Action[] steps =
        [
            () => _scope.Declare(vars.Arguments, _diagnostics),
            () => _diagnostics.AttemptEach(isStrand[true].Cast<SList>(), AddStrand),
            () => _diagnostics.AttemptEach(isStrand[false], entry => ReadDeclaration(Declarations.Entry(entry))),
            () => _diagnostics.AddRange(WellFormedness.OfClaim(ToClaim()).Select(InCpsaTerms)),
        ];
        foreach (var step in steps.TakeWhile(_ => _diagnostics.ErrorCount == errors))
        {
            step();
        }

        return _diagnostics.ErrorCount > errors ? null : ToClaim();
    }

    private Claim ToClaim() => new([.. _strands, .. _atoms]);

    private static Finding InCpsaTerms(Finding finding)
    {
        const string Unanchored = "This speaks of a variable that no strand has. "
            + "Bind it in a maplet such as (b b), on a strand high enough to use it.";
        return finding.Code == "UnanchoredVariable" ? finding with { Message = Unanchored } : finding;
    }

    private void AddStrand(SList form) => _strands.Add(ReadStrand(form) with { Source = form.Source });

    private RoleAtom ReadStrand(SList form)
    {
        var node = _scope.Invent($"z{_strands.Count}", Sorts.Node, form);
        switch (form.Head, form.Arguments)
        {
            case ("deflistener", [var message]):
                return RoleAtom.Listener(node, _scope.Read(message, Sorts.Message));
            case ("defstrand", [SSymbol name, SInteger height, .. var maplets]):
                var role = _vocabulary.RoleOf(name);
                return Instance(role, Vocabulary.HeightOf(role, height), node, [.. maplets, .. GivenMaplets()]);
            case ("defstrandmax", [SSymbol name, .. var maplets]):
                role = _vocabulary.RoleOf(name);
                return Instance(role, role.Length, node, maplets is [SInteger, .. var rest] ? rest : maplets);
            default:
                throw form.Expected(form.Head switch
                {
                    "deflistener" => "(deflistener TERM)",
                    "defstrand" => "(defstrand ROLE HEIGHT (VARIABLE TERM) …)",
                    _ => "(defstrandmax ROLE (VARIABLE TERM) …)",
                });
        }
    }

    /// <summary>
    /// The next strand's maplets for parameters that its trace does not show. CPSA has none, so they are
    /// notes.
    /// </summary>
    private IEnumerable<SExpression> GivenMaplets() => _notes
        .Where(note => note is { Head: "given", Arguments: [SInteger strand, ..] } && strand.Value == _strands.Count)
        .SelectMany(note => note.Arguments[1..]);

    /// <summary>
    /// As in CPSA, a maplet may have any pattern on its left, and one for a variable beyond the height says nothing.
    /// </summary>
    private RoleAtom Instance(Role role, int height, Variable node, ImmutableArray<SExpression> maplets)
    {
        var values = Binding.Empty;
        _diagnostics.AttemptEach(maplets, maplet => values = Extend(values, role, maplet));
        var arguments = role.ParametersAt(height)
            .Where(variable => values[variable] is not null)
            .Select(variable => new RoleArgument(new Parameter(variable.Name, variable), values[variable]!));
        return new RoleAtom(role, height, node, [.. arguments]);
    }

    private Binding Extend(Binding values, Role role, SExpression maplet)
    {
        if (maplet is not SList { Items: [var left, var right] })
        {
            throw maplet.Expected("a variable of the role and its value, as in (a b)");
        }

        var pattern = left is SSymbol
            ? Vocabulary.ParameterOf(role, left)
            : Scope.Over(_vocabulary.Language, role.ParametersAt(role.Length)).Read(left);
        var value = _scope.Read(right);
        if (values.Match(pattern, value).ToList().Find(matched => matched.Covers(pattern)) is { } extended)
        {
            return extended;
        }

        var fault = pattern.Sort.Includes(value.Sort)
            ? $"{left.Brief} of {role} cannot be {right.Brief} here. Give each of the role's variables one value."
            : $"{left.Brief} of {role} has sort {pattern.Sort}, but {right.Brief} has sort {value.Sort}.";
        throw maplet.Error("BadMaplet", fault);
    }

    private void ReadDeclaration(SList entry)
    {
        Func<SExpression, Atom>? read = entry.Head switch
        {
            "facts" => ReadFact,
            "precedes" => pair => ReadPair(Relation.Prec, pair),
            "leads-to" => pair => ReadPair(Relation.LeadsTo, pair),
            var key when Declarations.KindOf(key!) is { } kind => term => new AssumptionAtom(kind, _scope.Read(term)),
            _ => null,
        };
        if (read is not null)
        {
            _diagnostics.AttemptEach(entry.Arguments, item => _atoms.Add(read(item) with { Source = item.Source }));
        }
        else if (entry.Head != "goal")
        {
            Declarations.PassOver(entry, Declarations.OfSkeleton, "a skeleton", _diagnostics);
        }
    }

    private AssumptionAtom ReadFact(SExpression fact) =>
        new(AssumptionKind.Fact, TermReader.ReadFact(fact, (fact as SList)?.Items ?? [], ReadFactPart));

    /// <summary>A number in a fact names a strand, which its first node stands for.</summary>
    private Term ReadFactPart(SExpression part) => part switch
    {
        SInteger => ReadNode(part, 0),
        { Head: "idx" } => TermReader.ReadPosition(part),
        _ => _scope.Read(part),
    };

    private RelationAtom ReadPair(Relation relation, SExpression pair) =>
        pair is SList { Items: [SList { Items: [_, _] first }, SList { Items: [_, _] second }] }
            ? new RelationAtom(relation, ReadNode(first[0], first[1]), ReadNode(second[0], second[1]))
            : throw pair.Expected("two nodes, each a strand and an index counted from 0, as in ((0 1) (1 0))");

    private Term ReadNode(SExpression strandNumber, SExpression nodeIndex)
    {
        var strand = (strandNumber is SInteger { Value: var number } ? _strands.ElementAtOrDefault(number) : null)
            ?? throw strandNumber.Expected($"the number of a strand, from 0 to {_strands.Count - 1}");
        var length = strand.Role.IsListener ? strand.Role.Length : strand.Height;
        if (nodeIndex is not SInteger { Value: >= 0 and var index } || index >= length)
        {
            throw nodeIndex.Expected($"the index of a node of strand {strandNumber}, from 0 to {length - 1}");
        }

        var isAnchor = index == strand.Height - 1;
        return isAnchor ? strand.Node : Terms.At(strand.Node, Terms.Position(index));
    }
}
