using System.Text.Json.Nodes;
using ProtocolGoals.Formats.Reports;

namespace ProtocolGoals.Tests.Reports;

public class ComparisonTests
{
    private const string Flawed = Models.Blanchet + """
        goals:
          agreement:
            if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
            then: exists m. Init1(m, a, b, k)

        """;

    private static readonly string Repaired = Flawed.Replace("enc(k, sk(a))", "enc(k, b, sk(a))");

    [Fact]
    public void A_goal_is_lost_when_it_stops_holding_and_gained_when_it_starts()
    {
        Assert.Equal(["agreement Lost: Achieved -> Violated"], Changes(Repaired, Flawed));
        Assert.Equal(["agreement Gained: Violated -> Achieved"], Changes(Flawed, Repaired));
    }

    [Fact]
    public void A_goal_that_no_longer_gets_an_answer_is_lost_too()
    {
        const string Proved = Models.Blanchet
            + "goals: { peer: { if: 'Init2(n, a, b, k, s) and Unq(k) and Non(inv(pk(b)))', "
            + "then: 'exists m. Resp2(m, a, b, k, s)' } }\n";

        Assert.Equal(["peer Lost: Achieved -> Inconclusive"], Changes(Proved, Proved + "limits: { max-strands: 1 }"));
    }

    [Fact]
    public void An_attack_that_goes_away_with_the_hypothesis_is_no_gain() =>
        Assert.Equal(
            ["agreement VerdictChanged: Violated -> Vacuous"],
            Changes(Flawed, Flawed.Replace("send: enc(s, k)", "send: (s, sk(a))")));

    [Fact]
    public void Comments_layout_and_a_new_place_are_no_change() =>
        Assert.Empty(Changes(Flawed, "# Moved down\n\n" + Flawed.Replace(" and ", "  and ")));

    [Fact]
    public void A_renamed_goal_is_added_and_removed() =>
        Assert.Equal(
            ["accord Added:  -> Violated", "agreement Removed: Violated -> "],
            Changes(Flawed, Flawed.Replace("agreement:", "accord:")));

    [Fact]
    public void Expecting_the_attack_does_not_hide_the_loss() => Assert.Equal(
        ["agreement Lost: Achieved -> Violated", "agreement ExpectedChanged: Achieved -> Violated"],
        Changes(Repaired, Flawed + "    expect: violated"));

    [Fact]
    public void A_weaker_conclusion_is_a_changed_formula() =>
        Assert.Equal(
            [ChangeKind.Gained, ChangeKind.FormulaChanged],
            Compare(Flawed, Flawed.Replace("Init1(m, a, b, k)", "Init1(m, a, _, k)")).Select(change => change.Change));

    [Theory]
    [InlineData("self: a", "self: a\n    always-uncompromised: [inv(pk(b))]", " -> Non(inv(pk(b))) in every Init")]
    [InlineData("roles:", "choices: independent\nroles:", "choices: any -> choices: independent")]
    [InlineData(
        "goals:",
        "rules: { never-fires: { if: 'Fact(revoked, a) and Init1(n, a = a)', then: false } }\ngoals:",
        " -> rule: Fact(revoked, a) and Init1(n, a = a) implies false")]
    [InlineData("and Unq(k)", "and Unq(s)", "Unq(k) -> Unq(s)")]
    public void An_assumption_of_a_role_or_goal_a_rule_and_choices_all_count_even_if_the_verdict_stays(
        string original,
        string edited,
        string difference) =>
        Assert.Equal(
            [$"agreement AssumptionsChanged: {difference}"],
            Changes(Repaired, Repaired.Replace(original, edited)).Where(change => !change.Contains("FormulaChanged")));

    [Fact]
    public void A_role_that_can_no_longer_finish_is_a_loss()
    {
        const string Finishes = Models.Blanchet
            + "goals: { Resp.finishes: { if: 'Resp2(n, a = a) and Non(sk(a))', then: false, expect: violated } }";

        var broken = Finishes.Replace("recv: enc(enc(k, sk(a))", "recv: enc(enc(k, b, sk(a))");
        Assert.Equal(["Resp.finishes Lost: Violated -> Achieved"], Changes(Finishes, broken));
    }

    [Fact]
    public void Protocols_of_one_name_are_matched_by_their_paths_even_from_another_checkout()
    {
        List<GoalResult> baseline =
            [.. Written.From("/ci/v1/login.yaml", Flawed), .. Written.From("/ci/v2/login.yaml", Repaired)];
        List<GoalResult> same =
            [.. Written.From(@"C:\src\v2\login.yaml", Repaired), .. Written.From(@"C:\src\v1\login.yaml", Flawed)];
        List<GoalResult> swapped =
            [.. Written.From("/src/v1/login.yaml", Repaired), .. Written.From("/src/v2/login.yaml", Flawed)];

        Assert.Empty(ReportComparison.Compare(baseline, same));
        Assert.Equal(["Gained /src/v1/login.yaml", "Lost /src/v2/login.yaml"], ByFile(baseline, swapped));
    }

    [Fact]
    public void A_namesake_does_not_stand_in_for_a_file_that_is_gone()
    {
        List<GoalResult> baseline =
            [.. Written.From("/ci/v1/login.yaml", Flawed), .. Written.From("/ci/v2/login.yaml", Repaired)];
        var other = Written.From("/ci/v3/login.yaml", Repaired.Replace("enc(s, k)", "enc(s, s, k)"));

        Assert.Equal(["Removed /ci/v2/login.yaml"], ByFile(baseline, baseline[..1]));
        Assert.Equal(
            ["Added /ci/v3/login.yaml", "Removed /ci/v2/login.yaml"],
            ByFile(baseline, [baseline[0], .. other]));
        Assert.Empty(ByFile(baseline, [baseline[0], .. Written.From("/ci/moved.yaml", Repaired)]));
    }

    [Fact]
    public void A_moved_model_is_known_though_the_baseline_has_it_in_another_layout()
    {
        var report = JsonNode.Parse(JsonReport.Write(Report.Of(Written.From("/ci/v2/login.yaml", Repaired))));
        var text = $"# As another release wrote it.\n{report["models"][0]["text"]}";
        (report["models"][0]["text"], report["models"][0]["hash"]) = (text, ModelData.HashOf(text));
        var stored = JsonReport.Read(report.ToJsonString(), "baseline.json", default).Results;
        var kept = Written.From("/ci/v1/login.yaml", Flawed);

        Assert.Empty(ByFile([.. kept, .. stored], [.. kept, .. Written.From("/ci/moved.yaml", Repaired)]));
    }

    [Fact]
    public void Goals_of_one_name_in_one_file_are_all_compared()
    {
        var other = Flawed.Replace("Init1(m, a, b, k)", "Init2(m)");
        List<GoalResult> both = [.. Written.From("all.yaml", Repaired), .. Written.From("all.yaml", other)];

        Assert.Empty(ByFile(both, [both[1], both[0]]));
        Assert.Equal(["Removed all.yaml"], ByFile(both, both[1..]));
    }

    private static IEnumerable<GoalChange> Compare(string before, string after) =>
        ReportComparison.Compare(Written.From("old.yaml", before), Written.From("new.yaml", after));

    private static IEnumerable<string> Changes(string before, string after) =>
        Compare(before, after).Select(change => $"{change.Name} {change.Change}: {change.Before} -> {change.After}");

    private static IEnumerable<string> ByFile(List<GoalResult> before, List<GoalResult> after) =>
        ReportComparison.Compare(before, after).Select(change => $"{change.Change} {change.Source!.Path}");
}
