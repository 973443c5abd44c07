using ProtocolGoals.Design;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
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
    private static readonly Protocol Renamed = Models.Yaml(Models.Blanchet.Replace("Init", "Client", StringComparison.Ordinal)
        .Replace(", k", ", key", StringComparison.Ordinal).Replace("(k,", "(key,", StringComparison.Ordinal));

    [Fact]
    public void An_extended_protocol_meets_the_goals_of_the_one_inside_it()
    {
        var map = ProtocolMap.Of(Corrected, Models.Yaml(Extended), new());

        Assert.Equal("exists m. Init3(m, a = a, b = b, k = k)", map.Carry(Corrected.Named("responder-authentication")).Then);
        Assert.All(Corrected.Goals, goal => Assert.Equal((goal.Name, goal.Expected), (map.Carry(goal).Name, map.Carry(goal).TestedAsPrinted())));
    }

    [Fact]
    public void An_extension_that_leaks_the_key_does_not()
    {
        var leaky = Models.Yaml(Extended.Replace("send: (\"bye\")", "send: k", StringComparison.Ordinal));

        Assert.Equal(Verdict.Violated, ProtocolMap.Of(Corrected, leaky, new()).Carry(Corrected.Named("responder-secrecy")).Tested());
    }

    [Fact]
    public void Positions_move_with_their_nodes()
    {
        var goal = Corrected.Goal("Resp2(n, a = a) and Non(sk(a))", "exists m. Init1(m, a = a) and Preceq(m, n@1)");

        Assert.Equal("exists m. Init3(m, a = a) and Preceq(m, n@3)", ProtocolMap.Of(Corrected, Models.Yaml(Extended), new()).Carry(goal).Then);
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
        Assert.Contains(reason, Refusal(Models.Yaml(Extended), new() { Nodes = Table(("Init", heights)) }), StringComparison.Ordinal);

    [Fact]
    public void Roles_that_run_in_opposite_directions_are_refused() =>
        Assert.Contains("direction and order", Refusal(Corrected, new() { Roles = Table(("Init", "Resp"), ("Resp", "Init")) }), StringComparison.Ordinal);

    [Fact]
    public void What_has_no_image_is_named_with_the_way_to_give_one()
    {
        Assert.Contains("-RoleMap @{ 'Init'", Refusal(Renamed, new()), StringComparison.Ordinal);
        Assert.Contains("-ParameterMap @{ 'k'", Refusal(Renamed, new() { Roles = Table(("Init", "Client")) }), StringComparison.Ordinal);
        Assert.Contains(
            "no value yet at node 2",
            Refusal(Models.Yaml(Extended), new() { Nodes = Table<int[]>(("Init", [1, 2])) }),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_slip_in_the_map_is_an_error()
    {
        Assert.Contains("no role 'Innit'", Refusal(Corrected, new() { Roles = Table(("Innit", "Init")) }), StringComparison.Ordinal);
        Assert.Contains("renames 'k' to 'kee'", Refusal(Corrected, new() { Parameters = Table(("k", "kee")) }), StringComparison.Ordinal);
        Assert.Contains("has sort", Refusal(Corrected, new() { Parameters = Table(("k", "a"), ("a", "k")) }), StringComparison.Ordinal);
    }

    private static Dictionary<string, T> Table<T>(params (string, T)[] entries) => entries.ToDictionary();

    private static string Refusal(Protocol target, MapHints hints) =>
        Assert.Throws<ModelException>(() => ProtocolMap.Of(Corrected, target, hints).Carry(Corrected.Named("initiator-authentication"))).Message;
}
