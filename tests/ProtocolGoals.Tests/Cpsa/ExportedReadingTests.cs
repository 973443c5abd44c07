using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Models;
using ProtocolGoals.Tests.Library;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>An export keeps what a model means, and tells CPSA as much of it as CPSA can be told.</summary>
public class ExportedReadingTests
{
    private const string Static = """
        protocol: static
        roles:
          Sender:
            self: a
            peers: { Reader: b }
            vars: { a: name, b: name, x: rndx, n: nonce, m: nonce }
            knows: [x]
            fresh: [n, m]
            trace: [send: (n, enc(m, g^x)), recv: b]
          Reader:
            self: b
            vars: { b: name, e: expt, n: nonce, m: nonce }
            trace: [recv: (n, enc(m, g^e))]

        """;

    private static readonly string Cases = Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases");

    public static TheoryData<string> Files =>
    [
        .. new[] { Audit.ExampleFolder, Path.Combine(Cases, "verdicts") }
            .SelectMany(folder => Directory.GetFiles(folder, "*.yaml"))
            .Select(path => Path.GetRelativePath(Models.Root, path))
            .Order(StringComparer.Ordinal),
    ];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_model_has_the_same_verdicts_after_export_and_import(string file)
    {
        var original = ModelReader.ReadFile(Path.Combine(Models.Root, file)).Protocols;

        var copy = CpsaModels.Read(CpsaWriter.Write(original));

        Assert.Empty(copy.Errors.Concat(copy.Warnings));
        Assert.Equal(original.SelectMany(Verdicts), copy.Protocols.SelectMany(Verdicts));
    }

