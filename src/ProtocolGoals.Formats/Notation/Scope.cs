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

    public ImmutableDictionary<string, Source> VariableSources => Variables.ToImmutableDictionary(variable => variable.Name, variable => _sources[variable.Name]);

    public TermBuilder Builder => field ??= new(signature, diagnostics, LookUp) { IsElement = name => _terms.GetValueOrDefault(name)?.Kind == TermKind.Power };

    public bool Has(string name) => _terms.ContainsKey(name);

    /// <summary>Adds a variable, and gives it. For a group element, that is its exponent.</summary>
    public Variable? Declare(NameSyntax name, Sort? sort)
    {
        if (!Reserve(name) || sort is null)
        {
            return null;
        }

        var variable = sort == SortNames.Base
            ? Declare(name with { Name = SortNames.ExponentOf(name.Name) }, Sorts.Exponent)
            : new Variable(Variables.Count, name.Name, sort);
        if (sort != SortNames.Base)
        {
            Variables.Add(variable!);
            _terms[name.Name] = variable;
        }
        else if (variable is not null)
        {
            Derived.Add(new Parameter(name.Name, _terms[name.Name] = Terms.Power(variable), name.Source));
        }

        return variable;
    }

    /// <summary>
    /// Adds named terms, which may use one another in any order. One of <paramref name="shared"/> is passed over if its
    /// name is taken here or it uses a variable that is not here.
    /// </summary>
    public void Define(IEnumerable<Definition> own, IEnumerable<Definition> shared)
    {
        var pending = own.Where(definition => Reserve(definition.Name)).ToDictionary(definition => definition.Name.Name);
        var optional = shared.Where(definition => !Has(definition.Name.Name) && pending.TryAdd(definition.Name.Name, definition)).Select(definition => definition.Name.Name).ToHashSet();
        foreach (var (name, syntax) in InOrderOfUse(pending))
        {
            if (optional.Contains(name.Name) && syntax?.Names.FirstOrDefault(used => !Has(used.Name) && used.Name != TermBuilder.Generator) is { } missing)
            {
                _lacking[name.Name] = _lacking.GetValueOrDefault(missing.Name, missing.Name);
            }
            else if ((_terms[name.Name] = syntax is null ? null : Builder.Build(syntax)) is { } term)
            {
                Derived.Add(new Parameter(name.Name, term, name.Source));
            }
        }
    }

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
            return Terms.Generator;
        }

        diagnostics.Error(
            "UnknownVariable",
            _lacking.TryGetValue(name.Name, out var missing)
                ? $"{owner} cannot build '{name.Name}', which needs '{missing}'. {Mend}, or receive '{name.Name}' as a variable of sort mesg."
                : $"'{name.Name}' is not declared in {owner}. " + (Spelling.Nearest(name.Name, _terms.Keys) is { } nearest ? $"Did you mean '{nearest}'? " : "")
                    + $"{Mend}, or write a constant as a tag: (\"{name.Name}\").",
            name.Source);
        return null;
    }

    /// <summary>Where, in a written term that has no errors, a part of its value stands.</summary>
    public Source Locate(Term part, TermSyntax whole) => whole.Children
        .FirstOrDefault(child => child is not NumberSyntax && Builder.Build(child)?.Mentions(part) == true) is { } inner ? Locate(part, inner) : whole.Source;

    private bool Reserve(NameSyntax name)
    {
        if (_sources.Count >= InputLimits.Variables)
        {
            throw diagnostics.Stop($"{owner} has more than {InputLimits.Variables} variables and named terms, which is the limit. Use fewer.", name.Source);
        }

        if (name.IsBlank || !_sources.TryAdd(name.Name, name.Source))
        {
            diagnostics.Error(
                "DuplicateName",
                name.IsBlank ? "'_' stands for no value, and cannot be declared. Choose a name." : $"'{name.Name}' is already declared, on line {_sources[name.Name].Line}. Rename one of the two.",
                name.Source);
            return false;
        }

        _terms[name.Name] = null;
        return true;
    }

    /// <summary>
    /// Each definition after those that it uses. One in a cycle is reported, and comes without its term.
    /// </summary>
    private List<Definition> InOrderOfUse(Dictionary<string, Definition> definitions)
    {
        var ordered = new List<Definition>();
        var isDone = new Dictionary<string, bool>();
        var stack = new Stack<(Definition Definition, bool IsReady)>(definitions.Values.Reverse().Select(definition => (definition, false)));
        var circular = new HashSet<string>();
        while (stack.TryPop(out var top))
        {
            var (name, syntax) = top.Definition;
            if (top.IsReady)
            {
                isDone[name.Name] = true;
                ordered.Add(circular.Contains(name.Name) ? new Definition(name, null) : top.Definition);
            }
            else if (isDone.TryAdd(name.Name, false))
            {
                stack.Push((top.Definition, true));
                foreach (var used in syntax?.Names.Reverse() ?? [])
                {
                    diagnostics.Spend(1, used.Source);
                    if (!isDone.GetValueOrDefault(used.Name, true) && circular.Add(name.Name))
                    {
                        diagnostics.Error(
                            "CircularDefinition",
                            $"'{name.Name}' is defined in terms of itself, through '{used.Name}'. Give one of them another name or term.",
                            used.Source);
                    }
                    else if (definitions.TryGetValue(used.Name, out var next))
                    {
                        stack.Push((next, false));
                    }
                }
            }
        }

        return ordered;
    }
}
