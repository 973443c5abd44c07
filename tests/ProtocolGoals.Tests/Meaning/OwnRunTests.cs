using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Tests.Design;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>A run is a run of its own role and of its own protocol.</summary>
public class OwnRunTests
{
    private const string Relay = """
        protocol: relay
        roles:
          Init:
            self: a
            vars: { a: name, b: name, s: name, na: nonce }
            fresh: [na]
            trace: [send: '(a, b, na)', recv: 'enc(na, b, ltk(a, s))']
          Resp:
            self: b
            vars: { a: name, b: name, na: nonce }
            trace: [recv: '(a, b, na)', send: '(a, b, na)']
          Serv:
            self: s
            vars: { a: name, b: name, s: name, na: nonce }
            trace: [recv: '(a, b, na)', send: 'enc(na, b, ltk(a, s))']
        """;

    private const string Leaky = """
        protocol: leaky
        roles:
          Send:
            vars: { a: name, b: name, m: text }
            fresh: [m]
            trace: [send: 'sign(a, sk(a))', send: 'enc(m, pk(b))']
        goals:
          secret: Send2(n, b = b, m = m) and Lsn(l, m) and Non(sk(b)) implies false
        """;

    [Theory]
    [InlineData("Init.aliveness.Resp")]
    [InlineData("Init.weak-agreement.Resp")]
    public void The_servers_run_does_not_show_that_the_responder_is_alive(string name)
    {
        var (derived, byHand) = (CaseFiles.Read("verdicts", "aliveness-by-lookalike")[0], Models.Yaml(Relay));

        Assert.Equal(Verdict.Violated, derived.Named(name).Tested());
        Assert.Equal(Verdict.Violated, byHand.Named(name).Tested());
        Assert.Equal(Verdict.Violated, byHand.Named(name).TestedAsPrinted());
    }

    [Fact]
    public void A_standard_goal_that_is_converted_to_roles_with_a_lookalike_asks_for_the_own_run()
    {
        var derived = CaseFiles.Read("verdicts", "aliveness-by-lookalike")[0];

        var carried = ProtocolMap.Of(derived, Models.Yaml(Relay), new()).Carry(derived.Named("Init.aliveness.Resp"));

        Assert.Equal(Verdict.Violated, carried.Tested());
    }

    [Fact]
    public void A_peer_whose_messages_never_show_its_name_is_not_known_to_be_alive()
    {
        var protocol = Models.Yaml("""
            protocol: anybody
            parties: { Init: a, Resp: b, Serv: s }
            fresh: { a: [na] }
            messages:
              - a -> s: b, na
              - s -> b: na
              - b -> a: hash(na)
            """);

        Assert.Contains("Resp1(m, b = b)", protocol.Named("Init.aliveness.Resp").Then, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("join-identical-formats", "consent")]
    [InlineData("join-identical-formats", "delivered")]
    [InlineData("join-leaks-rules", "agreement")]
    [InlineData("join-leaks-rules", "secrecy")]
    public void A_stored_join_is_violated_also_when_exported(string file, string name)
    {
        var joined = Join([.. CaseFiles.Read("commands", file)]);

        Assert.Equal(Verdict.Violated, joined.Named(name).Tested());
        Assert.Equal(Verdict.Violated, joined.Exported().Named(name).Tested());
    }

    [Theory]
    [InlineData("'forall a: name. Non(sk(a)) implies Non(inv(pk(a)))'")]
    [InlineData("'forall x: text. Lsn(l, x) implies false'")]
    [InlineData("'Prec(m, n) implies false'")]
    [InlineData("'forall x: text, y: text. Unq(x) and Unq(y) implies false'")]
    public void A_rule_that_names_no_role_binds_only_the_runs_of_its_own_protocol(string rule)
    {
        var renamed = Leaky.Replace("leaky", "ruled", StringComparison.Ordinal);
        var ruled = Models.Yaml($"{renamed}\nrules: {{ r: {rule} }}");
        var alone = ruled.Goals[0].Tested();

        var joined = Join(Models.Yaml(Leaky), ruled);

        Assert.NotEqual(Verdict.Violated, alone);
        Assert.Equal(Verdict.Violated, joined.Named("leaky.secret").Tested());
        Assert.Equal(Verdict.Violated, joined.Exported().Named("leaky.secret").Tested());
        Assert.NotEqual(Verdict.Violated, joined.Named("ruled.secret").Tested());
    }

    [Fact]
    public void A_rule_about_any_change_of_state_stays_with_its_protocol_in_the_export_for_CPSA()
    {
        const string Counter = """
            roles:
              Write:
                vars: { l: locn, old: mesg, x: text }
                trace: [load: old at l, store: x at l]
            goals: { writes: Write2(n) implies true }

            """;
        var free = Models.Yaml($"protocol: free\n{Counter}");
        var frozen = Models.Yaml($"protocol: frozen\n{Counter}rules: {{ never: Trans(n) implies false }}");

        var joined = Join(free, frozen);

        Assert.All(
            [joined, joined.Exported(), FromCpsa(CpsaWriter.Write([joined.Definition]))],
            copy => Assert.Equal([Verdict.Achieved, Verdict.Vacuous], copy.Goals.Select(goal => goal.Tested())));
    }

    [Fact]
    public void Protocols_from_CPSA_files_keep_their_rules_and_assumptions_to_themselves()
    {
        var careful = FromCpsa("""
            (defprotocol careful basic
              (defrole post (vars (a b name) (m text))
                (trace (send (enc a (privk "sig" a))) (send (enc m (pubk b))))
                (uniq-orig m))
              (defrule safe
                (forall ((z strd) (b name)) (implies (and (p "post" z 2) (p "post" "b" z b)) (non (privk b))))))
            """);

        Assert.Equal(Verdict.Violated, Join(careful, Models.Yaml(Leaky)).Named("secret").Tested());
    }

    [Theory]
    [InlineData("needham-schroeder", "signed-receipt")]
    [InlineData("woo-lam", "device-login")]
    [InlineData("noise-nk", "webauthn")]
    public void A_join_has_the_standard_goals_of_its_parts_and_no_others(string first, string second)
    {
        Protocol[] parts = [Example(first), Example(second)];

        var joined = Join(parts).Exported();

        Assert.Equal(
            parts.SelectMany(part => part.AllStandardGoals).Select(goal => $"{goal.Name}: {goal}"),
            joined.AllStandardGoals.Select(goal => $"{goal.Name}: {goal}"));
    }

    [Fact]
    public void A_key_of_the_server_alone_stays_safe_in_a_join()
    {
        var ticket = CaseFiles.Read("verdicts", "server-only-key")[0];

        Assert.Equal(Verdict.Achieved, Join(ticket, Models.Yaml(Leaky)).Exported().Named("C.secrecy.psk").Tested());
    }

    private static Protocol Join(params Protocol[] protocols) => Assert.Single(Designer.Join(protocols).Items);
}
