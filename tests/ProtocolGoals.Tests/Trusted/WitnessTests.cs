using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Tests.Evidence;

namespace ProtocolGoals.Tests.Trusted;

/// <summary>The kernel is handed a witness that the engine would never propose, and finds the fault itself.</summary>
public class WitnessTests
{
    private const string NoHypothesis = "it does not satisfy the goal's hypothesis";

    private const string Heard = "Sealer1(z, n = n, k = k) and Lsn(l, n) and Non(k)";

    private const string Sealer = """
        protocol: sealed
        roles: { Sealer: { vars: { n: nonce, k: skey }, fresh: [n], trace: [send: 'enc(n, k)'] } }
        """;

    private const string Branches = """
        protocol: branches
        roles:
          Careful: { self: a, vars: { a: name, n: nonce }, fresh: [n], trace: [send: '(a, n)'] }
          Hasty: { self: a, vars: { a: name, n: nonce }, trace: [send: '(a, n)'] }
          Other: { self: b, vars: { b: name, n: nonce }, trace: [send: '(b, n)'] }
          Echo: { vars: { x: nonce, y: nonce }, trace: [recv: x, send: y] }
        """;

    [Fact]
    public void No_value_of_a_witness_can_be_left_out_or_changed()
    {
        var run = Attacks.Authentication().Attack;
        var (goal, witness) = (run.Skeleton.Goal.Sentence, run.Run.Refutation);
        Assert.Null(Fault(run, goal, witness));

        Assert.All(goal.Hypothesis.Variables, variable =>
        {
            var other = variable.Sort == Sorts.Node ? new Node(1, 0).ToTerm() : variable.WithId(99);
            Assert.Equal(NoHypothesis, Fault(run, goal, witness.With(variable, null)));
            Assert.Equal(NoHypothesis, Fault(run, goal, witness.With(variable, other)));
        });
    }

    [Theory]
    [InlineData("Echo2(z, v, v) and Unq(v)", "Echo2(z, x, y) and Unq(x)", "false", null)]
    [InlineData("Echo2(z, v, v) and Unq(v)", "Echo2(z, x, y) and Unq(y)", "false", NoHypothesis)]
    [InlineData("Echo2(z, v, v) and Unq(v)", "Echo2(z, x, y) and Unq(y) and x = y", "false", null)]
    [InlineData("Hasty1(z)", "Other1(z)", "false", null)]
    [InlineData("Hasty1(z)", "Careful1(z)", "false", NoHypothesis)]
    [InlineData("Hasty1(z)", "Hasty1(z)", "exists m. Other1(m)", "it satisfies the goal's conclusion")]
    [InlineData("Hasty1(z)", "Hasty1(z)", "exists m. Other1(m) and OwnRun(m)", null)]
    [InlineData("Hasty1(z)", "Hasty1(z)", "exists m. Careful1(m) and OwnRun(m)", "it satisfies the goal's conclusion")]
    public void It_knows_where_values_originate_and_whose_a_run_is(
        string execution, string hypothesis, string conclusion, string? fault)
    {
        var protocol = Models.Yaml(Branches);
        var run = Execution.Of(protocol.Claim(execution));
        var goal = protocol.Goal(hypothesis, conclusion).Sentence;

        var witness = Satisfaction.Assignments(run.Run.Skeleton, goal.Hypothesis.Atoms, Binding.Empty).First();

        Assert.Equal(fault, Fault(run, goal, witness));
    }

    [Theory]
    [InlineData(" and RevealedAfter(n, z)", null)]
    [InlineData("", "strand 3 reveals a value, which the goal's hypothesis does not allow")]
    public void A_leak_counts_only_if_the_hypothesis_has_it(string leak, string? fault)
    {
        var protocol = Models.Yaml(Sealer);
        var leaky = protocol.Goal($"{Heard} and RevealedAfter(n, z)", "false");
        var run = Judge.Decide(leaky, Verdicts.SearchOptions.Default).Attack;
        var goal = protocol.Goal(Heard + leak, "false").Sentence;

        var witness = Satisfaction.Assignments(run.Run.Skeleton, goal.Hypothesis.Atoms, Binding.Empty).First();

        Assert.Equal(fault, Fault(run, goal, witness));
    }

    [Fact]
    public void Two_leaks_of_one_key_are_both_accounted_for()
    {
        var protocol = Models.Yaml(Sealer);
        var goal = protocol.Goal($"{Heard} and RevealedAfter(n, z) and RevealedAfter(n, z)", "false");

        Assert.Equal(Verdict.Violated, Judge.Decide(goal, Verdicts.SearchOptions.Default).Verdict);
    }

    private static string Fault(Execution execution, Sentence goal, Binding witness)
    {
        var (theory, run) = (execution.Skeleton.Protocol.Theory, execution.Run);
        CheckedRun.Check(theory, run.Skeleton, run.Steps, goal, witness, out var fault);
        return fault;
    }
}
