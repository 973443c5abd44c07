using CsCheck;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Tests.Corpus;
using YamlDotNet.Serialization;

namespace ProtocolGoals.Tests.Yaml;

public class YamlWriterTests
{
    private const string AwkwardCharacters = "ab \"'`#:,()[]{}\\-&*!|>%@~<?\n\t\r\0\u00a0\u200b\u2028“”‘’é.";

    public static TheoryData<string> AwkwardTexts =>
    [
        "null", "Null", "~", "yes", "NO", "on", "true", "1e3", "0x1F", "010", "1:30", ".inf", "2024-01-02", "<<", "=",
        "a: b", "a:", ":a", "a #b", "#a", "a#b", "- a", "? a", "---", "...", "[a]", "{a}", "a, b", "a,", "&a", "*a",
        "it's", "'a'", "\"a\"", "say \"hi", "a\\", "a\\\"b\"", "(a", ")(", " a ", "a\nb", "a\r\n\r\nb\n", "a\tb",
        "exists", "exists a", "it exists a: b.", "x and y or z", "“a”", "😀", "密钥", "a\ufeffb",
        new string('x', 1000), string.Concat(Enumerable.Repeat("\u200b: '", 200)),
    ];

    [Theory]
    [MemberData(nameof(ExampleFileTests.Examples), MemberType = typeof(ExampleFileTests))]
    public void An_example_reads_back_the_same(string example) =>
        AssertReadsBack(YamlReader.Read(ExampleFileTests.TextOf(example), example).Protocols);

    [Fact]
    public void Every_declaration_reads_back_the_same() =>
        AssertReadsBack([Models.Yaml(RoleFormTests.Everything).Definition]);

    [SkippableFact]
    public void Every_file_of_the_corpus_reads_back_the_same()
    {
        var files = Directory.GetFiles(CorpusFiles.PathOf("."), "*.scm", SearchOption.AllDirectories);

        Assert.All(files, path => AssertReadsBack(ModelReader.ReadFile(path).Protocols));
    }

    [Fact]
    public void Any_text_stays_text_in_a_name_a_tag_or_a_description() => Gen.String[Gen.Char[AwkwardCharacters], 1, 12]
        .Where(text => !string.IsNullOrWhiteSpace(text))
        .Sample(AssertStaysText, seed: "0000yamltext", iter: 300, threads: 1);

    [Theory]
    [MemberData(nameof(AwkwardTexts))]
    public void A_text_that_means_something_to_yaml_stays_text(string text) => AssertStaysText(text);

    [Theory]
    [MemberData(nameof(AwkwardTexts))]
    public void Another_reader_gets_the_same_text(string text)
    {
        var protocol = Models.Yaml(Models.Blanchet).Definition with { Name = text };
        var guessesTypes = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build();

        var read = guessesTypes.Deserialize<Dictionary<string, object>>(YamlWriter.Write([protocol]));

        Assert.Equal(text, Assert.IsType<string>(read["protocol"]));
    }

    [Fact]
    public void Tags_that_differ_in_half_a_surrogate_pair_stay_apart()
    {
        var protocol = Models.Yaml("""{ protocol: p, roles: { R: { trace: [send: ("\ud800", "\ud801", "😀")] } } }""");

        var read = Models.Yaml(YamlWriter.Write([protocol.Definition]));

        var tags = read.Roles[0].Events[0].Message.Unpair().Select(tag => tag.Symbol);
        Assert.Equal(["\ud800", "\ud801", "😀"], tags);
    }

    [Fact]
    public void An_export_has_an_event_on_each_line_and_breaks_a_long_formula_between_its_atoms()
    {
        const string Model = """
            protocol: p
            limits: {max-strands: 5, max-steps: 100, timeout-seconds: 1.5}
            roles:
              R:
                vars: {a: name, b: name, n: nonce}
                fresh: [n]
                always-uncompromised: ['ltk(a, b)', sk(a)]
                trace:
                  - send: enc("hello", n, ltk(a, b))
                  - recv: ("done")
            goals:
              secrecy:
                if: |-
                  R2(m, a = a, b = b, n = n) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(l, n)
                  and Lsn(o, "this and that, and some more")
                then: false

            """;

        Assert.Equal(Model.ReplaceLineEndings("\n"), YamlWriter.Write([Models.Yaml(Model).Definition]));
    }

