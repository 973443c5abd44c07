using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>Carries the sentence of a goal along a map, or says which part of it has no image.</summary>
internal sealed class SentenceTranslation(Passage passage)
{
    private readonly Drift _drift = new(passage);

    private Sentence Original => passage.Goal.Sentence;

    private ImmutableArray<Role> TargetRoles => passage.Map.To.Roles;

    /// <exception cref="RefusalException">The other protocol cannot say what the goal says.</exception>
    public Sentence Result()
    {
        var premises = _drift.Hypothesis().Atoms;
        var hypothesis = new Claim(Carry(premises, premises));
        var disjuncts = Original.Conclusion.Disjuncts.Select(disjunct =>
            disjunct with { Atoms = Carry(disjunct.Atoms, [.. premises, .. disjunct.Atoms]) });
        var sentence = Resorted(new Sentence(hypothesis, new Conclusion([.. disjuncts])));
        sentence = sentence.Without(NeedlesslyNarrowing(sentence));
        var carried = sentence.AsFarAsKnown(TargetRoles);
        DemandSignature(carried);
        if (WellFormedness.OfGoal(carried).FirstOrDefault() is { } fault)
        {
            throw passage.Refused(new MissingImage.OfWhole(fault));
        }

        return passage.Goal.IsStandard ? carried : Guarded(sentence).AsFarAsKnown(TargetRoles);
    }

    /// <summary>
    /// The sentence with its leaks guarded as if it had been written for the other protocol. An export spells a guard
    /// out, so any Pnon counts that RevealedAfter would have given.
    /// </summary>
    private Sentence Guarded(Sentence carried)
    {
        var guards = AsGuards(Original.Hypothesis, _ => true).WithLeakGuards(passage.Map.From.Definition).Atoms
            .OfType<AssumptionAtom>()
            .Where(atom => atom.Kind == AssumptionKind.Pnon)
            .Select(atom => $"{atom.Term}")
            .ToList();
        var hypothesis = AsGuards(carried.Hypothesis, key => guards.Contains($"{key}"));
        return carried with { Hypothesis = hypothesis.WithLeakGuards(passage.Map.To.Definition) };
    }

    /// <summary>A Pnon is known for the guard of a leak by having the leak's source.</summary>
    private static Claim AsGuards(Claim claim, Func<Term, bool> isGuarded)
    {
        var leaks = claim.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsRevealer).ToList();
        return new Claim([.. claim.Atoms.Select(AsGuard)]);

