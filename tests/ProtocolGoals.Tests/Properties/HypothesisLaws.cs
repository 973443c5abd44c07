using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Tests.Exploration;

namespace ProtocolGoals.Tests.Properties;

/// <summary>How the verdicts of different goals of one protocol bear on each other.</summary>
public class HypothesisLaws
{
    public static TheoryData<Stock> Stocks => [.. Enum.GetValues<Stock>()];

    [Theory]
    [InlineData(Stock.Standard)]
    [InlineData(Stock.Examples)]
    public void Forward_secrecy_implies_secrecy(Stock stock) => AssertChain(stock, "forward-secrecy", "secrecy");

    [Theory]
    [InlineData(Stock.Standard)]
    [InlineData(Stock.Examples)]
    public void Lowes_hierarchy_is_a_chain(Stock stock) =>
        AssertChain(stock, "injective-agreement", "agreement", "weak-agreement", "aliveness");

    [Theory]
    [InlineData(Stock.Standard)]
    [InlineData(Stock.Examples)]
    public void Resistance_to_key_compromise_impersonation_implies_aliveness(Stock stock) =>
        AssertChain(stock, "key-compromise-impersonation", "aliveness");

    [Theory]
    [MemberData(nameof(Stocks))]
    public void Adding_the_runs_of_an_execution_to_the_hypothesis_makes_no_attack(Stock stock) =>
        Law.KeepsProofs(stock, (subject, _) => WithRunsOfAnExecution(subject.Goal));

    [Theory]
    [MemberData(nameof(Stocks))]
    public void Adding_a_run_of_any_role_to_the_hypothesis_makes_no_attack(Stock stock) =>
        Law.KeepsProofs(stock, (subject, tape) => [WithRunOf(tape.Pick(subject.Protocol.Roles), subject.Goal, tape)]);

    [Theory]
    [MemberData(nameof(Stocks))]
    public void Revealing_a_value_takes_no_attack_away(Stock stock) =>
        Law.KeepsAttacks(stock, (subject, tape) => WithReveals(subject.Goal, tape));

    [Theory]
    [MemberData(nameof(Stocks))]
    public void The_adversary_learns_a_term_if_it_learns_every_part(Stock stock)
    {
        var trials =
            from drawn in Subject.WithTapes(stock, "parts")
            let goal = WithoutListeners(drawn.Subject.Goal)
            let parts = goal.Sentence.Hypothesis.Variables.Where(IsSendable).Select(Sendable).ToList()
            where parts.Count > 0
            let first = drawn.Tape.Pick(parts)
            let second = drawn.Tape.Pick(parts)
            where Hearing(goal, $"Lsn(heard1, {first}) and Lsn(heard2, {second})") == Verdict.Violated
            let whole = drawn.Tape.Pick(
                $"({first}, {second})", $"hash({first}, {second})", $"enc({first}, hash({second}))")
            let verdict = Hearing(goal, $"Lsn(heard1, {whole})")
            where verdict != Verdict.Inconclusive
            select (verdict != Verdict.Violated, $"The parts of {whole} leak, and it is {verdict} in {drawn.Subject}");
        Law.Holds(15, trials);

        static bool IsSendable(Variable value) => value.IsAtom || value.Sort.IsExponent;

        static string Sendable(Variable value) => value.Sort.IsExponent ? $"g^{value}" : $"{value}";

        static Verdict Hearing(Goal goal, string listeners) =>
            Subject.Decide(goal.Protocol.Goal($"{goal.If} and {listeners}", "false"));
    }

    /// <summary>Each kind of standard goal implies those after it, for the same role and peer or value.</summary>
    private static void AssertChain(Stock stock, params string[] kinds)
    {
        var links =
            from subject in Subject.All(stock)
            let rank = Array.FindIndex(kinds, kind => subject.Goal.Name.Contains($".{kind}.", StringComparison.Ordinal))
            where rank >= 0 && subject.Protocol.Definition.Goals.All(own => own.Name != subject.Goal.Name)
            let rest = subject.Goal.Name.Replace($".{kinds[rank]}.", ".", StringComparison.Ordinal)
            group (Subject: subject, Rank: rank) by (subject.Protocol, rest);
        var trials =
            from chain in links
            from weaker in chain
            from stronger in chain
            where stronger.Rank < weaker.Rank && weaker.Subject.Verdict == Verdict.Violated
            let isBroken = stronger.Subject.Verdict == Verdict.Achieved && !AdmitsGap(stronger.Subject, weaker.Subject)
            select (isBroken, $"{weaker.Subject.Goal.Name} is violated, but not {stronger.Subject}");
        Law.Holds(5, trials);
    }

    /// <summary>
    /// A peer that has not yet heard the owner's name cannot agree on it. Weak agreement is then not offered, and the
    /// verdict on agreement must say what it leaves out.
    /// </summary>
    private static bool AdmitsGap(Subject stronger, Subject weaker) =>
        weaker.Goal.Name.Contains(".weak-agreement.", StringComparison.Ordinal)
        && !weaker.Protocol.StandardGoals.Contains(weaker.Goal)
        && Judge.Decide(stronger.Goal, Comparison.Limits).Caveats.Any(caveat => caveat.Code == "PartialAgreement");

