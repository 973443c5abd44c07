namespace ProtocolGoals.Tests.Exploration;

/// <summary>
/// Makes a goal, and rules, for random roles: secrecy, agreement, ordering, injectivity, equalities and disjunctions.
/// </summary>
internal sealed class RandomGoals(Tape tape, ImmutableList<Script> roles, Flavour flavour)
{
    private static readonly Var First = new("here", Kind.Node), Second = new("there", Kind.Node);

    private int _patterns;

    private bool HasState => flavour is Flavour.State or Flavour.Stores;

    /// <summary>The long-term exponent of a party.</summary>
    public static Var StaticExponent(Var owner) => new($"own{owner.Name}", Kind.Rndx);

    public static bool IsStatic(Var exponent) => exponent.Name.StartsWith("own", StringComparison.Ordinal);

    public Problem Make()
    {
        var rules = Enumerable.Range(0, flavour == Flavour.Rules ? 1 + tape.Below(3) : 0).SelectMany(_ => Rule());
        return new Problem(roles, [.. rules], Goal());
    }

    /// <summary>The keys of a role that would have to stay secret for its messages to mean something.</summary>
    public static IEnumerable<Message> SecretKeys(Script role, int height) => role.TermsAt(height)
        .SelectMany(term => term.Subterms())
        .Select(term => term switch
        {
            Op { Name: "pk" or "vk" } key => key.Inverse(),
            Op { Name: "ltk" or "bltk" } or Var { Name: "psk" } => term,
            Var { Sort: Kind.Akey } key => key.Inverse(),
            Var exponent when IsStatic(exponent) => exponent,
            _ => null,
        })
        .Where(key => key is not null)
        .Distinct();

    private Implication Goal()
    {
        // A chain of services comes into play only when the question is about the secret at its start.
        var isAboutChain = flavour == Flavour.Services && tape.Chance(60);
        var own = Occurrence(isAboutChain ? roles[0] : tape.Pick(roles), First, variable => variable);
        List<Runs> runs = [own];
        var isInjective = tape.Chance(HasState ? 30 : 10);
        if (isInjective || tape.Chance(HasState ? 30 : 12))
        {
            runs.Add(SecondRun(own, isInjective));
        }

        var values = runs.SelectMany(run => run.Arguments).Select(argument => (Var)argument.Value).Distinct().ToList();
        var secrets = values.Where(CanBeSecret).Cast<Message>().Concat(Powers(own)).ToList();
        var secrecy = isAboutChain ? 90 : flavour == Flavour.Reveals ? 70 : 38;
        var heard = !isInjective && secrets.Count > 0 && tape.Chance(secrecy)
            ? tape.Pick(secrets)
            : null;
        Formula[] listeners = heard is null ? [] : [Runs.Lsn(new Var("leak", Kind.Node), heard)];
        List<Formula> hypothesis = [.. runs, .. listeners, .. Assumptions(own, values, heard)];
        if (runs.Count > 1 && tape.Chance(25))
        {
            hypothesis.Add(new Says(tape.Pick("Preceq", "Prec", "Preceq", "Col"), First, Second));
        }

        hypothesis.AddRange(
            tape.Chance(6) ? Equation(values, "=")
            : flavour == Flavour.Rules && tape.Chance(20) ? Equation(values, "neq")
            : []);
        ImmutableList<ImmutableList<Formula>> conclusion =
            isInjective ? [[new Says(tape.Pick("Col", "="), First, Second)]]
            : tape.Chance(heard is null ? 5 : 90) ? []
            : [.. Enumerable.Range(0, tape.Chance(25) ? 2 : 1).Select(_ => Disjunct(own, values, runs.Count > 1))];
        return new Implication([.. hypothesis], conclusion);
    }

    /// <summary>Another run, which shares some values with the first. For injectivity it is of the same role.</summary>
    private Runs SecondRun(Runs own, bool isInjective)
    {
        if (!isInjective)
        {
            return Occurrence(tape.Pick(roles), Second, Value);
        }

        var arguments = own.Arguments.ConvertAll(argument => (argument.Parameter, Value(argument.Parameter)));
        return own with { Node = Second, Arguments = arguments };

        Message Value(Var variable) => tape.Chance(isInjective ? 15 : 40) || variable.Sort > Kind.Locn
            ? variable with { Name = variable.Name + "x" }
            : own.Arguments.Find(argument => argument.Parameter == variable).Value ?? variable;
    }

    private static bool CanBeSecret(Var value) => value.Sort is > Kind.Name and <= Kind.Akey;

    private static IEnumerable<Message> Powers(Runs run) =>
        run.Role.ParametersAt(run.Height).FindAll(value => value.Sort is Kind.Rndx or Kind.Expt)
            is [var one, var other]
            ? [Message.Power(one, other), Message.Power(one, other)]
            : [];

    private List<Formula> Assumptions(Runs own, List<Var> values, Message heard)
    {
        var names = values.FindAll(value => value.Sort == Kind.Name);
        var keys = SecretKeys(own.Role, own.Height)
            .Concat(roles.SelectMany(role => SecretKeys(role, role.Trace.Count)))
            .Distinct()
            .Where(key => key.Variables().All(values.Contains) && key != heard)
            .Where(key => !own.Role.Trace.Take(own.Height).Any(act => act.Message.Carries(key)));
        var fresh = values.Where(value => CanBeSecret(value) && value.Name != "psk");
        return
        [
            .. keys.Where(_ => !tape.Chance(12)).Select(key => new Says(tape.Chance(6) ? "Pnon" : "Non", key)),
            .. fresh.Where(value => !tape.Chance(value == heard ? 5 : 45)).Select(value => new Says("Unq", value)),
            .. heard is Var { Name: "psk" } ? new[] { new Says("Pnon", heard) } : [],
            .. values.Where(value => value.Sort == Kind.Chan)
                .SelectMany(channel => tape.Some(["Auth", "Conf"], 65).Select(word => new Says(word, channel))),

            // Most attacks on exponents have a simpler form in which the adversary sends g itself.
            .. tape.Some(values.Where(value => value.Sort == Kind.Expt), 70)
                .Select(value => new Says("neq", Message.Power(value), Message.Power())),
            .. tape.Some(flavour == Flavour.Rules ? names : [], 30).Select(name => new Says("trusted", name)),
        ];
    }