    internal static IEnumerable<string> Describe(ProtocolDefinition protocol) =>
    [
        $"{protocol.Name} {protocol.Description} {protocol.Choices} {protocol.Limits} {protocol.Standard}",
        string.Join(',', protocol.Expectations),
        .. protocol.Signature.Sorts.Select(sort => $"{sort} {sort.Kind}"),
        .. protocol.Signature.Operators.Select(declared => declared.ToString()),
        .. protocol.Roles.SelectMany(role => Describe(role, role.Definition)),
        .. protocol.Rules.Select(rule => Describe(rule.Sentence)),
        .. protocol.Goals.Select(goal => $"{goal.Name} {goal.Expected} {goal.Limits} {Describe(goal.Sentence)}"),
        .. protocol.PointsOfView.Select(view => $"{view.Name} {Describe(new Sentence(view.Claim, Conclusion.False))}"),
    ];

    private static IEnumerable<string> Describe(Role role, RoleDefinition definition) =>
    [
        $"{role} {definition.Self} {string.Join(',', definition.Peers)} {definition.NamedArgumentsOnly}",
        .. role.Variables.Select(variable => $"{variable}: {variable.Sort}"),
        .. definition.Derived.Select(named => $"{named.Name} = {named.Term}").Order(StringComparer.Ordinal),
        .. role.Trace,
        .. role.Assumptions.Select(one => $"{one.Kind} {one.Term} {one.FromHeight}").Order(StringComparer.Ordinal),
    ];

    /// <summary>
    /// The sentence over variables named by their first place and their sort, so that neither a clash of names nor a
    /// lost sort hides.
    /// </summary>
    private static string Describe(Sentence sentence)
    {
        var numbers = new Dictionary<Variable, Variable>();
        var parts = new List<string>();
        foreach (var disjunct in sentence.Conclusion.Disjuncts.Prepend(new Disjunct([], sentence.Hypothesis.Atoms)))
        {
            parts.AddRange(disjunct.Atoms.Select(atom => atom.Map(term => term.Replace(Number)).ToString()));
            parts.Add("|");
            disjunct.Existentials.ToList().ForEach(variable => numbers.Remove(variable));
        }

        return string.Join(' ', parts);

        Term Number(Variable variable)
        {
            numbers.TryAdd(variable, new Variable(numbers.Count, $"{variable.Sort}{numbers.Count}", variable.Sort));
            return numbers[variable];
        }
    }

    private static string Yaml(string text) =>
        string.Concat(text.EnumerateRunes().Select(character => $"\\U{character.Value:x8}"));

    private static void AssertStaysText(string text)
    {
        var tag = Yaml(TermNotation.Quote(text, '"'));
        var name = Yaml(TermNotation.Quote(text, '`'));
        var padding = Yaml(TermNotation.Quote(new string('x', 60), '"'));
        var protocol = Models.Yaml($$"""
            protocol: "{{Yaml(text)}}"
            description: "x{{Yaml(text)}}x."
            roles:
              ? "{{Yaml(text)}}"
              : vars: { ? "{{name}}" : name }
                always-uncompromised: ["pk({{name}}, {{tag}})"]
                trace: [send: "{{tag}}", send: "hash({{tag}}, {{name}})"]
            goals:
              ? "{{Yaml(text)}}"
              : "{{name}}.1(n) and Lsn(m, {{tag}}) and Lsn(m2, ({{tag}}, {{padding}})) implies false"
            points-of-view:
              ? "{{Yaml(text)}}"
              : "{{name}}.1(n)"
            """);

        var role = protocol.Roles[0];
        Assert.Equal([text, text, text], [protocol.Name, role.Name, role.Events[0].Message.Symbol]);
        AssertReadsBack([protocol.Definition]);
    }

    private static void AssertReadsBack(IReadOnlyList<ProtocolDefinition> protocols)
    {
        var read = YamlReader.Read(YamlWriter.Write(protocols), "written.yaml").Protocols;

        Assert.Equal(string.Join('\n', protocols.SelectMany(Describe)), string.Join('\n', read.SelectMany(Describe)));
    }
}
