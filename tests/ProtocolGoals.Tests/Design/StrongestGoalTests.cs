using ProtocolGoals.Models;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class StrongestGoalTests
{
    private const string Responder = "Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))";

    private static readonly Protocol Blanchet = Models.Yaml(Models.Blanchet);

    [Fact]
    public void Blanchets_responder_knows_that_the_initiator_ran_but_not_with_whom()
    {
        var goal = Strongest(Blanchet.Claim(Responder));

        Assert.Equal("exists m, c. Init1(m, a = a, b = c, k = k) and Preceq(m, n@1)", goal.Then);
    }

    [Fact]
    public void In_the_corrected_protocol_the_peer_is_the_responder()
    {
        var goal = Strongest(Example("blanchet-corrected").Claim(Responder));

        Assert.Equal("exists m. Init1(m, a = a, b = b, k = k) and Preceq(m, n@1)", goal.Then);
    }

    [Theory]
    [InlineData("blanchet")]
    [InlineData("needham-schroeder")]
    [InlineData("woo-lam")]
    [InlineData("yahalom")]
    public void It_keeps_the_hypothesis_has_a_disjunct_for_each_shape_and_is_achieved_as_printed(string example) =>
        Assert.All(Example(example).Goals, goal =>
        {
            var strongest = Strongest(Skeleton.Of(goal));
            var shapes = Analysis.Run(Skeleton.Of(goal), SearchOptions.Default).Shapes;

            Assert.Equal(goal.If, strongest.If);
            Assert.Equal(shapes.Count, strongest.Sentence.Conclusion.Disjuncts.Length);
            Assert.Equal(Verdict.Achieved, strongest.TestedAsPrinted());
        });

    [Theory]
    [InlineData("needham-schroeder")]
    [InlineData("otway-rees")]
    public void Each_disjunct_describes_an_execution_so_nothing_stronger_holds(string example)
    {
        foreach (var goal in Example(example).Goals.Take(3))
        {
            foreach (var disjunct in Strongest(Skeleton.Of(goal)).Sentence.Conclusion.Disjuncts)
            {
                var both = new PointOfView("shape", new([.. goal.Sentence.Hypothesis.Atoms, .. disjunct.Atoms]));
                Assert.True(Skeleton.Of(goal.Protocol, both).IsRealized, disjunct.ToString());
            }
        }
    }

    [Fact]
    public void A_dead_hypothesis_implies_false() =>
        Assert.Equal("false", Strongest(Skeleton.Of(Example("blanchet").Named("initiator-secrecy"))).Then);

    [Fact]
    public void A_hypothesis_that_is_already_an_execution_implies_nothing()
    {
        var goal = Strongest(Blanchet.Claim("Resp2(n, a, b, k, s)"));

        Assert.Equal(("true", Verdict.Achieved), (goal.Then, goal.TestedAsPrinted()));
    }

    [Fact]
    public void A_value_that_the_hypothesis_does_not_name_is_named_where_it_links_two_runs() => Assert.Equal(
        "exists m, k, c. Resp2(n, k = k) and Init1(m, a = a, b = c, k = k) and Preceq(m, n@1)",
        Strongest(Blanchet.Claim("Resp2(n, a = a) and Non(sk(a))")).Then);

    [Fact]
    public void Values_and_runs_that_a_shape_identifies_become_equations()
    {
        var protocol = Models.Yaml("""
            protocol: one-letter
            roles:
              Send: { vars: { id: nonce, x: text, k: skey }, fresh: [id], trace: [send: 'enc(id, x, k)'] }
              Read: { vars: { id: nonce, x: text, k: skey }, trace: [recv: 'enc(id, x, k)'] }
            """);

        var goal = Strongest(protocol.Claim("Send1(m, id, x, k) and Read1(n, id, y, k) and Non(k)"));

        Assert.Equal("Preceq(m, n) and y = x", goal.Then);
    }

    [Fact]
    public void A_strand_of_the_hypothesis_that_must_have_gone_further_is_tied_to_its_node()
    {
        const string Both = "Init2(n, a, b, na, nb) and Resp1(m, a, b, na) and Non(inv(pk(a))) and Non(inv(pk(b)))";

        var disjuncts = Strongest(Example("needham-schroeder-lowe").Claim(Both)).Sentence.Conclusion.Disjuncts;

        var tied = disjuncts.Select(disjunct => $"{disjunct}").Single(text => text.Contains("Col"));
        Assert.StartsWith(
            "exists m2. Resp2(m2, a = a, b = b, na = na, nb = nb) and Col(m, m2)", tied, StringComparison.Ordinal);
    }

    [Fact]
    public void Rules_channels_state_and_exponents_are_described()
    {
        var protocol = Models.Yaml("""
            protocol: device
            roles:
              Setup: { vars: { x: rndx, old: mesg, l: locn }, fresh: [x], trace: [load: old at l, store: g^x at l] }
              Serve:
                vars: { x: expt, d: name, l: locn, c: chan }
                gen-st: [g^x]
                trace: [load: g^x at l, send: '(d, g^x) over c']
              Use: { vars: { x: expt, d: name, c: chan }, trace: [recv: '(d, g^x) over c'] }
            rules:
              enrolled: { if: 'Serve2(n, d = d)', then: 'Fact(enrolled, d)' }
            """);

        var goal = Strongest(protocol.Claim("Use1(n, x, d, c) and Auth(c)"));

        string[] parts = ["Serve2(", "Setup2(", "Fact(enrolled, d)", "LeadsTo("];
        Assert.All(parts, part => Assert.Contains(part, goal.Then, StringComparison.Ordinal));
        Assert.Equal(Verdict.Achieved, goal.TestedAsPrinted());
    }

    [Fact]
    public void A_shape_stands_for_the_skeleton_that_its_search_started_from()
    {
        var start = Blanchet.Claim(Responder);
        var shape = Analysis.Run(start, SearchOptions.Default).Shapes.Single();

        Assert.Equal(Strongest(start).ToString(), Strongest(shape).ToString());
    }

    [Fact]
    public void A_hypothesis_that_never_happens_is_called_vacuous()
    {
        var answer = Designer.Strengthen(Blanchet.Claim("Init1(n, a, b, k) and Non(k)"), SearchOptions.Default);

        Assert.Equal(Verdict.Vacuous, Assert.Single(answer.Items).Expected);
        Assert.Contains("is vacuous", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_that_was_cut_off_gives_no_goal_and_names_the_limit()
    {
        var answer = Designer.Strengthen(Blanchet.Claim(Responder), OneStep);

        Assert.Empty(answer.Items);
        Assert.Contains("-MaxSteps 1", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    private static Goal Strongest(Skeleton skeleton) =>
        Assert.Single(Designer.Strengthen(skeleton, SearchOptions.Default).Items);
}
