using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Notation;

/// <summary>
/// Builds the parts of one sentence over shared variables. The hypothesis comes first and settles the sorts of its own,
/// so that a conclusion can never narrow what the sentence speaks of. Its results mean nothing once it has reported an
/// error.
/// </summary>
internal sealed class FormulaBuilder(Signature signature, Predicates predicates, Diagnostics diagnostics)
{
    private readonly Dictionary<string, FormulaVariable> _free = [];
    private readonly List<Variable> _variables = [];
    private readonly HashSet<string> _universals = [];
    private bool _isGuessing;

    /// <summary>Gives a free variable its sort before any formula is built.</summary>
    public FormulaVariable Declare(string name, Sort sort, Source source)
    {
        var variable = _free[name] = new FormulaVariable(name, source);
        variable.Declare(sort);
        return variable;
    }

    public void Declare(IEnumerable<Binder> universals)
    {
        foreach (var binder in universals.Where(one => one is { Sort: not null } or { Name: TermBuilder.Generator }))
        {
            _free[binder.Name] = Introduce(binder);
        }
    }

    public Variable NewVariable(string name, Sort sort, Source source)
    {
        if (_variables.Count >= InputLimits.Variables)
        {
            throw diagnostics.Stop(
                $"This formula has more than {InputLimits.Variables} variables, which is the limit. "
                    + "Split it into several goals.",
                source);
        }

        _variables.Add(new Variable(_variables.Count, name, sort));
        return _variables[^1];
    }

    public Claim Hypothesis(FormulaSyntax syntax)
    {
        RefuseNonConjunction(syntax);
        var claim = new Claim(Disjuncts(syntax, bindsBlanks: false) is [var only] ? only.Atoms : []);
        _universals.UnionWith(claim.Variables.Select(variable => variable.Name));
        return claim;
    }

    /// <summary>
    /// The formula as a disjunction of conjunctions. With <paramref name="isOpen"/> its free variables may be new.
    /// </summary>
    public Conclusion Conclusion(FormulaSyntax syntax, bool isOpen = false) =>
        new([.. Disjuncts(syntax, bindsBlanks: true, mayShadow: isOpen)]);

    /// <summary>Terms over shared variables, outside any formula.</summary>
    public List<Term?> Terms(IReadOnlyList<TermSyntax> terms)
    {
        var inference = new SortInference(signature, FindFree);
        foreach (var term in terms)
        {
            inference.Demand(term, null);
        }

        Settle(terms.SelectMany(term => term.Names).Select(FindFree));
        return [.. terms.Select(Builder(FindFree).Build)];
    }

    /// <summary>Every conjunction has its say on the sorts before the first is built.</summary>
    private List<Disjunct> Disjuncts(FormulaSyntax syntax, bool bindsBlanks, bool mayShadow = true)
    {
        var conjunctions = NormalForm.Of(syntax, diagnostics).ConvertAll(atoms => Resolve(atoms, mayShadow));
        return conjunctions.ConvertAll(conjunction => Build(conjunction, bindsBlanks));
    }

    /// <summary>Finds the predicates of one conjunction, and infers what they say of sorts.</summary>
    private Conjunction Resolve(ImmutableList<ScopedAtom> atoms, bool mayShadow)
    {
        var conjunction = new Conjunction(mayShadow);
        foreach (var (call, scope) in atoms)
        {
            if (predicates.Resolve(call) is { } application)
            {
                conjunction.Parts.Add(new Conjunct(application, name => Find(name, scope, conjunction)));
            }
            else
            {
                _isGuessing = true;
            }
        }

        // An equation only passes on what the other predicates say, so it comes last.
        foreach (var part in conjunction.Parts.OrderBy(part => part.Application.Call.IsSign))
        {
            Infer(part);
        }

        return conjunction;
    }

