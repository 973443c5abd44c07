using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>Finds the parts of a goal that would mean something else in the other protocol.</summary>
internal sealed class Drift(Passage passage)
{
    private Sentence Sentence => passage.Goal.Sentence;

    private IEnumerable<AssumptionAtom> Assumptions => Sentence.Hypothesis.Atoms.OfType<AssumptionAtom>();

    public IReadOnlyList<Note> Notes() =>
    [
        .. from atom in OfKeysNowReceived()
           where passage.Goal.IsStandard || !IsGuardOfLeak(atom)
           select new Note.KeyNowReceived(passage.Crossing, atom, passage.Goal.IsStandard),
        .. NoLongerBorrowed().Select(atom => new Note.NoLongerBorrowed(passage.Crossing, atom)),
        .. OfKeysNowLeaked().Select(atom => new Note.KeyNowLeaks(passage.Crossing, atom.Term)),
        .. from widening in Widenings()
           where !MayWiden(widening.Key, widening.Value)
           select new Note.SortKept(passage.Crossing, widening.Key, widening.Value),
        .. SpeltTerms.LeftBehind(passage).Select(term => new Note.TermLeftBehind(passage.Crossing, term)),
    ];

    /// <summary>
    /// The hypothesis to carry. A standard goal never assumes a received key safe, nor what nothing lends it, and of a
    /// key that is now sent only that nobody guesses it. One about compromise leaks each key that it would leak there.
    /// A goal of the model's own keeps what its author wrote.
    /// </summary>
    public Claim Hypothesis()
    {
        if (!passage.Goal.IsStandard)
        {
            return Sentence.Hypothesis;
        }

        var leaked = OfKeysNowLeaked();
        var kept = Sentence.Hypothesis.Atoms.Except(OfKeysNowReceived()).Except(NoLongerBorrowed()).Except(leaked);
        var variables = NewVariables.For(Sentence);
        var leaks =
            from safe in passage.Goal.Kind == GoalKind.ForwardSecrecy ? leaked : []
            from atom in Revelation.After(safe.Term, passage.Runs.First().Run.Node, variables.Like("leak", Sorts.Node))
            select atom;
        return new Claim([.. kept.Select(WeakenedIfSent), .. leaks]);
    }

    /// <summary>The variables that follow their parameters into a wider sort.</summary>
    public Dictionary<Variable, Sort> WiderSorts() =>
        Widenings().Where(widening => MayWiden(widening.Key, widening.Value)).ToDictionary();

    private static bool IsSafety(AssumptionAtom atom) =>
        atom.Kind.IsSafety() || Holding.ValueOf(atom) is not null;

    /// <summary>A leak of a key that is now received loses its guard, so there is nothing to warn of.</summary>
    private bool IsGuardOfLeak(AssumptionAtom atom) =>
        atom.Kind == AssumptionKind.Pnon
        && Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            .Any(leak => leak.Role.IsRevealer && leak.Terms.Contains(atom.Term) && leak.Source == atom.Source);

    private Atom WeakenedIfSent(Atom atom) =>
        atom is AssumptionAtom { Kind: AssumptionKind.Non } safe && passage.Runs.Any(mapped => Sends(mapped, safe.Term))
            ? safe with { Kind = AssumptionKind.Pnon }
            : atom;

    /// <summary>Whether a key of the formula travels in the honest run of a predicate's image.</summary>
    private bool Sends((RoleAtom Run, RoleMap Roles) mapped, Term key) =>
        InImage(mapped, key) is { } image
        && passage.Map.To.ViewOf(mapped.Roles.To) is { } view
        && view.Exposure.IsSent(view.ValueOf(image));

    /// <summary>The assumptions that keep safe a key which the other protocol's goal of this kind leaks.</summary>
    private List<AssumptionAtom> OfKeysNowLeaked()
    {
        var leaked =
            from mapped in passage.Goal.IsStandard ? passage.Runs.Take(1) : []
            let view = passage.Map.To.ViewOf(mapped.Roles.To)
            from key in view is null ? [] : LeakedIn(view)
            from atom in Assumptions
            where atom.Kind.IsSafety() && InImage(mapped, atom.Term) == key.Term
            select atom;
        var revealed = Revelation.TermsIn(Sentence.Hypothesis.Atoms);
        return [.. leaked.Where(atom => !revealed.Contains(atom.Term)).Distinct()];
    }

    private IEnumerable<HonestKey> LeakedIn(RoleView view) => passage.Goal.Kind switch
    {
        GoalKind.ForwardSecrecy => KeyGoals.Revealable(view),
        GoalKind.KeyCompromiseImpersonation => view.Honesty.Where(view.Owns),
        _ => [],
    };

    /// <summary>A term of the formula over the variables of a predicate's image, if that has them all.</summary>
    private static Term? InImage((RoleAtom Run, RoleMap Roles) mapped, Term key)
    {
        var images = key.Variables().Distinct().ToDictionary(value => value, ImageOf);
        return images.ContainsValue(null) ? null : key.Replace(value => images[value]!);

        Term? ImageOf(Variable value) =>
            mapped.Run.ParameterFor(value) is { } before && mapped.Roles.ParameterOf(before.Name)?.Term is { } after
            && after.Sort == value.Sort ? after : null;
    }