    private ImmutableList<Formula> Disjunct(Runs own, List<Var> values, bool hasSecond)
    {
        if (tape.Chance(12) && Equation(values, "=") is [var equation])
        {
            return [equation];
        }

        if (hasSecond && tape.Chance(35))
        {
            return tape.Chance(50)
                ? [new Says("Preceq", Second, First)]
                : [new Says(tape.Pick("Col", "Preceq"), First, Second)];
        }

        var others = roles.FindAll(other => (object)other != own.Role || roles.Count == 1);
        var loggers = others.FindAll(other => other.Trace.Exists(act => act.Route is Var { Name: "log" }));
        var role = tape.Pick(loggers.Count > 0 && tape.Chance(60) ? loggers : others);
        var sends = Enumerable.Range(1, role.Trace.Count)
            .Where(height => role.Trace[height - 1].IsOutbound)
            .DefaultIfEmpty(1)
            .ToList();
        var height = tape.Chance(10) ? 1 + tape.Below(role.Trace.Count) : tape.Pick(sends);
        var node = Pattern(Kind.Node);
        var strictness = tape.Pick(30, 70, 100);
        var arguments = ImmutableList.CreateRange(
            from given in tape.Some(role.ParametersAt(height), strictness)
            let named = values.Find(value => value.Name == given.Name)
            where named is not null
            select (given, (Message)named));
        ImmutableList<Formula> extra =
            !tape.Chance(25) ? []
            : tape.Chance(15) ? [new Says("Preceq", First, node)]
            : [new Says("Preceq", node, First)];
        if (tape.Chance(12)
            && arguments is [({ Sort: Kind.Name or Kind.Text or Kind.Skey } parameter, var value), ..])
        {
            var witness = Pattern(parameter.Sort);
            arguments = arguments.SetItem(0, (parameter, witness));
            extra = extra.Add(
                tape.Chance(70) ? new Says("=", witness, value)
                : parameter.Sort == Kind.Name ? new Says("Non", new Op("pk", witness).Inverse())
                : new Says("Unq", witness));
        }

        return [new Runs(role, height, node, arguments), .. extra];
    }

    private List<Implication> Rule()
    {
        var run = Occurrence(tape.Pick(roles), Pattern(Kind.Node), variable => variable with { Run = -1 });
        var values = run.Arguments.ConvertAll(argument => (Var)argument.Value).ToList();
        var name = values.Find(value => value.Sort == Kind.Name);
        var other = tape.Pick(roles);
        var node = Pattern(Kind.Node);
        Runs Again() => run with { Node = node, Arguments = Shared(run.Role, run.Height) };
        Formula Secret(Var owner) => new Says("Non", new Op(tape.Pick("pk", "vk"), owner).Inverse());
        ImmutableList<(Var, Message)> Shared(Script role, int height) =>
            [.. tape.Some(role.ParametersAt(height).Where(own => values.Contains(own with { Run = -1 })), 60)
                .Select(parameter => (parameter, (Message)(parameter with { Run = -1 })))];

        return tape.Below(9) switch
        {
            0 when name is not null => [new([run], [[Secret(name)]])],
            1 when name is not null =>
                [new([run], [[new Says("trusted", name)]]), new([new Says("trusted", name)], [[Secret(name)]])],
            2 when Equation(values, "neq") is [var distinct] => [new([run], [[distinct]])],
            3 when Equation(values, "=") is [var equation] => tape.Chance(50)
                ? [new([run, equation], [])]
                : [new([run], name is null ? [[equation]] : [[equation], [Secret(name)]])],
            4 when (object)other != run.Role =>
            [
                new([run], [[
                    new Runs(other, 1, node, Shared(other, 1)),
                    .. tape.Some([new Says("Prec", node, run.Node)], 60)]]),
            ],
            5 =>
            [
                new(
                    [new Runs(run.Role, 1, run.Node, [])],
                    [[new Runs(run.Role, run.Role.Trace.Count, node, []), new Says("Col", node, run.Node)]]),
            ],
            6 when values.FindLast(value => value.Sort == Kind.Text) is { } text =>
                [new([run], [[new Says("Unq", text)]])],
            7 => [new([run, Again()], [[new Says("Preceq", run.Node, node)], [new Says("Preceq", node, run.Node)]])],
            _ => [new([run, Again()], [[new Says("=", run.Node, node)]])],
        };
    }

    private Runs Occurrence(Script role, Var node, Func<Var, Message> valueOf)
    {
        var height = tape.Chance(20) ? 1 + tape.Below(role.Trace.Count) : role.Trace.Count;
        var arguments = role.ParametersAt(height).Select(variable => (variable, valueOf(variable)));
        return new Runs(role, height, node, [.. arguments]);
    }

    private List<Formula> Equation(List<Var> values, string predicate) =>
        values.SelectMany((one, i) => values.Skip(i + 1).Where(other => one.IsAtom && one.Sort == other.Sort)
            .Select(other => new Says(predicate, one, other))).ToList() is { Count: > 0 } all
            ? [tape.Pick(all)]
            : [];

    private Var Pattern(Kind sort) => new($"w{++_patterns}", sort, -1);
}
