using ProtocolGoals.Design;
using ProtocolGoals.Tests.Caveats;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class ComparisonTests
{
    private const string Secrecy = """
        goals:
          secrecy: Init2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(inv(pk(b))) implies false

        """;

    private static readonly Protocol Blanchet = Example("blanchet");
    private static readonly Protocol Corrected = Example("blanchet-corrected");

    [Fact]
    public void Blanchets_correction_gains_the_responder_agreement_and_secrecy_and_loses_nothing()
    {
        var differences = Compare(Blanchet, Corrected);
        var gains = differences.FindAll(difference => difference.Change != Strength.Same);

        string[] expected = ["responder-authentication", "responder-secrecy", "Resp.agreement.Init", "Resp.secrecy.s"];
        Assert.Superset(expected.ToHashSet(), gains.Select(gain => gain.Name).ToHashSet());
        Assert.All(gains, gain => Assert.Equal(Strength.Stronger, gain.Change));
        Assert.All(gains, gain => Assert.Same(Blanchet, gain.Attack!.Skeleton.Protocol));
        var goals = Blanchet.Goals.Concat(Blanchet.StandardGoals);
        Assert.Equal(goals.Select(goal => goal.Name), differences.Select(difference => difference.Name));
    }

    [Fact]
    public void The_other_way_round_the_same_goals_are_weaker()
    {
        var mirrored =
            from difference in Compare(Blanchet, Corrected)
            select (difference.Name, difference.Change == Strength.Stronger ? Strength.Weaker : Strength.Same);

        Assert.Equal(mirrored, Compare(Corrected, Blanchet).Select(difference => (difference.Name, difference.Change)));
    }

    [Fact]
    public void A_goal_that_only_one_version_states_is_tested_in_both()
    {
        var extended = Models.Yaml(ConversionTests.Extended + """
            goals:
              peer: Resp4(n, a = a, b = b) and Non(sk(a)) implies exists m. Init3(m, a = a, b = b)
            """);

        var differences = Compare(Blanchet, extended).ToDictionary(row => row.Name, row => row.Change);

        Assert.Equal((Strength.Stronger, Strength.Stronger), (differences["peer"], differences["responder-secrecy"]));
    }

    [Fact]
    public void An_exponent_in_a_power_follows_its_parameter_into_the_wider_sort()
    {
        var rows = Compare(Asking.Case("corners/power-known.yaml"), Asking.Case("corners/power-received.yaml"));

        Assert.Equal(Strength.Weaker, rows.Single(row => row.Name == "key-is-the-peers").Change);
    }

    [Fact]
    public void A_row_says_where_its_goal_means_less_in_the_other_version()
    {
        const string Signer = """
            protocol: signer
            roles:
              A: { vars: { a: name, x: nonce }, fresh: [x], trace: [send: "sign(x, sk(a))"] }
              B: { vars: { a: name, x: nonce }, trace: [recv: "sign(x, sk(a))"] }

            """;
        var typed = Models.Yaml(Signer + "goals: { sent: 'B1(n, a, x) and Unq(x) implies exists m. A1(m, a, x)' }");
        var untyped = Models.Yaml(Signer.Replace("x: nonce }, trace", "x: mesg }, trace", StringComparison.Ordinal));

        Assert.Contains("'x' keeps the sort nonce", Compare(typed, untyped).Single(row => row.Name == "sent").Reason);
    }

    [Theory]
    [InlineData("operators: { h: hash }", "h(n), hash(n, n)", true)]
    [InlineData("operators: { kdf: hash }", "kdf(n)", true)]
    [InlineData("", "hash(\"v2\", n)", true)]
    [InlineData("", "hash(m)", true)]
    [InlineData("operators: { kdf: hash }", "h(n), kdf(n)", false)]
    public void A_row_says_where_its_goal_names_a_term_that_is_made_otherwise(string declared, string key, bool isTold)
    {
        const string Goals = "goals: { key: 'A1(z, n, k, _) and Non(k) and Lsn(l, h(n)) implies false' }";
        var old = Models.Yaml(Sender("", "h(n)") + Goals);

        var row = Compare(old, Models.Yaml(Sender(declared, key))).Single(row => row.Name == "key");

        Assert.Equal(isTold, row.Reason.Contains("still speaks of hash(n)", StringComparison.Ordinal));

        static string Sender(string declared, string key) => $$"""
            protocol: sender
            {{declared}}
            roles:
              A: { vars: { n: nonce, k: skey, m: nonce }, fresh: [n], trace: [send: 'enc(n, m, {{key}}, k)'] }

            """;
    }

    [Theory]
    [InlineData("g^(x*y)", "hash(g^(x*y))", "Lsn(l, g^(x*y))")]
    [InlineData("hash(g^x, g^y)", "hash(g^y, g^x)", "Lsn(l, hash(p)) and p = (g^x, g^y)")]
    [InlineData("hash(g^x, g^y)", "hash(g^y)", "Lsn(l, hash(g^x, free))")]
    [InlineData("(g^x, g^y)", "hash(g^x, g^y)", "Lsn(l, (g^x, g^y))")]
    public void A_row_says_where_its_goal_names_a_key_that_is_now_another(string before, string after, string heard)
    {
        var old = Models.Yaml(Sender(before) + $"goals: {{ key: 'A1(z, x, y, _) and {heard} implies false' }}");

        Assert.Contains("still speaks of", ReasonIn(Sender(after)), StringComparison.Ordinal);
        Assert.DoesNotContain("still speaks of", ReasonIn(Sender(before)), StringComparison.Ordinal);

        string ReasonIn(string other) => Compare(old, Models.Yaml(other)).Single(row => row.Name == "key").Reason;

        static string Sender(string key) => $$"""
            protocol: sender
            roles:
              A: { vars: { x: rndx, y: rndx, n: nonce }, fresh: [x, y], trace: [send: 'g^x, g^y, enc(n, {{key}})'] }

            """;
    }

    [Fact]
    public void A_key_that_a_goal_makes_from_two_runs_is_followed_too()
    {
        const string Exchange = """
            protocol: exchange
            parties: { A: a, B: b }
            fresh: { a: { x: rndx, s: text }, b: { y: rndx } }
            messages: |
              a -> b: g^x
              b -> a: g^y
              a -> b: enc(s, hash(g^x, g^(x*y)))

            """;
        const string Goal = "A1(n, x = x) and B2(r, y = y) and Lsn(m, hash(g^x, g^(x*y))) implies false";
        var old = Models.Yaml(Exchange + $"goals: {{ key: '{Goal}' }}");
        var changed = Exchange.Replace("g^(x*y)", "g^y", StringComparison.Ordinal);

        Assert.Contains("still speaks of hash(", ReasonIn(changed), StringComparison.Ordinal);
        Assert.DoesNotContain("still speaks of", ReasonIn(Exchange), StringComparison.Ordinal);

        string ReasonIn(string other) => Compare(old, Models.Yaml(other)).Single(row => row.Name == "key").Reason;
    }

    [Theory]
    [InlineData("hash(k1, k2)", "hash(k2, k1)", "S1(n, k1 = u, k2 = v) and Lsn(l, hash(u, v))")]
    [InlineData("ltk(a, b)", "ltk(b, a)", "A2(n, a = a, b = b) and RevealedAfter(ltk(a, b), n)")]
    [InlineData("pk(b)", "pk(b, \"kem\")", "A2(n, b = b) and RevealedAfter(inv(pk(b)), n)")]
    [InlineData("sk(a)", "sk(b)", "A2(n, a = a) and Lsn(l, sk(a))", ", vk(a)")]
    [InlineData("pk(b)", "pk(b, \"kem\")", "A2(n, b = b) and Lsn(l, inv(pk(b)))", ", sign(b, inv(pk(a)))")]
    [InlineData("inv(pk(b))", "sk(b)", "S1(n) and Fact(owner, b) and Lsn(l, inv(pk(b)))", ", pk(b)")]
    [InlineData("ltk(a, b)", "bltk(a, b)", "A2(n, a = a, b = b) and Lsn(l, ltk(a, b))")]
    [InlineData("hash(k1, k2)", "hash(k2, k1)", "A2(n, _, _, u, v) and Lsn(l, hash(u, v))", ", enc(a, hash(k1, k2))")]
    public void A_key_is_followed_in_any_role_and_by_name(string before, string after, string goal, string also = "")
    {
        var old = Models.Yaml(Handout(before) + $"goals: {{ key: '{goal} implies false' }}");

        Assert.Contains("still speaks of", ReasonIn(Handout(after)), StringComparison.Ordinal);
        Assert.DoesNotContain("still speaks of", ReasonIn(Handout(before)), StringComparison.Ordinal);

        string ReasonIn(string other) => Compare(old, Models.Yaml(other)).Single(row => row.Name == "key").Reason;

        string Handout(string key) => $$"""
            protocol: handout
            roles:
              S: { vars: { k1: nonce, k2: nonce }, fresh: [k1, k2], trace: [send: 'k1, k2'] }
              A:
                vars: { a: name, b: name, k1: nonce, k2: nonce }
                let: { K: '{{key}}' }
                trace: [recv: 'k1, k2', send: 'enc(a, b, K){{also}}']

            """;
    }

    [Fact]
    public void Weakening_a_formula_does_not_pass_for_a_gain()
    {
        var strict = Models.Yaml(Models.Blanchet + Secrecy.Replace(" and Unq(k)", "", StringComparison.Ordinal));
        var weakened = Models.Yaml(Models.Blanchet + Secrecy);

        var rows = Compare(strict, weakened).FindAll(difference => difference.Name == "secrecy");

        Assert.Equal([Strength.Same, Strength.Same], rows.Select(row => row.Change));
        Assert.Equal([Verdict.Violated, Verdict.Achieved], rows.Select(row => row.After!.Value));
    }

    [Fact]
    public void A_version_whose_role_cannot_finish_is_weaker_although_it_has_no_attacks()
    {
        var stuck = Models.Yaml(Models.Blanchet.Replace("send: enc(enc(k, sk(a))", "send: enc(enc(k, \"x\", sk(a))"));

        var differences = Compare(Blanchet, stuck).ToDictionary(difference => difference.Name);

        Assert.Equal(Strength.Weaker, differences["Resp.finishes"].Change);
        var authentication = differences["initiator-authentication"];
        Assert.Equal((Strength.Weaker, Verdict.Vacuous), (authentication.Change, authentication.After));
        Assert.Equal(Strength.Incomparable, differences["responder-authentication"].Change);
    }

    [Fact]
    public void A_goal_that_one_version_cannot_state_is_incomparable_until_the_map_is_given()
    {
        var renamed = Models.Yaml((Models.Blanchet + Secrecy).Replace("Init", "Client", StringComparison.Ordinal));
        var hints = new MapHints { Roles = new Dictionary<string, string> { ["Init"] = "Client" } };

        var unmapped = Compare(Blanchet, renamed).Single(difference => difference.Name == "secrecy");

        Assert.Equal(Strength.Incomparable, unmapped.Change);
        Assert.Equal((null, Verdict.Achieved), (unmapped.Before, unmapped.After));
        Assert.Contains("-RoleMap", unmapped.Reason, StringComparison.Ordinal);
        Assert.All(Compare(Blanchet, renamed, hints), difference => Assert.Equal(Strength.Same, difference.Change));
    }

    [Fact]
    public void A_search_that_was_cut_off_is_neither_the_same_nor_different()
    {
        var pairs = GoalPair.Of(ProtocolMap.Of(Blanchet, Corrected, new()));

        var difference = pairs.Single(pair => pair.Name == "responder-secrecy").Decide(OneStep);

        Assert.Equal((Strength.Inconclusive, null), (difference.Change, difference.Attack));
        Assert.Contains("-MaxSteps 1", difference.Reason, StringComparison.Ordinal);
    }

    internal static List<GoalDifference> Compare(Protocol first, Protocol second, MapHints? hints = null)
    {
        var map = ProtocolMap.Of(first, second, hints ?? new());
        return GoalPair.Of(map).ConvertAll(pair => pair.Decide(SearchOptions.Default));
    }
}
