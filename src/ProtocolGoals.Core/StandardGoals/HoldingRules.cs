using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// The rules that give the fact of a <see cref="Holding"/> its meaning. They follow from the roles, so a model does not
/// state them. Each has the fact in its hypothesis, so a goal without it is not affected.
/// </summary>
internal sealed class HoldingRules
{
    private readonly Holding _holding;
    private readonly Func<Role, Variable, int> _heightOf;
    private readonly NewVariables _variables = new([]);
    private readonly Dictionary<Variable, Term> _values;

    private HoldingRules(Holding holding, Func<Role, Variable, int> heightOf)
    {
        (_holding, _heightOf) = (holding, heightOf);
        _values = NewValues(holding.Credentials.Add(holding.Value));
    }

    private Term Value => _values[_holding.Value];

    private AssumptionAtom AreHonest =>
        new(AssumptionKind.Fact, _holding.Fact(_holding.Credentials.Select(credential => _values[credential])));

    public static IEnumerable<Rule> Of(ImmutableArray<Role> roles) => Of(roles, (role, value) => role.HeightOf(value));

    /// <summary>The rules for a tool in which a run has a value only once a message has shown it.</summary>
    public static IEnumerable<Rule> OnceShown(ImmutableArray<Role> roles) =>
        Of(roles, (role, value) => role.FirstUse(value));

    private static IEnumerable<Rule> Of(ImmutableArray<Role> roles, Func<Role, Variable, int> heightOf) =>
        from part in Families.Parts(roles)
        from holding in Holding.Of(part)
        let name = $"{holding.Role}.knows.{holding.Value.Name}"
        from sentence in Sentences(holding, part, () => new HoldingRules(holding, heightOf))
        select new Rule(name, sentence.AsFarAsKnown(part), holding.Role.Source);

    private static IEnumerable<Sentence> Sentences(
        Holding holding, ImmutableArray<Role> roles, Func<HoldingRules> start)
    {
        yield return start().IsSafe();

        // A value that several parties share may be a whole group's, so nothing is said of who else has it.
        var hasOneHolder = holding is { IsByName: true, Credentials: [_] };
        foreach (var holder in holding.Holders.Where(holder => hasOneHolder && IsLike(holder, holding)))
        {
            yield return start().IsNobodyElses(holder);
        }

        foreach (var key in holding.Role.IsDerived() ? KeysOfNames(roles, holding.Value.Sort) : [])
        {
            yield return start().IsNot(key);
        }
    }

    /// <summary>One key of each form that the protocol makes from names, as ltk(a, b) and sk(a) are.</summary>
    private static IEnumerable<Term> KeysOfNames(ImmutableArray<Role> roles, Sort sort) => roles
        .SelectMany(role => role.Terms).SelectMany(message => message.All())
        .Where(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey or TermKind.PublicKey)
        .Where(key => key.Sort == sort && key.Left != key.Right)
        .DistinctBy(key => (key.Kind, key.Symbol))
        .SelectMany(key => new[] { key, Terms.Inverse(key) }.Distinct());

    /// <summary>Whether a role's messages show its owner, and the value with the same sort.</summary>
    private static bool IsLike(Role holder, Holding holding) =>
        holder.NameFor(holder)?.Sort == Sorts.Name
        && holder.Named(holding.Value.Name) is { } value
        && holder.Has(value)
        && value.Sort == holding.Value.Sort;

    private static Conclusion Only(Atom atom) => new([new Disjunct([], [atom])]);

    /// <summary>A run whose holders are honest has the value safe.</summary>
    private Sentence IsSafe() => new(
        new Claim([Run(_holding.Role, _values), AreHonest]),
        Only(new AssumptionAtom(_holding.Kind, Terms.Inverse(Value))));

    /// <summary>Any other run that has an honest party's value is that party's.</summary>
    private Sentence IsNobodyElses(Role holder)
    {
        var owner = holder.Definition.Self!;
        var other = NewValues([owner]);
        other[holder.Named(_holding.Value.Name)!] = Value;
        var same = new RelationAtom(Relation.Equal, other[owner], _values[_holding.Credentials[0]]);
        return new Sentence(new Claim([Run(_holding.Role, _values), AreHonest, Run(holder, other)]), Only(same));
    }

    /// <summary>No run, whoever's it is, has a key that belongs to names for its value.</summary>
    private Sentence IsNot(Term key)
    {
        var names = NewValues(key.Variables());
        var run = Run(_holding.Role, new() { [_holding.Value] = key.Replace(name => names[name]) });
        return new Sentence(new Claim([run, AreHonest]), Conclusion.False);
    }

    private Dictionary<Variable, Term> NewValues(IEnumerable<Variable> variables) => variables.Distinct()
        .ToDictionary(variable => variable, Term (variable) => _variables.Like(variable.Name, variable.Sort));

    private RoleAtom Run(Role role, Dictionary<Variable, Term> values)
    {
        var height = values.Keys.Max(variable => _heightOf(role, variable));
        var arguments = values.Select(value => GoalBuilder.Argument(value.Key, value.Value));
        var node = _variables.Like("n", Sorts.Node);
        return new RoleAtom(role, height, node, [.. arguments]) { IsOwn = !role.IsDerived() };
    }
}
