using ProtocolGoals.Design;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;
using ProtocolGoals.Tests.Design;
using ProtocolGoals.Verdicts;
using static ProtocolGoals.Tests.Design.Designs;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>A party checks only what it can, when it can.</summary>
public class UnopenedPartTests
{
    private const string Answered = "exists m. Init2(m, a = a, b = b)";
    private const string Committed = "Resp3(n, a = a, b = b) and Non(ltk(a, b))";

    [Theory]
    [InlineData("enc(hash(na), ltk(a, b))", "na", Verdict.Violated)]
    [InlineData("enc(enc(na, k), ltk(a, b))", "k", Verdict.Violated)]
    [InlineData("enc(hash(hash(na), b), ltk(a, b))", "na", Verdict.Violated)]
    [InlineData("enc(hash(enc(na, pk(a))), ltk(a, b))", "enc(na, pk(a))", Verdict.Violated)]
    [InlineData("enc(\"commit\", hash(na), ltk(a, b))", "na", Verdict.Achieved)]
    public void A_part_inside_an_encryption_is_taken_on_trust_until_it_is_opened(
        string commitment, string opening, Verdict verdict)
    {
        var protocol = Commit(commitment, opening);

        Assert.Equal(verdict, protocol.Goal(Committed, Answered).Tested());
        Assert.Equal(verdict, protocol.Exported().Goal(Committed, Answered).Tested());
    }

    [Fact]
    public void The_stored_case_is_violated_with_and_without_its_last_message() => Assert.Equal(
        [Verdict.Violated, Verdict.Violated],
        CaseFiles.Read("verdicts", "unopened-inside-encryption").Select(protocol => protocol.Goals[0].Tested()));

    [Fact]
    public void It_is_checked_once_it_is_opened() => Assert.Equal(
        Verdict.Achieved,
        Commit().Goal("Resp4(n, a = a, b = b) and Non(ltk(a, b))", Answered).Tested());

    [Fact]
    public void A_part_that_is_never_read_may_be_anything_though_its_hash_came_first()
    {
        var protocol = Models.Yaml("""
            protocol: sealed
            parties: { Init: a, Resp: b }
            fresh: { a: [na], b: [nb] }
            messages:
              - b -> a: nb, enc(hash(nb), ltk(a, b))
              - a -> b: enc(hash(enc(na, pk(a))), ltk(a, b))
              - a -> b: enc(na, pk(a))
            """);

        Assert.Equal(Verdict.Violated, protocol.Goal(Committed, Answered).Tested());
        Assert.Equal(Verdict.Violated, protocol.Exported().Goal(Committed, Answered).Tested());
    }

    [Theory]
    [InlineData("na = x", Verdict.Violated)]
    [InlineData("nc = x", Verdict.Achieved)]
    public void Naming_what_is_in_one_part_says_nothing_of_another(string argument, Verdict verdict)
    {
        var protocol = Models.Yaml("""
            protocol: two-commitments
            parties: { Init: a, Resp: b }
            fresh: { a: [na, nc], b: [nb, s] }
            messages:
              - b -> a: enc(nb, ltk(a, b))
              - a -> b: hash(na), enc(hash(nc), ltk(a, b))
              - b -> a: s
              - a -> b: na, nc
            """);

        var goal = protocol.Goal($"Resp3(n, a = a, b = b, {argument}) and Non(ltk(a, b))", Answered);

        Assert.Equal((verdict, verdict), (goal.Tested(), goal.TestedAsPrinted()));
    }

