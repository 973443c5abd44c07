using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>Reads the sentences of goals and rules, and the rules that a role's annotations stand for.</summary>
internal sealed class SentenceReader
{
    private readonly Vocabulary _vocabulary;
    private readonly Diagnostics _diagnostics;
    private readonly Scope _universal;
    private readonly int _earlierErrors;

    /// <summary>For each strand variable that has a role predicate, the position of the node that it becomes.</summary>
    private readonly Dictionary<Variable, Term> _anchors = [];

    private SentenceReader(Vocabulary vocabulary, Diagnostics diagnostics)
    {
        _vocabulary = vocabulary;
        _diagnostics = diagnostics;
        _universal = new Scope(vocabulary.Language);
        _earlierErrors = diagnostics.ErrorCount;
    }

    private bool IsRule { get; init; }

    private bool HasErrors => _diagnostics.ErrorCount > _earlierErrors;

    /// <summary>The sentence, or null if it has errors.</summary>
    public static Sentence? ReadGoal(SExpression form, Vocabulary vocabulary, Diagnostics diagnostics) =>
        new SentenceReader(vocabulary, diagnostics).Read(form, WellFormedness.OfGoal);

    /// <summary>The sentence, or null if it has errors or can never apply.</summary>
    public static Sentence? ReadRule(SExpression form, Vocabulary vocabulary, Diagnostics diagnostics) =>
        new SentenceReader(vocabulary, diagnostics) { IsRule = true }.Read(form, WellFormedness.OfRule);

    /// <summary>
    /// The rule that every instance of a role that is high enough satisfies an annotation, or null if it has errors.
    /// </summary>
    public static Sentence? ReadRule(Annotation annotation, Vocabulary vocabulary, Diagnostics diagnostics) =>
        new SentenceReader(vocabulary, diagnostics) { IsRule = true }.Read(annotation);

    private Sentence? Read(SExpression form, Func<Sentence, IEnumerable<Finding>> check)
    {
        if (form is not SList { Head: "forall", Items: [_, SList declarations, var body] })
        {
            throw form.Expected("(forall (VARIABLES …) (implies HYPOTHESIS CONCLUSION))");
        }

        if (body is not SList { Head: "implies", Items: [_, var hypothesis, var conclusion] })
        {
            throw body.Expected("(implies HYPOTHESIS CONCLUSION), with several conjuncts inside (and …)");
        }

        _universal.Declare(declarations.Items, _diagnostics);
        if (HasErrors)
        {
            return null;
        }

        var reader = ReaderOf(_universal, IsRule ? "So the rule never applies." : null);
        var sentence = new Sentence(new Claim(reader.Read(hypothesis)), ReadConclusion(conclusion));
        return reader.IsNeverTrue ? null : Finish(sentence, form, check);
    }

    private Sentence? Read(Annotation annotation)
    {
        var (kind, role, statedHeight, formula) = annotation;
        var parameters = role.Definition.Variables.Select(Quantify).ToList();
        var node = _universal.Invent("z", Sorts.Node, formula);
        var conclusion = ReadConclusion(formula);

        var atoms = conclusion.Atoms;
        var mentioned = atoms.SelectMany(atom => atom.Variables).ToHashSet<Term>();
        var used = parameters.FindAll(parameter => mentioned.Contains(parameter.Value));
        if (used.Find(parameter => FirstHeight(parameter) > (statedHeight ?? role.Length)) is { } late)
        {
            throw formula.Error(
                "UnboundParameter",
                $"'{late.Value}' has no value yet where {role} has this {kind}. "
                    + "Use it in the trace first, or bind it with exists.");
        }

        var height = statedHeight ?? used.Select(FirstHeight).DefaultIfEmpty(1).Max();
        var instance = new RoleAtom(role, height, node, [.. used]) { Source = formula.Source };
        return Finish(new Sentence(new Claim([instance]), conclusion), formula, WellFormedness.OfRule);

        RoleArgument Quantify(Variable variable) =>
            new(new Parameter(variable.Name, variable), _universal.Declare(variable.Name, variable.Sort, formula));

        int FirstHeight(RoleArgument argument) => role.HeightOf(argument.Parameter.Term);
    }

