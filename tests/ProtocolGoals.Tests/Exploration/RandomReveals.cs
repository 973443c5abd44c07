namespace ProtocolGoals.Tests.Exploration;

/// <summary>Makes problems about compromise: keys that are merely unguessable, and values that leak.</summary>
internal static class RandomReveals
{
    /// <summary>The role with some of its keys taken for passwords, and none assumed safe for ever.</summary>
    public static Script WithPasswords(Script role, Tape tape)
    {
        var passwords = tape.Some(RandomGoals.SecretKeys(role, role.Trace.Count), 40);
        var others = role.Assumptions.RemoveAll(assumption => assumption.Predicate is "Non" or "Pnon");
        return role with { Assumptions = others.AddRange(passwords.Select(key => new Says("Pnon", key))) };
    }

    /// <summary>
    /// Reveals one or two values after the first run of the hypothesis: a key that it assumed safe, such a key of other
    /// owners, or a key or an exponent of the run.
    /// </summary>
    public static Problem AddTo(Problem problem, Tape tape)
    {
        var run = (Runs)problem.Goal.If[0];
        var values = problem.Goal.If.OfType<Runs>().SelectMany(runs => runs.Variables()).Distinct().ToList();
        var names = values.FindAll(value => value.Sort == Kind.Name);
        var safe = problem.Goal.If.OfType<Says>()
            .Where(says => says.Predicate is "Non" or "Pnon")
            .Select(says => says.First)
            .ToList();
        var ofOthers = safe.ConvertAll(key => key.Map(part => part.Sort == Kind.Name ? tape.Pick(names) : part));
        var ofRun = values.Where(value => value.Sort is Kind.Skey or Kind.Rndx);
        List<Message> candidates = safe.Count == 0 || tape.Chance(25) ? [.. ofRun] : tape.Chance(25) ? ofOthers : safe;
        var count = candidates.Count == 0 ? 0 : tape.Chance(25) ? 2 : 1;
        var revealed = Enumerable.Range(0, count).Select(_ => tape.Pick(candidates)).Distinct().ToList();
        var weakened = problem.Goal.If.Select(atom =>
            atom is Says { Predicate: "Non" } safety && (revealed.Contains(safety.First) || tape.Chance(30))
                ? safety with { Predicate = "Pnon" }
                : atom);
        var reveals = revealed.Select(key => new Says("RevealedAfter", key, run.Node));

        // Whether a value that does not travel is a long-term secret is for the goal to say, and not for a heuristic.
        var guards = revealed.Except(safe)
            .Where(key => !Leaks.Travels(key, problem))
            .Select(key => new Says("Pnon", key));
        return problem with { Goal = problem.Goal with { If = [.. weakened, .. guards, .. reveals] } };
    }
}