    [Fact]
    public void A_goal_that_names_what_is_unopened_gets_a_warning()
    {
        var text = CommitText() + "goals: { g: 'Resp3(n, na = x) implies false', h: 'Resp4(n, na = x) implies false' }";

        var warning = Assert.Single(YamlReader.Read(text, "model.yaml").Warnings);

        Assert.Equal("UnopenedParameter", warning.Code);
        Assert.StartsWith(
            "At event 3, Resp cannot yet check the part that has 'na'", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_and_a_point_of_view_speak_of_the_party_as_far_as_it_has_got()
    {
        var protocol = Models.Yaml(CommitText() + "rules: { never: 'Resp3(n) implies false' }");

        Assert.Equal(Verdict.Vacuous, protocol.Goal("Resp-unopened3(n)", "true").Tested());
        Assert.Equal("Resp-unopened", protocol.Claim("Resp3(n)").Strands[0].Role.Name);
    }

    [Fact]
    public void The_strongest_goal_and_the_least_assumptions_cover_the_unopened_runs()
    {
        var protocol = Commit();
        var goal = protocol.Goal(Committed, Answered);

        var strongest = Assert.Single(Designer.Strengthen(Skeleton.Of(goal), SearchOptions.Default).Items);

        Assert.StartsWith("Resp-unopened3(", strongest.If, StringComparison.Ordinal);
        Assert.Equal(Verdict.Achieved, strongest.TestedAsPrinted());
        Assert.Empty(Designer.Minimize(goal, suggest: true, Unhurried()).Items);
    }

    [Fact]
    public void A_goal_is_converted_to_and_from_a_protocol_that_opens_later()
    {
        var (late, early) = (Commit(), Commit("enc(hash(nb), ltk(a, b))"));

        var toLate = ProtocolMap.Of(early, late, new()).Carry(early.Goal(Committed, Answered));
        var toEarly = ProtocolMap.Of(late, early, new()).Carry(late.Goal(Committed, Answered));

        Assert.Equal(late.Goal(Committed, Answered).ToString(), toLate.ToString());
        Assert.Equal(early.Goal(Committed, Answered).ToString(), toEarly.ToString());
        Assert.Equal((Verdict.Violated, Verdict.Achieved), (toLate.Tested(), toEarly.Tested()));
    }

    [Fact]
    public void Adding_to_a_commitment_is_no_repair_and_no_gain()
    {
        var protocols = CaseFiles.Read("commands", "repair-and-convert-check-too-early");
        var map = ProtocolMap.Of(protocols[0], protocols[1], new());

        var difference = GoalPair.Of(map).Single(pair => pair.Name == "alive").Decide(SearchOptions.Default);

        Assert.Equal(Verdict.Violated, map.Carry(protocols[0].Goals[0]).Tested());
        Assert.Equal(Strength.Same, difference.Change);
        Assert.Empty(Repairs(protocols[0]));
        Assert.Empty(Repairs(protocols[0].Exported()));
    }

    [Fact]
    public void Each_repair_has_the_roles_of_the_same_messages_written_by_hand()
    {
        var goals = $"goals: {{ alive: '{Committed} implies {Answered}' }}";

        var repairs = Repairs(Models.Yaml(CommitText() + goals));

        Assert.NotEmpty(repairs);
        foreach (var repaired in repairs.Select(repair => repair.Protocol))
        {
            var sent = repaired.Roles[0].Events.Select(step => step.Message.ToString()).ToList();
            var text = CommitText(sent[1], sent[3], sent[0])
                .Replace("na: nonce", $"na: nonce{NewNonces(repaired.Roles[0])}", StringComparison.Ordinal)
                .Replace("nb: nonce", $"nb: nonce{NewNonces(repaired.Roles[1])}", StringComparison.Ordinal);
            var byHand = Models.Yaml(text + goals);
            Assert.Equal(byHand.Roles.SelectMany(role => role.Trace), repaired.Roles.SelectMany(role => role.Trace));
            Assert.Equal(Verdict.Achieved, byHand.Goals[0].Tested());
        }
    }

    [Fact]
    public void A_new_nonce_is_fresh_in_the_shorter_role_too()
    {
        var roles = Commit().Definition.Roles;
        var edit = Site.Of(roles, []).SelectMany(site => Edits.At(site, roles))
            .Where(edit => edit.Kind == EditKind.NewNonce)
            .First(edit => DesignWording.Of(edit.Outline).Contains("Resp sends", StringComparison.Ordinal));

        var early = edit.Apply(roles).Single(role => role.Name == "Resp-unopened");

        Assert.Equal("send enc(nb, n, ltk(a, b))", early.Trace[0]);
        Assert.Contains(early.Definition.Assumptions, made => made.IsFresh && made.Term.ToString() == "n");
    }

    [Fact]
    public void Nothing_is_added_to_a_part_that_its_sender_was_given()
    {
        var roles = Models.Yaml("""
            protocol: certified
            parties: { Init: a, Resp: b }
            vars: { ca: name }
            knows: { a: ['sign(a, sk(ca))'] }
            messages:
              - a -> b: sign(a, sk(ca)), sign(b, sk(a))
            """).Definition.Roles;

        Assert.Equal("enc(b, sk(a))", Assert.Single(Site.Of(roles, [])).Occurrences[0].Term.ToString());
    }

    private static string NewNonces(Role role) => string.Concat(
        from made in role.Definition.Assumptions
        where made.Term.ToString() is "n" or "n2"
        select $", {made.Term}: nonce");

    private static IReadOnlyList<Repair> Repairs(Protocol protocol) =>
        Designer.FindRepairs(protocol, protocol.Goals, new(MaxEdits: 2, MaxRepairs: 20), Unhurried()).Items;

    private static Protocol Commit(string commitment = "enc(hash(na), ltk(a, b))", string opening = "na") =>
        Models.Yaml(CommitText(commitment, opening));

    private static string CommitText(
        string commitment = "enc(hash(na), ltk(a, b))",
        string opening = "na",
        string challenge = "enc(nb, ltk(a, b))") => $$"""
        protocol: commit
        parties: { Init: a, Resp: b }
        fresh: { a: { na: nonce, k: skey }, b: { nb: nonce, s: text } }
        messages:
          - b -> a: {{challenge}}
          - a -> b: {{commitment}}
          - b -> a: s
          - a -> b: {{opening}}

        """;
}
