using CsCheck;
using ProtocolGoals.Algebra;
using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Tests.Corpus;

namespace ProtocolGoals.Tests.Yaml;

public class YamlWriterTests
{
    [Theory]
    [MemberData(nameof(ExampleFileTests.Examples), MemberType = typeof(ExampleFileTests))]
    public void An_example_reads_back_the_same(string example) => AssertReadsBack(YamlReader.Read(ExampleFileTests.TextOf(example), example).Protocols);

    [Fact]
    public void Every_declaration_reads_back_the_same() => AssertReadsBack([Models.Yaml(RoleFormTests.Everything).Definition]);

    [SkippableFact]
    public void Every_file_of_the_corpus_reads_back_the_same()
    {
        var files = Directory.GetFiles(CorpusFiles.PathOf("."), "*.scm", SearchOption.AllDirectories);

        Assert.All(files, path => AssertReadsBack(ModelReader.ReadFile(path).Protocols));
    }

    [Fact]
    public void Any_text_stays_text_in_a_name_a_tag_or_a_description() =>
        Gen.String[Gen.Char["ab \"'`#:,()[]{}\\-&*!|>%@~<\n\t\r\0\u00a0\u200b\u2028“”‘’é."], 1, 12].Where(text => !string.IsNullOrWhiteSpace(text)).Sample(
            text =>
            {
                var (tag, name) = (Yaml(TermNotation.Quote(text, '"')), TermNotation.Quote(text, '`'));
                var protocol = Models.Yaml($$"""
                    protocol: "{{Yaml(text)}}"
                    description: "x{{Yaml(text)}}x"
                    roles:
                      "{{Yaml(text)}}":
                        vars: { "{{Yaml(name)}}": name }
                        always-uncompromised: ["pk({{Yaml(name)}}, {{tag}})"]
                        trace: [send: "{{tag}}", send: "hash({{tag}}, {{Yaml(name)}})"]
                    goals:
                      "{{Yaml(text)}}": "{{Yaml(name)}}.1(n) and Lsn(m, {{tag}}) and Lsn(m2, ({{tag}}, \"{{new string('x', 60)}}\")) implies false"
                    """);

                Assert.Equal([text, text, text], [protocol.Name, protocol.Roles[0].Name, protocol.Roles[0].Events[0].Message.Symbol]);
                AssertReadsBack([protocol.Definition]);
            },
            seed: "0000yamltext",
            iter: 300,
            threads: 1);

    internal static IEnumerable<string> Describe(ProtocolDefinition protocol) =>
    [
        $"{protocol.Name} {protocol.Description} {protocol.Choices} {protocol.Limits} {protocol.Standard} {string.Join(',', protocol.Expectations)}",
        .. protocol.Signature.Sorts.Select(sort => $"{sort} {sort.Kind}"),
        .. protocol.Signature.Operators.Select(declared => declared.ToString()),
        .. protocol.Roles.SelectMany(role => (IEnumerable<string>)
        [
            $"{role} {role.Definition.Self} {string.Join(',', role.Definition.Peers)} {role.Definition.NamedArgumentsOnly}",
            .. role.Variables.Select(variable => $"{variable}: {variable.Sort}"),
            .. role.Definition.Derived.Select(named => $"{named.Name} = {named.Term}").Order(StringComparer.Ordinal),
            .. role.Trace,
            .. role.Assumptions.Select(assumption => $"{assumption.Kind} {assumption.Term} {assumption.FromHeight}").Order(StringComparer.Ordinal),
        ]),
        .. protocol.Rules.Select(rule => Describe(rule.Sentence)),
        .. protocol.Goals.Select(goal => $"{goal.Name} {goal.Expected} {goal.Limits} {Describe(goal.Sentence)}"),
        .. protocol.PointsOfView.Select(view => $"{view.Name} {Describe(new Sentence(view.Claim, Conclusion.False))}"),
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
            parts.AddRange(disjunct.Atoms.Select(atom => atom.Map(term => term.Replace(Number)).ToString()).Append("|"));
            disjunct.Existentials.ToList().ForEach(variable => numbers.Remove(variable));
        }

        return string.Join(' ', parts);

        Term Number(Variable variable) =>
            numbers.TryGetValue(variable, out var known) ? known : numbers[variable] = new Variable(numbers.Count, $"{variable.Sort}{numbers.Count}", variable.Sort);
    }

    private static string Yaml(string text) => string.Concat(text.Select(character => $"\\u{(int)character:x4}"));

    private static void AssertReadsBack(IReadOnlyList<ProtocolDefinition> protocols)
    {
        var written = YamlWriter.Write(protocols);

        Assert.Equal(string.Join('\n', protocols.SelectMany(Describe)), string.Join('\n', YamlReader.Read(written, "written.yaml").Protocols.SelectMany(Describe)));
    }
}
