using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Algebra;

public class UnificationTests
{
    private static readonly Dictionary<string, string> SortOf = new()
    {
        ["a"] = "name",
        ["b"] = "name",
        ["c"] = "name",
        ["d"] = "name",
        ["n"] = "text",
        ["k"] = "skey",
        ["p"] = "akey",
        ["m"] = "mesg",
        ["x"] = "rndx",
        ["y"] = "rndx",
        ["u"] = "rndx",
        ["v"] = "rndx",
        ["e"] = "expt",
        ["f"] = "expt",
    };

    [Theory]
    [InlineData(3, 6)]
    [InlineData(6, 720)]
    public void Two_products_pair_off_in_every_order(int factors, int ways) =>
        Assert.Equal(ways, Unification.Unify(PowerOf(0, factors), PowerOf(factors, factors)).Count);

    [Theory]
    [InlineData(7, 7)]
    [InlineData(9, 8)]
    public void A_product_that_cancels_in_too_many_ways_is_given_up(int left, int right) =>
        Assert.Throws<TermOverflowException>(() => Unification.Unify(PowerOf(0, left), PowerOf(left, right)));

    [Fact]
    public void A_search_says_that_it_gave_up_a_product()
    {
        var factors = Enumerable.Range(0, 7).Select(i => $"x{i}").ToList();
        var variables = string.Join(", ", factors.Select(factor => $"{factor}: rndx"));
        var message = $"enc(g^({string.Join('*', factors)}), k)";
        var protocol = Models.Yaml($$"""
            protocol: long-product
            roles:
              A: { vars: { k: skey, {{variables}} }, trace: [send: '{{message}}'] }
              B: { vars: { k: skey, {{variables}} }, trace: [recv: '{{message}}'] }
            goals: { never: 'B1(n, k = k) and Non(k) implies false' }
            """);

        var result = Judge.Decide(protocol.Goals[0], SearchOptions.Default);

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("a product of exponents too long", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("enc(m, pk(a))", "enc(n, k, p)", "enc(n, k, pk(a))")]
    [InlineData("inv(p)", "pk(a)", "pk(a)")]
    [InlineData("inv(p)", "sk(a)", "sk(a)")]
    [InlineData("k", "ltk(a, b)", "ltk(a, b)")]
    [InlineData("(m, m)", "(ltk(a, b), ltk(b, a))", "(ltk(a, a), ltk(a, a))")]
    [InlineData("bltk(a, b)", "bltk(b, a)", "bltk(a, b)")]
    [InlineData("bltk(a, b)", "bltk(a, c)", "bltk(a, b)")]
    [InlineData("g^(x*e)", "g^y", "g^y")]
    public void Terms_have_one_most_general_unifier(string left, string right, string instance)
    {
        var terms = Parse(left, right);
        var unifier = Assert.Single(Unification.Unify(terms[0], terms[1]).ToList());
        Assert.Equal(instance, unifier.Apply(terms[0]).ToString());
        Assert.Equal(unifier.Apply(terms[0]), unifier.Apply(terms[1]));
        Assert.True(Unification.MayUnify(terms[0], terms[1]));
    }

    [Theory]
    [InlineData("n", "k")]
    [InlineData("n", "(a, b)")]
    [InlineData("m", "hash(m)")]
    [InlineData("p", "inv(p)")]
    [InlineData("sk(a)", "inv(pk(a))")]
    [InlineData("pk(a)", "inv(pk(b))")]
    [InlineData("ltk(a, b)", "bltk(a, b)")]
    [InlineData("g^(x*y)", "g^u")]
    [InlineData("g^(e*e)", "g^x")]
    public void Terms_do_not_unify(string left, string right)
    {
        var terms = Parse(left, right);
        Assert.Equal(0, Unification.Unify(terms[0], terms[1]).Count);
    }

    [Theory]
    [InlineData("bltk(a, b)", "bltk(c, d)")]
    [InlineData("g^(x*y)", "g^(u*v)")]
    public void Commutative_operators_unify_both_ways_round(string left, string right)
    {
        var terms = Parse(left, right);
        var unifiers = Unification.Unify(terms[0], terms[1]).ToList();
        Assert.Equal(2, unifiers.Count);
        Assert.All(unifiers, unifier => Assert.Equal(unifier.Apply(terms[0]), unifier.Apply(terms[1])));
        Assert.False(unifiers[0].Subsumes(unifiers[1]) || unifiers[1].Subsumes(unifiers[0]));
    }

    [Fact]
    public void Matching_binds_only_the_pattern_even_where_the_target_has_the_same_variables()
    {
        var terms = Parse("(a, b)", "(b, a)", "(a, a)");
        Assert.Equal(terms[1], Binding.Empty.Match(terms[0], terms[1])[0].Apply(terms[0]));
        Assert.Equal(0, Binding.Empty.Match(terms[2], terms[0]).Count);
    }

    [Fact]
    public void A_later_match_fills_in_what_a_product_left_open()
    {
        var terms = Parse("g^(e*f)", "g^(x*y)", "g^e", "g^u", "g^f");
        var open = Assert.Single(Binding.Empty.Match(terms[0], terms[1]).ToList());
        Assert.False(open.Covers(terms[4]));
        Assert.Equal("g^(x*y/u)", Assert.Single(open.Match(terms[2], terms[3]).ToList()).Apply(terms[4]).ToString());
    }

    [Theory]
    [InlineData("enc((n, a), k)", "n", true)]
    [InlineData("enc(n, k)", "k", false)]
    [InlineData("hash(n)", "n", false)]
    [InlineData("pk(a)", "a", false)]
    [InlineData("g^x", "x", false)]
    public void Keys_hashes_and_exponents_are_mentioned_but_not_carried(string whole, string part, bool isCarried)
    {
        var terms = Parse(whole, part);
        Assert.Equal(isCarried, terms[0].Carries(terms[1]));
        Assert.True(terms[0].Mentions(terms[1]));
    }

    private static IReadOnlyList<Term> Parse(params string[] texts) =>
        FormulaParser.ParseTerms([.. texts, $"({string.Join(", ", SortOf.Keys)})"], SortOf);

    private static Term PowerOf(int firstId, int factors) => Terms.Power(Enumerable.Range(firstId, factors)
        .Select(id => new Variable(id, $"x{id}", Sorts.RandomExponent))
        .Aggregate<Term>(Product.Multiply));
}
