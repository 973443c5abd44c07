using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// Small protocols for the ways in which a shape search has been seen to lose a branch. They need no corpus.
/// </summary>
public class TrapTests
{
    private const string Relay = """
        protocol: relay
        choices: CHOICES
        roles:
          Owner:
            vars: { n: nonce, k: skey }
            trace: [send: "enc(n, k)"]
          Clerk:
            vars: { x: SORT, y: nonce, k: skey }
            trace: [recv: RECEIVED, send: y]
        """;

    [Fact]
    public void A_strand_that_maps_into_another_is_not_thereby_redundant()
    {
        // The Stamp behind the last message may seem to have any colour, and so to map into the red one; but its colour
        // is a text.
        var shapes = Shapes("Judge3(z, k = k) and Non(k)", """
            protocol: stamps
            roles:
              Judge:
                vars: { n: nonce, c: text, k: skey }
                fresh: [n]
                trace:
                  - send: enc("blank", n, k)
                  - recv: (enc("done", n, "red", k), c)
                  - recv: enc("done", n, c, k)
              Stamp:
                vars: { n: nonce, colour: mesg, k: skey }
                trace:
                  - recv: (enc("blank", n, k), colour)
                  - send: enc("done", n, colour, k)
            """);

        Assert.Equal("Judge/3, Stamp/2, Stamp/2", Assert.Single(shapes).ToString());
    }

    [Fact]
    public void Two_runs_of_a_role_survive_although_one_would_do_for_the_first_test()
    {
        var shapes = Shapes("Judge3(z, k = k) and Non(k)", """
            protocol: stamps
            roles:
              Judge:
                vars: { n: nonce, u: text, v: text, k: skey }
                fresh: [n]
                trace:
                  - send: enc("blank", n, k)
                  - recv: enc("done", n, u, k)
                  - recv: enc("done", n, v, k)
              Stamp:
                vars: { n: nonce, colour: text, k: skey }
                trace:
                  - recv: (enc("blank", n, k), colour)
                  - send: enc("done", n, colour, k)
            """);

        Assert.Contains(shapes, shape => shape.Strands.Count == 3 && !AreEqual(shape));
        Assert.Contains(shapes, shape => shape.Strands.Count == 2 && AreEqual(shape));

        static bool AreEqual(Skeleton shape) => shape.Strands[0].Parameters["u"] == shape.Strands[0].Parameters["v"];
    }

    [Fact]
    public void Making_a_new_target_term_is_progress()
    {
        // Only with m = n does the parcel hold n, and that unification adds nothing to the escape set.
        var shapes = Shapes("Sender2(z, k = k) and Non(k)", """
            protocol: parcel
            roles:
              Sender:
                vars: { n: nonce, m: nonce, k: skey }
                fresh: [n]
                trace:
                  - send: enc(("parcel", m), n, k)
                  - recv: n
              Porter:
                vars: { parcel: mesg, receipt: nonce, k: skey }
                trace:
                  - recv: enc(parcel, receipt, k)
                  - send: parcel
            """);

        Assert.Equal("n", Assert.Single(shapes).Strands[0].Parameters["m"]);
    }

    [Fact]
    public void A_displacement_is_not_refused_for_an_origin_that_only_the_new_strand_had()
    {
        // A new Sender would originate n at its second message; the old one already has at its first.
        var shapes = Shapes("Sender1(z, n = n, k = k) and Lsn(l, n) and Unq(n) and Non(k)", """
            protocol: twice
            choices: independent
            roles:
              Sender:
                vars: { n: nonce, m: nonce, k: skey }
                trace:
                  - send: enc(n, k)
                  - send: m
            """);

        Assert.Equal("n", Assert.Single(shapes).Strands[0].Parameters["m"]);
    }

    [Fact]
    public void After_unifying_an_earlier_transmission_may_be_the_transforming_one()
    {
        var shapes = Shapes("Owner1(z, n = n, m = n, k = k) and Lsn(l, n) and Unq(n) and Non(k)", """
            protocol: split
            roles:
              Owner:
                vars: { n: nonce, m: nonce, k: skey }
                trace: [send: "enc(n, m, k)"]
              Splitter:
                vars: { n: nonce, m: nonce, k: skey }
                trace: [recv: "enc(n, m, k)", send: n, send: m]
            choices: independent
            """);

        Assert.Equal("Owner/1, listener/1, Splitter/2", Assert.Single(shapes).ToString());
    }