    /// <summary>The assumptions that a value is safe, where its role starts with it and the image is sent it.</summary>
    private List<AssumptionAtom> OfKeysNowReceived()
    {
        var received =
            from mapped in passage.Runs
            from argument in mapped.Run.Arguments
            let before = argument.Parameter.Term as Variable
            let after = mapped.Roles.ParameterOf(argument.Parameter.Name)?.Term as Variable
            where before is not null && after is not null && before.Sort != Sorts.Name
            where mapped.Run.Role.StartsWith(before) && !mapped.Roles.To.StartsWith(after)
            select argument.Value.AsVariable();
        var values = received.OfType<Variable>().ToList();
        return [.. Assumptions.Where(atom => IsSafety(atom) && values.Exists(atom.Term.Mentions))];
    }

    /// <summary>
    /// What a standard goal has borrowed from its protocol's own goals, and the other protocol does not lend.
    /// </summary>
    private List<AssumptionAtom> NoLongerBorrowed()
    {
        var lost =
            from mapped in passage.Goal.IsStandard ? passage.Runs : []
            from premise in passage.Map.From.ViewOf(mapped.Run.Role)?.Premises ?? []
            let variable = premise.Term.AsVariable()!
            let image = mapped.Roles.ParameterOf(variable.Name)?.Term
            where !IsAssumedThere(mapped.Roles.To, premise.Kind, image)
            select (premise.Kind, Value: mapped.Run.ValueOf(variable));
        return [.. Assumptions.Where(atom => lost.Contains((atom.Kind, atom.Term.AsVariable())))];
    }

    private bool IsAssumedThere(Role role, AssumptionKind kind, Term? image)
    {
        var lent = passage.Map.To.ViewOf(role)?.Premises ?? [];
        return role.Assumptions.Any(own => own.Kind == kind && own.Term.AsVariable() == image)
            || lent.Any(premise => premise.Kind == kind && premise.Term.AsVariable() == image);
    }

    /// <summary>The variables of the hypothesis whose parameters all have a wider sort in the other protocol.</summary>
    private Dictionary<Variable, Sort> Widenings()
    {
        var uses =
            from mapped in passage.Runs
            from argument in mapped.Run.Arguments
            where argument.Value is Variable && argument.Value.Sort == argument.Parameter.Term.Sort
            let image = mapped.Roles.ParameterOf(argument.Parameter.Name)
            group image?.Term.Sort ?? argument.Value.Sort by (Variable)argument.Value;
        var widenings = uses
            .Where(sorts => sorts.All(sort => sort != sorts.Key.Sort && sort.Includes(sorts.Key.Sort)))
            .ToDictionary(sorts => sorts.Key, sorts => sorts.First());
        FollowEquations(widenings, Sentence.Hypothesis.Atoms, [.. uses.Select(sorts => sorts.Key)], _ => true);
        return widenings;
    }

    /// <summary>
    /// Gives a variable that has its sort only from an equation the new sort of the other side, which it would else
    /// narrow again.
    /// </summary>
    /// <param name="placed">The values that have their sorts from parameters.</param>
    /// <param name="isFollowed">Whether a new sort is one to pass on.</param>
    public static void FollowEquations(
        Dictionary<Variable, Sort> sorts, IEnumerable<Atom> atoms, HashSet<Term> placed, Func<Sort, bool> isFollowed)
    {
        var followers =
            from equation in atoms.OfType<RelationAtom>()
            where equation is { Relation: Relation.Equal, First: Variable, Second: Variable }
            from leader in equation.Variables.Where(side => sorts.TryGetValue(side, out var sort) && isFollowed(sort))
            from other in equation.Variables
            where other.Sort == leader.Sort && !placed.Contains(other) && !sorts.ContainsKey(other)
            select (other, sorts[leader]);
        while (followers.FirstOrDefault() is ({ } follower, { } followed))
        {
            sorts[follower] = followed;
        }
    }

    /// <summary>Only an atom can be assumed fresh or safe or be revealed, and only a name has keys.</summary>
    private bool MayWiden(Variable variable, Sort wider)
    {
        var assumptions = Sentence.Atoms.Where(atom =>
            atom is AssumptionAtom { Kind: not AssumptionKind.Fact } or RoleAtom { Role.IsRevealer: true });
        var isAssumed = assumptions.Any(atom => atom.Variables.Contains(variable));
        var parts = Sentence.Atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All());
        var staysExponent = wider == Sorts.Exponent;
        var keysAndPowers = parts.Where(part => part != variable)
            .Where(part => part.IsAtom || (part.Kind == TermKind.Power && !staysExponent));
        return !isAssumed && !keysAndPowers.Any(part => part.Mentions(variable));
    }
}
