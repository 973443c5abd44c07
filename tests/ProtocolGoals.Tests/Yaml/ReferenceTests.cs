using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Logic;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Yaml;

/// <summary>Keeps the two reference pages and the editors' schema true to the reader.</summary>
public class ReferenceTests
{
    private static readonly string Format = Page("model-format.md");
    private static readonly string Language = Page("goal-language.md");
    private static readonly string SchemaText = Page("schemas/model-1.schema.json");
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    public static TheoryData<string> Shown => [.. Captures(Format + Language, "(?s)```yaml\n(.*?)```")];

    [Theory]
    [MemberData(nameof(Shown))]
    public void Each_model_in_the_reference_gives_the_verdicts_that_it_expects(string model)
    {
        var goals = Models.Yaml(model).Goals;

        Assert.NotEmpty(goals);
        Assert.All(goals, goal => Assert.Equal(goal.Expected, Judge.Decide(goal, SearchOptions.Default).Verdict));
        Assert.True(Validates(model));
    }

    [Fact]
    public void Each_term_in_the_reference_parses()
    {
        var table = Format[Format.IndexOf("| Term |", StringComparison.Ordinal)..].Split("\n\n")[0];
        var terms = table.Split('\n').SelectMany(row => Captures(row.Split('|')[1], "`(.*?)`")).ToList();

        Assert.NotEmpty(terms);
        Assert.All(terms, term => Assert.Single(FormulaParser.ParseTerms([term])));
    }

    [Fact]
    public void The_reference_names_every_key_sort_predicate_and_limit()
    {
        string[] words =
        [
            .. ProtocolReader.Keys, .. ProtocolReader.LimitKeys, .. RoleReader.Keys, .. EventReader.Keys,
            .. GoalReader.GoalKeys, .. Sorts.Declarable.Select(sort => sort.Name),
        ];
        int[] limits =
        [
            InputLimits.Nesting, InputLimits.Expansion, InputLimits.Roles, InputLimits.TraceLength,
            InputLimits.Variables, InputLimits.TermSize, InputLimits.TermDepth, InputLimits.Factors,
            InputLimits.Conjuncts, InputLimits.Disjuncts, InputLimits.Errors,
        ];

        Assert.All(words, word => Assert.Matches($"`{word}[`:]", Format));
        Assert.All(
            Enum.GetNames<Relation>().Except(["Equal"]),
            name => Assert.Contains($"`{name}(", Language, StringComparison.Ordinal));
        Assert.Equal(
            limits.Select(limit => limit.ToString("N0", CultureInfo.InvariantCulture)),
            Captures(Format, @"\| ([\d,]+) \|"));
    }

    [Fact]
    public void The_schema_has_exactly_the_keys_that_the_reader_knows()
    {
        var schema = JsonNode.Parse(SchemaText);

        AssertKeys(ProtocolReader.Keys, schema);
        AssertKeys(RoleReader.Keys, schema["definitions"]["role"]);
        AssertKeys(EventReader.Keys, schema["definitions"]["event"]);
        AssertKeys(ProtocolReader.LimitKeys, schema["definitions"]["limits"]);
        AssertKeys(GoalReader.GoalKeys, schema["properties"]["goals"]["additionalProperties"]["anyOf"][1]);
        AssertKeys(GoalReader.RuleKeys, schema["properties"]["rules"]["additionalProperties"]["anyOf"][1]);
    }

    [Theory]
    [MemberData(nameof(ExampleFileTests.Examples), MemberType = typeof(ExampleFileTests))]
    public void The_schema_accepts_each_example_and_its_export(string example)
    {
        var text = ExampleFileTests.TextOf(example);

        Assert.True(Validates(text));
        Assert.True(Validates(YamlWriter.Write(YamlReader.Read(text, example).Protocols)));
    }

    [Theory]
    [InlineData("protocol: p")]
    [InlineData("protocol: p\nroles: { R: { trace: [{ sned: a }] } }")]
    [InlineData("protocol: p\nroles: { R: { vars: { a: name } } }")]
    [InlineData("protocol: p\nmessages: ['a -> b: a']\ngoals: { g: { if: x, then: y, expect: inconclusive } }")]
    public void The_schema_refuses_a_slip(string model) => Assert.False(Validates(model));

    private static string Page(string name) =>
        File.ReadAllText(Path.Combine(Models.Root, "docs", name)).ReplaceLineEndings("\n");

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);

    private static void AssertKeys(IEnumerable<string> keys, JsonNode schema) =>
        Assert.Equal(
            keys.Order(StringComparer.Ordinal),
            schema["properties"].AsObject().Select(property => property.Key).Order(StringComparer.Ordinal));

    private static bool Validates(string model)
    {
        var documents = YamlTree.Documents(Snippet.Of(model, "model.yaml"), new Diagnostics()).ToList();
        var values = documents.ConvertAll(document => JsonSerializer.SerializeToElement(ToJson(document)));
        return values.Count > 0 && values.TrueForAll(value => Schema.Evaluate(value).IsValid);
    }

    private static object ToJson(YamlNode node) => node switch
    {
        YamlMap map => map.Entries.ToDictionary(entry => entry.Key.Text, entry => ToJson(entry.Value)),
        YamlList list => list.Items.Select(ToJson).ToList(),
        YamlScalar { IsPlain: true } plain when bool.TryParse(plain.Text, out var flag) => flag,
        YamlScalar { IsPlain: true } plain
            when decimal.TryParse(plain.Text, CultureInfo.InvariantCulture, out var number) => number,
        _ => node.IsEmpty ? null : ((YamlScalar)node).Text,
    };
}
