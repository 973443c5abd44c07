using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// The variables that are declared around a term. Nested scopes share one numbering, and may hide names.
/// </summary>
internal sealed class Scope
{
    private readonly Scope? _outer;
    private readonly Dictionary<string, Variable> _byName = [];
    private readonly HashSet<string> _printed = [];
    private readonly List<Variable> _own = [];
    private readonly List<Variable> _all;

    public Scope(Language language) => (Language, _all) = (language, []);

    private Scope(Scope outer) => (Language, _outer, _all) = (outer.Language, outer, outer._all);

    public Language Language { get; }

    /// <summary>Its own variables, in order.</summary>
    public IReadOnlyList<Variable> Variables => _own;

    private IEnumerable<string> Names => _byName.Keys.Concat(_outer?.Names ?? []);

    /// <summary>A scope in which a role's variables can be written, as the same objects.</summary>
    public static Scope Over(Language language, IEnumerable<Variable> variables)
    {
        var scope = new Scope(language);
        foreach (var variable in variables)
        {
            scope._byName[variable.Name] = variable;
        }

        return scope;
    }

    public Scope Inner() => new(this);

    /// <summary>Reads groups such as <c>(a b name)</c>, and gives the symbols that they declare.</summary>
    public List<SSymbol> Declare(IEnumerable<SExpression> groups, Diagnostics diagnostics)
    {
        var symbols = new List<SSymbol>();
        diagnostics.AttemptEach(groups, group =>
        {
            if (group is not SList { Items: [_, .., var sortName] items })
            {
                throw group.Expected("variables and their sort, as in (a b name)");
            }

            var sort = Language.SortOf(sortName);
            foreach (var item in items[..^1])
            {
                var symbol = item as SSymbol ?? throw item.Expected("a variable's name");
                if (_byName.ContainsKey(symbol.Name))
                {
                    throw symbol.Error(
                        "DuplicateVariable",
                        $"'{symbol}' is declared twice. Remove one declaration, or rename it.");
                }

                Declare(symbol.Name, sort, symbol);
                symbols.Add(symbol);
            }
        });
        return symbols;
    }

    /// <summary>
    /// A variable that is written <paramref name="name"/>. It prints otherwise if it hides an outer one.
    /// </summary>
    public Variable Declare(string name, Sort sort, SExpression place) => _byName[name] = Invent(name, sort, place);

    /// <summary>A variable that the text cannot refer to, under a name that no visible one has.</summary>
    public Variable Invent(string stem, Sort sort, SExpression place)
    {
        if (_all.Count >= InputLimits.Variables)
        {
            throw place.Error(
                "LimitExceeded",
                $"There are more than {InputLimits.Variables} variables here. Split it into smaller parts.");
        }

        var name = stem;
        while (Prints(name))
        {
            name += "'";
        }

        var variable = new Variable(_all.Count, name, sort);
        _all.Add(variable);
        _own.Add(variable);
        _printed.Add(name);
        return variable;
    }

    public Variable Lookup(SSymbol symbol) =>
        Find(symbol.Name) ?? throw symbol.Error(
            "UnknownVariable",
            $"'{symbol}' is not declared. {Spelling.Advice(symbol.Name, Names, "variables")} "
                + $"Declare it with its sort, or write a tag as \"{symbol}\".");

    private Variable? Find(string name) => _byName.GetValueOrDefault(name) ?? _outer?.Find(name);

    private bool Prints(string name) => _printed.Contains(name) || _outer?.Prints(name) == true;
}
