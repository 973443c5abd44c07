using System.Text.Json.Nodes;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Tests.Exploration;
using ProtocolGoals.Tests.Reports;
using static ProtocolGoals.Tests.Caveats.Asking;

namespace ProtocolGoals.Tests.Caveats;

public class CaveatReportTests
{
    [Theory]
    [MemberData(nameof(Attacked), MemberType = typeof(Asking))]
    public void Every_format_has_the_caveat_and_its_attack_also_when_read_back(string file, string goal, string code)
    {
        var result = Case(file).Result(goal);
        var written = Written.InEveryFormat(Report.Of([result]));
        var imported = JsonReport.Read(written[0], "audit.json").Results;

        Assert.All(written, text => Assert.Contains(code, text));
        Assert.All(written, text => Assert.Contains(" sends ", text));
        Assert.True(JsonReportTests.IsValid(written[0]));
        Assert.Equal(written, Written.InEveryFormat(Report.Of(imported)));
        Assert.Equal(result.Explanation, imported[0].Explanation);
    }

    [Theory]
    [InlineData(Flavour.Channels, "NoDishonestPeer")]
    [InlineData(Flavour.State, "AtomicStep")]
    public void The_attacks_of_caveats_on_random_goals_pass_the_checker_when_read_back(Flavour flavour, string code)
    {
        var results = Tape.Seeded(5).Take(150)
            .Select(tape => Models.Yaml(RandomProblems.From(tape, flavour).ToString()))
            .Select(protocol => protocol.Result(options: Comparison.Limits))
            .Where(result => result.Caveats.Count > 0)
            .ToList();
        var imported = JsonReport.Read(JsonReport.Write(Report.Of(results)), "audit.json").Results;

        var caveats = imported.SelectMany(result => result.Caveats);
        Assert.Contains(caveats, caveat => caveat.Code == code && caveat.Attack is not null);
        Assert.Equal(results.Select(result => result.Explanation), imported.Select(result => result.Explanation));
    }

    [Fact]
    public void SARIF_asks_for_a_review_of_a_pass_with_a_caveat()
    {
        var sarif = SarifReport.Write(Report.Of([Case("messages/weak-password.yaml").Result()]), Written.Folder);
        var result = JsonNode.Parse(sarif)!["runs"]![0]!["results"]![0]!;

        Assert.Equal(("review", "none"), ((string)result["kind"]!, (string)result["level"]!));
        Assert.Single(result["codeFlows"]!.AsArray());
    }

    [Theory]
    [InlineData("steps", "does not pass the checker")]
    [InlineData("model", "does not pass the checker")]
    [InlineData("half", "half of a caveat's attack")]
    public void A_caveat_whose_attack_was_changed_is_refused(string change, string complaint)
    {
        var report = JsonNode.Parse(JsonReport.Write(Report.Of([Case("messages/weak-password.yaml").Result()])))!;
        var caveat = report["results"]![0]!["caveats"]![0]!;
        if (change == "steps")
        {
            caveat["attack"]!["steps"]!.AsArray().RemoveAt(0);
        }
        else
        {
            caveat["model"] = change == "model" ? report["models"]![0]!["text"]!.DeepClone() : null;
        }

        var refusal = Assert.Throws<ModelException>(() => JsonReport.Read(report.ToJsonString(), "audit.json"));
        Assert.Contains(complaint, refusal.Message);
    }
}
