using ProtocolGoals.Caveats;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Caveats.Asking;

namespace ProtocolGoals.Tests.Caveats;

public class CaveatKindTests
{
    private static readonly Protocol Picking = Models.Yaml("""
        protocol: picking
        choices: independent
        roles:
          Owner: { vars: { s: text, k: skey }, trace: [send: 'enc(s, k)'] }
          Picker: { vars: { x: text, y: text, k: skey }, trace: [recv: 'enc(x, k)', send: 'enc(y, y, k)'] }
          Reader: { vars: { s: text, k: skey }, trace: [recv: 'enc(s, s, k)'] }
        goals:
          picked:
            if: Owner1(n, s, k) and Reader1(r, s, k) and Unq(s) and Non(k)
            then: exists m. Picker2(m, y = s)
          sent:
            if: Owner1(n, s, k) and Lsn(m, s) and Unq(s) and Non(k)
            then: false
        """);

    [Theory]
    [MemberData(nameof(Attacked), MemberType = typeof(Asking))]
    public void A_narrow_verdict_has_its_caveat_with_the_attack(string file, string goal, string code)
    {
        var result = Case(file).Result(goal);

        var caveat = Assert.Single(result.Caveats);
        Assert.Equal((Verdict.Achieved, code), (result.Verdict, caveat.Code));
        Assert.True(caveat.Attack!.IsAttack);
        Assert.Contains(caveat.Message, result.Explanation);
        Assert.Contains(caveat.Attack.ToString(), result.Explanation);
    }

    [Theory]
    [InlineData("messages/selfie.yaml", "UncheckedReflection")]
    [InlineData("messages/confidential-to-anyone.yaml", "NoDishonestPeer")]
    [InlineData("messages/weak-password.yaml", "GuessablePassword")]
    [InlineData("messages/racing-redemptions.yaml", "AtomicStep")]
    public void A_caveat_of_the_whole_model_is_a_finding_unless_it_is_accepted(string file, string code)
    {
        var finding = Assert.Single(Audit.Check(Text(file)), finding => finding.Code == code);

        Assert.NotNull(finding.Source);
        Assert.DoesNotContain(code, FindingCodes($"{Text(file)}\naccept: [{code}]"));
    }

    [Theory]
    [InlineData("needham-schroeder-lowe")]
    [InlineData("iso-9798-3-three-pass")]
    [InlineData("iso-9798-2-three-pass")]
    [InlineData("noise-nk")]
    public void A_protocol_with_nothing_to_hide_has_no_caveats(string example)
    {
        var protocol = Audit.Example(example);
        var results = protocol.Goals.Concat(protocol.StandardGoals).Select(goal => Judge.Decide(goal, Audit.Options));

        Assert.Contains(results, result => result.Verdict == Verdict.Achieved);
        Assert.Empty(results.SelectMany(result => result.Caveats));
    }

    [Fact]
    public void A_proof_among_all_executions_removes_the_caveat_that_some_were_left_out()
    {
        var result = Picking.Result("sent");

        Assert.True(result.Analysis!.LeftOutExecutions);
        Assert.Equal(Verdict.Achieved, result.Verdict);
        Assert.Empty(result.Caveats);
        Assert.DoesNotContain("left out", result.Reason);
    }

    [Fact]
    public void A_hypothesis_that_happens_only_in_the_executions_left_out_says_so()
    {
        var result = Picking.Result("picked");

        Assert.Equal(Verdict.Vacuous, result.Verdict);
        Assert.Contains("the hypothesis can happen", Assert.Single(result.Caveats).Message);
        Assert.Contains("choices: independent", result.Reason);
    }

    [Fact]
    public void The_reflection_has_one_party_in_both_roles()
    {
        var attack = Case("messages/selfie.yaml").Result("Client.aliveness.Server").Caveats[0].Attack!;

        var (client, server) = (attack.Skeleton.Strands[0], attack.Skeleton.Strands[1]);
        Assert.Equal(client.Parameters["c"], server.Parameters["s"]);
        Assert.NotEqual(client.Parameters["c"], client.Parameters["s"]);
    }

    [Fact]
    public void A_reflection_is_found_toward_a_peer_that_opens_a_part_only_later()
    {
        var result = Models.Yaml("""
            protocol: commitment
            parties: { Client: c, Server: s }
            vars: { psk: skey }
            knows: { c: [psk], s: [psk] }
            fresh: { c: { nc: nonce, k: skey } }
            messages:
              - c -> s: enc(nc, k)
              - s -> c: hash("server", enc(nc, k), psk)
              - c -> s: k
            """).Result("Client.agreement.Server");

        Assert.Contains("unopened", result.Goal.Then);
        Assert.NotNull(Assert.Single(result.Caveats, caveat => caveat.Code == "UncheckedReflection").Attack);
    }