    /// <summary>The goal that is violated just when the runs of this one's hypothesis can happen.</summary>
    private static Goal WithoutListeners(Goal goal)
    {
        var atoms = goal.Sentence.Hypothesis.Atoms;
        var heard = atoms.OfType<RoleAtom>().Where(run => run.Role.IsListener).Select(run => run.Node).ToList();
        var kept = atoms.RemoveAll(atom => atom.Variables.Any(heard.Contains));
        return new(goal.Protocol, goal.Definition with { Sentence = new(new Claim(kept), Conclusion.False) });
    }

    private static IEnumerable<Variant> WithRunsOfAnExecution(Goal goal)
    {
        var occurrence = WithoutListeners(goal);
        if (Judge.Decide(occurrence, Comparison.Limits).Counterexample is not { } execution)
        {
            yield break;
        }

        var variables = occurrence.Sentence.Hypothesis.Variables.ToList();
        var runs = execution.Strands.Where(strand => goal.Protocol.Roles.Contains(strand.Role));
        yield return With(goal, runs.TakeLast(2).Select((strand, i) => Predicate(
            strand.Role,
            strand.Height,
            $"added{i}",
            parameter => variables.Find(variable => execution.Assignment[variable] == strand.ValueOf(parameter)))));
    }

    private static Variant WithRunOf(Role role, Goal goal, Tape tape)
    {
        var shared = tape.Some(goal.Sentence.Hypothesis.Variables, 75);
        return With(goal, [Predicate(role, role.Length, "added", Namesake)]);

        Variable Namesake(Variable parameter) =>
            shared.Find(variable => variable.Name == parameter.Name && variable.Sort == parameter.Sort);
    }

    private static string Predicate(Role role, int height, string node, Func<Variable, Variable> valueOf)
    {
        var arguments =
            from parameter in role.VariablesAt(height)
            where valueOf(parameter) is not null
            select new RoleArgument(role.FindParameter(parameter.Name), valueOf(parameter));
        return new RoleAtom(role, height, new Variable(0, node, Sorts.Node), [.. arguments]).ToString();
    }

    /// <summary>
    /// Reveals a value that the first run makes or is sent, and the keys that the goal assumed safe. Those leak all
    /// together, since to say that one leaks and another never does is also to say that they differ. For the same
    /// reason none leaks where the roles or rules keep keys safe.
    /// </summary>
    private static IEnumerable<Variant> WithReveals(Goal goal, Tape tape)
    {
        var atoms = goal.Sentence.Hypothesis.Atoms;
        var run = atoms.OfType<RoleAtom>().First();
        var safe = atoms.OfType<AssumptionAtom>().Where(atom => atom.Kind == AssumptionKind.Non).ToList();
        var canAllLeak = safe.TrueForAll(safety => Revelation.CanReveal(safety.Term));
        if (safe.Count > 0 && canAllLeak && !KeepsKeysSafe(goal.Protocol))
        {
            var leaks = string.Join(" and ", safe.Select(safety => $"RevealedAfter({safety.Term}, {run.Node})"));
            var others = new Claim(atoms.RemoveRange(safe).RemoveAll(SaysHoldersKeepSecret));
            yield return new($"saying {leaks}", goal.Protocol.Goal($"{others} and {leaks}", goal.Then));
        }

        var values = run.Arguments
            .Where(argument => IsMadeOrSent(argument.Parameter.Term) && Revelation.CanReveal(argument.Value))
            .ToList();
        if (values.Count > 0)
        {
            yield return With(goal, [$"RevealedAfter({tape.Pick(values).Value}, {run.Node})"]);
        }

        // This is how a standard goal says Non of a value in the runs of others too.
        static bool SaysHoldersKeepSecret(Atom atom) =>
            atom.ToString().StartsWith("Fact(honest-holders,", StringComparison.Ordinal);

        bool IsMadeOrSent(Term value) =>
            run.Role.Assumptions.Any(assumption => assumption.HasOrigin && assumption.Term == value)
            || run.Role.Events.Take(run.Height).Any(step => step.Message.Carries(value));
    }

    private static bool KeepsKeysSafe(Protocol protocol)
    {
        var ofRoles = protocol.Roles.SelectMany(role => role.Assumptions).Select(assumption => assumption.Kind);
        var ofRules = protocol.Definition.Rules.SelectMany(rule => rule.Sentence.Atoms).OfType<AssumptionAtom>();
        return ofRoles.Concat(ofRules.Select(atom => atom.Kind)).Contains(AssumptionKind.Non);
    }

    private static Variant With(Goal goal, IEnumerable<string> conjuncts)
    {
        var added = string.Join(" and ", conjuncts);
        return new($"adding {added}", goal.Protocol.Goal($"{goal.If} and {added}", goal.Then));
    }
}