    private void Infer(Conjunct part)
    {
        var inference = new SortInference(signature, part.Find);
        foreach (var argument in part.Application.Arguments)
        {
            inference.Demand(argument.Syntax, argument.Sort);
            if (argument is { Syntax: NameSyntax name } && name.Name == argument.Parameter)
            {
                part.Find(name).IsBound = true;
            }
        }

        if (part.Application.Call is { IsSign: true, Arguments: [var left, var right] } sign)
        {
            inference.Compare(left, right, isEqual: sign.Name == "=");
            inference.Compare(right, left, isEqual: sign.Name == "=");
        }
    }

    private Disjunct Build(Conjunction conjunction, bool bindsBlanks)
    {
        Settle(conjunction.Parts.SelectMany(part => part.Variables));
        var atoms = WithOwnRuns([.. conjunction.Parts.SelectMany(part => Build(part.Application, part.Find))]);
        if (!bindsBlanks)
        {
            return new Disjunct([], atoms);
        }

        var bound = conjunction.Bound.Values
            .OrderBy(variable => (variable.Source.Line, variable.Source.Column))
            .SelectMany(variable => variable.Term?.Variables() ?? []);
        return new Disjunct([.. bound.Intersect(atoms.SelectMany(atom => atom.Variables))], atoms);
    }

    /// <summary>The variable that a name stands for where it is written. Each <c>_</c> is one of its own.</summary>
    private FormulaVariable Find(NameSyntax name, ImmutableDictionary<string, Binder> scope, Conjunction conjunction)
    {
        var binder = name.IsBlank ? null : scope.GetValueOrDefault(name.Name);
        if (binder is null && !name.IsBlank)
        {
            return FindFree(name);
        }

        var key = (object?)binder ?? name;
        if (conjunction.Bound.TryGetValue(key, out var known))
        {
            return known;
        }

        var variable = binder is null ? new FormulaVariable("_", name.Source) : Introduce(binder);
        conjunction.Bound[key] = variable;
        if (binder is not null && !conjunction.MayShadow && _free.GetValueOrDefault(binder.Name)?.Term is not null)
        {
            diagnostics.Error(
                "Rebound",
                $"'{binder.Name}' is a variable of the hypothesis, so 'exists' cannot bind it again. "
                    + "Choose another name.",
                binder.Source);
        }

        return variable;
    }

    /// <summary>The conjunction with each <c>OwnRun</c> taken into the role predicate of its node.</summary>
    private ImmutableArray<Atom> WithOwnRuns(List<Atom> atoms)
    {
        var marks = atoms.OfType<RelationAtom>().Where(atom => atom.Relation == Relation.OwnRun).ToList();
        foreach (var mark in marks)
        {
            var index = atoms.FindIndex(atom =>
                atom is RoleAtom { Role.IsListener: false } run && run.Node == mark.First);
            if (index >= 0)
            {
                atoms[index] = (RoleAtom)atoms[index] with { IsOwn = true };
            }
            else if (!_isGuessing)
            {
                diagnostics.Error(
                    "UnknownNode",
                    $"OwnRun speaks of a role predicate beside it, and '{mark.First}' is the node of none. Add one.",
                    mark.Source);
            }
        }

        return [.. atoms.Where(atom => atom is not RelationAtom { Relation: Relation.OwnRun })];
    }

    private FormulaVariable FindFree(NameSyntax name) =>
        _free.TryGetValue(name.Name, out var variable)
            ? variable
            : _free[name.Name] = new FormulaVariable(name.Name, name.Source);

    private FormulaVariable Introduce(Binder binder)
    {
        var variable = new FormulaVariable(binder.Name, binder.Source) { IsBound = true };
        if (binder.Sort is not null && SortNames.Find(binder.Sort, signature, diagnostics, inFormula: true) is { } sort)
        {
            variable.Declare(sort);
        }

        return variable;
    }

    /// <summary>Makes the variables, under names that differ from one another and from the free ones.</summary>
    private void Settle(IEnumerable<FormulaVariable> variables)
    {
        var pending = variables.Where(variable => variable.Term is null).Distinct().ToList();
        var taken = _free.Keys.Concat(_universals).ToHashSet();
        foreach (var variable in pending.OrderBy(variable => variable.Name == "_"))
        {
            variable.Term = TermFor(variable, taken);
        }
    }

