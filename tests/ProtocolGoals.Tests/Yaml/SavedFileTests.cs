using System.Text;
using ProtocolGoals.Formats;
using ProtocolGoals.Models;

namespace ProtocolGoals.Tests.Yaml;

public sealed class SavedFileTests : IDisposable
{
    private const string Clean = """
        # Müller’s protocol
        protocol: saved
        let: { ks: hash(n, "kdf #1: a, b") }
        roles:
          Init:
            vars: { a: name, s: name, n: nonce }
            always-uncompromised: [ltk(a, s), sk(s)]
            trace:
              - send: enc("msg #1", n, ltk(a, s))  # first (of two
              - recv: 'enc(a, ks)'
        goals:
          secrecy:
            if: forall a: name. Init2(m, a = a, ks = k) and Lsn(l, k)
            then: "false"
            expect: violated

        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("saved [1] ");

    public static TheoryData<string, byte[]> Saved => new()
    {
        { "UTF-8 with a mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)] },
        { "UTF-16", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean.ReplaceLineEndings("\r\n"))] },
        { "UTF-16 without a mark", Encoding.Unicode.GetBytes(Clean) },
        { "big-endian UTF-16", [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Clean)] },
        { "UTF-32", [.. Encoding.UTF32.Preamble, .. Encoding.UTF32.GetBytes(Clean)] },
        { "Windows-1252", CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(Curly(Clean)) },
        { "CR", Encoding.UTF8.GetBytes(Clean.ReplaceLineEndings("\r")) },
        { "trailing spaces", Encoding.UTF8.GetBytes(Clean.ReplaceLineEndings(" \t \n")) },
        { "no final newline", Encoding.UTF8.GetBytes(Clean.TrimEnd()) },
        { "no-break spaces", Encoding.UTF8.GetBytes(Clean.Replace(' ', '\u00a0')) },
        { "curly quotes", Encoding.UTF8.GetBytes(Curly(Clean)) },
    };

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Punctuation_inside_a_term_is_not_yamls()
    {
        var role = Models.Yaml(Clean).Roles[0];

        Assert.Equal(["send enc(\"msg #1\", n, ltk(a, s))", "recv enc(a, hash(n, \"kdf #1: a, b\"))"], role.Trace);
        Assert.Equal(["ltk(a, s)", "sk(s)"],
            role.Definition.Assumptions.Select(assumption => assumption.Term.ToString()));
    }

    [Theory]
    [MemberData(nameof(Saved))]
    public void A_file_reads_the_same_however_it_was_saved(string how, byte[] content)
    {
        var path = Path.Combine(_folder.FullName, $"{how}.YAML");
        File.WriteAllBytes(path, content);
        var protocol = ModelReader.ReadFile(path).Protocols.Single();

        AssertIsClean(protocol);
        Assert.Equal(new Source(path, 12, 3), protocol.Goals[0].Source);
    }

    [Theory]
    [InlineData("""
        PROTOCOL: saved
        Let:
          ks: HASH(n, "kdf #1: a, b")
        Roles:
          Init:
            VARS:
              a, s: Name
              n: NONCE
            Always_Uncompromised: [ltk(a,
              s), SK(s)]
            Trace:
            - Send: Enc("msg #1", n, LTK(a, s))
            - RECV: enc(a, ks)
        Goals:
          secrecy:
            If: >
              Init2(m, a = a, ks = k)
              AND lsn(l, k)
            Then: FALSE
            Expect: Violated
        """)]
    [InlineData("""
        { protocol: saved, let: { ks: hash(n, "kdf #1: a, b") },
          roles: { Init: { vars: { <<: &names { a: &sort name, s: *sort }, n: nonce },
            always-uncompromised: [ltk(a, s), sk(s)],
            trace: [send: enc("msg #1", n, ltk(a, s)), { recv: enc(a, ks) }] } },
          goals: { secrecy: { if: Init2(m, a = a, ks = k) and Lsn(l, k), then: false, expect: violated } } }
        """)]
    public void Letter_case_anchors_flow_style_and_folding_change_nothing(string text) =>
        AssertIsClean(Models.Yaml(text).Definition);

    [Fact]
    public void Variables_may_have_names_that_yaml_reads_as_other_things_or_that_are_in_any_script()
    {
        var protocol = Models.Yaml("""
            protocol: 协议
            roles:
              Клиент:
                vars: { n: nonce, y: text, no: text, on: text, null: text, 密钥: skey, नाम: name, 𝑁: nonce }
                fresh: [n, no]
                trace: [send: n, send: no, recv: on, recv: null, send: enc(y, नाम, 𝑁, 密钥)]
            goals: { 保密: Клиент5(m, 密钥 = ключ) and Lsn(l, ключ) implies false }
            """);

        var names = protocol.Roles[0].Variables.Select(variable => variable.Name);
        Assert.Equal(["n", "y", "no", "on", "null", "密钥", "नाम", "𝑁"], names);
        Assert.Equal("Клиент5(m, 密钥 = ключ) and Lsn(l, ключ)", protocol.Goals[0].If);
    }

    [Fact]
    public void A_tag_keeps_its_punctuation_in_a_message_without_parentheses() => Assert.Equal(
        ["send (a, \"msg #1: b\")"],
        Models.Yaml("protocol: p\nmessages:\n  - a -> b: a, \"msg #1: b\" # \"note\"").Roles[0].Trace);

    [Fact]
    public void Curly_quotes_inside_a_tag_and_parentheses_in_prose_stay_text()
    {
        var protocol = Models.Yaml("""
            protocol: p
            description: sad :(, isn’t it
            roles: { R: { trace: [send: ("say “hi”"), send: (":)")] } }
            """);

        Assert.Equal("sad :(, isn’t it", protocol.Description);
        Assert.Equal(["say “hi”", ":)"], protocol.Roles[0].Events.Select(step => step.Message.Symbol));
    }

    [Theory]
    [InlineData("\t- send: a", "6:1", "indented with a tab")]
    [InlineData("    \t- send: a", "6:5", "indented with a tab")]
    [InlineData("      - send: a\n    vars: {}", "7:5", "duplicate: it is already on line 4")]
    [InlineData("      - send: a\n    VARS: {}", "7:5", "duplicate: it is already on line 4")]
    [InlineData("      - send: a\n        send: a", "7:9", "a dash of its own")]
    [InlineData("      - send: {a, k}", "6:15", "unquoted {…} for a map")]
    [InlineData("      - send: {a}k", "6:15", "unquoted {…} for a map")]
    [InlineData("      - send: [a, k]", "6:15", "(a, b)")]
    [InlineData("      - send: \"hello\"", "6:16", "(\"hello\")")]
    [InlineData("      - send: \"hello\", a", "6:15", "(\"hello\", a)")]
    [InlineData("      - send:a", "6:9", "a space after the colon")]
    [InlineData("      - send: enc(a, k", "6:18", "never closed")]
    [InlineData("      - send: *missing", "6:15", "anchor")]
    [InlineData("      - send: a\n     - recv: a", "7:6", "indented like its neighbours")]
    [InlineData("      - { send: a\n      - recv: a", "6:9", "is closed")]
    [InlineData("      - send: a\n```", "7:1", "Markdown fence")]
    [InlineData("      - send: a, 😀", "6:18", "'😀' has no meaning")]
    [InlineData("      - send: 'a", "6:15", "quote")]
    [InlineData("      - send: \"enc(\\\"😀\\\", \\u0061, x)\"", "6:36", "'x' is not declared")]
    [InlineData("      - send: &term !!str 'enc(a'''', k)'", "6:32", "'a''' is not declared")]
    public void A_trap_of_yaml_is_named_with_its_mend(string lines, string place, string mend)
    {
        const string Start = "protocol: p\nroles:\n  R:\n    vars: { a: name, k: skey }\n    trace:\n";

        var error = Models.Errors($"{Start}{lines}\n")[0];

        Assert.Equal($"model.yaml:{place}", error.Source.ToString());
        Assert.Contains(mend, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_textbook_line_in_a_list_is_an_error_that_shows_the_block_form()
    {
        var errors = Models.Errors("protocol: p\nmessages:\n  - 1. A -> B : {Na}k\n  - 2. B -> A : {Na, B}pk(A)\n");

        Assert.Equal([3, 4], errors.Select(error => error.Source.Line));
        Assert.All(errors, error => Assert.Contains("messages: |", error.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void A_file_that_is_not_text_is_refused()
    {
        var path = Path.Combine(_folder.FullName, "model.yaml");
        File.WriteAllBytes(path, [0x50, 0x4B, 3, 4, 0, 0]);

        Assert.Equal("NotText", Assert.Throws<ModelException>(() => ModelReader.ReadFile(path)).Findings.Single().Code);
    }

    private static string Curly(string text) => System.Text.RegularExpressions.Regex.Replace(
        text,
        "\"([^\"]*)\"|'([^']*)'",
        match => match.Value[0] == '"' ? $"“{match.Groups[1]}”" : $"‘{match.Groups[2]}’");

    private static void AssertIsClean(ProtocolDefinition protocol) =>
        Assert.Equal(YamlWriterTests.Describe(Models.Yaml(Clean).Definition), YamlWriterTests.Describe(protocol));
}
