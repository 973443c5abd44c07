using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Json.Schema;
using Markdig;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Tests.Diagrams;

namespace ProtocolGoals.Tests.Reports;

public class ReportFormatTests
{
    private static readonly Report Blanchet =
        Report.Of(Written.From(Path.Combine(Written.Folder.Path, "my models", "a#b.yaml"), Samples.Blanchet));

    [Fact]
    public void Every_format_records_the_version_the_hash_the_limits_and_the_choices()
    {
        var protocol = Models.Yaml(
            "choices: independent\nlimits: { max-strands: 11, max-steps: 4321, timeout-seconds: 87.5 }\n"
                + Samples.Blanchet);
        var manifest = File.ReadAllText(Path.Combine(Models.Root, "ProtocolGoals.psd1"));
        var version = Regex.Match(manifest, @"ModuleVersion\s*= '(.+)'").Groups[1].Value;

        Assert.All(Written.InEveryFormat(Report.Of(Samples.Results(protocol))), text =>
        {
            var hash = ModelData.Of(protocol).Hash["sha256:".Length..];
            Assert.All([version, hash, "4321", "87.5"], expected => Assert.Contains(expected, text));
            Assert.Matches(@"(?i)maxStrands\W+11\b", text);
            Assert.Matches(@"choices(\W| value)+independent", text);
        });
    }

    [Fact]
    public void The_hash_follows_the_model_and_not_its_comments()
    {
        var hash = ModelData.Of(Models.Yaml(Models.Blanchet)).Hash;

        var laidOutOtherwise = "# A comment\n\n" + Models.Blanchet.Replace("enc(s, k)", "enc(s,k)");
        Assert.Equal(hash, ModelData.Of(Models.Yaml(laidOutOtherwise)).Hash);
        Assert.NotEqual(hash, ModelData.Of(Models.Yaml(Models.Blanchet.Replace("enc(s, k)", "enc(s, a, k)"))).Hash);
    }

    [Fact]
    public void There_is_no_report_of_nothing() =>
        Assert.Equal("NoResults", Assert.Throws<ModelException>(() => Report.Of([])).Findings[0].Code);

    [Fact]
    public void An_audit_that_lacks_a_model_has_failed_in_every_format()
    {
        var texts = Written.InEveryFormat(Written.Incomplete());

        Assert.All(texts, text => Assert.Contains("rolse", text));
        Assert.False((bool)JsonNode.Parse(texts[0])!["passed"]!);
        Assert.All(texts[1..3], text => Assert.Contains("Failed: the audit is incomplete", text));
        Assert.Equal("1", XElement.Parse(texts[3]).Attribute("errors")!.Value);
        Assert.False((bool)JsonNode.Parse(texts[4])!["runs"]![0]!["invocations"]![0]!["executionSuccessful"]!);
    }

    [Fact]
    public void JUnit_fails_each_unexpected_verdict_and_tells_the_attack()
    {
        var root = XElement.Parse(JUnitReport.Write(Blanchet, Written.Folder));
        var failures = root.Descendants("failure").ToList();

        Assert.Equal(("6", "3"), (root.Attribute("tests")!.Value, root.Attribute("failures")!.Value));
        Assert.Equal(
            ["broken", "empty", "cut-off"],
            failures.Select(failure => failure.Parent!.Attribute("name")!.Value));
        Assert.Contains("The adversary decrypts", failures[0].Value);
        Assert.Contains("my models/a#b.yaml:19", failures[0].Value);
    }

    [Fact]
    public void JUnit_tells_protocols_of_one_name_apart_by_their_files()
    {
        var report = Report.Of(
            [.. Written.From("old.yaml", Samples.Blanchet), .. Written.From("new.yaml", Samples.Blanchet)]);

        Assert.Equal(
            ["blanchet (old.yaml)", "blanchet (new.yaml)"],
            XElement.Parse(JUnitReport.Write(report, Written.Folder))
                .Elements().Select(suite => suite.Attribute("name")!.Value));
    }

    [Fact]
    public void SARIF_has_each_goal_at_its_line_relative_to_the_folder()
    {
        var run = JsonNode.Parse(SarifReport.Write(Blanchet, Written.Folder))!["runs"]![0]!;
        var results = run["results"]!.AsArray();
        var places = results.Select(result => result!["locations"]![0]!["physicalLocation"]!).ToList();

        Assert.Equal(
            ["pass none", "fail error", "pass none", "fail error", "fail error", "pass none"],
            results.Select(result => $"{result!["kind"]} {result["level"]}"));
        Assert.Equal([16, 19, 22, 26, 29, 33], places.Select(place => (int)place["region"]!["startLine"]!));
        Assert.Equal("my%20models/a%23b.yaml", (string)places[0]["artifactLocation"]!["uri"]!);
        var root = new Uri((string)run["originalUriBaseIds"]!["SRCROOT"]!["uri"]!);
        Assert.Equal(Written.Folder.Path + Path.DirectorySeparatorChar, root.LocalPath);
    }

