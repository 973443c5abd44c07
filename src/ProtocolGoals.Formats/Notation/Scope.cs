using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>A name that <c>let</c> gives to a term. The term is null if it could not be read.</summary>
internal sealed record Definition(NameSyntax Name, TermSyntax? Term);

/// <summary>
/// The variables and named terms of one role, or of one list of messages. <paramref name="owner"/> names it in errors.
/// </summary>
internal sealed class Scope(string owner, Signature signature, Diagnostics diagnostics)
{
    // A name whose declaration has an error stands for null, so that its uses fail without errors of their own.
    private readonly Dictionary<string, Term?> _terms = [];
    private readonly Dictionary<string, Source> _sources = [];
    private readonly Dictionary<string, string> _lacking = [];

    public List<Variable> Variables { get; } = [];

    public List<Parameter> Derived { get; } = [];

    /// <summary>What to do about a name that is not declared.</summary>
    public string Mend { get; init; } = "Declare it under 'vars'";

    public ImmutableDictionary<string, Source> VariableSources =>
        Variables.ToImmutableDictionary(variable => variable.Name, variable => _sources[variable.Name]);

    public TermBuilder Builder => field ??= new(signature, diagnostics, LookUp)
    {
        OwnG = name => _lacking.ContainsKey(name.Name) ? LookUp(name) : _terms.GetValueOrDefault(name.Name),
        IsLogarithm = name => Derived.Exists(element => SortNames.ExponentOf(element.Name) == name),
    };

    public bool Has(string name) => _terms.ContainsKey(name);

    /// <summary>Adds a variable, and gives it. For a group element, that is its exponent.</summary>
    public Variable? Declare(NameSyntax name, Sort? sort)
    {
        if (!Reserve(name) || sort is null)
        {
            return null;
        }

        if (sort == SortNames.Base)
        {
            return DeclareElement(name);
        }

        var variable = new Variable(Variables.Count, name.Name, sort);
        Variables.Add(variable);
        _terms[name.Name] = variable;
        return variable;
    }

    /// <summary>
    /// Adds named terms, which may use one another in any order. One of <paramref name="shared"/> is passed over if its
    /// name is taken here or it uses a variable that is not here.
    /// </summary>
    public void Define(IEnumerable<Definition> own, IEnumerable<Definition> shared)
    {
        var pending = own.Where(definition => Reserve(definition.Name))
            .ToDictionary(definition => definition.Name.Name);
        var optional = new HashSet<string>();
        foreach (var definition in shared)
        {
            var name = definition.Name.Name;
            if (!Has(name) && pending.TryAdd(name, definition))
            {
                optional.Add(name);
            }
        }

        foreach (var (name, syntax) in DefinitionOrder.Of(pending, diagnostics))
        {
            if (optional.Contains(name.Name) && syntax?.Names.FirstOrDefault(Lacks) is { } missing)
            {
                _lacking[name.Name] = _lacking.GetValueOrDefault(missing.Name, missing.Name);
            }
            else
            {
                Bind(name, syntax is null ? null : Builder.Build(syntax));
            }
        }
    }

    /// <summary>Whether a name means nothing here.</summary>
    private bool Lacks(NameSyntax name) => !Has(name.Name) && name.Name != TermBuilder.Generator;

    public Term? LookUp(NameSyntax name)
    {
        if (_terms.TryGetValue(name.Name, out var term))
        {
            if (term is null)
            {
                diagnostics.Fail();
            }

            return term;
        }

        if (name.Name == TermBuilder.Generator)
        {
            if (_lacking.ContainsKey(name.Name))
            {
                var message = $"Here 'g' is the generator, since {Undeclared(name.Name)}";
                diagnostics.Warning("GeneratorHidesName", message, name.Source);
            }

            return Terms.Generator;
        }

        diagnostics.Error("UnknownVariable", Undeclared(name.Name), name.Source);
        return null;
    }

    /// <summary>Where, in a written term that has no errors, a part of its value stands.</summary>
    public Source Locate(Term part, TermSyntax whole)
    {
        var inner = whole.Children.FirstOrDefault(child =>
            child is not NumberSyntax && Builder.Build(child)?.Mentions(part) == true);
        return inner is null ? whole.Source : Locate(part, inner);
    }

    private Variable? DeclareElement(NameSyntax name)
    {
        var exponent = Declare(name with { Name = SortNames.ExponentOf(name.Name) }, Sorts.Exponent);
        Bind(name, exponent is null ? null : Terms.Power(exponent));
        return exponent;
    }

    private void Bind(NameSyntax name, Term? term)
    {
        _terms[name.Name] = term;
        if (term is not null)
        {
            Derived.Add(new Parameter(name.Name, term, name.Source));
        }
    }

    private string Undeclared(string name)
    {
        if (_lacking.TryGetValue(name, out var missing))
        {
            return $"{owner} cannot build '{name}', which needs '{missing}'. "
                + $"{Mend}, or receive '{name}' as a variable of sort mesg.";
        }

        var guess = Spelling.Nearest(name, _terms.Keys) is { } nearest ? $"Did you mean '{nearest}'? " : "";
        return $"'{name}' is not declared in {owner}. {guess}{Mend}, or write a constant as a tag: (\"{name}\").";
    }

    private bool Reserve(NameSyntax name)
    {
        if (_sources.Count >= InputLimits.Variables)
        {
            throw diagnostics.Stop(
                $"{owner} has more than {InputLimits.Variables} variables and named terms, which is the limit. "
                    + "Use fewer.",
                name.Source);
        }

        if (name.IsBlank || !_sources.TryAdd(name.Name, name.Source))
        {
            var message = name.IsBlank
                ? "'_' stands for no value, and cannot be declared. Choose a name."
                : $"'{name.Name}' is already declared, on line {_sources[name.Name].Line}. Rename one of the two.";
            diagnostics.Error("DuplicateName", message, name.Source);
            return false;
        }

        _terms[name.Name] = null;
        return true;
    }
}