    [Fact]
    public void A_reflection_is_found_in_roles_that_do_not_name_their_peers()
    {
        var caveat = Assert.Single(Models.Yaml("""
            protocol: ping
            roles:
              Ask: { self: a, vars: { a: name, n: nonce, k: skey }, fresh: [n], trace: [send: n, recv: 'hash(n, k)'] }
              Tell: { self: b, vars: { b: name, n: nonce, k: skey }, trace: [recv: n, send: 'hash(n, k)'] }
            goals:
              alive: { if: 'Ask2(z, n = n, k = k) and Non(k)', then: 'exists m. Tell2(m, n = n)' }
            """).Result().Caveats);

        Assert.Equal(("UncheckedReflection", true), (caveat.Code, caveat.Attack is not null));
    }

    [Theory]
    [InlineData("nc, ns, psk", "c, s, nc, ns, psk", false)]
    [InlineData("c -> s: nc", "c -> s: c, s, nc", true)]
    [InlineData("nc, ns, psk", "group, nc, ns, psk", true)]
    public void Names_rule_out_a_reflection_only_if_the_secret_protects_them(string old, string added, bool remains)
    {
        var model = Text("messages/selfie.yaml").Replace("psk: skey", "psk: skey, group: name").Replace(old, added);
        Assert.Equal(remains, FindingCodes(model).Contains("UncheckedReflection"));
    }

    [Theory]
    [InlineData("confidential: [c]")]
    [InlineData("assume: Conf(c)")]
    public void Only_a_goal_that_rests_on_the_channels_of_other_runs_has_no_dishonest_peer(string assumption)
    {
        var model = $$"""
            protocol: login
            roles:
              User:
                vars: { pw: text, note: text, c: chan }
                fresh: [note]
                pen-non-orig: [pw]
                {{assumption}}
                trace: [send: '(pw, note) over c']
            goals:
              password: { if: 'User1(n, pw = pw) and Lsn(m, pw)', then: false }
              note: { if: 'User1(n, note = note) and Lsn(m, note)', then: false }
            """;

        Assert.Equal(["NoDishonestPeer"], Codes(model, "password"));
        Assert.Empty(Codes(model, "note"));
    }

    [Theory]
    [InlineData("s -> c: n", "c -> s: hash(n, pw)", "An eavesdropper")]
    [InlineData("s -> c: n", "c -> s: enc(n, hash(pw))", "An eavesdropper")]
    [InlineData("s -> c: s", "c -> s: enc(c, m, hash(pw))", "An eavesdropper")]
    [InlineData("s -> c: s", "c -> s: enc(m, hash(m), hash(pw))", "An eavesdropper")]
    [InlineData("s -> c: s", "c -> s: enc(pw, pk(s))", "An eavesdropper")]
    [InlineData("s -> c: enc(n, hash(1st, pw))", "c -> s: enc(n, m, hash(pw))", "An eavesdropper")]
    [InlineData("s -> c: enc(n, pk(c))", "c -> s: hash(n, pw)", "Whoever poses")]
    [InlineData("s -> c: g^y", "c -> s: g^x, hash(g^(x*y), pw)", "Whoever poses")]
    [InlineData("s -> c: s", "c -> s: enc(m, pw, pk(s))", null)]
    [InlineData("s -> c: s", "c -> s: enc(m, hash(pw))", null)]
    [InlineData("s -> c: n", "c -> s: hash(n, pw, ltk(c, s))", null)]
    [InlineData("s -> c: enc(g^y, hash(1st, pw))", "c -> s: enc(g^x, hash(pw))", null)]
    public void A_password_is_guessable_just_if_a_message_tests_a_guess(string first, string second, string? guesser)
    {
        var findings = Audit.Check($$"""
            protocol: login
            parties: { Client: c, Server: s }
            vars: { pw: text }
            knows: { c: [pw], s: [pw] }
            pen-non-orig: [pw]
            fresh: { s: { n: nonce, y: rndx }, c: { m: nonce, x: rndx } }
            messages: |
              {{first.Replace("1st", "\"first\"")}}
              {{second}}
            """).Where(finding => finding.Code == "GuessablePassword");

        Assert.Equal(guesser is null ? [] : [guesser], findings.Select(finding => finding.Message[..guesser!.Length]));
    }

