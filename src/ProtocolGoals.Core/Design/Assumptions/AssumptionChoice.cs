using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>The assumptions to choose among for a goal, and the goal that each choice makes.</summary>
internal sealed class AssumptionChoice
{
    private readonly Goal _goal;
    private readonly HashSet<Variable> _written;

    /// <summary>
    /// The rest of the hypothesis. For suggestions it names every parameter, since any may need an assumption.
    /// </summary>
    private readonly List<Atom> _frame;

    public AssumptionChoice(Goal goal, bool suggest)
    {
        var hypothesis = goal.Sentence.Hypothesis.Atoms;
        var own = hypothesis.OfType<AssumptionAtom>().Where(atom => atom.Kind != AssumptionKind.Fact).ToList();
        var newVariables = new NewVariables([.. goal.Sentence.Atoms.SelectMany(atom => atom.Variables),
            .. goal.Sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Existentials)]);
        _goal = goal;
        _written = [.. goal.Sentence.Hypothesis.Variables];
        _frame = [.. hypothesis.Except(own).Select(atom => suggest && atom is RoleAtom role ? NameAll(role, newVariables) : atom)];
        Candidates = [.. own.Concat(suggest ? Suggestions() : []).DistinctBy(atom => atom with { Source = null })];
    }

    /// <summary>The goal's own assumptions come first.</summary>
    public ImmutableArray<AssumptionAtom> Candidates { get; }

    /// <summary>The goal that assumes just the candidates with these indices.</summary>
    public Goal With(IEnumerable<int> chosen)
    {
        var assumptions = chosen.Order().Select(index => Candidates[index]).ToList();
        var needed = _written.Union(assumptions.SelectMany(atom => atom.Variables)).ToHashSet();
        var frame = _frame.Select(atom => atom is RoleAtom role
            ? role with { Arguments = role.Arguments.RemoveAll(argument => !argument.Value.Variables().All(needed.Contains)) }
            : atom);
        return new Goal(_goal.Protocol, _goal.Definition with
        {
            Sentence = _goal.Sentence with { Hypothesis = new Claim([.. frame, .. assumptions]) },
            Expected = Verdict.Achieved,
        });
    }

    private static RoleAtom NameAll(RoleAtom atom, NewVariables newVariables) => atom with
    {
        Arguments =
        [
            .. atom.Arguments,
            .. atom.Role.VariablesAt(atom.Height).Where(variable => !atom.Arguments.Any(argument => argument.Parameter.Name == variable.Name))
                .Select(variable => new RoleArgument(new Parameter(variable.Name, variable), newVariables.Like(variable.Name, variable.Sort))),
        ],
    };

    /// <summary>
    /// What could be assumed of the hypothesis's channels, values and keys. Names and public keys are known to all.
    /// </summary>
    private IEnumerable<AssumptionAtom> Suggestions()
    {
        var roles = _goal.Protocol.Definition.Roles;
        var values = _frame.SelectMany(atom => atom.Variables).Distinct().ToList();

        // Pnon and Ugen would repeat most answers in other words, so they are offered where the model itself speaks in
        // them.
        var spoken = _goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.Kind)
            .Concat(roles.SelectMany(role => role.Definition.Assumptions.Select(assumption => assumption.Kind)));
        AssumptionKind[] ofValues = [AssumptionKind.Non, AssumptionKind.Unq, .. spoken.Intersect([AssumptionKind.Pnon, AssumptionKind.Ugen])];
        var aboutValues =
            from value in values
            from kind in value.Sort.Kind switch
            {
                SortKind.Channel => [AssumptionKind.Auth, AssumptionKind.Conf],
                SortKind.RandomExponent => ofValues.Append(AssumptionKind.Ugen),
                _ => value.IsAtom && value.Sort != Sorts.Name ? ofValues : [],
            }
            from term in new[] { value, Terms.Inverse(value) }
            select new AssumptionAtom(kind, term);
        var messages = roles.SelectMany(role => role.Terms).Concat(_frame.SelectMany(atom => atom.Terms)).ToList();
        var aboutKeys =
            from form in messages.SelectMany(message => message.All()).Select(PrivateKey).OfType<Term>().Distinct()
            from kind in messages.Exists(message => message.Carries(form)) ? ofValues : [AssumptionKind.Non]
            from key in Instances(form, values)
            select new AssumptionAtom(kind, key);
        return aboutValues.Concat(aboutKeys);
    }

    private static Term? PrivateKey(Term term) => term.Kind switch
    {
        TermKind.PublicKey => Terms.Inverse(term),
        TermKind.LongTermKey or TermKind.SharedKey => term,
        _ => null,
    };

    /// <summary>The keys of the same form that belong to the hypothesis's parties.</summary>
    private static IEnumerable<Term> Instances(Term form, List<Variable> values) => form.Kind == TermKind.Inverse
        ? Instances(form.Left, values).Select(Terms.Inverse)
        : from first in values.Where(value => value.Sort == form.Left.Sort)
          from second in form.Right is null ? [null] : values.Where(value => value.Sort == form.Right.Sort).Cast<Term?>()
          select form.With(first, second);
}
