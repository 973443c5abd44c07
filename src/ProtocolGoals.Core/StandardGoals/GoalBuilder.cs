using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.StandardGoals;

/// <summary>A finished run in a hypothesis: its last node, and the formula's variable for each of the role's.</summary>
internal sealed record FinishedRun(Variable Node, IReadOnlyDictionary<Variable, Variable> Values)
{
    public Term this[Term roleTerm] => roleTerm.Replace(variable => Values[variable]);
}

/// <summary>
/// Builds one standard goal. The variables of its first run keep the role's names, and all later ones get new names.
/// </summary>
internal sealed class GoalBuilder(RoleView subject)
{
    private readonly HashSet<string> _taken = [.. subject.Role.ParameterNames()];
    private readonly List<Atom> _atoms = [];
    private int _nextId;

    public static RoleArgument Argument(Variable parameter, Term value) =>
        new(new Parameter(parameter.Name, parameter), value);

    public Variable New(string name, Sort sort) => new(_nextId++, Naming.Fresh(name, _taken), sort);

    public void Add(Atom atom) => _atoms.Add(atom);

    /// <summary>Adds that a role has finished.</summary>
    /// <param name="view">The role.</param>
    /// <param name="keys">The keys that are uncompromised, if not all of its own.</param>
    /// <param name="known">Values that it shares with an earlier run.</param>
    /// <param name="derived">Arguments for terms that it has named.</param>
    /// <param name="kept">Variables that the goal needs, though it would not show those of their sorts.</param>
    /// <param name="premises">What it borrows from the model's goals, if not all that they lend.</param>
    public FinishedRun AddRun(
        RoleView view,
        IEnumerable<HonestKey>? keys = null,
        IReadOnlyDictionary<Variable, Variable>? known = null,
        IEnumerable<RoleArgument>? derived = null,
        IEnumerable<Term?>? kept = null,
        IEnumerable<Assumption>? premises = null)
    {
        var safe = (keys ?? view.Honesty).Select(key => new Assumption(key.Kind, key.Term));
        List<Assumption> assumptions = [.. premises ?? view.Premises, .. safe];
        var isFirst = _atoms.Count == 0;
        var values = new Dictionary<Variable, Variable>();
        var needed = view.Role.InPlay()
            .Where(variable => view.Role.Exchanges(variable) || variable.Sort.IsAtomic || IsAssumed(variable));
        var shown = view.Role.Definition.Variables.Intersect(needed.Concat(kept ?? [])).OfType<Variable>().ToList();
        foreach (var variable in shown)
        {
            // Only an exponent that is a secret atom can be assumed safe. One that is not assumed may be any.
            var isSecret = IsAssumed(variable) || (isFirst && view.Keys.Any(key => key.Term == variable));
            var sort = variable.Sort.IsExponent && isSecret ? Sorts.RandomExponent : variable.Sort;
            values[variable] = known?.GetValueOrDefault(variable)
                ?? (isFirst ? new Variable(_nextId++, variable.Name, sort) : New(variable.Name, sort));
        }

        var run = new FinishedRun(New(isFirst || view == subject ? "n" : "m", Sorts.Node), values);
        var arguments = shown.Select(variable => Argument(variable, values[variable])).Concat(derived ?? []);
        Add(new RoleAtom(view.Role, view.Role.Length, run.Node, [.. arguments]));
        _atoms.AddRange(assumptions.Select(assumption => new AssumptionAtom(assumption.Kind, run[assumption.Term])));
        return run;

        bool IsAssumed(Variable variable) => assumptions.Exists(assumption => assumption.Term.Mentions(variable));
    }

    public Sentence Implies(params IEnumerable<Disjunct> disjuncts) =>
        new(new Claim([.. _atoms.Distinct().OrderBy(atom => atom is not RoleAtom)]), new Conclusion([.. disjuncts]));
}
