using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using ProtocolGoals.Evidence;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Diagrams;
using ProtocolGoals.Formats.Reports;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Tests.Diagrams;

namespace ProtocolGoals.Tests.Reports;

public class JsonReportTests
{
    private static readonly string Blanchet = JsonReport.Write(Written.Of(Samples.Blanchet));
    private static readonly string Stored =
        File.ReadAllText(Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Reports", "format-1.json"));
    private static readonly string SchemaText =
        File.ReadAllText(Path.Combine(Models.Root, "docs", "schemas", "report-2.schema.json"));

    // The published schema lets later versions add members. This one does not, so that it has to name all of today's.
    private static readonly JsonSchema Schema =
        JsonSchema.FromText(SchemaText.Replace("\"required\":", "\"additionalProperties\": false, \"required\":"));

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void A_report_follows_the_schema_and_reads_back_with_nothing_lost_in_any_format(string sample)
    {
        var results = Samples.Results(Samples.Text(sample));
        var original = Written.InEveryFormat(Report.Of(results));
        var imported = JsonReport.Read(original[0], "audit.json").Results;

        Assert.True(IsValid(original[0]));
        Assert.Equal(original, Written.InEveryFormat(Report.Of(imported)));
        Assert.Equal(results.Select(Members), imported.Select(Members));
        Assert.Empty(ReportComparison.Compare(imported, results));

        static object Members(GoalResult result) =>
            (result.Name, result.Protocol.Name, result.Goal.Source, result.Verdict, result.Passed,
                result.Reason, result.Explanation, result.Limits, result.Attack?.ToString());
    }

    [Fact]
    public void A_model_in_CPSA_syntax_reads_back_the_same_though_YAML_orders_its_factors_and_assumptions_otherwise()
    {
        var results = Samples.Results(new Protocol(CpsaReader.Read(
            """
            (defprotocol order diffie-hellman
              (defrole init (vars (x y rndx) (n text) (k skey))
                  (trace (send (enc n (exp (gen) x) (exp (gen) y) k))) (non-orig k) (uniq-orig n)))
            (defgoal order
              (forall ((y x rndx) (z strd))
                (implies (and (p "init" z 1) (p "init" "x" z x) (p "init" "y" z y)
                    (fact agreed (exp (gen) (mul x y)))) (false))))
            """,
            "order.scm").Protocols.Single()));
        var json = JsonReport.Write(Report.Of(results));
        var imported = JsonReport.Read(json, "audit.json").Results;

        Assert.Equal(json, JsonReport.Write(Report.Of(imported)));
        Assert.Empty(ReportComparison.Compare(imported, results));
    }

    [Fact]
    public void A_stored_report_of_format_1_still_reads_and_its_attacks_still_pass()
    {
        var results = JsonReport.Read(Stored, "format-1.json").Results;

        var schema = File.ReadAllText(Path.Combine(Models.Root, "docs", "schemas", "report-1.schema.json"));
        Assert.True(JsonSchema.FromText(schema).Evaluate(JsonDocument.Parse(Stored).RootElement).IsValid);
        Assert.Equal(
            [
                "proved: Achieved", "broken: Violated", "leak: Violated", "empty: Vacuous", "cut-off: Inconclusive",
                "Init.finishes: Violated", "secret: Violated", "issued: Achieved", "man-in-the-middle: Violated",
            ],
            results.Select(result => result.ToString()));
        Assert.All(results, result => Assert.Equal(result.Verdict == Verdict.Violated, result.Attack is not null));
    }

    [Theory]
    [InlineData("result", "verdict", typeof(Verdict))]
    [InlineData("step", "action", typeof(StepAction))]
    [InlineData("skeleton", "status", typeof(SkeletonStatus))]
    [InlineData("node", "direction", typeof(Direction))]
    [InlineData("search", "stopReason", typeof(StopReason))]
    [InlineData("treeStep", "outcome", typeof(Outcome))]
    public void The_schema_lists_every_value_that_a_member_can_have(string owner, string member, Type type) =>
        Assert.Equal(
            Enum.GetNames(type).Order(),
            JsonNode.Parse(SchemaText)!["$defs"]![owner]!["properties"]![member]!["enum"]!
                .AsArray().GetValues<string>().Order());

    [Fact]
    public void The_JSON_of_a_picture_follows_the_schema_of_the_report()
    {
        var attack = Samples.Results(Samples.Token)[0].Attack!;
        var pictures = JsonNode.Parse(Picture.ToJson([Picture.Of(attack), Picture.Of(attack.Skeleton)]))!["pictures"]!;

        Assert.True(IsValid(Edit("results.1.attack", pictures[0]!["execution"]!.ToJsonString())));
        Assert.True(IsValid(Edit("results.1.attack.skeleton", pictures[1]!["skeleton"]!.ToJsonString())));
        Assert.False(IsValid(Edit("results.1.attack", pictures[0]!["skeleton"]?.ToJsonString() ?? "null")));
    }

    [Theory]
    [InlineData("results.1.attack.steps.0.message", "\"enc(enc(k, sk(a)), pk(b))\"", "does not pass the checker")]
    [InlineData("results.1.attack.steps.1.message", "\"sk(a)\"", "does not pass the checker")]
    [InlineData("results.1.attack.steps.2.uses", "[1, 99]", "does not pass the checker")]
    [InlineData("results.1.attack.steps.2.action", "\"MakeUp\"", "does not pass the checker")]
    [InlineData("results.1.attack.steps.0.strand", "7", "does not pass the checker")]
    [InlineData("results.1.attack.steps", "[]", "does not pass the checker")]
    [InlineData("results.1.then", "\"exists m. Init1(m, a = a)\"", "does not pass the checker")]
    [InlineData("results.1.attack.skeleton.claim", "\"Resp2(n)\"", "does not pass the checker")]
    [InlineData("results.1.attack.skeleton.claim", "\"Resp2(\"", "'broken' of 'blanchet' is not what was tested")]
    [InlineData("results.1.attack.skeleton.strands.0.nodes.0.message", "\"k\"", "differ from the attack's claim")]
    [InlineData("results.1.attack.skeleton.assumptions", "[]", "differ from the attack's claim")]
    [InlineData("results.1.attack", "null", "is Violated but has no attack")]
    [InlineData("results.1.passed", "true", "says that it passed")]
    [InlineData("results.1.verdict", "\"Vacuous\"", "is Vacuous but has an attack")]
    [InlineData("results.4.verdict", "\"Vacuous\"", "its search was not complete")]
    [InlineData("results.0.model", "3", "does not point to its model")]
    [InlineData("results.0.search.tree.0.parent", "0", "has a damaged search")]
    [InlineData("results.0.search.shapes.0.order.0.to.height", "9", "has a damaged search")]
    [InlineData("models.0.text", "\"protocol: blanchet\"", "does not have the recorded hash")]
    [InlineData("models.0.choices", "\"independent\"", "other choices")]
    [InlineData("passed", "true", "its summary does not agree")]
    [InlineData("results", "[]", "it has no results")]
    [InlineData("results.0.verdict", "1", "not a whole JSON report")]
    [InlineData("format", "3", "Update the module")]
    [InlineData("tool", "\"other\"", "is not a report")]
    public void A_report_that_was_changed_is_refused(string path, string value, string complaint)
    {
        var message = Assert.Throws<ModelException>(() => JsonReport.Read(Edit(path, value), "audit.json")).Message;

        Assert.Contains(complaint, message);
        Assert.StartsWith("audit.json", message);
    }

    [Fact]
    public void An_attack_is_refused_against_a_repaired_model_even_with_a_matching_hash()
    {
        var report = JsonNode.Parse(Blanchet)!;
        var repaired = ((string)report["models"]![0]!["text"]!).Replace("enc(k, sk(a))", "enc(k, b, sk(a))");
        (report["models"]![0]!["text"], report["models"]![0]!["hash"]) = (repaired, ModelData.HashOf(repaired));

        var error = Assert.Throws<ModelException>(() => JsonReport.Read(report.ToJsonString(), "audit.json"));
        Assert.Contains("does not pass the checker", error.Message);
    }

    [Theory]
    [InlineData("results.1.reason", "\"All is well.\"")]
    [InlineData("results.1.attack.steps.0.text", "\"Nothing happens\"")]
    [InlineData("results.0.assumptions", "[]")]
    public void What_can_be_worked_out_again_is_not_taken_from_the_file(string path, string value) =>
        Assert.Equal(Blanchet, JsonReport.Write(Report.Of(JsonReport.Read(Edit(path, value), "audit.json").Results)));

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("<!DOCTYPE html>")]
    [InlineData("{ \"tool\": \"ProtocolGoals\", \"format\": 1 }")]
    [InlineData("{ \"tool\": \"ProtocolGoals\", \"format\": 1, \"results\": [")]
    public void A_file_that_is_no_report_is_refused_with_the_mend(string text) =>
        Assert.Contains(
            "-Format Json",
            Assert.Throws<ModelException>(() => JsonReport.Read(text, "audit.json")).Message);

