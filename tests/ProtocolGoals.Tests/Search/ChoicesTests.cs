using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Search;

public class ChoicesTests
{
    private const string Picker = "vars: { x: text, y: text, k: akey }, trace: [recv: 'enc(x, k)', send: y]";
    private const string Secrecy = "Owner1(n, s = s, k = k) and Lsn(m, s) and Unq(s) and Non(inv(k))";

    [Fact]
    public void A_picked_value_may_be_one_that_was_received()
    {
        var result = Decide("any", Picker, Secrecy, "false");
        Assert.Equal(Verdict.Violated, result.Verdict);
        var strands = result.Counterexample!.Strands.Select(strand => strand.ToString());
        Assert.Contains("Picker(x = s, y = s, k = k)", strands);
    }

    [Fact]
    public void Independent_choices_leave_that_run_out_and_say_so()
    {
        var result = Decide("independent", Picker, Secrecy, "false");
        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.True(result.Analysis!.LeftOutExecutions);
    }

    [Theory]
    [InlineData("any")]
    [InlineData("independent")]
    public void The_settings_agree_when_the_picked_value_is_fresh(string choices)
    {
        var result = Decide(choices, $"{Picker}, fresh: [y]", Secrecy, "false");
        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.False(result.Analysis!.LeftOutExecutions);
    }

    [Fact]
    public void A_value_may_be_picked_out_of_a_message_of_unknown_form() => Assert.Equal(
        Verdict.Violated,
        Decide("any", "vars: { x: mesg, y: text }, trace: [recv: x, send: y]", Secrecy, "false").Verdict);

    [Fact]
    public void Endlessly_many_ways_to_have_received_a_value_give_no_proof()
    {
        const string Sealer =
            "vars: { x: mesg, y: text, j: skey }, always-uncompromised: [j], trace: [recv: x, send: 'enc(y, j)']";
        var result = Decide("any", Sealer, Secrecy, "false");
        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("Declare y fresh in Picker", result.Reason);
    }

    [Fact]
    public void A_unique_value_need_not_originate_on_the_strand_that_first_seems_to_pick_it()
    {
        // The adversary makes up s itself, and Picker passes it on.
        const string Roles = """
            protocol: p
            roles:
              Reader: { vars: { s: text, j: skey }, trace: [recv: 'enc(s, j)'] }
              Picker: { vars: { x: text, y: text, j: skey }, trace: [recv: x, send: 'enc(y, j)'] }
            """;
        var goal = Models.Yaml(Roles).Goal("Reader1(n, s, j) and Lsn(m, s) and Unq(s) and Non(j)", "false");
        Assert.Equal(Verdict.Violated, Judge.Decide(goal, SearchOptions.Default).Verdict);
    }

    [Theory]
    [InlineData("Init3(n, a, b, na, nb) and Lsn(m, na) and Unq(na)")]
    [InlineData("Init3(n, a, b, na, nb) and Lsn(m, nb) and Unq(na) and Unq(nb)")]
    [InlineData("Resp3(n, a, b, na, nb) and Lsn(m, nb) and Unq(nb)")]
    public void Relays_do_not_keep_a_search_from_ending_when_no_value_is_declared_fresh(string hypothesis)
    {
        var protocol = Models.Yaml("""
            protocol: needham-schroeder-lowe
            roles:
              Init:
                vars: { a: name, b: name, na: text, nb: text }
                trace: [send: 'enc(na, a, pk(b))', recv: 'enc(na, nb, b, pk(a))', send: 'enc(nb, pk(b))']
              Resp:
                vars: { a: name, b: name, na: text, nb: text }
                trace: [recv: 'enc(na, a, pk(b))', send: 'enc(na, nb, b, pk(a))', recv: 'enc(nb, pk(b))']
            """);
        var goal = protocol.Goal($"{hypothesis} and Non(inv(pk(a))) and Non(inv(pk(b)))", "false");
        Assert.Equal(Verdict.Achieved, Judge.Decide(goal, new SearchOptions { MaxSteps = 200 }).Verdict);
    }

    private static GoalResult Decide(string choices, string picker, string hypothesis, string conclusion)
    {
        var protocol = Models.Yaml($$"""
            protocol: p
            choices: {{choices}}
            roles:
              Owner: { vars: { s: text, k: akey }, trace: [send: 'enc(s, k)'] }
              Picker: { {{picker}} }
            """);
        return Judge.Decide(protocol.Goal(hypothesis, conclusion), new SearchOptions { MaxStrands = 5 });
    }
}
