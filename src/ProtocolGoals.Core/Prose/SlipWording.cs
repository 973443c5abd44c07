using System.Diagnostics;
using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Lint;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Prose;

/// <summary>Turns what the lint found into findings, each of which says how to mend it.</summary>
internal static class SlipWording
{
    public static Finding Of(Slip slip) => slip switch
    {
        Slip.InText(var finding) => finding,
        Slip.OfStandardGoals(var notice) => StandardGoalWording.Of(notice),
        Slip.AlwaysAssumed(var standing, var choices) => CaveatWording.Of(standing, choices),
        Slip.VacuousGoal(var decision) => Warning(
            "VacuousGoal",
            $"The goal '{decision.Name}' holds only because its hypothesis never happens. {Reasons.Of(decision)} "
                + "Correct the hypothesis or the roles, or write 'expect: vacuous' if this is the point.",
            decision.Goal.Source),
        Slip.RunRuledOut ruledOut => Of(ruledOut),
        Slip.Stuck stuck => Of(stuck),
        Slip.UnusedVariable(var role, var variable) => Warning(
            "UnusedVariable",
            $"{role} declares '{AsDeclared(role, variable)}', but no step of its trace has it. "
                + "Put it in the message that should carry it, or remove it from vars.",
            role.Definition.VariableSources.GetValueOrDefault(variable.Name) ?? role.Source),
        Slip.NotFresh notFresh => Of(notFresh),
        Slip.HalfFresh(var role, var secret, var source) => Warning(
            "NotFresh",
            $"{role} declares only the public half of a key pair fresh, so the adversary may have {secret}. "
                + $"Add {secret} to 'fresh'.",
            source ?? role.Source),
        Slip.CrossedNames(var role, var peer, var (own, other), var step) => Warning(
            "CrossedNames",
            $"What {role} receives as '{own}' in '{step}' is not the value that {peer} calls '{other}'. "
                + "List the message's fields in the same order in both roles, or rename one of the variables.",
            step.Source ?? role.Source),
        Slip.UnstatedFact(var use, var guess) => Warning(
            "UnstatedFact",
            $"{Subject(use.Place)} tests the fact '{use.Name}', but no role, rule or hypothesis states it, "
                + $"so the test always fails. {Suggestion(use, guess)}",
            use.Place.Source),
        Slip.UnstatedInequality(var use) => Warning(
            "UnstatedFact",
            $"{Subject(use.Place)} tests '!=', which holds only where a role, rule or hypothesis states it, "
                + "so the rule never applies. Move it to the conclusion, as 'or x = y'.",
            use.Place.Source),
        Slip.UntestedFact(var use, var guess) => Warning(
            "UntestedFact",
            $"{Subject(use.Place)} states the fact '{use.Name}', but no rule or conclusion tests it. "
                + Suggestion(use, guess),
            use.Place.Source),
        Slip.KeyFirst(var encryption, var key, var mended, var source) => Warning(
            "KeyFirst",
            $"{encryption.Symbol ?? "enc"} takes its key last, so {encryption} is encrypted with {encryption.Right}. "
                + $"If {key} is the key, write {mended}.",
            source),
        _ => OfKey(slip),
    };

    /// <summary>
    /// Warns of each parameter that a hypothesis names, though it lies in a part that is still unopened.
    /// </summary>
    public static IEnumerable<Finding> Narrowings(this Claim hypothesis, ImmutableArray<Role> roles) =>
        from unopened in hypothesis.UnopenedParameters(roles)
        let run = unopened.Run
        select Warning(
            "UnopenedParameter",
            $"At event {run.Height}, {run.Role} cannot yet check the part that has '{unopened.Parameter.Name}', and "
                + "accepts anything there. This goal is only about runs in which that part is well formed. "
                + "To cover the others too, leave the argument out.",
            run.Source);

    private static Finding OfKey(Slip slip) => slip switch
    {
        Slip.PublicKeyAssumedSecret(var assumed) => Objection(
            assumed,
            "PublicKeyAssumedSecret",
            $"that is a public key. The private one is {Terms.Inverse(assumed.Key)}."),
        Slip.NoSuchKey(var assumed, var keys) => Objection(
            assumed, "UnusedKey", $"no role uses such a key, so the assumption does nothing. {Alternatives(keys)}"),
        Slip.KeyNotInRun(var assumed, var role, var isOfParty) => Objection(
            assumed,
            "UnusedKey",
            $"no role uses that key in an honest run of {role}. "
                + "Check whose key it should be, and the order of the names in it.",
            isOfParty ? Severity.Information : Severity.Warning),
        Slip.KeyNotInTrace(var assumed) => Objection(
            assumed,
            "UnusedKey",
            "its trace does not have all of that key's variables, so the assumption never applies. "
                + "Correct the names, or remove it."),
        Slip.UncompromisedButSent(var assumed, var sent) => Objection(
            assumed,
            "UncompromisedButSent",
            $"{sent.Role} sends it in '{sent.Event}'. No run with that step can count. Use it only as a key; "
                + "or, if it is meant to travel, make it fresh and ask whether it stays secret."),
        Slip.PeerAlwaysHonest(var (role, kind, key), var peer) => Warning(
            "PeerKeyAlwaysUncompromised",
            $"{role.Name} assumes in every run that {key} is uncompromised, and {peer} holds that key. "
                + $"So no dishonest party has it in any run of {role.Name}, which hides attacks such as Lowe's. "
                + $"Assume {kind}({key}) in the goals instead.",
            role.Source),
        _ => throw new UnreachableException(),
    };