    [Fact]
    public void Any_damaged_value_gives_an_error_or_results_that_can_be_written_in_every_format()
    {
        var paths = Paths(JsonNode.Parse(Blanchet), "")
            .DistinctBy(path => string.Concat(path.Where(character => !char.IsDigit(character))))
            .ToList();
        var refused = 0;
        string[] damaged = ["null", "-1", "\"\"", "[null]"];
        foreach (var text in paths.SelectMany(path => damaged.Select(value => Edit(path, value))))
        {
            var failure = Record.Exception(
                () => Written.InEveryFormat(Report.Of(JsonReport.Read(text, "audit.json").Results)));
            Assert.True(failure is null or ModelException, failure?.ToString());
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 3 * paths.Count, 4 * paths.Count);
    }

    [Fact]
    public void The_errors_of_an_incomplete_audit_come_back() =>
        Assert.Equal(
            [Written.Unreadable],
            JsonReport.Read(JsonReport.Write(Written.Incomplete()), "audit.json").Errors);

    internal static bool IsValid(string json) => Schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;

    private static string Edit(string path, string value)
    {
        var (root, steps) = (JsonNode.Parse(Blanchet)!, path.Split('.'));
        var parent = steps[..^1]
            .Aggregate(root, (node, step) => (int.TryParse(step, out var i) ? node[i] : node[step])!);
        if (int.TryParse(steps[^1], out var index))
        {
            parent[index] = JsonNode.Parse(value);
        }
        else
        {
            parent[steps[^1]] = JsonNode.Parse(value);
        }

        return root.ToJsonString();
    }

    private static IEnumerable<string> Paths(JsonNode? node, string prefix) =>
        (node as JsonObject ?? (node as JsonArray ?? []).Select((item, i) => KeyValuePair.Create($"{i}", item)))
            .SelectMany(member => Paths(member.Value, $"{prefix}{member.Key}.").Prepend(prefix + member.Key));
}
