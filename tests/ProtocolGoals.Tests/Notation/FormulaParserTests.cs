using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;

namespace ProtocolGoals.Tests.Notation;

public class FormulaParserTests
{
    private static readonly ProtocolDefinition Protocol = Models.Yaml(Models.Blanchet + """
          Step1:
            vars: { x: rndx, gy: base, t: mesg }
            let: { ks: hash(gy^x) }
            trace: [send: g^x, recv: (gy, t)]
        """).Definition;

    [Theory]
    [InlineData(
        "Init2(n, a, b, k, s) and Unq(k) implies exists m. Resp2(m, a, _, k, _)",
        "Init2(n, a = a, b = b, k = k, s = s) and Unq(k) implies exists m. Resp2(m, a = a, k = k)")]
    [InlineData(
        "Init1(n, a, k = k) ∧ NON(SK(a)) ⊃ ∃m, c. resp1(m, a, c, k) ∨ ⊥",
        "Init1(n, a = a, k = k) and Non(sk(a)) implies exists m, c. Resp1(m, a = a, b = c, k = k)")]
    [InlineData(
        "Init1(n) implies exists m. Resp1(m) or Init2(m)",
        "Init1(n) implies (exists m. Resp1(m)) or (exists m. Init2(m))")]
    [InlineData(
        "Init1(n) implies exists m. Resp1(m) and (Col(m, n) or m = n)",
        "Init1(n) implies (exists m. Resp1(m) and Col(m, n)) or (exists m. Resp1(m) and m = n)")]
    [InlineData(
        "Init1(n) implies (exists m. Resp1(m)) and (exists m. Init2(m))",
        "Init1(n) implies exists m, m2. Resp1(m) and Init2(m2)")]
    [InlineData(
        "Init1(_, a = a) implies Resp1(_, b = a)",
        "Init1(node, a = a) implies exists node2. Resp1(node2, b = a)")]
    [InlineData(
        "Init1(n, k = ltk(a, b)) and Lsn(m, _) implies true",
        "forall a: name, b: name. Init1(n, k = ltk(a, b)) and Lsn(m, _) implies true")]
    [InlineData(
        "Step1.2(n, x, gy, t) and Lsn(m, gy^x) implies false",
        "forall log-gy: expt. Step1.2(n, x = x, gy = g^log-gy, t = t) and Lsn(m, g^(log-gy*x)) implies false")]
    [InlineData(
        "Step1.2(n, t = t) and (t, t) = ((\"a\", y), t) implies false",
        "forall y: mesg. Step1.2(n, t = t) and (t, t) = ((\"a\", y), t) implies false")]
    [InlineData(
        "forall t: skey. Step1.2(n, t = t) and Non(t) implies Prec(n@1, n)",
        "forall t: skey. Step1.2(n, t = t) and Non(t) implies Prec(n@1, n)")]
    [InlineData(
        "Init1(n, a, b, _) and a != b implies Fact(trusted, a, n)",
        "Init1(n, a = a, b = b) and Fact(neq, a, b) implies Fact(trusted, a, n)")]
    [InlineData("Init1(n, a = α′, b = `and`) implies α' = `and`", "Init1(n, a = α', b = `and`) implies α' = `and`")]
    public void A_goal_prints_in_a_normal_form_that_parses_again(string written, string printed)
    {
        Assert.Equal(printed, FormulaParser.ParseGoal(Protocol, written, null).ToString());
        Assert.Equal(printed, FormulaParser.ParseGoal(Protocol, printed, null).ToString());
    }

    [Fact]
    public void A_conclusion_does_not_narrow_the_sort_of_a_variable_of_the_hypothesis()
    {
        var goal = FormulaParser.ParseGoal(Protocol, "Step1.2(n, t = t)", "exists m. Init1(m, k = t)");

        Assert.Equal(["node", "mesg"], goal.Hypothesis.Variables.Select(variable => variable.Sort.Name));
    }

