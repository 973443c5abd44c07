using ProtocolGoals.Formats.Notation;
using static ProtocolGoals.Tests.Cpsa.CpsaModels;

namespace ProtocolGoals.Tests.Cpsa;

public class ReadingTests
{
    [Theory]
    [InlineData("(cat a (cat b n) m)", "(a, (b, n), m)")]
    [InlineData("(cat a)", "a")]
    [InlineData("(enc a n (pubk b))", "enc(a, n, pk(b))")]
    [InlineData("(cat (privk a) (invk (invk k)) (invk (privk b)))", "(inv(pk(a)), k, pk(b))")]
    [InlineData("(cat (privk \"sig\" a) (pubk \"sig\" a) (pubk \"box\" a))", "(sk(a), vk(a), pk(a, \"box\"))")]
    [InlineData("(hash (ltk b a) (bltk a b))", "hash(ltk(b, a), bltk(a, b))")]
    [InlineData("\"say \\\"hi\\\" \\\\ (;\"", "\"say \\\"hi\\\" \\\\ (;\"")]
    [InlineData("(exp (exp (gen) y) (mul e (rec y) (one)))", "g^e")]
    public void A_term_reads_as_its_counterpart(string term, string expected) =>
        Assert.Equal($"recv {expected}", Protocol(WithRole($"(trace (recv {term}))")).Roles[0].Trace[0]);

    [Fact]
    public void Events_have_channels_and_locations() => Assert.Equal(
        ["recv a over c", "load x at l", "store n at l"],
        Protocol(WithRole("(trace (recv c a) (load l x) (stor l n))")).Roles[0].Trace);

    [Theory]
    [InlineData(
        "((z strd) (q name))",
        "(and (p \"init\" z 1) (p \"init\" \"b\" z q) (p \"init\" z 3))",
        "(false)",
        "init3(z, b = q) implies false")]
    [InlineData(
        "((z w strd) (v text))",
        "(and (strand init z 1 (n v)) (listener w v) (uniq v))",
        "(or)",
        "init1(z, n = v) and Lsn(w, v) and Unq(v) implies false")]
    [InlineData(
        "((z strd) (v text))",
        "(and (p \"init\" z 1) (p \"init\" \"m\" z v))",
        "(false)",
        "init2(z, m = v) implies false")]
    [InlineData("((z strd))", "(p \"init\" z 2)", "(p \"init\" z 3)", "init2(z) implies init3(z@3)")]
    [InlineData(
        "((z w strd))",
        "(and (p \"init\" z 2) (p \"resp\" w 2))",
        "(or (= z w) (prec z 0 w 1))",
        "init2(z) and resp2(w) implies Col(z, w) or Prec(z@1, w)")]
    [InlineData("((z strd))", "(p \"init\" z (idx 2))", "(fact f z (idx 0))", "init2(z) implies Fact(f, z@1, @1)")]
    [InlineData(
        "((z strd))",
        "(p \"init\" z 1)",
        "(exists ((z strd) (unused text)) (p \"resp\" z 1))",
        "init1(z) implies exists z'. resp1(z')")]
    [InlineData(
        "((z strd))",
        "(p \"init\" z 2)",
        "(exists ((w strd) (i indx)) (prec w i z 1))",
        "init2(z) implies exists w: node. Prec(w, z)")]
    public void A_sentence_about_strands_becomes_one_about_nodes_that_parses_again(
        string variables, string hypothesis, string conclusion, string expected)
    {
        var protocol = Protocol($"{Ping}(defgoal ping (forall {variables} (implies {hypothesis} {conclusion})))");

        Assert.Equal(expected, protocol.Goals.Single().ToString());
        Assert.Equal(expected, FormulaParser.ParseGoal(protocol.Definition, expected, null).ToString());
    }

    [Fact]
    public void A_skeleton_keeps_its_strands_order_and_assumptions()
    {
        var skeleton = Protocol(Ping + """
            (defskeleton ping (vars (v text) (q name))
              (deflistener v) (defstrandmax resp (n v)) (defstrand init 1 (n v) (b q) (m v))
              (precedes ((2 0) (1 0))) (non-orig (privk q)) (uniq-orig v) (facts (mine 2 v)))
            """).Skeletons.Single();

        Assert.Equal("listener/1, resp/2, init/1", skeleton.ToString());
        Assert.Equal(["3.1 < 2.1"], skeleton.Precedes);
        Assert.Equal(["Non(inv(pk(q)))", "Unq(v)", "Fact(mine, 3.1, v)"], skeleton.Assumptions);
        Assert.NotEqual("v", skeleton.Strands[1].Parameters["m"]);
    }

    [Fact]
    public void A_maplet_may_bind_a_key_through_its_inverse() => Assert.Equal(
        "inv(pk(q))",
        Protocol(WithRole("(trace (send k))") + "(defskeleton p (vars (q name)) (defstrand r 1 ((invk k) (pubk q))))")
            .Skeletons[0].Strands[0].Parameters["k"]);