    [Fact]
    public void A_password_may_be_named_by_a_goal_alone()
    {
        var protocol = Models.Yaml(Text("messages/weak-password.yaml").Replace("pen-non-orig: [pw]", ""));
        var goal = protocol.Goal("Client2(z, pw = pw) and Lsn(l, pw) and Pnon(pw)", "false");

        Assert.Equal("GuessablePassword", Assert.Single(Judge.Decide(goal, Audit.Options).Caveats).Code);
    }

    [Fact]
    public void A_goal_that_does_not_rest_on_the_password_has_no_caveat()
    {
        var model = Text("messages/weak-password.yaml").Replace("hash(n, c, s, pw)", "sign(hash(n, c, s, pw), sk(c))");

        Assert.Empty(Codes(model, "Server.aliveness.Client"));
        Assert.Equal(["GuessablePassword"], Codes(model, "password-secrecy"));
    }

    [Theory]
    [InlineData("sigma", "Init.agreement.Resp", "the name a,")]
    [InlineData("yahalom", "Init.agreement.Resp", "the key k,")]
    [InlineData("yahalom", "Init.injective-agreement.Resp", "the key k,")]
    public void Agreement_names_what_it_leaves_out(string example, string goal, string missing)
    {
        var caveat = Assert.Single(Audit.Example(example).Result(goal).Caveats);

        Assert.Equal("PartialAgreement", caveat.Code);
        Assert.Contains($"does not cover {missing}", caveat.Message);
    }

    [Fact]
    public void A_static_key_stands_for_the_name_of_a_party_that_has_none()
    {
        var result = Models.Yaml("""
            protocol: late-identity
            parties: { Init: a, Resp: b }
            vars: { sa: rndx, sb: rndx }
            knows: { a: [sa, g^sb], b: [sb] }
            fresh: { a: { e: rndx }, b: { f: rndx } }
            messages:
              - a -> b: g^e
              - b -> a: g^f, hash("resp", g^(e*sb), g^f, g^e)
              - a -> b: g^sa, hash("init", g^(sa*f), g^e)
            """).Result("Init.agreement.Resp");

        Assert.Contains("does not cover the static key sa,", Assert.Single(result.Caveats).Message);
    }

    [Fact]
    public void Only_a_goal_that_rests_on_an_atomic_step_says_so()
    {
        var text = File.ReadAllText(Path.Combine(Audit.ExampleFolder, "one-time-code-recorded.yaml"));
        var model = text.Replace("NoDishonestPeer, AtomicStep", "NoDishonestPeer") + """
            rules:
              loaded-first:
                if: Verify4(n)
                then: Prec(n@2, n@3) and Trans(n@3)
            """;

        Assert.Equal(["AtomicStep"], Codes(model, "code-is-used-once"));
        Assert.Empty(Codes(model, "user-presented-the-code"));
    }

    [Fact]
    public void A_branch_of_the_same_party_is_no_lookalike() =>
        Assert.Empty(Codes(Lookalikes.Replace("self: r", "self: a")));

    [Fact]
    public void A_run_that_bltk_mirrors_is_a_lookalike() => Assert.Equal(["LookalikeRun"], Codes("""
        protocol: mirror
        roles:
          Ask:
            self: b
            vars: { a: name, b: name, n: nonce }
            fresh: [n]
            trace: [send: n, recv: 'enc(n, bltk(a, b))']
          Tell: { self: a, vars: { a: name, b: name, n: nonce }, trace: [recv: n, send: 'enc(n, bltk(a, b))'] }
        goals:
          alive: { if: 'Ask2(z, a, b, n) and Non(bltk(a, b))', then: 'exists m. Tell2(m, a, b, n)' }
        """));

    [Fact]
    public void A_caveat_that_a_limit_leaves_undecided_stays_and_names_the_limit()
    {
        var result = Case("messages/racing-redemptions.yaml").Result();
        Caveat Within(SearchOptions options) => Assert.Single(
            GoalResult.Of(result.Goal, new Decision(result.Goal.Posed, result.Decision.Ruling, options)).Caveats);

        var late = Within(new() { TimeoutSeconds = 0 });
        var brief = Within(new() { MaxSteps = 1 });

        Assert.Equal((null, null), (late.Attack, brief.Attack));
        Assert.Contains("-TimeoutSeconds", late.Message);
        Assert.Contains("-MaxSteps", brief.Message);
    }

    [Fact]
    public void The_search_for_caveats_can_be_cancelled_but_a_later_look_is_not()
    {
        using var source = new CancellationTokenSource();
        var goal = Case("messages/racing-redemptions.yaml").Goals[0];
        var result = Judge.Decide(goal, new() { Cancellation = source.Token });
        source.Cancel();

        Assert.ThrowsAny<OperationCanceledException>(result.WithCaveats);
        Assert.Single(result.Caveats);
    }
}
