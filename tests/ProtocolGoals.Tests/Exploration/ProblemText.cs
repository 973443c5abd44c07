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
        .. problem.Rules.SelectMany((rule, i) => Lines($"rule{i + 1}", rule)).Prepend("rules:").Where(_ => problem.Rules.Count > 0),
        "goals:",
        .. Lines("goal", problem.Goal),
    ]);

    /// <summary>The claim that describes an execution.</summary>
    public static string Of(World world)
    {
        var atoms = world.Strands
            .Select((strand, s) => (Formula)new Runs(
                strand.Role, strand.Height, Tip(s), [.. strand.Role.VariablesAt(strand.Height).Select(variable => (variable, strand.Own(variable)))]))
            .Concat(world.Assumed)
            .Select(atom => atom.Map(message => world.Unifier[message]))
            .ToList();
        var relations = world.Edges.Select(edge => ("Prec", edge)).Concat(world.Reads.Select(read => ("LeadsTo", read)));
        return Quantify("forall", atoms.SelectMany(atom => atom.Variables()).Distinct(), atoms)
            + string.Concat(relations.Select(relation => $" and {relation.Item1}({Node(relation.Item2.Item1)}, {Node(relation.Item2.Item2)})"));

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
        .. role.Trace.Select(act =>
            $"      - {act.Verb}: '{act.Message}{(act.Route is null ? "" : $" {(act.Route.Kind == Kind.Chan ? "over" : "at")} {act.Route}")}'"),
    ];

    private static IEnumerable<string> Lines(string name, Implication sentence)
    {
        var universal = sentence.If.SelectMany(atom => atom.Variables()).Distinct().ToList();
        var disjuncts = sentence.Then.Select(atoms => $"({Quantify("exists", atoms.SelectMany(atom => atom.Variables()).Except(universal), atoms)})");
        return
        [
            $"  {name}:",
            $"    if: '{Quantify("forall", sentence.If.Exists(atom => atom is Runs) ? [] : universal, sentence.If)}'",
            $"    then: '{string.Join(" or ", disjuncts.DefaultIfEmpty("false"))}'",
        ];
    }

    private static string Quantify(string quantifier, IEnumerable<Var> variables, IEnumerable<Formula> atoms) =>
        (variables.Any()
            ? $"{quantifier} {string.Join(", ", variables.Select(variable => variable.Sort == Kind.Node ? variable.Name : Declare(variable)))}. "
            : "")
        + string.Join(" and ", atoms.Select(Print));

    private static string Declare(Var variable) => $"{variable}: {variable.Sort.ToString().ToLowerInvariant()}";

    private static string Print(Formula atom) => atom switch
    {
        Runs { Role.Name: "Lsn" } listener => $"Lsn({listener.Node}, {listener.Arguments[0].Value})",
        Runs runs =>
            $"{runs.Role.Name}{runs.Height}({runs.Node}{string.Concat(runs.Arguments.Select(argument => $", {argument.Parameter} = {argument.Value}"))})",
        Says { Predicate: "=" } equation => $"{equation.First} = {equation.Second}",
        Says says => (char.IsLower(says.Predicate[0]) ? $"Fact({says.Predicate}, " : $"{says.Predicate}(")
            + (says.Second is null ? $"{says.First})" : $"{says.First}, {says.Second})"),
        _ => throw new ArgumentException("There are only two kinds of formula.", nameof(atom)),
    };
}
