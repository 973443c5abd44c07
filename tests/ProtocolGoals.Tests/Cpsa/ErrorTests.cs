using static ProtocolGoals.Tests.Cpsa.CpsaModels;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>In each text, » stands just before the place that the error must name.</summary>
public class ErrorTests
{
    [Theory]
    [InlineData("(trace (send »nn))", "Did you mean 'n'?")]
    [InlineData("(trace (send »(hsah n)))", "Did you mean 'hash'?")]
    [InlineData("(trace (send (pubk »n)))", "n has sort text, and a term of sort name belongs here")]
    [InlineData("(trace (send »(pubk a \"sig\")))", "(pubk \"label\" NAME)")]
    [InlineData("(trace (send (invk »s)))", "not an asymmetric key")]
    [InlineData("(trace (send (exp »n y)))", "not a group element")]
    [InlineData("(trace (send »a n))", "join the parts of the message with (cat …)")]
    [InlineData("(trace »(sned a))", "Expected an event")]
    [InlineData("(trace (send (cat a», b)))", "put spaces between arguments")]
    [InlineData("(trace »(send x))", "must first receive it")]
    [InlineData("(trace (recv n)) (uniq-orig »n)", "receives it first")]
    [InlineData("(trace (send n)) (non-orig »(hash n))", "applies to atoms")]
    [InlineData("(trace (send a)) (non-orig »((privk a) 0))", "write (0 (privk …))")]
    [InlineData("(trace (send a)) (non-orig (»1 (privk a)))", "from 0 to 0")]
    [InlineData("(trace (send a) (rely »(fact f a)))", "must follow a recv")]
    [InlineData("(trace (recv a) (rely »(fact f b)) (recv b))", "'b' has no value yet")]
    public void A_fault_in_a_role_says_where_and_how_to_mend_it(string body, string advice) =>
        AssertError(WithRole(body), advice);

    [Theory]
    [InlineData("(defskeleton »pnig (vars) (defstrand init 1))", "Did you mean 'ping'?")]
    [InlineData("(defskeleton ping (vars (a »nmae)) (defstrand init 1))", "Did you mean 'name'?")]
    [InlineData("(defskeleton ping (vars (a name) (»a text)) (defstrand init 1))", "declared twice")]
    [InlineData("(defskeleton ping (vars) (defstrand »inti 1))", "Did you mean 'init'?")]
    [InlineData("(defskeleton ping (vars) (defstrand init »4))", "from 1 to 3")]
    [InlineData("(defskeleton ping (vars (t text)) (defstrand init 1 »(a t)))", "has sort name, but t has sort text")]
    [InlineData("(defskeleton ping (vars (t text)) (defstrand init 1 (m t)) (uniq-orig »t))", "no strand has")]
    [InlineData("(defskeleton ping (vars) (defstrand init 1) (precedes ((0 0) (»1 0))))", "the number of a strand")]
    [InlineData("»(defskeleton ping (vars))", "no strands")]
    [InlineData(
        "(defgoal ping (forall ((z strd) (t text)) (implies (p \"init\" »\"nn\" z t) (false))))",
        "Did you mean 'n'?")]
    [InlineData(
        "(defgoal ping (forall ((z strd)) (implies (p \"init\" z 1) »(perc z 0 z 1))))",
        "Did you mean 'prec'?")]
    [InlineData(
        "(defgoal ping (forall ((z strd)) (implies »(or (p \"init\" z 1)) (false))))",
        "Expected an atomic formula")]
    [InlineData(
        "(defgoal ping (forall ((z strd) (t text)) (implies (p \"init\" z 1) »(uniq t))))",
        "not in the hypothesis")]
    [InlineData("(defmacro (two x y) x) (defgoal ping »(two a))", "is used as (two x y)")]
    [InlineData("(defskeleton ping (vars (a», b name)) (defstrand init 1))", "put spaces between arguments")]
    [InlineData("(defskeleton ping (vars) (defstrand init »1st))", "not a whole number")]
    [InlineData(@"(defskeleton ping (vars) (deflistener ""a»\b""))", "a backslash can only escape")]
    [InlineData("(defgoal ping (forall ((z strd) (t text)) (implies (p \"init\" \"a\" z »t) (false))))", "sort text")]
    public void A_fault_in_a_problem_says_where_and_how_to_mend_it(string form, string advice) =>
        AssertError(Ping + form, advice, losesFile: false);

    [Theory]
    [InlineData("»(defskleton ping)", "Did you mean 'defskeleton'?")]
    [InlineData("»(defskeleton ping (vars) (defstrand init 1", "Add 2 ')'")]
    [InlineData("(comment a)»)", "closes nothing")]
    [InlineData("(comment »\"open\n)", "does not end on its line")]
    [InlineData("(defmacro (two x», y) x)", "put spaces between arguments")]
    [InlineData("»(include \"no such file\")", "There is no file")]
    public void A_fault_of_the_file_says_where_and_how_to_mend_it(string form, string advice) =>
        AssertError(Ping + form, advice);

    [Theory]
    [InlineData("»(pair a)", "a tuple of 2 parts")]
    [InlineData("(box a »k)", "a symmetric key")]
    [InlineData("(seal a »(privk a))", "a public key")]
    [InlineData("(stamp a »k)", "a private key")]
    public void A_declared_operator_checks_its_arguments(string term, string advice) =>
        AssertError(
            WithRole($"(trace (send {term}))", "(lang (pair (tuple 2)) (box senc) (seal aenc) (stamp sign))"),
            advice);

    [Fact]
    public void All_errors_come_in_one_run_and_none_is_a_consequence_of_another()
    {
        var errors = Errors("""
            (defprotocol bad basic
              (defrole one (vars (a name)) (trace (send b)
                (recv c)))
              (defrole two (vars (a nam)) (trace (send a))))
            (defskeleton bad (vars) (defstrand one 1))

            """ + Ping + "(defskeleton ping (vars) (defstrand init 9))");

        Assert.Equal([2, 3, 4, 7], errors.Select(error => error.Source.Line));
    }

    [Theory]
    [InlineData("")]
    [InlineData("; nothing\n(herald empty)")]
    public void A_file_without_a_protocol_is_an_error(string text) =>
        Assert.Equal("NoProtocol", Errors(text).Single().Code);

    private static void AssertError(string marked, string advice, bool losesFile = true)
    {
        var before = marked[..marked.IndexOf('»')].Split('\n');

        var text = marked.Replace("»", "");

        var error = Assert.Single(losesFile ? Errors(text) : Read(text).Errors);

        Assert.Contains(advice, error.Message);
        Assert.Equal(new Source("model.scm", before.Length, before[^1].Length + 1), error.Source);
    }
}
