namespace ProtocolGoals.Tests.Exploration;

/// <summary>The families of random problems.</summary>
public enum Flavour
{
    Plain,
    Oracles,
    Channels,
    Rules,
    State,
    DiffieHellman,
    StaticKeys,
    Stores,
    Services,
    Relays,
    Fresh,
    Reveals,
    Messages,
}

/// <summary>Makes a problem of a family from a tape.</summary>
internal static class RandomProblems
{
    /// <summary>The kinds of conversation in which values are revealed.</summary>
    private static readonly Flavour[] Keyed =
        [Flavour.Plain, Flavour.Reveals, Flavour.Reveals, Flavour.DiffieHellman, Flavour.StaticKeys];

    public static Problem From(int[] numbers, Flavour flavour)
    {
        var tape = new Tape(numbers);

        // An attack that needs nothing but a public key looks dull, and is the very thing that static keys are to test.
        var choosiness = flavour == Flavour.StaticKeys ? 70 : 97;
        while (true)
        {
            var problem = Draw(tape, flavour);
            var isCovered = !problem.Roles.Exists(role => role.Party is { HasUnreadKey: true });
            if (isCovered && (!tape.Chance(choosiness) || !IsDull(problem)))
            {
                return problem;
            }
        }
    }

    private static Problem Draw(Tape tape, Flavour flavour)
    {
        switch (flavour)
        {
            case Flavour.Relays:
                return RandomRelays.Make(tape);
            case Flavour.Messages:
                var (parties, narration) = new RandomNarrations(tape).Make();
                var narrated = Ask(parties) with { Narration = narration };
                return tape.Chance(15) ? RandomReveals.AddTo(narrated, tape) : narrated;
            case Flavour.State:
                return Ask([.. new RandomDevices(tape).Make()]);
            case Flavour.Stores:
                return Ask([.. new RandomDevices(tape).MakeForked()]);
            case Flavour.Services:
                return Ask(new RandomServices(tape).Make());
            case Flavour.Fresh:
                return Ask(Roles(Flavour.Plain, Flavour.Oracles).ConvertAll(role => WithFreshValues(role, tape)));
            case Flavour.Reveals:
                var roles = Roles(Keyed).ConvertAll(role =>
                    RandomReveals.WithPasswords(WithFreshValues(role, tape), tape));
                return RandomReveals.AddTo(Ask(roles), tape);
            default:
                return Ask(new RandomRoles(tape, flavour).Make());
        }

        ImmutableList<Script> Roles(params Flavour[] kinds) => new RandomRoles(tape, tape.Pick(kinds)).Make();

        Problem Ask(ImmutableList<Script> roles) => new RandomGoals(tape, roles, flavour).Make();
    }

    /// <summary>The role with most of the values that it picks declared fresh, in place of the paper's words.</summary>
    private static Script WithFreshValues(Script role, Tape tape)
    {
        var picked = role.VariablesAt(role.Trace.Count).Where(value =>
            value.Sort is Kind.Text or Kind.Skey or Kind.Rndx
            && value.Name != "psk"
            && !RandomGoals.IsStatic(value)
            && role.Trace.Find(act => act.Message.Variables().Contains(value)).IsOutbound);
        var fresh = tape.Some(picked, 85);
        var others = role.Assumptions.RemoveAll(assumption => fresh.Contains(assumption.First));
        return role with { Assumptions = others.AddRange(fresh.Select(value => new Says("Fresh", value))) };
    }

    /// <summary>Whether the hypothesis's own strands are an attack, or it plainly never happens.</summary>
    private static bool IsDull(Problem problem)
    {
        // Whether a value leaks in a run that is all alone is the question that a reveal most often asks.
        var own = problem.Goal.If.Count(atom => atom is Runs { Role.IsRegular: true });
        var unrevealed = problem.Goal.If.Select(atom =>
            atom is Says { Predicate: "RevealedAfter" } reveal ? new Says("Pnon", reveal.First) : atom);
        var alone = problem with { Goal = problem.Goal with { If = [.. unrevealed] } };
        return Explorer.FindAttack(alone, own, 60).Attack is not null
            || Explorer.FindAttack(problem.Occurrence, 4, 60) is (null, true);
    }
}
