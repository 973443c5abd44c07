using ProtocolGoals.Design;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class ConversionTests
{
    /// <summary>Blanchet's corrected protocol, between a greeting and a farewell.</summary>
    internal const string Extended = """
        protocol: extended
        roles:
          Init:
            self: a
            vars: { s: nonce, k: skey, b: name, a: name }
            trace:
              - send: ("hello", a)
              - recv: ("hello", b)
              - send: enc(enc(k, b, sk(a)), pk(b))
              - recv: enc(s, k)
              - send: ("bye")
          Resp:
            self: b
            vars: { a: name, b: name, k: skey, s: nonce }
            trace:
              - recv: ("hello", a)
              - send: ("hello", b)
              - recv: enc(enc(k, b, sk(a)), pk(b))
              - send: enc(s, k)
              - recv: ("bye")

        """;

    private static readonly Protocol Corrected = Example("blanchet-corrected");
    private static readonly Protocol Renamed =
        Models.Yaml(Models.Blanchet.Replace("Init", "Client").Replace(", k", ", key").Replace("(k,", "(key,"));

    [Fact]
    public void An_extended_protocol_meets_the_goals_of_the_one_inside_it()
    {
        var map = ProtocolMap.Of(Corrected, Models.Yaml(Extended), new());

        var authentication = map.Carry(Corrected.Named("responder-authentication"));

        Assert.Equal("exists m. Init3(m, a = a, b = b, k = k)", authentication.Then);
        Assert.Equal(
            Corrected.Goals.Select(goal => (goal.Name, goal.Expected)),
            Corrected.Goals.Select(map.Carry).Select(goal => (goal.Name, goal.TestedAsPrinted())));
    }

    [Fact]
    public void An_extension_that_leaks_the_key_does_not()
    {
        var leaky = Models.Yaml(Extended.Replace("send: (\"bye\")", "send: k", StringComparison.Ordinal));

        var secrecy = ProtocolMap.Of(Corrected, leaky, new()).Carry(Corrected.Named("responder-secrecy"));

        Assert.Equal(Verdict.Violated, secrecy.Tested());
    }

    [Theory]
    [InlineData("safe-key", "A.forward-secrecy.na", "KeyNeverLeaks")]
    [InlineData("session-key", "A.unknown-key-share.B", "KeysSharedTogether ConvertedGoal")]
    [InlineData("fresh-key", "A.key-compromise-impersonation.B", "ConvertedGoal")]
    public void A_converted_standard_goal_says_what_the_new_protocols_own_would(string stem, string name, string codes)
    {
        var before = Caveats.Asking.Case($"corners/{stem}-before.yaml");
        var carried = ProtocolMap.Of(before, Caveats.Asking.Case($"corners/{stem}-after.yaml"), new())
            .Carry(before.Named(name));
        var copy = Formats.Transfer.ReadGoal(carried.Protocol, Formats.Transfer.Write(carried));

        foreach (var goal in new[] { carried, copy })
        {
            var caveats = Judge.Decide(goal, Library.Audit.Options).Caveats;
            Assert.Equal(codes, string.Join(' ', caveats.Select(caveat => caveat.Code)));
            Assert.All(caveats, caveat => Assert.NotNull(caveat.Attack));
        }
    }

    [Fact]
    public void A_converted_goal_finds_the_new_protocols_own_by_its_secret_and_not_by_its_name()
    {
        var before = Caveats.Asking.Case("corners/renamed-secret-before.yaml");
        var after = Caveats.Asking.Case("corners/renamed-secret-after.yaml");

        var carried = ProtocolMap.Of(before, after, new() { Parameters = Table(("na", "n1")) })
            .Carry(before.Named("A.forward-secrecy.na"));

        Assert.Equal("KeyNeverLeaks", Assert.Single(Judge.Decide(carried, Library.Audit.Options).Caveats).Code);
    }

    [Fact]
    public void Positions_move_with_their_nodes()
    {
        var goal = Corrected.Goal("Resp2(n, a = a) and Non(sk(a))", "exists m. Init1(m, a = a) and Preceq(m, n@1)");

        var carried = ProtocolMap.Of(Corrected, Models.Yaml(Extended), new()).Carry(goal);

        Assert.Equal("exists m. Init3(m, a = a) and Preceq(m, n@3)", carried.Then);
    }

    [Fact]
    public void A_goal_goes_back_to_the_inner_protocol_unless_it_speaks_of_a_new_node()
    {
        var extended = Models.Yaml(Extended);
        var map = ProtocolMap.Of(extended, Corrected, new());

        Assert.Equal("Resp2(n, s = s)", map.Carry(extended.Goal("Resp4(n, s = s)", "false")).If);
        Assert.Contains(
            "node 5 of Resp",
            Assert.Throws<ModelException>(() => map.Carry(extended.Goal("Resp5(n)", "false"))).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Roles_and_parameters_go_where_they_are_told()
    {
        var hints = new MapHints { Roles = Table(("Init", "Client")), Parameters = Table(("k", "key")) };

        var goal = ProtocolMap.Of(Corrected, Renamed, hints).Carry(Corrected.Named("responder-authentication"));

        Assert.Equal(("exists m. Client1(m, a = a, b = b, key = k)", Verdict.Violated), (goal.Then, goal.Tested()));
    }

    [Fact]
    public void A_given_node_is_used_in_place_of_the_inferred_one() => Assert.Equal(
        "Init5(n, k = k)",
        ProtocolMap.Of(Corrected, Models.Yaml(Extended), new() { Nodes = Table<int[]>(("Init", [5])) })
            .Carry(Corrected.Goal("Init1(n, k = k) and Unq(k)", "false")).Sentence.Hypothesis.Atoms[0].ToString());

    [Theory]
    [InlineData(new[] { 2, 4 }, "does not keep the direction")]
    [InlineData(new[] { 3, 2 }, "does not keep the order")]
    [InlineData(new[] { 3, 6 }, "1 to 5")]
    [InlineData(new[] { 1, 2, 3 }, "1 to 2")]
    public void A_map_of_nodes_that_loses_direction_or_order_is_refused(int[] heights, string reason) =>
        AssertRefused(reason, Models.Yaml(Extended), new() { Nodes = Table(("Init", heights)) });

    [Fact]
    public void Roles_that_run_in_opposite_directions_are_refused() =>
        AssertRefused("direction and order", Corrected, new() { Roles = Table(("Init", "Resp"), ("Resp", "Init")) });

    [Fact]
    public void What_has_no_image_is_named_with_the_way_to_give_one()
    {
        AssertRefused("-RoleMap @{ 'Init'", Renamed, new());
        AssertRefused("-ParameterMap @{ 'k'", Renamed, new() { Roles = Table(("Init", "Client")) });
        var tooEarly = new MapHints { Nodes = Table<int[]>(("Init", [1, 2])) };
        AssertRefused("no value yet at node 2", Models.Yaml(Extended), tooEarly);
    }

    [Fact]
    public void A_slip_in_the_map_is_an_error()
    {
        AssertRefused("no role 'Innit'", Corrected, new() { Roles = Table(("Innit", "Init")) });
        AssertRefused("renames 'k' to 'kee'", Corrected, new() { Parameters = Table(("k", "kee")) });
        AssertRefused("has sort", Corrected, new() { Parameters = Table(("k", "a"), ("a", "k")) });
    }

    [Theory]
    [InlineData("wider-sort", "origin")]
    [InlineData("wider-sort-by-equation", "fact")]
    [InlineData("key-now-sent", "t")]
    [InlineData("guard-in-unopened-part", "t")]
    public void A_converted_goal_has_the_verdict_of_the_one_that_is_written_by_hand(string pair, string name)
    {
        var old = Caveats.Asking.Case($"corners/{pair}-old.yaml");
        var target = Caveats.Asking.Case($"corners/{pair}-new.yaml");

        var converted = ProtocolMap.Of(old, target, new()).Carry(old.Named(name));

        Assert.Equal(Verdict.Achieved, old.Named(name).Tested());
        Assert.Equal((Verdict.Violated, Verdict.Violated), (target.Named(name).Tested(), converted.Tested()));
        var copy = old.Exported();
        Assert.Equal(Verdict.Violated, ProtocolMap.Of(copy, target, new()).Carry(copy.Named(name)).Tested());
    }

    [Theory]
    [InlineData("R1(n, x = x) and Fact(f, y) and y = x implies false", Verdict.Violated)]
    [InlineData("R1(n, x = x) implies exists y. y = x", Verdict.Achieved)]
    public void A_new_sort_follows_equations(string goal, Verdict expected)
    {
        var text = $$"""
            protocol: p
            roles: { R: { vars: { x: text }, trace: [recv: x] } }
            goals: { t: '{{goal}}' }
            """;
        var (old, target) = (Models.Yaml(text), Models.Yaml(text.Replace("text", "nonce", StringComparison.Ordinal)));

        Assert.Equal(expected, ProtocolMap.Of(old, target, new()).Carry(old.Named("t")).Tested());
    }

    private static Dictionary<string, T> Table<T>(params (string, T)[] entries) => entries.ToDictionary();

    private static void AssertRefused(string reason, Protocol target, MapHints hints)
    {
        var goal = Corrected.Named("initiator-authentication");
        var error = Assert.Throws<ModelException>(() => ProtocolMap.Of(Corrected, target, hints).Carry(goal));
        Assert.Contains(reason, error.Message, StringComparison.Ordinal);
    }
}
