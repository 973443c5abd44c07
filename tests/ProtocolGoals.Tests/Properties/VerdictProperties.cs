using System.Text.RegularExpressions;
using ProtocolGoals.Tests.Exploration;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Properties;

/// <summary>
/// Changes to a model that cannot change a verdict, or only in one direction. Pruning is compared in
/// <see cref="Comparison"/>.
/// </summary>
public partial class VerdictProperties
{
    private static readonly List<(Problem Problem, Verdict Verdict)> Decided =
    [
        .. Enum.GetValues<Flavour>()
            .SelectMany(flavour => Tape.Seeded(11)
                .Take(flavour == Flavour.Plain ? 120 : 20)
                .Select(tape => RandomProblems.From(tape, flavour)))
            .Select(problem => (problem, Decide(problem.ToString())))
            .Where(decided => decided.Item2 != Verdict.Inconclusive),
    ];

    [Fact]
    public void Renaming_roles_and_variables_changes_no_verdict() => AssertSame(problem =>
        Names().Replace(problem.ToString(), name => $"{Mirror(name.Value[0])}_{name.Value}"));

    [Fact]
    public void Reordering_roles_and_rules_changes_no_verdict() => AssertSame(problem =>
        (problem with { Roles = problem.Roles.Reverse(), Rules = problem.Rules.Reverse() }).ToString());

    [Fact]
    public void Reordering_conjuncts_and_disjuncts_changes_no_verdict() =>
        AssertSame(problem => (problem with { Goal = Reversed(problem.Goal) }).ToString());

    [Fact]
    public void Adding_a_role_never_takes_an_attack_away() => AssertMonotone(
        from decided in Decided
        let problem = decided.Problem
        where problem.Narration is null
        let named = problem.Rules.Add(problem.Goal)
            .SelectMany(sentence => sentence.Then.Add(sentence.If))
            .SelectMany(atoms => atoms.OfType<Runs>())
            .Select(runs => runs.Role)
        from role in problem.Roles.Except(named)
        select (problem with { Roles = problem.Roles.Remove(role) }, problem));

    [Fact]
    public void Adding_an_assumption_never_makes_an_attack() => AssertMonotone(
        from decided in Decided
        let problem = decided.Problem
        from assumption in problem.Goal.If.OfType<Says>().Where(says => says.Second is null).Take(3)
        select (problem, problem with { Goal = problem.Goal with { If = problem.Goal.If.Remove(assumption) } }));

    private static Implication Reversed(Implication goal) =>
        new(goal.If.Reverse(), goal.Then.Reverse().ConvertAll(atoms => atoms.Reverse()));

    /// <summary>The letter that is as far from the end of the alphabet as this one is from its start.</summary>
    private static char Mirror(char letter) => (char)(char.IsUpper(letter) ? 'Z' + 'A' - letter : 'z' + 'a' - letter);

    [GeneratedRegex(
        @"\b(Init|Resp|Serv|Oracle|Branch|Setup|User|Use|Look|Other)(?=\d?\b)"
        + @"|\b([absxyl]|[nktuw]\d*|psk|here|there)x?\b")]
    private static partial Regex Names();

    private static Verdict Decide(string model) => Judge.Decide(Models.Yaml(model).Goals[0], Comparison.Limits).Verdict;

    private static void AssertSame(Func<Problem, string> change)
    {
        var finished = Decided.Select(decided => (decided.Verdict, Model: change(decided.Problem)))
            .Select(changed => (Before: changed.Verdict, After: Decide(changed.Model), changed.Model))
            .Where(changed => changed.After != Verdict.Inconclusive).ToList();

        Assert.All(finished, changed => Assert.True(
            changed.Before == changed.After,
            $"{changed.Before} became {changed.After} in\n{changed.Model}"));
        Assert.InRange(finished.Count, 180, int.MaxValue);
    }

    private static void AssertMonotone(IEnumerable<(Problem Safer, Problem Weaker)> pairs)
    {
        var verdicts = pairs
            .Select(pair => (Safer: Decide(pair.Safer.ToString()), Weaker: Decide(pair.Weaker.ToString()), Pair: pair))
            .ToList();

        Assert.All(verdicts, both => Assert.False(
            both is { Safer: Verdict.Violated, Weaker: Verdict.Achieved or Verdict.Vacuous },
            $"Violated:\n{both.Pair.Safer}\n{both.Weaker}:\n{both.Pair.Weaker}"));
        Assert.Contains(verdicts, both => both is { Safer: Verdict.Violated, Weaker: Verdict.Violated });
        Assert.Contains(
            verdicts,
            both => both is { Safer: Verdict.Achieved or Verdict.Vacuous, Weaker: Verdict.Violated });
    }
}