    [Theory]
    [InlineData("Init2(n, b, a, k, s)", "false", "<if>:1:10", "Init2(n, a = b)")]
    [InlineData("Init1(n, a, b, k, s)", "false", "<if>:1:1", "it first occurs at height 2")]
    [InlineData("Init2(n, a, b)", "false", "<if>:1:1", "Write _ to skip one")]
    [InlineData("Init3(n)", "false", "<if>:1:1", "Init1 to Init2")]
    [InlineData("Init(n)", "false", "<if>:1:1", "Init1 to Init2")]
    [InlineData("Inti2(n)", "false", "<if>:1:1", "Did you mean 'Init2'?")]
    [InlineData("Step12(n)", "false", "<if>:1:1", "Step1.2")]
    [InlineData("Init1(a = a)", "false", "<if>:1:1", "starts with its node")]
    [InlineData("Init1(n, kk = k)", "false", "<if>:1:10", "Did you mean 'k'?")]
    [InlineData("Init1(n, k = k, k = k)", "false", "<if>:1:17", "given twice")]
    [InlineData("Init1(n, a = x, k = x)", "false", "<if>:1:21", "'x' has sort name")]
    [InlineData("Init1(n, k = k) and Uniq(k)", "false", "<if>:1:21", "Did you mean 'Unq'?")]
    [InlineData("Init1(n) and Non(sk(a))", "false", "<if>:1:14", "not an argument of any role predicate")]
    [InlineData("Init1(n) and Resp1(n)", "false", "<if>:1:14", "two role predicates")]
    [InlineData("Init1(n) or Resp1(m)", "false", "<if>:1:10", "one goal for each alternative")]
    [InlineData("exists n. Init1(n)", "false", "<if>:1:1", "cannot have 'exists'")]
    [InlineData("Init1(n, k = k) and Unq(hash(k))", "false", "<if>:1:21", "applies to atoms")]
    [InlineData("Init1(n, k = k) and RevealedAfter(hash(k), n)", "false", "<if>:1:35", "send it as its last event")]
    [InlineData("Init1(n, k = k", "false", "<if>:1:6", "never closed")]
    [InlineData("Init1(n) and", "false", "<if>:1:13", "Expected a formula")]
    [InlineData("Init1(n) and Xmit(n)", "false", "<if>:1:14", "Test-Skeleton")]
    [InlineData("Init1(n)", "Resp1(m)", "<then>:1:1", "exists m.")]
    [InlineData("Init1(n)", "exists n. Resp1(n)", "<then>:1:8", "cannot bind it again")]
    [InlineData("Init1(n)", "exists m Resp1(m)", "<then>:1:10", "'.'")]
    [InlineData("Init1(n)", "not Resp1(n)", "<then>:1:1", "no negation")]
    [InlineData("Init1(n, k = k)", "n = k", "<then>:1:1", "two messages, or two nodes")]
    [InlineData("Init1(n, a, b, _)", "a != b", "<then>:1:1", "conclude false")]
    [InlineData("Init1(n, k = k)", "RevealedAfter(k, n)", "<then>:1:1", "Move it to the hypothesis")]
    [InlineData("Init1(n)", null, "<goal>:1:1", "no conclusion")]
    public void A_bad_goal_is_refused_with_its_place_and_the_mend(
        string hypothesis, string? conclusion, string place, string mend)
    {
        var refusal = Assert.Throws<ModelException>(() => FormulaParser.ParseGoal(Protocol, hypothesis, conclusion));
        var error = refusal.Findings[0];

        Assert.Equal(place, error.Source.ToString());
        Assert.Contains(mend, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_query_may_have_free_variables_and_the_extended_language()
    {
        var query = FormulaParser.ParseQuery(Protocol, "Xmit(n) and msgAt(n) = enc(x, pk(b)) or exists m. Rcv(m)");

        Assert.Equal(["n: node", "x: mesg", "b: name"], query.Free.Select(variable => $"{variable}: {variable.Sort}"));
        Assert.Equal(2, query.Conclusion.Disjuncts.Length);
    }

    [Fact]
    public void Terms_share_their_variables_and_take_sorts_from_their_places()
    {
        var sorts = new Dictionary<string, string> { ["t"] = "text" };

        var terms = FormulaParser.ParseTerms(["forall n: nonce. enc(n, x, pk(a))", "{x, t}inv(k)"], sorts);

        Assert.Equal(
            ["n: nonce", "x: mesg", "a: name", "t: text", "k: akey"],
            terms.SelectMany(Subterms.Variables).Distinct().Select(variable => $"{variable}: {variable.Sort}"));
    }

    [Theory]
    [InlineData("(a, b, c)", "(a, (b, c))")]
    [InlineData("sign(a, b, sk(c))", "enc((a, b), inv(vk(c)))")]
    [InlineData("{a}pk(b)^-1", "enc(a, inv(pk(b)))")]
    [InlineData("mac(a, b, k)", "hash(\"mac\", (a, b), k)")]
    [InlineData("bltk(a, b)", "bltk(b, a)")]
    [InlineData("g^x^y", "g^{y*x}")]
    [InlineData("g^(x*y/y)", "g^x")]
    [InlineData("g", "g^1")]
    [InlineData("\"\\u0041\\\"\"", "“A\\u0022”")]
    [InlineData("e\u0301", "é")]
    public void Two_spellings_are_one_term(string first, string second)
    {
        var terms = FormulaParser.ParseTerms([first, second]);

        Assert.Equal(terms[0], terms[1]);
    }

    [Theory]
    [InlineData("fersh", "fresh")]
    [InlineData("TRACES", "trace")]
    [InlineData("zebra", null)]
    [InlineData("x", null)]
    public void The_nearest_name_is_offered_only_for_a_slip(string word, string? nearest) =>
        Assert.Equal(nearest, Spelling.Nearest(word, ["fresh", "trace", "k"]));
}
