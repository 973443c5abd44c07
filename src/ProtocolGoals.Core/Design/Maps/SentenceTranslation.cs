using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>Carries the sentence of a goal along a map, or says which part of it has no image.</summary>
internal sealed class SentenceTranslation(ProtocolMap map, Goal goal)
{
    public Sentence Result()
    {
        var (hypothesis, conclusion) = goal.Sentence;

        // A standard goal never assumes a received key safe. A goal of the model's own keeps what its author wrote.
        if (IsStandard())
        {
            hypothesis = new Claim([.. hypothesis.Atoms.Except(OfKeysNowReceived()).Except(NoLongerBorrowed())]);
        }

        var carried = new Sentence(
            new Claim(Carry(hypothesis.Atoms, hypothesis.Atoms)),
            new Conclusion([.. conclusion.Disjuncts.Select(disjunct =>
                disjunct with { Atoms = Carry(disjunct.Atoms, [.. hypothesis.Atoms, .. disjunct.Atoms]) })]));
        var sorts = NewSorts(carried);
        carried = carried.Map(atom => atom.Map(term => term.Replace(Resorted)));
        carried = carried with { Conclusion = new([.. carried.Conclusion.Disjuncts.Select(Requantified)]) };
        carried = carried.AsFarAsKnown(map.To.Definition.Roles);
        DemandSignature(carried);
        return WellFormedness.OfGoal(carried).FirstOrDefault() is { } fault ? throw Refusal(fault.Message) : carried;

        Disjunct Requantified(Disjunct disjunct) =>
            disjunct with { Existentials = [.. disjunct.Existentials.Select(Resorted).Intersect(disjunct.Atoms.SelectMany(atom => atom.Variables))] };

        Variable Resorted(Variable variable) => sorts.TryGetValue(variable, out var sort) ? new Variable(variable.Id, variable.Name, sort) : variable;
    }

    /// <summary>One sentence for each assumption that means more in the other protocol than it did.</summary>
    public IEnumerable<string> Warnings() =>
    [
        .. KeyWarnings(),
        .. from atom in NoLongerBorrowed()
           select $"{goal.Name}: {atom} came from a goal of {map.From}, and {map.To} does not assume it, so it is left out.",
        .. from widening in Widenings()
           where !MayWiden(widening.Key)
           select $"{goal.Name}: '{widening.Key}' keeps the sort {widening.Key.Sort}, which the goal needs, though {map.To} "
               + $"accepts any {widening.Value} there. The goal says nothing of runs with other values.",
    ];

    /// <summary>
    /// What a standard goal has borrowed from its protocol's own goals, and the other protocol does not lend.
    /// </summary>
    private List<AssumptionAtom> NoLongerBorrowed()
    {
        var atoms = IsStandard() ? goal.Sentence.Hypothesis.Atoms : [];
        var lost =
            from run in atoms.OfType<RoleAtom>()
            let roles = MapOf(run.Role)
            from premise in roles is null ? [] : map.From.ViewOf(run.Role)?.Premises ?? []
            let variable = premise.Term.AsVariable()!
            let image = roles.ParameterOf(variable.Name)?.Term
            where !Assumes(roles.To, premise.Kind, image)
            select (premise.Kind, Value: run.ValueOf(variable));
        return [.. atoms.OfType<AssumptionAtom>().Where(atom => lost.Contains((atom.Kind, atom.Term.AsVariable())))];

        bool Assumes(Role role, AssumptionKind kind, Term? image) =>
            role.Assumptions.Any(own => own.Kind == kind && own.Term.AsVariable() == image)
            || (map.To.ViewOf(role)?.Premises ?? []).Any(lent => lent.Kind == kind && lent.Term.AsVariable() == image);
    }

    /// <summary>The variables of the hypothesis whose parameters all have a wider sort in the other protocol.</summary>
    private Dictionary<Variable, Sort> Widenings()
    {
        var uses =
            from run in goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
            let roles = MapOf(run.Role)
            from argument in roles is null ? [] : run.Arguments
            where argument.Value is Variable && argument.Value.Sort == argument.Parameter.Term.Sort
            group roles.ParameterOf(argument.Parameter.Name)?.Term.Sort ?? argument.Value.Sort by (Variable)argument.Value;
        return uses
            .Where(sorts => sorts.All(sort => sort != sorts.Key.Sort && sort.Includes(sorts.Key.Sort)))
            .ToDictionary(sorts => sorts.Key, sorts => sorts.First());
    }

