using System.Text.Json.Nodes;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Tests.Diagrams;
using ProtocolGoals.Tests.Library;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Reports;

/// <summary>Files that release 0.1 wrote.</summary>
public class FirstReleaseTests
{
    private const string Sound = "report.json";
    private const string Wrong = "report-with-wrong-verdicts.json";

    private static readonly string Folder = Path.Combine(Models.Root, "tests/ProtocolGoals.Tests/Reports/Released/0.1");

    [Fact]
    public void Its_attacks_are_checked_again_and_its_proofs_have_a_caveat()
    {
        var results = Read(Text(Sound));

        Assert.Equal(12, results.Count);
        Assert.All(results, result => Assert.Equal(
            result.Verdict == Verdict.Violated ? (true, "") : (false, "OldProof"),
            (result.Attack is not null, Codes(result))));
    }

    [Fact]
    public void Its_wrong_verdicts_come_back_and_neither_as_checked() => Assert.Equal(
        [
            ("secrecy: Violated", false, "OldAttack"),
            ("Init.secrecy.p3: Achieved", false, "OldProof"),
            ("Resp.secrecy.p3: Violated", true, ""),
            ("Resp.forward-secrecy.p3: Achieved", false, "OldProof"),
        ],
        Read(Text(Wrong)).Select(result => (result.ToString(), result.Attack is not null, Codes(result))));

    [Theory]
    [InlineData(Sound)]
    [InlineData(Wrong)]
    public void Its_reports_can_be_exported_again(string file)
    {
        var written = Written.InEveryFormat(Report.Of(Read(Text(file))));

        Assert.True(JsonReportTests.IsValid(written[0]));
        Assert.Equal(written, Written.InEveryFormat(Report.Of(Read(written[0]))));
    }

    [Fact]
    public void As_a_baseline_it_shows_no_change_in_the_same_models()
    {
        string[] examples = ["blanchet", "one-time-code-recorded", "bearer-token"];
        var current = examples.SelectMany(name => Samples.Results(Audit.Example(name))).ToList();

        Assert.Empty(ReportComparison.Compare(Read(Text(Sound)), current));
    }

    [Fact]
    public void As_a_baseline_it_shows_a_corrected_verdict_and_nothing_else()
    {
        var baseline = Read(Text(Wrong)).Skip(1).ToList();
        var noise = Audit.Example("noise-nk");
        var current = baseline.ConvertAll(old => Judge.Decide(noise.Ask(old.Name), Audit.Options));

        var change = Assert.Single(ReportComparison.Compare(baseline, current));
        Assert.Equal(("Resp.forward-secrecy.p3", ChangeKind.Lost), (change.Name, change.Change));
    }

    [Fact]
    public void As_a_baseline_it_still_shows_a_goal_that_was_weakened()
    {
        var text = File.ReadAllText(Path.Combine(Audit.ExampleFolder, "bearer-token.yaml"));
        var weakened = Models.Yaml(text.Replace("Client4(m, c = c, request = request)", "Client4(m, c = c)"));
        var baseline = Read(Text(Sound)).Where(result => result.Protocol.Name == weakened.Name).ToList();

        var change = Assert.Single(ReportComparison.Compare(baseline, Samples.Results(weakened)));
        Assert.Equal(ChangeKind.FormulaChanged, change.Change);
    }

    [Theory]
    [InlineData(0, "steps", "does not pass the checker")]
    [InlineData(2, "steps", "does not pass the checker")]
    [InlineData(0, "assumptions", "differ from the attack's claim")]
    [InlineData(2, "assumptions", "differ from the attack's claim")]
    [InlineData(0, "attack", "is Violated but has no attack")]
    public void An_old_report_that_was_changed_is_refused(int index, string part, string complaint)
    {
        var report = JsonNode.Parse(Text(Wrong))!;
        var result = report["results"]![index]!;
        if (part == "attack")
        {
            result[part] = null;
        }
        else
        {
            (result["attack"]![part] ?? result["attack"]!["skeleton"]![part])!.AsArray().RemoveAt(0);
        }

        Assert.Contains(complaint, Assert.Throws<ModelException>(() => Read(report.ToJsonString())).Message);
    }

    [Fact]
    public void Its_export_for_CPSA_still_has_the_verdicts_that_it_expects()
    {
        var protocol = new Protocol(ModelReader.Read(Text("blanchet.scm"), "blanchet.scm").Protocols.Single());

        Assert.Equal([true, true, true, true, true], Samples.Results(protocol).Select(result => result.Passed));
    }

    private static string Text(string file) => File.ReadAllText(Path.Combine(Folder, file));

    private static IReadOnlyList<GoalResult> Read(string text) => JsonReport.Read(text, "old.json").Results;

    private static string Codes(GoalResult result) => string.Join(", ", result.Caveats.Select(caveat => caveat.Code));
}