    [Theory]
    [InlineData("Caller2(c, k = k) and Guard1(g, s = s)")]
    [InlineData("Guard1(g, s = s) and Caller2(c, k = k)")]
    public void The_order_of_the_strands_does_not_change_the_shapes(string strands)
    {
        var shapes = Shapes($"{strands} and Non(k) and Non(s)", """
            protocol: guard
            roles:
              Caller:
                vars: { n: nonce, k: skey, s: skey }
                fresh: [n]
                trace: [send: n, recv: "enc(n, k)", send: 'enc("go", s)']
              Echo:
                vars: { n: nonce, k: skey }
                trace: [recv: n, send: "enc(n, k)"]
              Guard:
                vars: { s: skey }
                trace: [recv: 'enc("go", s)']
            """);

        Assert.Equal(
            ["Caller/2 Caller/3 Echo/2 Guard/1", "Caller/3 Echo/2 Guard/1"],
            shapes.Select(Outline).Order(StringComparer.Ordinal));

        static string Outline(Skeleton shape) => string.Join(
            ' ',
            shape.Strands.Select(strand => $"{strand.Role}/{strand.Height}").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_key_can_be_used_before_it_originates()
    {
        var shapes = Shapes("Holder2(z)", """
            protocol: early
            roles:
              Holder:
                vars: { k: skey }
                uniq-orig: [k]
                trace: [recv: 'enc("hello", k)', send: k]
              Friend:
                vars: { k: skey }
                trace: [send: 'enc("hello", k)']
            """);

        Assert.Equal("Holder/2, Friend/1", Assert.Single(shapes).ToString());
    }

    [Theory]
    [InlineData("any", "nonce", "\"enc(x, k)\"", Verdict.Violated)]
    [InlineData("any", "mesg", "x", Verdict.Violated)]
    [InlineData("independent", "nonce", "\"enc(x, k)\"", Verdict.Achieved)]
    [InlineData("independent", "mesg", "x", Verdict.Achieved)]
    public void A_role_that_picks_what_it_received_leaks_it_only_if_choices_allow(
        string choices,
        string sort,
        string received,
        Verdict expected)
    {
        var model = Relay.Replace("CHOICES", choices).Replace("SORT", sort).Replace("RECEIVED", received);
        var protocol = Models.Yaml(model);

        var goal = protocol.Goal("Owner1(z, n, k) and Lsn(l, n) and Unq(n) and Non(k)", "false");
        var result = Judge.Decide(goal, SearchOptions.Default);

        Assert.Equal(expected, result.Verdict);
        Assert.Equal(expected == Verdict.Achieved, result.Analysis.LeftOutExecutions);
    }

    [Fact]
    public void A_contraction_that_gives_a_second_origin_is_mended_by_receiving_the_value_first()
    {
        var shapes = Shapes("Owner3(z, k = k) and Non(k)", """
            protocol: pairing
            roles:
              Owner:
                vars: { n: nonce, m: nonce, k: skey }
                fresh: [n, m]
                trace: [send: 'enc("one", n, k)', send: 'enc("two", m, k)', recv: 'enc("both", n, m, k)']
              Joiner:
                vars: { x: nonce, y: nonce, picked: nonce, k: skey }
                trace: [recv: 'enc("one", x, k)', recv: 'enc("two", y, k)', send: 'enc("both", x, picked, k)']
            """);

        Assert.Contains(
            shapes,
            shape => shape.Strands is [_, { Parameters: var values }] && values["y"] == "m" && values["picked"] == "m");
    }

    private static ValueCollection<Skeleton> Shapes(string claim, string model)
    {
        var analysis = Analysis.Run(Models.Yaml(model).Claim(claim), SearchOptions.Default);
        Assert.True(analysis.IsComplete, analysis.Advice);
        return analysis.Shapes;
    }
}
