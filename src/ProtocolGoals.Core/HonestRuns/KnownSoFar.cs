using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Makes a formula speak of each party as far as it has got. A predicate of a derived role is about the party, so at a
/// height where something is still unopened it becomes that of the shorter role, which accepts anything there. Only a
/// part whose contents the predicate names keeps its form. Doing this twice changes nothing more.
/// </summary>
internal static class KnownSoFar
{
    public static Sentence AsFarAsKnown(this Sentence sentence, ImmutableArray<Role> roles)
    {
        var variables = NewVariables.For(sentence);
        var hypothesis = new Claim(Restate(sentence.Hypothesis.Atoms));
        var restated = new Sentence(hypothesis, new Conclusion([.. sentence.Conclusion.Disjuncts.Select(Requantify)]));
        return restated.WithAnyExponentsFor(RandomArguments(sentence).Except(RandomArguments(restated)));

        ImmutableArray<Atom> Restate(ImmutableArray<Atom> atoms) =>
            [.. atoms.Select(atom => atom is RoleAtom predicate ? AsFarAsKnown(predicate, roles, variables) : atom)];

        Disjunct Requantify(Disjunct disjunct)
        {
            var atoms = Restate(disjunct.Atoms);
            var before = disjunct.Atoms.SelectMany(atom => atom.Variables);
            var added = atoms.SelectMany(atom => atom.Variables).Except(before);
            return new Disjunct([.. disjunct.Existentials, .. added], atoms);
        }
    }

    public static Claim AsFarAsKnown(this Claim claim, ImmutableArray<Role> roles) =>
        new Sentence(claim, Conclusion.False).AsFarAsKnown(roles).Hypothesis;

    /// <summary>The parameters that a hypothesis names, though they lie in a part that is still unopened.</summary>
    public static IEnumerable<(RoleAtom Run, Parameter Parameter)> UnopenedParameters(
        this Claim hypothesis, ImmutableArray<Role> roles) =>
        from atom in hypothesis.Atoms.OfType<RoleAtom>()
        from early in Candidates(atom, roles).Take(1)
        from argument in atom.Arguments
        where Counterpart(early, atom.Height, argument.Parameter) is null
        select (atom, argument.Parameter);

    /// <summary>The sentence whose hypothesis gives these parameters no value.</summary>
    public static Sentence Without(this Sentence sentence, List<(RoleAtom Run, Parameter Parameter)> unwanted)
    {
        var atoms = sentence.Hypothesis.Atoms.Select(atom => atom is RoleAtom run ? Reduced(run) : atom);
        return sentence with { Hypothesis = new Claim([.. atoms]) };

        RoleAtom Reduced(RoleAtom run) =>
            run with { Arguments = run.Arguments.RemoveAll(argument => unwanted.Contains((run, argument.Parameter))) };
    }

    /// <summary>
    /// The variables that a hypothesis gives to a parameter of sort rndx. A party that is sent an exponent only later
    /// has just its power until then, which may be any group element.
    /// </summary>
    private static IEnumerable<Variable> RandomArguments(Sentence sentence) =>
        from run in sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        from argument in run.Arguments
        where argument.Parameter.Term.Sort == Sorts.RandomExponent
        from value in argument.Value.Variables()
        select value;

    private static RoleAtom AsFarAsKnown(RoleAtom atom, ImmutableArray<Role> roles, NewVariables variables)
    {
        var candidates = Candidates(atom, roles);
        if (candidates.Count < 2)
        {
            return atom;
        }

        var named = candidates.Select(stage => Moved(atom, stage)).OfType<RoleAtom>().FirstOrDefault() ?? atom;
        var early = candidates[0];
        return ReferenceEquals(named.Role, early) ? named : PartlyOpened(named, early, variables) ?? named;
    }

    /// <summary>The roles that the predicate could mean. One that names a shorter role means just that.</summary>
    private static List<Role> Candidates(RoleAtom atom, ImmutableArray<Role> roles)
    {
        var stages = atom.Role.StagesIn(roles);
        return ReferenceEquals(stages[^1], atom.Role) ? stages.FindAll(stage => stage.Length >= atom.Height) : [];
    }

    /// <summary>The same predicate of another stage, if that has all the parameters.</summary>
    public static RoleAtom? Moved(RoleAtom atom, Role stage)
    {
        var arguments = ArgumentsIn(stage, atom);
        return arguments.Count == atom.Arguments.Length ? atom with { Role = stage, Arguments = [.. arguments] } : null;
    }

    private static List<RoleArgument> ArgumentsIn(Role stage, RoleAtom atom) =>
    [
        .. from argument in atom.Arguments
           let parameter = Counterpart(stage, atom.Height, argument.Parameter)
           where parameter is not null
           select argument with { Parameter = parameter },
    ];

    private static Parameter? Counterpart(Role stage, int height, Parameter parameter) =>
        stage.FindParameter(parameter.Name) is { } same
        && stage.HeightOf(same.Term) <= height
        && same.Term.Sort.Includes(parameter.Term.Sort)
            ? same
            : null;

    /// <summary>
    /// The predicate of the early role that gives a form to just those parts whose contents are named. It is null if
    /// that would be all of them, or if the contents cannot be placed.
    /// </summary>
    private static RoleAtom? PartlyOpened(RoleAtom atom, Role early, NewVariables variables)
    {
        var inside = atom.Arguments.Where(argument => Counterpart(early, atom.Height, argument.Parameter) is null)
            .Select(argument => argument.Parameter.Term).ToList();
        var arguments = ArgumentsIn(early, atom);
        var unopened = Stages.Unopened(early, atom.Role)
            .Where(part => early.HeightOf(part.Key) <= atom.Height).ToList();
        var named = unopened.FindAll(part => inside.Exists(part.Value.Mentions));
        var isPlaced = inside.TrueForAll(term => term is Variable && named.Exists(part => part.Value.Mentions(term)));
        var isGivenTwice = named.Exists(part => arguments.Exists(argument => argument.Parameter.Term == part.Key));
        if (named.Count == unopened.Count || !isPlaced || isGivenTwice)
        {
            return null;
        }

        var values = atom.Arguments.DistinctBy(argument => argument.Parameter.Term)
            .ToDictionary(argument => argument.Parameter.Term, argument => argument.Value);
        var unnamed = named.SelectMany(part => part.Value.Variables()).Where(used => !values.ContainsKey(used));
        foreach (var variable in unnamed.Distinct().ToList())
        {
            values[variable] = variables.Like(variable.Name, variable.Sort);
            if (Counterpart(early, atom.Height, new Parameter(variable.Name, variable)) is { } parameter)
            {
                arguments.Add(new RoleArgument(parameter, values[variable]));
            }
        }

        var forms =
            from part in named
            select new RoleArgument(new Parameter(part.Key.Name, part.Key), part.Value.Replace(used => values[used]));
        return atom with { Role = early, Arguments = [.. arguments, .. forms] };
    }
}
