using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>The assumptions to choose among for a goal, and the goal that each choice makes.</summary>
internal sealed class AssumptionChoice
{
    private readonly PosedGoal _goal;
    private readonly HashSet<Variable> _written;

    /// <summary>
    /// The rest of the hypothesis. For suggestions it names every parameter, since any may need an assumption.
    /// </summary>
    private readonly List<Atom> _frame;

    public AssumptionChoice(PosedGoal goal, bool suggest)
    {
        var hypothesis = goal.Sentence.Hypothesis.Atoms;
        var own = hypothesis.OfType<AssumptionAtom>().Where(atom => atom.Kind != AssumptionKind.Fact).ToList();
        var variables = NewVariables.For(goal.Sentence);
        _goal = goal;
        _written = [.. goal.Sentence.Hypothesis.Variables];
        _frame = [.. hypothesis.Except(own).Select(atom => suggest ? NameAll(atom, variables) : atom)];
        Candidates = [.. own.Concat(suggest ? Suggestions() : []).DistinctBy(atom => atom with { Source = null })];
    }

    /// <summary>The goal's own assumptions come first.</summary>
    public ImmutableArray<AssumptionAtom> Candidates { get; }

    /// <summary>The goal that assumes just the candidates with these indices.</summary>
    public PosedGoal With(IEnumerable<int> chosen)
    {
        var assumptions = chosen.Order().Select(index => Candidates[index]).ToList();
        var needed = _written.Union(assumptions.SelectMany(atom => atom.Variables)).ToHashSet();
        var frame = _frame.Select(atom =>
            atom is RoleAtom run ? run with { Arguments = run.Arguments.RemoveAll(IsNeedless) } : atom);
        var sentence = _goal.Sentence with { Hypothesis = new Claim([.. frame, .. assumptions]) };
        return _goal.Protocol.Pose(_goal.Definition with { Sentence = sentence, Expected = Verdict.Achieved });

        bool IsNeedless(RoleArgument argument) => !argument.Value.Variables().All(needed.Contains);
    }

    private static Atom NameAll(Atom atom, NewVariables variables)
    {
        if (atom is not RoleAtom run)
        {
            return atom;
        }

        var added =
            from parameter in run.Role.VariablesAt(run.Height)
            where !run.Arguments.Any(argument => argument.Parameter.Name == parameter.Name)
            select GoalBuilder.Argument(parameter, variables.Like(parameter.Name, parameter.Sort));
        return run with { Arguments = [.. run.Arguments, .. added] };
    }

    private static Term? PrivateKey(Term term) => term.Kind switch
    {
        TermKind.PublicKey => Terms.Inverse(term),
        TermKind.LongTermKey or TermKind.SharedKey => term,

        // An inverse is found by the public key inside it.
        TermKind.Inverse or TermKind.Variable or TermKind.Tag => null,
        TermKind.Pair or TermKind.Tuple or TermKind.Encryption or TermKind.Delivery or TermKind.Hash => null,
        TermKind.Power or TermKind.Product => null,
        TermKind.Node or TermKind.Position or TermKind.At or TermKind.MessageAt => null,
    };

    /// <summary>The keys of the same form that belong to the hypothesis's parties.</summary>
    private static IEnumerable<Term> Instances(Term form, List<Variable> values)
    {
        if (form.Kind == TermKind.Inverse)
        {
            return Instances(form.Left, values).Select(Terms.Inverse);
        }

        return Like(form.Left).SelectMany(first => form.Right is null
            ? [form.With(first, null)]
            : Like(form.Right).Select(second => form.With(first, second)));

        IEnumerable<Variable> Like(Term owner) => values.Where(value => value.Sort == owner.Sort);
    }

    /// <summary>
    /// What could be assumed of the hypothesis's channels, values and keys. Names and public keys are known to all.
    /// </summary>
    private IEnumerable<AssumptionAtom> Suggestions()
    {
        var values = _frame.SelectMany(atom => atom.Variables).Distinct().ToList();
        var ofValues = KindsForValues();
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

        var ofRoles = _goal.Protocol.Roles.SelectMany(role => role.Terms);
        var messages = ofRoles.Concat(_frame.SelectMany(atom => atom.Terms)).ToList();
        var aboutKeys =
            from form in messages.SelectMany(message => message.All()).Select(PrivateKey).OfType<Term>().Distinct()
            from kind in messages.Exists(message => message.Carries(form)) ? ofValues : [AssumptionKind.Non]
            from key in Instances(form, values)
            select new AssumptionAtom(kind, key);
        return aboutValues.Concat(aboutKeys);
    }

    /// <summary>
    /// Pnon and Ugen would repeat most answers in other words, so they are offered only where the model itself speaks
    /// in them.
    /// </summary>
    private AssumptionKind[] KindsForValues()
    {
        var inGoal = _goal.Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>().Select(atom => atom.Kind);
        var inRoles = _goal.Protocol.Roles.SelectMany(role => role.Definition.Assumptions).Select(made => made.Kind);
        var spoken = inGoal.Concat(inRoles).Intersect([AssumptionKind.Pnon, AssumptionKind.Ugen]);
        return [AssumptionKind.Non, AssumptionKind.Unq, .. spoken];
    }
}