    [Fact]
    public void Each_sentence_is_a_goal_with_a_name_and_a_place_of_its_own()
    {
        var protocol = Protocol(Ping + """
            (defgoal ping
              (forall ((z strd)) (implies (p "init" z 2) (exists ((w strd)) (p "resp" w 2))))
              (forall ((z strd)) (implies (p "init" z 3) (exists ((w strd)) (p "resp" w 2))))
              (comment "two at once"))
            (defskeleton ping (vars (n text)) (defstrand init 1 (n n)) (deflistener n)
              (goals (forall ((z w strd) (n text)) (implies (and (strand init z 1 (n n)) (listener w n)) (false)))))
            """);

        Assert.Equal(
            [("init-authenticates-resp", 2), ("init-authenticates-resp-2", 4), ("init-secrecy-n", 7)],
            protocol.Goals.Select(goal => (goal.Name, goal.Source.Line)));
        Assert.Equal(("init-secrecy-n-view", 6), (protocol.Skeletons[0].Name, protocol.Skeletons[0].Source.Line));
    }

    [Fact]
    public void A_problem_belongs_to_the_latest_protocol_of_its_name()
    {
        const string View = "(defskeleton ping (vars) (defstrand init 1))";

        var protocols = Read(Ping + View + Ping + View + View).Protocols;

        Assert.Equal(
            [["init-view"], ["init-view-2", "init-view-3"]],
            protocols.Select(protocol => protocol.PointsOfView.Select(view => view.Name).ToArray()));
    }

    [Fact]
    public void The_herald_gives_the_limits_and_choices_are_independent()
    {
        var protocol = Protocol("(comment) (herald \"a title\" (bound 5) (limit 70) (check-nonces))" + Ping);

        Assert.Equal(new SearchLimits(5, 70), protocol.Definition.Limits);
        Assert.Equal(new SearchLimits(), Protocol(Ping).Definition.Limits);
        Assert.Equal(Choices.Independent, protocol.Choices);
    }

    [Fact]
    public void Annotations_become_rules_at_their_heights()
    {
        var rules = Protocol(WithRole(
            "(trace (recv (cat a x)) (rely (fact met a)) (recv n) (cheq x (hash n)) (guar (fact owes b)) (send b)) "
                + "(assume (or (= a b) (uniq n)))")).Definition.Rules;

        Assert.Equal(
            [
                "rely-r-1: r1(z, a = a) implies Fact(met, a)",
                "cheq-r-3: r3(z, n = n, x = x) implies x = hash(n)",
                "guar-r-3: r3(z, b = b) implies Fact(owes, b)",
                "assume-r-3: r3(z, a = a, b = b, n = n) implies a = b or Unq(n)",
            ],
            rules.Select(rule => $"{rule.Name}: {rule.Sentence}"));
    }

    [Fact]
    public void A_generated_rule_is_applied_unless_it_is_built_in()
    {
        var result = Read(WithRole("(trace (send a))", """
            (defgenrule neqRl_strd (forall ((x strd)) (implies (fact neq x x) (false))))
            (defgenrule mine (forall ((z strd)) (implies (p "r" z 1) (fact ran z))))
            """));

        Assert.Equal("mine", result.Protocols[0].Rules.Single().Name);
        Assert.Equal("GeneratedRule", result.Warnings.Single().Code);
    }

    [Theory]
    [InlineData("(non-orgi (privk a))", "Did you mean 'non-orig'?")]
    [InlineData("(uniq_orig n)", "Did you mean 'uniq-orig'?")]
    [InlineData("(Uniq-Gen n)", "Did you mean 'uniq-gen'?")]
    [InlineData("(fact f a)", "Did you mean 'facts'?")]
    [InlineData("(uniq n)", "Write uniq-orig.")]
    [InlineData("(neq (a b))", "Write (facts (neq X Y)).")]
    [InlineData("(precedes ((0 0) (1 0)))", "Move it into a defskeleton.")]
    [InlineData("(defrule q (forall () (implies (and) (false))))", "Move it into the defprotocol")]
    [InlineData("(priority (0 0))", "every reception is explained")]
    [InlineData("(pen-non-orig m)", "'m' does not occur in the trace of r")]
    public void What_would_be_dropped_in_silence_gets_a_warning(string declaration, string advice)
    {
        var result = Read(WithRole($"(trace (send (cat a b n)))\n{declaration}"));

        Assert.Contains(advice, result.Warnings.Single().Message);
        Assert.Equal(3, result.Warnings[0].Source.Line);
        Assert.Empty(result.Protocols[0].Roles[0].Definition.Assumptions);
    }

    [Theory]
    [InlineData("(herald x (bonud 3))" + Ping, "'bound'")]
    [InlineData(Ping + "(herald x (bound 3))", "top of the file")]
    [InlineData(Ping + "(defskeleton ping (vars) (defstrand init 1) (defstrnad resp 1))", "'defstrand'")]
    [InlineData(Ping + "(defskeleton ping (vars) (defstrand init 1) (assume (false)))", "Move it into a defrole.")]
    [InlineData("(defprotocol p basic (defrol r (vars) (trace (send \"x\"))))", "'defrole'")]
    public void A_slip_outside_a_role_gets_a_warning_too(string text, string advice) =>
        Assert.Contains(advice, Read(text).Warnings.Single().Message);

    [Fact]
    public void Notes_pass_without_a_warning() => Assert.Empty(Read(
        WithRole(
            "(trace (recv a)) (annotations a (1 (says a))) (inputs a) (outputs a) (comment \"c\") (priority (0 9))",
            "(url \"u\") (note \"n\") (author \"a\")")
        + "(defskeleton p (vars) (defstrand r 1) (traces ((recv a))) (label 0) (realized) (shape) (maps) (origs) "
        + "(rule q) (operation o) (seen 1))").Warnings);
}