        Atom AsGuard(Atom atom) => atom is AssumptionAtom { Kind: AssumptionKind.Pnon, Term: var key }
            && isGuarded(key)
            && leaks.Find(leak => leak.Terms.Contains(key)) is { } revealed
                ? atom with { Source = revealed.Source }
                : atom;
    }

    private static bool Overlap(Sort one, Sort other) => one.Includes(other) || other.Includes(one);

    private static bool IsPlain(Sort sort) => sort.Kind == SortKind.Atom && sort != Sorts.Name;

    private ImmutableArray<Atom> Carry(ImmutableArray<Atom> atoms, ImmutableArray<Atom> scope) =>
        [.. atoms.Select(atom => (atom is RoleAtom run ? Carry(run, scope) : atom).Map(term => Carry(term, scope)))];

    private RoleAtom Carry(RoleAtom atom, ImmutableArray<Atom> scope)
    {
        if (passage.MapOf(atom.Role) is not { } roles)
        {
            return atom;
        }

        DemandSameParties(atom, roles);
        DemandSameHolders(atom, roles);
        var height = HeightOf(roles, atom.Height);
        roles = ToStageWithParameters(roles, atom, height);
        var arguments = ImmutableArray.CreateBuilder<RoleArgument>();
        foreach (var argument in atom.Arguments)
        {
            var image = roles.ParameterOf(argument.Parameter.Name);
            if (image is not null && roles.To.HeightOf(image.Term) <= height)
            {
                arguments.Add(argument with { Parameter = image });
            }
            else if (!SaysNothing(argument, scope))
            {
                throw passage.Refused(image is null
                    ? new MissingImage.OfParameter(roles.To, argument.Parameter.Name)
                    : new MissingImage.OfValue(roles.To, image, height));
            }
        }

        // A standard goal is about a party's own run in every protocol, whichever look-alikes that has.
        var isInConclusion = !Original.Hypothesis.Atoms.Contains(atom);
        var mayBeMistaken = roles.To.MayBeMistaken(height, TargetRoles);
        var isOwn = atom.IsOwn || (isInConclusion && mayBeMistaken && passage.Goal.IsStandard);
        return atom with { Role = roles.To, Height = height, Arguments = arguments.ToImmutable(), IsOwn = isOwn };
    }

    /// <summary>A standard goal is about a role's owner and its peers, whatever a protocol calls them.</summary>
    private void DemandSameParties(RoleAtom atom, RoleMap roles)
    {
        var peers =
            from peer in RoleVariants.Whole(passage.Map.From.Roles)
            where !peer.HasOwnerOf(atom.Role)
            let image = passage.Map.Of(peer)?.To
            where image is not null
            select (Party: atom.Role.OwnerOf(peer), Counterpart: roles.To.OwnerOf(image));
        var parties = peers.Prepend((atom.Role.Definition.Self, roles.To.Definition.Self));
        foreach (var (party, counterpart) in passage.Goal.IsStandard ? parties : [])
        {
            var isByName = party is not null && atom.ValueOf(party) is not null && !roles.Names(party.Name);
            var namesake = isByName ? roles.ParameterOf(party!.Name) : null;
            if (namesake is not null && counterpart is not null && namesake.Term != counterpart)
            {
                throw passage.Refused(new MissingImage.OfParty(roles.To, party!, counterpart));
            }
        }
    }

    /// <summary>Parties without names are known by their static keys, so those must not change hands either.</summary>
    private void DemandSameHolders(RoleAtom atom, RoleMap roles)
    {
        var moved =
            from argument in passage.Goal.IsStandard ? atom.Arguments : []
            let key = argument.Parameter.Term as Variable
            where key is { Sort.Kind: not SortKind.Atom, IsIndeterminate: false } && !roles.Names(key.Name)
            let image = roles.ParameterOf(key.Name)?.Term as Variable
            where image is not null && !atom.Role.Makes(key) && !roles.To.Makes(image)
            where atom.Role.HoldsSecretOf(key) != roles.To.HoldsSecretOf(image)
            select key;
        if (moved.FirstOrDefault() is { } other)
        {
            throw passage.Refused(new MissingImage.OfHolder(roles.To, other));
        }
    }

    /// <summary>A part that a party has not yet opened has a name only in a shorter role.</summary>
    private RoleMap ToStageWithParameters(RoleMap roles, RoleAtom atom, int height) => roles.To
        .StagesIn(TargetRoles)
        .Where(stage => stage.Length >= height)
        .Select(roles.WithImage)
        .Prepend(roles)
        .FirstOrDefault(stage => atom.Arguments.All(given => stage.ParameterOf(given.Parameter.Name) is not null))
        ?? roles;

    /// <summary>
    /// The arguments that said nothing, and that now lie in an unopened part. They would leave out the runs in which
    /// that part is not well formed.
    /// </summary>
    private List<(RoleAtom Run, Parameter Parameter)> NeedlesslyNarrowing(Sentence carried)
    {
        var narrowedBefore = Original.Hypothesis.UnopenedParameters(passage.Map.From.Roles).Any();
        return
        [
            .. from unopened in narrowedBefore ? [] : carried.Hypothesis.UnopenedParameters(TargetRoles)
               let value = unopened.Run.Arguments.First(argument => argument.Parameter == unopened.Parameter).Value
               where value is Variable && carried.Atoms.SelectMany(atom => atom.Terms).Count(IsIn(value)) == 1
               select unopened,
        ];

        static Func<Term, bool> IsIn(Term value) => term => term.Mentions(value);
    }

    /// <summary>Whether an argument is a variable that is used nowhere else, and so is as good as left out.</summary>
    private bool SaysNothing(RoleArgument argument, ImmutableArray<Atom> scope)
    {
        if (argument.Value is not Variable variable || variable.Sort != argument.Parameter.Term.Sort)
        {
            return false;
        }

        var reach = Original.Hypothesis.Variables.Contains(variable) ? Original.Atoms : scope;
        return reach.SelectMany(atom => atom.Terms).Count(term => term.Mentions(variable)) == 1;
    }

    /// <summary>
    /// Moves the positions in a term. One that is not written on the node of a role predicate could belong to any role.
    /// </summary>
    private Term Carry(Term term, ImmutableArray<Atom> scope)
    {
        var isNumberedNode = term is { Kind: TermKind.At, Right.Kind: TermKind.Position };
        if (isNumberedNode && scope.OfType<RoleAtom>().FirstOrDefault(atom => atom.Node == term.Left) is { } anchor)
        {
            return passage.MapOf(anchor.Role) is { } roles
                ? Terms.At(term.Left, Terms.Position(HeightOf(roles, term.Right.Number + 1) - 1))
                : term;
        }

        if (term.Kind == TermKind.Position && !passage.Map.Roles.All(roles => roles.KeepsHeights))
        {
            throw passage.Refused(new MissingImage.OfPosition(term));
        }

        return term.Left is null
            ? term
            : term.With(Carry(term.Left, scope), term.Right is null ? null : Carry(term.Right, scope));
    }

    private int HeightOf(RoleMap roles, int height) =>
        roles.HeightOf(height) ?? throw passage.Refused(new MissingImage.OfNode(roles, height));

    /// <summary>The sentence with its variables in their new sorts, and no quantifier that binds nothing.</summary>
    private Sentence Resorted(Sentence carried)
    {
        var sorts = NewSorts(carried);
        var resorted = carried.Map(atom => atom.Map(term => term.Replace(InNewSort)));
        return resorted with { Conclusion = new([.. resorted.Conclusion.Disjuncts.Select(Requantified)]) };

        Variable InNewSort(Variable variable) =>
            sorts.TryGetValue(variable, out var sort) ? new Variable(variable.Id, variable.Name, sort) : variable;

        Disjunct Requantified(Disjunct disjunct)
        {
            var used = disjunct.Atoms.SelectMany(atom => atom.Variables);
            return disjunct with { Existentials = [.. disjunct.Existentials.Select(InNewSort).Intersect(used)] };
        }
    }

    /// <summary>
    /// A plain value follows its parameters into another sort, as from text to nonce, if they all agree on it. It
    /// follows them into a wider one too, or the goal would be about fewer runs.
    /// </summary>
    private Dictionary<Variable, Sort> NewSorts(Sentence carried)
    {
        var sorts = _drift.WiderSorts();
        var arguments = carried.Atoms.OfType<RoleAtom>().SelectMany(atom => atom.Arguments);
        foreach (var parameters in arguments.GroupBy(argument => argument.Value, argument => argument.Parameter))
        {
            var value = parameters.Key;
            var widened = value is Variable known ? sorts.GetValueOrDefault(known, value.Sort) : value.Sort;
            if (parameters.FirstOrDefault(parameter => !Overlap(parameter.Term.Sort, widened)) is not { } misfit)
            {
                continue;
            }

            var sort = misfit.Term.Sort;
            var allAgree = parameters.All(parameter => parameter.Term.Sort.Includes(sort));
            if (value is not Variable variable || !IsPlain(sort) || !IsPlain(value.Sort) || !allAgree)
            {
                throw passage.Refused(new MissingImage.OfFittingSort(value, misfit));
            }

            sorts[variable] = sort;
        }

        Drift.FollowEquations(sorts, carried.Atoms, [.. arguments.Select(argument => argument.Value)], IsPlain);
        return sorts;
    }

    private void DemandSignature(Sentence carried)
    {
        var (from, to) = (passage.Map.From.Definition.Signature, passage.Map.To.Definition.Signature);
        var parts = carried.Atoms.SelectMany(atom => atom.Terms).SelectMany(term => term.All()).ToList();
        if (from.Sorts.Except(to.Sorts).FirstOrDefault(sort => parts.Exists(part => part.Sort == sort)) is { } missing)
        {
            throw passage.Refused(new MissingImage.OfSort(missing));
        }

        var undeclared = from.Operators.Except(to.Operators).Select(declared => declared.Name);
        if (undeclared.FirstOrDefault(IsApplied) is { } name)
        {
            throw passage.Refused(new MissingImage.OfOperator(name));
        }

        bool IsApplied(string symbol) => parts.Exists(part => part.Kind != TermKind.Tag && part.Symbol == symbol);
    }
}