    private static Finding Of(Slip.RunRuledOut slip)
    {
        var rules = slip.Finishes.Ruling.Rules;
        var culprit = rules.Count > 0
            ? $"the rules that stop it ({string.Join(", ", rules)})"
            : "the assumptions or the use of state that stop it";
        var message = $"{slip.Role} cannot finish, although its messages match those of the other roles. "
            + $"{Reasons.Of(slip.Finishes)} Weaken {culprit}.";
        return new Finding(Severity.Error, "CannotFinish", message, slip.Role.Source);
    }

    private static Finding Of(Slip.Stuck slip)
    {
        var step = slip.Step;
        var cause = slip switch
        {
            { Awaited: { } awaited } =>
                $"{awaited.Role} would send it, but stops first at its own {Step(awaited)}. Mend that step.",
            { Nearest: var (sent, mismatches) } =>
                $"The nearest message is step {sent.Index + 1} of {sent.Role}, '{sent.Event}', "
                    + $"{Contrast(mismatches)}. Make the two agree.",
            _ => "No role sends it. Add the send, or remove this step.",
        };
        return new Finding(
            slip.IsBroken ? Severity.Error : Severity.Warning,
            "CannotFinish",
            $"{step.Role} cannot finish an honest run: it stops at {Step(step)}. {cause}",
            step.Event.Source ?? step.Role.Source);

        static string Step(RoleStep step) => $"step {step.Index + 1}, '{step.Event}'";
    }

    private static string Contrast(IReadOnlyList<Mismatch> mismatches) => mismatches switch
    {
        [] => "but not with the values that both have by then",
        [var (sent, expected), ..] when sent.ToString() == expected.ToString() =>
            $"which has {sent} of sort {sent.Sort} where one of sort {expected.Sort} is expected",
        [var (sent, expected), ..] => $"which has {sent} where {expected} is expected",
    };

    /// <summary>The exponent of a <c>base</c> goes by the name of that element.</summary>
    private static string AsDeclared(Role role, Variable variable) =>
        role.Definition.ElementOf(variable)?.Name ?? $"{variable}";

    private static Finding Of(Slip.NotFresh slip)
    {
        var (role, variable, step, isStatic) = slip;
        var mayBeMeant = isStatic || variable.Sort == Sorts.Text || variable.Sort == Sorts.Data;
        var effect = isStatic
            ? "the standard goals take it for a long-term key"
            : "the adversary may guess it, and it may repeat";
        var message = $"{role} picks '{variable}' and sends it, but nothing declares it fresh, so {effect}. "
            + "If it is new in each run, add it to 'fresh'.";
        var severity = mayBeMeant ? Severity.Information : Severity.Warning;
        return new Finding(severity, "NotFresh", message, step.Source ?? role.Source);
    }

    private static string Suggestion(FactUse use, FactGuess? guess) => guess switch
    {
        null => "State it under a role's 'facts' or in a hypothesis, or remove the test.",
        { OtherArity: { } arity } => $"Elsewhere it has {Words.Count(arity, "argument")}, "
            + $"and here {Words.Count(use.Arity, "argument")}. Make the two agree.",
        _ => $"Did you mean '{guess.Name}'?",
    };

    private static string Alternatives(IReadOnlyList<Term> keys) => keys.Count == 0
        ? "Remove it."
        : $"The roles' keys are {string.Join(", ", keys.Select(key => key.ToString()).Distinct())}.";

    private static Finding Objection(AssumedKey assumed, string code, string but, Severity severity = Severity.Warning)
    {
        var message = $"{Subject(assumed.Place)} assumes that {assumed.Key} is uncompromised, but {but}";
        return new Finding(severity, code, message, assumed.Place.Source);
    }

    private static string Subject(Place place) => place.Kind switch
    {
        PlaceKind.Role => place.Name,
        PlaceKind.Rule => $"The rule '{place.Name}'",
        PlaceKind.Goal => $"The goal '{place.Name}'",
        PlaceKind.PointOfView => $"The view '{place.Name}'",
    };

    private static Finding Warning(string code, string message, Source? source) =>
        new(Severity.Warning, code, message, source);
}
