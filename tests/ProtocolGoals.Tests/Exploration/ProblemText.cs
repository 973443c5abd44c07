namespace ProtocolGoals.Tests.Exploration;

/// <summary>Writes problems and executions in the model format.</summary>
internal static class ProblemText
{
    private static readonly Dictionary<string, string> Keys = new()
    {
        ["Unq"] = "uniq-orig",
        ["Ugen"] = "uniq-gen",
        ["Fresh"] = "fresh",
        ["Non"] = "always-uncompromised",
        ["Pnon"] = "pen-non-orig",
        ["Auth"] = "authenticated",
        ["Conf"] = "confidential",
        ["GenSt"] = "gen-st",
    };

    public static string Of(Problem problem) => string.Join('\n', [
        "protocol: random",
        .. problem.Narration is null ? problem.Roles.SelectMany(Lines).Prepend("roles:") : Narrate(problem),
        .. problem.Rules.IsEmpty ? [] : problem.Rules.SelectMany((rule, i) => Lines($"rule{i + 1}", rule))
            .Prepend("rules:"),
        "goals:",
        .. Lines("goal", problem.Goal),
    ]);

    /// <summary>The claim that describes an execution.</summary>
    public static string Of(World world)
    {
        var atoms = world.Strands
            .Select(Formula (strand, s) => new Runs(strand.Role, strand.Height, Tip(s), [..
                from variable in strand.Role.VariablesAt(strand.Height)
                select (variable, strand.Own(variable))]))
            .Concat(world.Assumed)
            .Select(atom => atom.Map(message => world.Unifier[message]))
            .ToList();
        return Quantify("forall", atoms.SelectMany(atom => atom.Variables()).Distinct(), atoms)
            + Relation("Prec", world.Edges)
            + Relation("LeadsTo", world.Reads);

        static string Relation(string name, IEnumerable<(Place From, Place To)> pairs) =>
            string.Concat(pairs.Select(pair => $" and {name}({Node(pair.From)}, {Node(pair.To)})"));

        static Var Tip(int strand) => new($"tip{strand}", Kind.Node);

        static string Node(Place place) => $"{Tip(place.Strand)}@{place.Index + 1}";
    }

    private static IEnumerable<string> Narrate(Problem problem)
    {
        var parties = problem.Roles.ConvertAll(role => role.Party);
        var owners = parties.ConvertAll(party => party.Self);
        var known = parties.SelectMany(party => party.Knows).Concat(problem.Narration.Select(line => line.Message));
        var others = known.SelectMany(term => term.Variables())
            .Except(owners)
            .Except(parties.SelectMany(party => party.Fresh));
        return
        [
            $"parties: {Map(parties.Select(party => $"{party.Role}: {party.Self}"))}",
            $"vars: {Map(others.Select(Declare))}",
            $"fresh: {Map(parties.Select(party => $"{party.Self}: {Map(party.Fresh.Select(Declare))}"))}",
            $"knows: {Map(parties.Select(party => $"{party.Self}: [{string.Join(", ", party.Knows)}]"))}",
            "messages:",
            .. problem.Narration.Select(line => $"  - {line.Sender} -> {line.Receiver}: '{line.Message}'"),
        ];

        static string Map(IEnumerable<string> entries) => $"{{ {string.Join(", ", entries)} }}";
    }

    private static IEnumerable<string> Lines(Script role) =>
    [
        $"  {role.Name}:",
        $"    vars: {{ {string.Join(", ", role.VariablesAt(role.Trace.Count).Select(Declare))} }}",
        .. role.Assumptions.GroupBy(assumption => Keys[assumption.Predicate], assumption => $"'{assumption.First}'")
            .Select(group => $"    {group.Key}: [{string.Join(", ", group)}]"),
        "    trace:",
        .. role.Trace.Select(act => $"      - {act.Verb}: '{act.Message}{Route(act)}'"),
    ];

    private static string Route(Act act) => act.Route switch
    {
        null => "",
        { Kind: Kind.Chan } channel => $" over {channel}",
        var location => $" at {location}",
    };

    private static IEnumerable<string> Lines(string name, Implication sentence)
    {
        var universal = sentence.If.SelectMany(atom => atom.Variables()).Distinct().ToList();
        var disjuncts =
            from atoms in sentence.Then
            let witnesses = atoms.SelectMany(atom => atom.Variables()).Except(universal)
            select $"({Quantify("exists", witnesses, atoms)})";
        return
        [
            $"  {name}:",
            $"    if: '{Quantify("forall", sentence.If.Exists(atom => atom is Runs) ? [] : universal, sentence.If)}'",
            $"    then: '{string.Join(" or ", disjuncts.DefaultIfEmpty("false"))}'",
        ];
    }

    private static string Quantify(string quantifier, IEnumerable<Var> variables, IEnumerable<Formula> atoms)
    {
        var declared = variables.Select(variable => variable.Sort == Kind.Node ? variable.Name : Declare(variable));
        var prefix = variables.Any() ? $"{quantifier} {string.Join(", ", declared)}. " : "";
        return prefix + string.Join(" and ", atoms.Select(Print));
    }

    private static string Named((Var Parameter, Message Value) argument) =>
        $", {argument.Parameter} = {argument.Value}";

    private static string Declare(Var variable) => $"{variable}: {variable.Sort.ToString().ToLowerInvariant()}";

    private static string Print(Formula atom) => atom switch
    {
        Runs { Role.Name: "Lsn" } listener => $"Lsn({listener.Node}, {listener.Arguments[0].Value})",
        Runs runs => $"{runs.Role.Name}{runs.Height}({runs.Node}{string.Concat(runs.Arguments.Select(Named))})",
        Says { Predicate: "=" } equation => $"{equation.First} = {equation.Second}",
        Says says => (char.IsLower(says.Predicate[0]) ? $"Fact({says.Predicate}, " : $"{says.Predicate}(")
            + (says.Second is null ? $"{says.First})" : $"{says.First}, {says.Second})"),
        _ => throw new ArgumentException("There are only two kinds of formula.", nameof(atom)),
    };
}