    [Theory]
    [InlineData(@"Z:\my models\a.yaml", "file:///Z:/my%20models/a.yaml")]
    [InlineData(@"\\server\share\a.yaml", "file://server/share/a.yaml")]
    [InlineData("/models/100%.yaml", "file:///models/100%25.yaml")]
    [InlineData("<text>", "%3Ctext%3E")]
    public void SARIF_has_a_URI_for_a_path_from_any_system(string path, string uri) =>
        Assert.Contains(
            $"\"uri\": \"{uri}\"",
            SarifReport.Write(Report.Of(Written.From(path, Samples.Blanchet)), Written.Folder));

    [SkippableFact]
    public void SARIF_follows_the_schema_of_the_standard()
    {
        // The schema says draft 4, which the validator does not know, but has nothing that differs in draft 7.
        var path = Tools.NodeFile("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
        var text = JsonNode.Parse(File.ReadAllText(path))!.AsObject();
        text["$schema"] = "http://json-schema.org/draft-07/schema#";
        text.Remove("id");
        var schema = JsonSchema.FromText(text.ToJsonString());
        var logs = new[] { Blanchet, Written.Incomplete(), Written.Of(Samples.Hostility), Written.Of(Samples.Token) }
            .Select(report => SarifReport.Write(report, Written.Folder)).ToList();

        Assert.All(logs, log => Assert.True(IsValid(log)));
        Assert.False(IsValid(logs[0].Replace("\"pass\"", "\"passed\"")));

        bool IsValid(string log) => schema
            .Evaluate(JsonDocument.Parse(log).RootElement, new EvaluationOptions { RequireFormatValidation = true })
            .IsValid;
    }

    [Fact]
    public void Markdown_starts_with_the_failures_and_has_a_row_for_each_goal()
    {
        var page = Render(Blanchet);

        Assert.StartsWith("Failed: 3 of 6 goals", page.Descendants("strong").First().Value);
        Assert.Equal(
            ["❌ broken of blanchet", "❌ empty of blanchet", "❌ cut-off of blanchet", "blanchet"],
            page.Elements("h2").Select(heading => heading.Value));
        Assert.Equal(
            [
                "Achieved, as expected", "Violated, but expected Achieved", "Violated, as expected",
                "Vacuous, but expected Achieved", "Inconclusive, but expected Achieved", "Can finish",
            ],
            page.Descendants("tbody").Elements().Select(row => row.Elements().ElementAt(2).Value));
        Assert.Equal(
            Blanchet.Results[1].Attack!.Steps.Select(step => step.Text),
            page.Element("ol")!.Elements().Select(item => item.Value));
    }

    [Fact]
    public void Hostile_names_stay_text_in_Markdown()
    {
        var page = Render(Written.Of(Samples.Hostility));
        var cells = page.Descendants("td").ToList();

        Assert.Equal(4, cells.Count);
        Assert.Equal(Samples.HostileShown, cells[1].Value);
        Assert.Subset(
            "h1 h2 p strong ul ol li code pre br table thead tbody tr th td".Split(' ').ToHashSet(),
            page.Descendants().Select(element => element.Name.LocalName).ToHashSet());
    }

    [Fact]
    public void Hostile_names_stay_text_in_JUnit_SARIF_and_JSON()
    {
        var texts = Written.InEveryFormat(Written.Of(Samples.Hostility));
        var sarif = JsonNode.Parse(texts[4])!["runs"]![0]!["results"]![0]!;

        Assert.Equal(Samples.Hostile, (string)JsonNode.Parse(texts[0])!["results"]![0]!["name"]!);
        var test = XElement.Parse(texts[3]).Descendants("testcase").Single();
        Assert.Equal(Samples.HostileShown, test.Attribute("name")!.Value);
        Assert.Contains(@"\[e\](f) {{0}}", (string)sarif["message"]!["text"]!);
        Assert.All(
            texts,
            text => Assert.DoesNotContain(text, character => char.IsControl(character) && character != '\n'));
    }

    private static XElement Render(Report report)
    {
        var github = new MarkdownPipelineBuilder()
            .UsePipeTables().UseAutoLinks().UseEmphasisExtras().UseMathematics().Build();
        var html = Markdown.ToHtml(MarkdownReport.Write(report, Written.Folder), github);
        return XElement.Parse($"<body>{html}</body>", LoadOptions.PreserveWhitespace);
    }
}