    private Sentence? Finish(Sentence sentence, SExpression form, Func<Sentence, IEnumerable<Finding>> check)
    {
        if (HasErrors)
        {
            return null;
        }

        sentence = WithoutUnusedExistentials(JoinStrandsAndIndices(sentence));
        var findings = check(sentence);
        _diagnostics.AddRange(findings.Select(finding => finding with { Source = finding.Source ?? form.Source }));
        return HasErrors ? null : sentence;
    }

    private ConjunctionReader ReaderOf(Scope scope, string? ifNeverTrue) =>
        new(_vocabulary, scope, _anchors, _diagnostics) { IfNeverTrue = ifNeverTrue };

    private ImmutableArray<Atom> ReadConjunction(SExpression formula, Scope scope)
    {
        var effect = IsRule
            ? "So this case never holds, and the rule forbids every execution that needs it."
            : "So this case of the conclusion never holds.";
        return ReaderOf(scope, effect).Read(formula);
    }

    private Conclusion ReadConclusion(SExpression formula)
    {
        var alternatives = formula.Head == "or" ? ((SList)formula).Arguments : [formula];
        formula.CheckCount(alternatives.Length, InputLimits.Disjuncts, "disjuncts");
        var disjuncts = new List<Disjunct>();
        _diagnostics.AttemptEach(alternatives, disjunct =>
        {
            if (disjunct is not SList { Head: "false", Items: [_] } && ReadDisjunct(disjunct) is { } read)
            {
                disjuncts.Add(read);
            }
        });
        return new Conclusion([.. disjuncts]);
    }

    private Disjunct? ReadDisjunct(SExpression formula)
    {
        var scope = _universal.Inner();
        if (formula.Head != "exists")
        {
            return new Disjunct([], ReadConjunction(formula, scope));
        }

        if (formula is not SList { Items: [_, SList declarations, var body] })
        {
            throw formula.Expected("(exists (VARIABLES …) FORMULA), with several conjuncts inside (and …)");
        }

        var errors = _diagnostics.ErrorCount;
        scope.Declare(declarations.Items, _diagnostics);
        if (_diagnostics.ErrorCount > errors)
        {
            return null;
        }

        return new Disjunct([.. scope.Variables], ReadConjunction(body, scope));
    }

    /// <summary>
    /// A strand with no role predicate, and an index that is only used with it, together say "any node". They become
    /// that one node, which spares trying every node of the strand as its anchor.
    /// </summary>
    private Sentence JoinStrandsAndIndices(Sentence sentence)
    {
        var terms = sentence.Atoms.SelectMany(atom => atom.Terms).ToList();
        var occurrences = terms.SelectMany(term => term.All()).OfType<Variable>().ToLookup(variable => variable);
        var hypothesis = sentence.Hypothesis.Variables.ToHashSet();
        var joined = terms.Where(term => term is { Kind: TermKind.At, Right: Variable })
            .GroupBy(node => node)
            .Where(uses => SaysAnyNode(uses.Key, uses.Count()))
            .Select(uses => uses.Key)
            .DistinctBy(node => node.Left)
            .ToHashSet();
        return joined.Count == 0 ? sentence : sentence.Map(atom => atom.Map(Join));

        bool SaysAnyNode(Term node, int uses)
        {
            var (strand, index) = ((Variable)node.Left, (Variable)node.Right);
            var hasRolePredicate = _anchors.ContainsKey(strand);
            var isIndexUsedOnlyHere = occurrences[index].Count() == uses;
            var areBoundTogether = hypothesis.Contains(strand) == hypothesis.Contains(index);
            return !hasRolePredicate && isIndexUsedOnlyHere && areBoundTogether;
        }

        Term Join(Term term) => joined.Contains(term) ? term.Left : term;
    }

    private static Sentence WithoutUnusedExistentials(Sentence sentence) => sentence with
    {
        Conclusion = new Conclusion([.. sentence.Conclusion.Disjuncts.Select(disjunct => disjunct with
        {
            Existentials = [.. disjunct.Existentials.Intersect(disjunct.Atoms.SelectMany(atom => atom.Variables))],
        })]),
    };
}