    /// <summary>Only an atom can be assumed fresh or safe, and only a name has keys.</summary>
    private bool MayWiden(Variable variable) => !goal.Sentence.Atoms.Any(atom =>
        (atom is AssumptionAtom { Kind: not AssumptionKind.Fact } && atom.Variables.Contains(variable))
        || atom.Terms.SelectMany(term => term.All()).Any(part => part != variable && NeedsSort(part) && part.Mentions(variable)));

    private static bool NeedsSort(Term part) => part.IsAtom || part.Kind == TermKind.Power;

    private IEnumerable<string> KeyWarnings() =>
        from atom in OfKeysNowReceived()
        let outcome = IsStandard()
            ? "so the assumption is left out"
            : "so the assumption rules out that the adversary sent its own"
        select $"{goal.Name}: {atom} is about a value that the role starts with in {map.From} but only receives in "
            + $"{map.To}, {outcome}. If the party has pinned it there too, list it under 'knows'.";

    /// <summary>The assumptions that a value is safe, where its role starts with it and the image is sent it.</summary>
    private List<AssumptionAtom> OfKeysNowReceived()
    {
        var atoms = goal.Sentence.Hypothesis.Atoms;
        var received = (
            from run in atoms.OfType<RoleAtom>()
            let roles = MapOf(run.Role)
            where roles is not null
            from argument in run.Arguments
            let before = argument.Parameter.Term as Variable
            let after = roles.ParameterOf(argument.Parameter.Name)?.Term as Variable
            where before is not null && after is not null && before.Sort != Sorts.Name
            where run.Role.StartsWith(before) && !roles.To.StartsWith(after)
            select argument.Value.AsVariable()).OfType<Variable>().ToList();
        return [.. atoms.OfType<AssumptionAtom>().Where(atom => IsSafety(atom) && received.Exists(atom.Term.Mentions))];

        static bool IsSafety(AssumptionAtom atom) =>
            atom.Kind is AssumptionKind.Non or AssumptionKind.Pnon || Holding.ValueOf(atom) is not null;
    }

    private ImmutableArray<Atom> Carry(ImmutableArray<Atom> atoms, ImmutableArray<Atom> scope) =>
        [.. atoms.Select(atom => (atom is RoleAtom role ? Carry(role, scope) : atom).Map(term => Carry(term, scope)))];

    private RoleAtom Carry(RoleAtom atom, ImmutableArray<Atom> scope)
    {
        if (MapOf(atom.Role) is not { } roles)
        {
            return atom;
        }

        var height = HeightOf(roles, atom.Height);
        roles = ToStageWithParameters(roles, atom, height);
        var arguments = ImmutableArray.CreateBuilder<RoleArgument>();
        foreach (var argument in atom.Arguments)
        {
            var (name, image) = (argument.Parameter.Name, roles.ParameterOf(argument.Parameter.Name));
            if (image is not null && roles.To.HeightOf(image.Term) <= height)
            {
                arguments.Add(argument with { Parameter = image });
            }
            else if (!SaysNothing(argument, scope))
            {
                throw Refusal(image is null
                    ? $"{roles.To} has no parameter for '{name}'. Name one with -ParameterMap @{{ '{name}' = '...' }}."
                    : $"'{image.Name}' has no value yet at node {height} of {roles.To}. Choose a later node with -NodeMap, "
                        + "or another parameter with -ParameterMap.");
            }
        }

        // A standard goal is about a party's own run in every protocol, whichever look-alikes that has.
        var isInConclusion = !goal.Sentence.Hypothesis.Atoms.Contains(atom);
        var hasDouble = roles.To.HasDouble(height, map.To.Definition.Roles);
        var isOwn = atom.IsOwn || (isInConclusion && hasDouble && IsStandard());
        return atom with { Role = roles.To, Height = height, Arguments = arguments.ToImmutable(), IsOwn = isOwn };
    }

    private bool IsStandard() => goal.Definition.IsStandard;

    /// <summary>A part that a party has not yet opened has a name only in a shorter role.</summary>
    private RoleMap ToStageWithParameters(RoleMap roles, RoleAtom atom, int height) => roles.To
        .StagesIn(map.To.Definition.Roles)
        .Where(stage => stage.Length >= height)
        .Select(roles.WithImage)
        .Prepend(roles)
        .FirstOrDefault(stage => atom.Arguments.All(given => stage.ParameterOf(given.Parameter.Name) is not null))
        ?? roles;