    [Fact]
    public void A_role_reads_back_with_the_words_that_its_readings_rest_on()
    {
        var original = Models.Yaml(Static.Replace("knows: [x]", """
            knows: [x]
                family: left
                named-arguments-only: true
                always-uncompromised: [sk(a), sk(b), inv(pk(b)) from 2]
                facts: [mine(a) from 2, sent(n) from 2]
            """));

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition]));

        Assert.Equal(original.Roles.Select(Words), copy.Roles.Select(Words));
        Assert.Empty(copy.Definition.Rules);
    }

    [Fact]
    public void CPSA_is_told_that_fresh_values_differ_and_that_static_powers_are_public()
    {
        var text = CpsaWriter.Write([Models.Yaml(Static + """
            goals:
              public: { if: 'Sender1(z, x = x, m = m) and Lsn(l, m) and Non(x)', then: false }
              apart: { if: 'Sender1(z, n = v, m = v)', then: false }
            """).Definition]);

        // CPSA passes over a note whatever its key.
        var asCpsaReadsIt = CpsaModels.Protocol(text.Replace("(protocol-goals", "(note"));

        Assert.Equal([Verdict.Violated, Verdict.Vacuous], asCpsaReadsIt.Goals.Select(goal => goal.Decide()));
    }

    [Theory]
    [InlineData("Sender1(z, x = x) and RevealedAfter(x, z)", "no way to say that a key is revealed")]
    [InlineData("Sender1(z, b = b) and Non(sk(b))", "a run of Sender has no 'b' there until a message shows it")]
    [InlineData("Sender1(z) and Prec(z, z@2)", "how far a run gets only by a role predicate")]
    public void A_goal_that_CPSA_cannot_state_is_kept_from_it_with_a_warning(string hypothesis, string reason)
    {
        var original = Models.Yaml($"{Static}goals: {{ g: {{ if: '{hypothesis}', then: false }} }}");
        var warnings = new List<Finding>();

        var text = CpsaWriter.Write([original.Definition], warnings.AddRange);

        Assert.Contains(reason, warnings.Single().Message);
        Assert.Empty(CpsaModels.Protocol(text.Replace("(protocol-goals", "(note")).Goals);
        Assert.Equal(original.Goals.Single().If, CpsaModels.Protocol(text).Goals.Single().If);
    }

    [Fact]
    public void Exported_standard_goals_lend_nothing_to_those_that_are_generated_again()
    {
        var original = Models.Yaml("""
            protocol: p
            parties: { A: a, B: b }
            vars: { p: skey }
            knows: { a: [p], b: [p] }
            fresh: { a: [na] }
            messages: ['a -> b: enc(na, p, pk(b))']
            standard: true
            """);

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition], _ => { }));

        Assert.Equal(original.StandardGoals.Select(goal => goal.Then), copy.StandardGoals.Select(goal => goal.Then));
    }

    [Fact]
    public void A_rule_about_every_node_of_a_run_is_refused()
    {
        var original = Models.Yaml(Static + "rules: { r: { if: 'Sender1(n) and Col(n, q)', then: 'n = q' } }");

        var refusal = Assert.Throws<ModelException>(() => CpsaWriter.Write([original.Definition]));

        Assert.Contains("every node of a run", refusal.Message);
    }

    [Theory]
    [InlineData("family: left", "CPSA takes a run of One for one of Two")]
    [InlineData("always-uncompromised: [sk(a)]", "CPSA does not assume Non(sk(a)) of a run of One")]
    [InlineData("fresh: [k]", "CPSA lets a fresh value such as k equal a long-term one such as ltk(b, b)")]
    [InlineData("uniq-orig: [k]", "")]
    public void An_export_warns_where_CPSA_would_read_a_role_otherwise(string words, string warning)
    {
        var original = Models.Yaml($$"""
            protocol: p
            roles:
              One: { self: a, vars: { a: name, b: name, k: skey }, {{words}}, trace: [send: enc(k, ltk(b, b))] }
              Two: { vars: { b: name, k: skey }, trace: [send: enc(k, ltk(b, b))] }
            """);
        var warnings = new List<Finding>();

        CpsaWriter.Write([original.Definition], warnings.AddRange);

        Assert.Equal(warning.Length == 0 ? 0 : 1, warnings.Count);
        Assert.All(warnings, finding => Assert.Contains(warning, finding.Message));
    }

    [Theory]
    [InlineData("", "", Verdict.Achieved)]
    [InlineData("and OwnRun(m)", "", Verdict.Violated)]
    [InlineData("and OwnRun(m)", "never: { if: Two1(z) and OwnRun(z), then: false }", Verdict.Achieved)]
    public void A_predicate_of_an_own_run_stays_one(string own, string rule, Verdict expected)
    {
        var original = Models.Yaml($$"""
            protocol: alike
            roles:
              One: { self: a, vars: { a: name }, trace: [send: sign("x", sk(a))] }
              Two: { self: b, vars: { b: name }, trace: [send: sign("x", sk(b))] }
              Checker: { vars: { a: name }, trace: [recv: sign("x", sk(a))] }
            rules: { {{rule}} }
            goals:
              signed: { if: 'Checker1(n, a) and Non(sk(a))', then: 'exists m. One1(m, a) {{own}}' }
            """);

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition]));

        Assert.Equal((expected, expected), (original.Goals.Single().Decide(), copy.Goals.Single().Decide()));
    }

    [Theory]
    [InlineData("One1(m, a = x)", "One1(m, a = x) and OwnRun(m)", Verdict.Violated)]
    [InlineData("One1(m, a = x)", "exists k. One1(k, a = x) and OwnRun(k) and Col(k, m)", Verdict.Violated)]
    [InlineData("One1(m, a = x) and OwnRun(m)", "One1(m, a = x) and OwnRun(m)", Verdict.Achieved)]
    [InlineData("Two1(m)", "(exists k. One1(k) and OwnRun(k)) or (exists k. One1(k))", Verdict.Achieved)]
    [InlineData("Two1(m)", "(exists k. One1(k) and Preceq(k, m) and OwnRun(k)) or Two1(m)", Verdict.Achieved)]
    [InlineData("Two1(m)", "(exists k. Two1(k) and Prec(k, m)) or (exists k. One1(k) and OwnRun(k))", Verdict.Violated)]
    public void An_own_run_stays_in_its_part_of_the_goal(string hypothesis, string conclusion, Verdict expected)
    {
        var original = Models.Yaml($$"""
            protocol: alike
            roles:
              One: { self: a, vars: { a: name }, trace: [send: sign("x", sk(a))] }
              Two: { self: b, vars: { b: name }, trace: [send: sign("x", sk(b))] }
            goals:
              own: { if: '{{hypothesis}}', then: '{{conclusion}}' }
            """);

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition]));

        Assert.Equal((expected, expected), (original.Goals.Single().Decide(), copy.Goals.Single().Decide()));
    }

    [Fact]
    public void Variables_with_other_letters_have_one_name_in_all_roles()
    {
        var original = Models.Yaml("""
            protocol: greek
            roles:
              One: { vars: { 𝑥: nonce, 𝑦: nonce }, trace: [send: '(𝑥, 𝑦)'] }
              Two: { vars: { 𝑦: nonce, 𝑥: nonce }, trace: [recv: '(𝑥, 𝑦)'] }
            """);

        var copy = CpsaModels.Protocol(CpsaWriter.Write([original.Definition]));

        Assert.All(copy.Definition.Roles, role => Assert.Equal("(ud835udc65, ud835udc66)", role.Terms[0].ToString()));
    }

    [Theory]
    [InlineData("Sender1(z, b = b) and Reader1(w, b = b)", 0)]
    [InlineData("Sender1(z, b = b) and Non(sk(b))", 1)]
    [InlineData("Sender1(z, x = x) and RevealedAfter(x, z)", 1)]
    public void A_skeleton_keeps_its_leaks_and_the_parameters_that_no_message_shows(string claim, int warned)
    {
        var skeleton = Models.Yaml(Static).Claim(claim);
        var warnings = new List<Finding>();

        var copy = CpsaModels.Protocol(CpsaWriter.Write([skeleton], warnings.AddRange)).Skeletons.Single();

        Assert.Equal(warned, warnings.Count);
        Assert.Equal(Outline(skeleton), Outline(copy));

        static string Outline(Skeleton view) => string.Join(
            "; ",
            view.Body.Strands.Select(strand => $"{strand.Role} {string.Join(' ', strand.Values.Select(Known))}")
                .Concat(view.Body.Assumptions.Where(found => !found.IsHidden).Select(found => $"{found}").Order())
                .Concat(view.Body.Edges.Select(edge => $"{edge}")));

        static string Known(ProtocolGoals.Algebra.Term value) => value?.ToString() ?? "-";
    }

    [Fact]
    public void A_variable_of_sort_tag_still_takes_a_constant_and_draws_a_warning()
    {
        var original = Models.Yaml("""
            protocol: tagged
            roles:
              Signer: { vars: { a: name }, trace: [send: sign("yes", sk(a))] }
              Checker: { vars: { a: name, t: tag }, trace: [recv: sign(t, sk(a))] }
            goals:
              stuck: { if: 'Checker1(n, a = a) and Non(sk(a))', then: false }
            """);
        var warnings = new List<Finding>();

        var text = CpsaWriter.Write([original.Definition], warnings.AddRange);

        Assert.Contains("(lang (tag atom))", text);
        Assert.Contains("no variables of sort tag", warnings.Single().Message);
        Assert.Equal(Verdict.Violated, CpsaModels.Protocol(text).Goals.Single().Decide());
    }

    [Fact]
    public void A_note_that_an_edit_has_outdated_is_an_error()
    {
        var text = CpsaWriter.Write([Models.Yaml(Static).Definition]).Replace("(uniq-orig n m)", "(uniq-orig n)");

        Assert.Equal("StaleNote", CpsaModels.Errors(text).Single().Code);
    }

    [Fact]
    public void An_export_of_the_first_release_still_opens_with_its_verdicts()
    {
        var read = ModelReader.ReadFile(Path.Combine(Cases, "..", "Reports", "Released", "0.1", "blanchet.scm"));

        var goals = new Protocol(read.Protocols.Single()).Goals;

        Assert.Empty(read.Errors.Concat(read.Warnings));
        Assert.NotEmpty(goals);
        Assert.All(goals, goal => Assert.Equal(goal.Expected, goal.Decide()));
    }

    private static IEnumerable<string> Verdicts(ProtocolDefinition definition) => new Protocol(definition).Goals
        .Select(goal => $"{definition.Name} {goal.Name}: {goal.Decide()}, expected {goal.Expected}")
        .Order(StringComparer.Ordinal);

    private static string Words(Protocols.Role role)
    {
        var assumptions = role.Assumptions
            .Select(found => $"{found.Kind} {found.Term} {found.FromHeight} {found.IsFresh}");
        var (definition, given) = (role.Definition, string.Join(' ', role.Given));
        return $"{role} {definition.Family} {definition.NamedArgumentsOnly} {given}: "
            + string.Join("; ", assumptions.Order());
    }
}
