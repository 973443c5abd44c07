using ProtocolGoals.Design;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Design;

public class RepairTests
{
    [Theory]
    [InlineData("blanchet", "blanchet-corrected")]
    [InlineData("needham-schroeder", "needham-schroeder-lowe")]
    public void The_published_correction_is_the_only_smallest_repair(string flawed, string corrected)
    {
        var repair = Assert.Single(Repairs(Example(flawed)));

        Assert.Equal(Traces(Example(corrected)), Traces(repair.Protocol));
        var violated = Example(flawed).Goals.Where(goal => goal.Expected == Verdict.Violated);
        Assert.Equal(violated.Select(goal => goal.Name), repair.Mended);
        Assert.Equal((1, 2, true), (repair.Edits.Count, repair.Changes.Count, repair.IsSmallest));
    }

    [Fact]
    public void A_party_checks_its_own_name_though_no_message_had_it()
    {
        var repair = Repairs(Meaning.CaseFiles.Read("messages", "signature-without-recipient")[0])[0];

        Assert.Single(repair.Edits);
        Assert.All(repair.Changes, change => Assert.Equal("enc(m, b, sk(a))", change.After));
    }

    [Fact]
    public void Sender_and_receiver_change_together_whatever_a_CPSA_file_calls_their_variables()
    {
        var protocol = FromCpsa("""
            (defprotocol ns basic
              (defrole left (vars (me you name) (x y text))
                (trace (send (enc x me (pubk you))) (recv (enc x y (pubk me))) (send (enc y (pubk you)))))
              (defrole right (vars (me you name) (x y text))
                (trace (recv (enc y you (pubk me))) (send (enc y x (pubk you))) (recv (enc x (pubk me))))))
            (defgoal ns (forall ((z strd) (me you name) (x text))
              (implies
                (and (p "right" z 3) (p "right" "me" z me) (p "right" "you" z you) (p "right" "x" z x)
                  (non (privk me)) (non (privk you)) (uniq x))
                (exists ((w strd)) (and (p "left" w 3) (p "left" "you" w me))))))
            """);

        var messages = Repairs(protocol)[0].Changes.Select(change => change.After);

        Assert.Equal(["enc(x, y, you, pk(me))", "enc(y, x, me, pk(you))"], messages);
    }

    [Fact]
    public void A_protocol_in_message_form_with_no_goals_is_repaired_for_its_standard_goals()
    {
        var protocol = Models.Yaml("""
            protocol: ns
            parties: { Init: a, Resp: b }
            fresh: { a: { na: nonce }, b: { nb: nonce } }
            messages: |
              a -> b: {na, a}pk(b)
              b -> a: {na, nb}pk(a)
              a -> b: {nb}pk(b)
            standard: true
            expect: { Resp.secrecy.nb: violated }
            """);

        var repair = Assert.Single(Repairs(protocol));

        Assert.Equal("send enc(na, nb, b, pk(a))", repair.Protocol.Roles[1].Trace[1]);
        Assert.Contains("Resp.agreement.Init", repair.Mended);
    }

    [Fact]
    public void A_role_that_forwards_a_ticket_unread_is_left_alone_and_a_named_term_changes_with_it()
    {
        var protocol = Models.Yaml("""
            protocol: ticket
            parties: { Serv: s, Init: a, Resp: b }
            fresh: { s: { k: skey } }
            let: { ticket: 'enc(k, ltk(b, s))' }
            messages: |
              a -> s: a, b
              s -> a: ticket
              a -> b: a, ticket
            goals:
              owner:
                if: Resp1(n, a = a, b = b, s = s, ticket = t) and Non(ltk(b, s))
                then: exists m. Serv2(m, a = a, ticket = t)
            """);

        var repair = Assert.Single(Repairs(protocol));

        Assert.Equal(
            [("Serv", "enc(k, a, ltk(b, s))"), ("Resp", "(a, enc(k, a, ltk(b, s)))")],
            repair.Changes.Select(change => (change.Role, change.After)));
    }