    private Term TermFor(FormulaVariable variable, HashSet<string> taken)
    {
        var defaults = new VariableDefaults(predicates.Roles, _isGuessing ? null : diagnostics);
        var sort = variable.Sort ?? variable.Hint ?? defaults.SortOf(variable);
        var isFree = _free.GetValueOrDefault(variable.Name) == variable;
        var name = variable.Name == "_" ? (sort == Sorts.Node ? "node" : "any") : variable.Name;
        if (isFree && defaults.IsGenerator(variable))
        {
            return Algebra.Terms.Generator;
        }

        if (sort == SortNames.Base)
        {
            var exponent = NewVariable(Unused(SortNames.ExponentOf(name)), Sorts.Exponent, variable.Source);
            return Algebra.Terms.Power(exponent);
        }

        return NewVariable(isFree ? name : Unused(name), sort ?? Sorts.Message, variable.Source);

        string Unused(string wanted) => taken.Add(wanted) ? wanted : Naming.Fresh(wanted, taken);
    }

    private IEnumerable<Atom> Build(Application application, Func<NameSyntax, FormulaVariable> find)
    {
        // With a predicate unread the sorts are guesses, and errors about them would mislead.
        var builder = Builder(name => _isGuessing && IsVague(find(name)) ? null : find(name));
        var terms = application.Arguments.Select(TermOf).OfType<Term>().ToArray();
        if (terms.Length < application.Arguments.Length)
        {
            return [];
        }

        var source = application.Call.Source;
        if (application.Call.IsSign && terms is [var left, var right])
        {
            CheckComparable(left.Sort, right.Sort, source);
        }

        return application.Build(terms).Select(atom => atom with { Source = source }).Where(IsWithinLimits);

        Term? TermOf(Argument argument) => argument switch
        {
            { Sort: null } => builder.Build(argument.Syntax),
            { Parameter: not null, Syntax: NameSyntax name } when IsWider(find(name), argument.Sort) =>
                builder.Build(name),
            _ => builder.Build(argument.Syntax, argument.Sort, argument.Place),
        };
    }

    private void CheckComparable(Sort left, Sort right, Source source)
    {
        if (left != right && !(left.IsMessage && right.IsMessage))
        {
            diagnostics.Error(
                "SortMismatch",
                $"The left side has sort {left} and the right side {right}. Compare two messages, or two nodes.",
                source);
        }
    }

    private bool IsWithinLimits(Atom atom) =>
        atom is not AssumptionAtom { Kind: AssumptionKind.Fact } fact || diagnostics.Admit(fact.Term, atom.Source);

    private static bool IsVague(FormulaVariable variable) => variable.Sort is null or { Kind: SortKind.Message };

    private static bool IsWider(FormulaVariable variable, Sort sort) =>
        variable.Term is Variable own && own.Sort.Includes(sort);

    private TermBuilder Builder(Func<NameSyntax, FormulaVariable?> find) =>
        new(signature, diagnostics, name => find(name)?.Term)
        {
            OwnG = name => find(name)?.Term is { Kind: TermKind.Power } element ? element : null,
        };

    private void RefuseNonConjunction(FormulaSyntax syntax)
    {
        if (syntax is AndSyntax conjunction)
        {
            conjunction.Parts.ToList().ForEach(RefuseNonConjunction);
        }
        else if (syntax is not AtomSyntax)
        {
            _isGuessing = true;
            diagnostics.Error("NotAConjunction", WhyNotInHypothesis(syntax), syntax.Source);
        }
    }

    private static string WhyNotInHypothesis(FormulaSyntax syntax) => syntax switch
    {
        ExistsSyntax =>
            "The variables of a hypothesis are universal, so it cannot have 'exists'. "
                + "Remove it, and keep what follows the dot.",
        OrSyntax { Parts: [] } => "A hypothesis cannot have 'false', since it would never hold. Remove it.",
        _ => "A hypothesis is a conjunction, so it cannot have 'or'. Write one goal for each alternative.",
    };
}