    /// <summary>Whether an argument is a variable that is used nowhere else, and so is as good as left out.</summary>
    private bool SaysNothing(RoleArgument argument, ImmutableArray<Atom> scope) =>
        argument.Value is Variable variable
        && variable.Sort == argument.Parameter.Term.Sort
        && (goal.Sentence.Hypothesis.Variables.Contains(variable) ? goal.Sentence.Atoms : scope).SelectMany(atom => atom.Terms)
            .Count(term => term.Mentions(variable)) == 1;

    /// <summary>
    /// Moves the positions in a term. One that is not written on the node of a role predicate could belong to any role.
    /// </summary>
    private Term Carry(Term term, ImmutableArray<Atom> scope)
    {
        if (term is { Kind: TermKind.At, Right.Kind: TermKind.Position }
            && scope.OfType<RoleAtom>().FirstOrDefault(atom => atom.Node == term.Left) is { } anchor)
        {
            return MapOf(anchor.Role) is { } roles ? Terms.At(term.Left, Terms.Position(HeightOf(roles, term.Right.Number + 1) - 1)) : term;
        }

        if (term.Kind == TermKind.Position && !map.Roles.All(roles => roles.KeepsHeights))
        {
            throw Refusal($"nodes move, and nothing says which role the position {term} belongs to. Write it after the node of a role predicate, "
                + $"as in n{term}.");
        }

        return term.Left is null ? term : term.With(Carry(term.Left, scope), term.Right is null ? null : Carry(term.Right, scope));
    }

    /// <summary>Null for a role that belongs to no protocol, such as the listener.</summary>
    private RoleMap? MapOf(Role role) => !map.From.Definition.Roles.Contains(role) ? null
        : map.Of(role)
            ?? throw Refusal($"it has no role for {role}. Name one of {string.Join(", ", map.To.Roles)} with -RoleMap @{{ '{role}' = '...' }}.");

    private int HeightOf(RoleMap roles, int height) => roles.HeightOf(height) ?? throw Refusal(
        $"no node of {roles.To} ({Directions(roles.To)}) can stand for node {height} of {roles.From} ({Directions(roles.From)}), "
            + "since a map must keep the direction and order of nodes. Check -RoleMap and -NodeMap.");

    private static string Directions(Role role) => string.Join(", ", role.Events.Select(step => step.Direction.ToString().ToLowerInvariant()));

    /// <summary>
    /// A plain value follows its parameters into another sort, as from text to nonce, if they all agree on it. It
    /// follows them into a wider one too, or the goal would be about fewer runs.
    /// </summary>
    private Dictionary<Variable, Sort> NewSorts(Sentence carried)
    {
        var sorts = Widenings().Where(widening => MayWiden(widening.Key)).ToDictionary();
        foreach (var uses in carried.Atoms.OfType<RoleAtom>().SelectMany(atom => atom.Arguments)
            .GroupBy(argument => argument.Value, argument => argument.Parameter))
        {
            if (uses.FirstOrDefault(parameter => !Overlap(parameter.Term.Sort, uses.Key.Sort)) is { Term.Sort: var sort } misfit)
            {
                var canFollow = uses.Key is Variable && IsPlain(sort) && IsPlain(uses.Key.Sort)
                    && uses.All(parameter => parameter.Term.Sort.Includes(sort));
                if (!canFollow)
                {
                    throw Refusal($"{uses.Key} has sort {uses.Key.Sort}, but the parameter '{misfit.Name}' has sort {sort}. Check -ParameterMap.");
                }

                sorts[(Variable)uses.Key] = sort;
            }
        }

        return sorts;

        static bool Overlap(Sort one, Sort other) => one.Includes(other) || other.Includes(one);

        static bool IsPlain(Sort sort) => sort.Kind == SortKind.Atom && sort != Sorts.Name;
    }

    private void DemandSignature(Sentence carried)
    {
        var (from, to) = (map.From.Definition.Signature, map.To.Definition.Signature);
        var parts = carried.Atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All()).ToList();
        var missing = from.Sorts.Except(to.Sorts).Where(sort => parts.Exists(part => part.Sort == sort)).Select(sort => $"the sort {sort}")
            .Concat(from.Operators.Except(to.Operators)
                .Where(declared => parts.Exists(part => part.Kind != TermKind.Tag && part.Symbol == declared.Name))
                .Select(declared => $"the operator {declared.Name}"));
        if (missing.FirstOrDefault() is { } first)
        {
            throw Refusal($"it does not declare {first}. Declare it there too.");
        }
    }

    private ModelException Refusal(string reason) => new("GoalNotCarried", $"'{goal.Name}' cannot be carried to {map.To}: {reason}", goal.Source);
}