    [Fact]
    public void A_receiver_learns_a_new_nonce_and_sends_it_back_against_a_replay()
    {
        var protocol = Models.Yaml("""
            protocol: replay
            roles:
              Ask: { vars: { k: skey }, trace: [send: 'enc("ask", k)', recv: 'enc("yes", k)'] }
              Answer: { vars: { k: skey }, trace: [recv: 'enc("ask", k)', send: 'enc("yes", k)'] }
            goals:
              recent: Ask2(n, k) and Non(k) implies exists m. Answer2(m, k) and Preceq(n@1, m)
            """);

        var repair = Repairs(protocol)[0];

        Assert.Equal(["recv enc(\"ask\", n, k)", "send enc(\"yes\", n, k)"], repair.Protocol.Roles[1].Trace);
        Assert.Equal((2, true), (repair.Edits.Count, repair.IsSmallest));
        var withOneEdit = Search(protocol, new(MaxEdits: 1));
        Assert.Contains("within -MaxEdits 1", Assert.Single(withOneEdit.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_sender_cannot_add_a_name_that_it_hears_only_later()
    {
        const string Model = """
            protocol: late
            roles:
              Sign: { self: b, vars: { a: name, b: name, x: text }, trace: [FIRST, SECOND] }
              Check: { self: a, vars: { a: name, b: name, x: text }, trace: [send: a, recv: 'sign(x, sk(b))'] }
            goals:
              peer: Check2(n, a, b, x) and Non(sk(b)) implies exists m. Sign2(m, a, b, x)
            """;
        static Protocol Ordered(string first, string second) =>
            Models.Yaml(Model.Replace("FIRST, SECOND", $"{first}, {second}", StringComparison.Ordinal));
        var late = Ordered("send: 'sign(x, sk(b))'", "recv: a").Definition.Roles;
        var early = Ordered("recv: a", "send: 'sign(x, sk(b))'");

        Assert.Equal("enc(x, a, sk(b))", Assert.Single(Repairs(early)).Changes[0].After);
        Assert.Equal(["b", "n"], AddableNames(late));
    }

    [Fact]
    public void A_sender_is_given_the_name_of_its_receiver_and_of_no_bystander()
    {
        var roles = Models.Yaml("""
            protocol: broadcast
            roles:
              Sign: { self: a, vars: { a: name, x: text }, trace: [send: 'sign(x, sk(a))'] }
              Check: { self: b, vars: { a: name, b: name, x: text }, trace: [recv: 'sign(x, sk(a))'] }
              Idle: { self: c, vars: { c: name }, trace: [send: c] }
            """).Definition.Roles;

        Assert.Equal(["a", "b", "n"], AddableNames(roles));
    }

    [Fact]
    public void A_receiver_cannot_learn_from_a_hash()
    {
        var roles = Models.Yaml("""
            protocol: digest
            roles:
              Send:
                vars: { x: text, y: text, k: skey, j: skey }
                trace: [send: '(x, enc(y, j))', send: 'mac("done", k)']
              Check: { vars: { x: text, sealed: mesg, k: skey }, trace: [recv: '(x, sealed)', recv: 'mac("done", k)'] }
            """).Definition.Roles;

        var edits = Edits.At(Site.Of(roles, [])[1], roles).Where(edit => edit.Kind != EditKind.Tag && !edit.IsVariant);

        Assert.Equal("recv hash(\"mac\", (\"done\", x), k)", Assert.Single(edits).Apply(roles)[1].Trace[1]);
    }

    [Fact]
    public void A_reflection_is_repaired_by_a_tag_or_by_reordering()
    {
        var protocol = Models.Yaml("""
            protocol: mirror
            limits: { max-strands: 4 }
            roles:
              Ask:
                vars: { x: nonce, t: text, u: text, k: skey }
                fresh: [x]
                trace: [send: 'enc(x, t, k)', recv: 'enc(x, u, k)']
              Answer:
                vars: { x: nonce, t: text, u: text, k: skey }
                trace: [recv: 'enc(x, t, k)', send: 'enc(x, u, k)']
            goals:
              answered: Ask2(n, x = x, k = k) and Non(k) implies exists m. Answer2(m, x = x)
            """);

        var answers = Repairs(protocol, new(MaxRepairs: 20)).Select(repair => repair.Protocol.Roles[1].Trace[1]);

        Assert.Contains("send enc(\"Answer2\", x, u, k)", answers);
        Assert.Contains("send enc(u, x, k)", answers);
    }

    [Fact]
    public void An_edit_that_mends_one_goal_but_breaks_another_is_no_repair()
    {
        // Signing the payload would bind it to the run, and show it to everybody.
        const string Model = """
            protocol: exposed
            roles:
              Send:
                vars: { a: name, b: name, x: text }
                fresh: [x]
                trace: [send: '(enc(x, pk(b)), sign(b, sk(a)))']
              Read: { vars: { a: name, b: name, x: text }, trace: [recv: '(enc(x, pk(b)), sign(b, sk(a)))'] }
            goals:
              origin: Read1(n, a, b, x) and Non(sk(a)) implies exists m. Send1(m, a, b, x)
            """;
        var protocol = Models.Yaml(Model);
        var limits = new RepairLimits(MaxEdits: 1);
        var careless = Models.Yaml(Model.Replace("sign(b, ", "sign(b, x, ", StringComparison.Ordinal));

        Assert.Equal(Verdict.Achieved, careless.Named("origin").Tested());
        Assert.Equal(Verdict.Achieved, protocol.Named("Send.secrecy.x").Tested());
        Assert.Empty(Search(protocol, limits).Items);
    }

    [Fact]
    public void A_key_that_a_goal_spells_out_is_not_edited_away_from_under_it()
    {
        var protocol = Models.Yaml("""
            protocol: digest
            roles:
              Send: { vars: { x: nonce }, fresh: [x], trace: [send: hash(x)] }
            goals:
              hidden: Send1(n, x) and Lsn(m, hash(x)) implies false
            """);

        Assert.Empty(Search(protocol).Items);
    }

    [Fact]
    public void A_signature_comes_to_cover_a_group_element()
    {
        var protocol = Models.Yaml("""
            protocol: half-signed
            parties: { Init: a, Resp: b }
            fresh: { a: { x: rndx }, b: { y: rndx } }
            let: { k: hash(g^(x*y)) }
            messages: |
              a -> b: g^x
              b -> a: g^y, sign(g^x, sk(b))
            goals:
              secrecy: Init2(n, b = b, k = key) and Lsn(m, key) and Non(sk(b)) implies false
            """);

        var repair = Assert.Single(Repairs(protocol));

        Assert.Equal("add g^y to enc(g^x, sk(b)), which Resp sends at node 2", repair.ToString());
    }

    [Fact]
    public void Rules_channels_and_state_follow_the_repaired_roles()
    {
        var protocol = Models.Yaml("""
            protocol: vault
            roles:
              Write:
                vars: { a: name, b: name, x: text, old: mesg, l: locn, c: chan }
                trace: [recv: b over c, load: old at l, store: 'sign(x, sk(a)) at l']
              Read:
                vars: { a: name, b: name, x: text, l: locn, c: chan }
                trace: [send: b over c, load: 'sign(x, sk(a)) at l']
            rules:
              safe: Read2(n, a = a) implies Non(sk(a))
            goals:
              reader: Read2(n, a = a, b = b) implies exists m. Write3(m, a = a, b = b)
            """);

        Assert.Equal("load enc(x, b, sk(a)) at l", Repairs(protocol)[0].Protocol.Roles[1].Trace[1]);
    }

    [Fact]
    public void A_goal_that_no_edit_can_mend_holds_back_the_others_unless_a_partial_repair_will_do()
    {
        var blanchet = Example("blanchet");

        var whole = Designer.FindRepairs(blanchet, blanchet.StandardGoals, new(), Unhurried());
        var partial = Designer.FindRepairs(blanchet, blanchet.StandardGoals, new(Partial: true), Unhurried());

        Assert.Empty(whole.Items);
        Assert.Contains("-Partial", Assert.Single(whole.Notes), StringComparison.Ordinal);
        Assert.Equal(Traces(Example("blanchet-corrected")), Traces(Assert.Single(partial.Items).Protocol));
        Assert.Equal(["Resp.injective-agreement.Init"], partial.Items[0].Unmended);
        var note = Assert.Single(partial.Notes);
        Assert.Contains("also mends Resp.injective-agreement.Init", note, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_flaws_take_two_edits_whether_or_not_a_partial_repair_would_do()
    {
        var both = Designer.Join([Example("blanchet"), Example("needham-schroeder")]).Items[0];

        Assert.All([false, true], partial => Assert.Equal(
            Traces(Example("blanchet-corrected")).Concat(Traces(Example("needham-schroeder-lowe"))),
            Traces(Search(both, new(MaxRepairs: 1, Partial: partial)).Items[0].Protocol)));
    }

    [Fact]
    public void A_sound_protocol_needs_no_repair()
    {
        var answer = Search(Example("needham-schroeder-lowe"));

        Assert.Contains("nothing to repair", Assert.Single(answer.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void Candidates_whose_search_was_cut_off_are_not_offered()
    {
        // The attack needs one strand, and the proof of its repair two.
        var protocol = Models.Yaml("""
            protocol: echo
            limits: { max-strands: 4 }
            roles:
              Ask: { vars: { x: nonce, y: nonce, k: skey }, fresh: [x], trace: [send: 'enc(x, k)', recv: 'enc(y, k)'] }
              Answer:
                vars: { x: nonce, y: nonce, k: skey }
                fresh: [y]
                trace: [recv: 'enc(x, k)', send: 'enc(y, k)']
            goals:
              answered: Ask2(n, k = k) and Non(k) implies exists m. Answer2(m, k = k)
            """);
        var oneStrand = Unhurried(SearchOptions.Default with { MaxStrands = 1 });

        var answer = Designer.FindRepairs(protocol, protocol.Goals, new(MaxEdits: 1), oneStrand);

        Assert.NotEmpty(Repairs(protocol));
        Assert.Empty(answer.Items);
        Assert.Contains(answer.Notes, caveat => caveat.Contains("-MaxStrands 1", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Traces(Protocol protocol) => protocol.Roles.SelectMany(role => role.Trace);

    /// <summary>What some edit can add to the only site of these roles.</summary>
    private static IEnumerable<string> AddableNames(ImmutableArray<Role> roles) =>
        Edits.At(Assert.Single(Site.Of(roles, [])), roles).SelectMany(edit => edit.AddedNames).Distinct();

    private static Answer<Repair> Search(Protocol protocol, RepairLimits? limits = null) =>
        Designer.FindRepairs(protocol, protocol.Goals, limits ?? new(), Unhurried());

    /// <summary>
    /// The repairs, each checked from its exported text: all goals pass, nothing is weaker, and every role finishes.
    /// </summary>
    private static IReadOnlyList<Repair> Repairs(Protocol protocol, RepairLimits? limits = null)
    {
        var repairs = Search(protocol, limits).Items;
        foreach (var repaired in repairs.Select(repair => repair.Protocol.Exported()))
        {
            foreach (var goal in repaired.Goals)
            {
                Assert.Equal(goal.AsksForRun ? Verdict.Violated : Verdict.Achieved, goal.Expected);
                Assert.Equal(goal.Expected, goal.Tested());
            }

            var differences = ComparisonTests.Compare(protocol, repaired);
            Assert.DoesNotContain(differences, difference => difference.Change == Strength.Weaker);
            Assert.True(HonestRun.AllFinish(repaired.Definition.Roles));
        }

        return repairs;
    }
}
