using static ProtocolGoals.Tests.Exploration.Message;

namespace ProtocolGoals.Tests.Exploration;

/// <summary>The explorer reads a model as its author means it. The product plays no part in these tests.</summary>
public class ReadingTests
{
    private static readonly Var A = new("a", Kind.Name), B = new("b", Kind.Name), K = new("k", Kind.Skey);
    private static readonly Var M = new("m", Kind.Text), N = new("n", Kind.Text);
    private static readonly Var Here = new("here", Kind.Node), Leak = new("leak", Kind.Node);
    private static readonly Var There = new("there", Kind.Node, Run: -1);

    [Theory]
    [InlineData("Unq", true)]
    [InlineData("Fresh", false)]
    public void Two_values_of_one_event_may_coincide_unless_they_are_fresh(string word, bool leaks)
    {
        var sender = new Script("Sender", [new("send", Pair(M, Enc(N, K)))], [new(word, M), new(word, N)]);

        Assert.Equal(leaks, HasAttack([sender], [Run(sender, 1, N, K), Runs.Lsn(Leak, N), new Says("Non", K)]));
    }

    [Theory]
    [InlineData("Non", true)]
    [InlineData("Ugen", false)]
    public void The_adversary_has_the_power_of_an_exponent_that_no_run_generates(string word, bool isKnown)
    {
        var exponent = new Var("s", Kind.Rndx);
        var owner = new Script("Owner", [new("send", Hash(Power(exponent)))], [new(word, exponent)]);

        Assert.Equal(isKnown, HasAttack([owner], [Run(owner, 1, exponent), Runs.Lsn(Leak, Power(exponent))]));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_revealed_fresh_key_helps_the_adversary_only_after_the_node(int after, bool isForged)
    {
        var user = new Script("User", [new("send", Hash(K)), new("recv", Enc(A, K))], [new("Fresh", K)]);
        var moment = Run(user, after, K) with { Node = Leak };

        Assert.Equal(isForged, HasAttack([user], [Run(user, 2, K), moment, new Says("RevealedAfter", K, Leak)]));
    }

    [Fact]
    public void A_listener_is_no_run_of_a_role_that_receives_the_same()
    {
        var owner = new Script("Owner", [new("send", N)], [new("Fresh", N)]);
        var auditor = new Script("Auditor", [new("recv", N)], []);

        Assert.True(HasAttack(
            [owner, auditor], [Run(owner, 1, N), Runs.Lsn(Leak, N)], Run(auditor, 1, N) with { Node = There }));
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void A_party_checks_a_commitment_when_it_is_opened_and_not_before(int height, bool isFooled)
    {
        var (init, resp) = (new Party("Init", A, [K]), new Party("Resp", B, [K]));
        Say(init, resp, Hash(Pair(init.Make(N), K)));
        Say(resp, init, resp.Make(M));
        Say(init, resp, N);
        var (committer, checker) = (init.ToScript([A, B]), resp.ToScript([A, B]));

        Assert.Equal(isFooled, HasAttack(
            [committer, checker],
            [Run(checker, height, K), new Says("Non", K)],
            Run(committer, 1, K) with { Node = There }));

        static void Say(Party sender, Party receiver, Message message)
        {
            sender.Send(message);
            receiver.Receive(message);
        }
    }

    private static Runs Run(Script role, int height, params Var[] parameters) =>
        new(role, height, Here, [.. parameters.Select(parameter => (parameter, parameter))]);

    private static bool HasAttack(
        ImmutableList<Script> roles, ImmutableList<Formula> hypothesis, Runs conclusion = null)
    {
        var goal = new Implication(hypothesis, conclusion is null ? [] : [[conclusion]]);
        var (attack, isSure) = Explorer.FindAttack(new Problem(roles, [], goal), bound: 3, budget: 3000);

        Assert.True(isSure);
        return attack is not null;
    }
}
