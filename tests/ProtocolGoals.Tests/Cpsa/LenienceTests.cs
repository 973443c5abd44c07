using ProtocolGoals.Formats;
using ProtocolGoals.Formats.Cpsa;
using ProtocolGoals.Formats.Yaml;
using ProtocolGoals.Lint;
using ProtocolGoals.Tests.Library;
using static ProtocolGoals.Tests.Cpsa.CpsaModels;

namespace ProtocolGoals.Tests.Cpsa;

/// <summary>What CPSA accepts loads, and a fault costs no more than the goal or skeleton that has it.</summary>
public class LenienceTests
{
    private const string Starts = """(forall ((z strd)) (implies (p "init" z 1) (false)))""";

    [Theory]
    [InlineData("fresh-unused-variable", "UnusedAssumption", "talker")]
    [InlineData("ill-sorted-conclusion", "NeverTrue", "caller")]
    [InlineData("mesg-as-key", "", "gate holder issuer")]
    public void The_skeleton_of_a_case_has_the_one_shape_that_CPSA_finds(string name, string warning, string roles)
    {
        var result = Case(name);

        var analysis = Analysis.Run(new Protocol(result.Protocols.Single()).Skeletons.Single(), Audit.Options);

        Assert.Empty(result.Errors);
        Assert.Equal(warning, string.Concat(result.Warnings.Select(finding => finding.Code)));
        Assert.True(analysis.IsComplete);
        Assert.Equal(roles.Split(' '), analysis.Shapes.Single().Body.Strands.Select(run => run.Role.Name).Order());
    }

    [Theory]
    [InlineData("(uniq-orig m)")]
    [InlineData("(uniq-gen m)")]
    [InlineData("(uniq-gen y)")]
    [InlineData("(uniq-orig (invk k))")]
    [InlineData("(pen-non-orig s)")]
    public void Freshness_of_a_variable_that_the_trace_lacks_is_dropped_with_a_warning(string declaration)
    {
        var result = Read(WithRole($"(trace (send n)) {declaration}"));

        Assert.Equal("UnusedAssumption", result.Warnings.Single().Code);
        Assert.Empty(result.Protocols.Single().Roles.Single().Assumptions);
    }

    [Fact]
    public void An_ill_sorted_conclusion_is_violated_before_and_after_an_export()
    {
        var original = Case("ill-sorted-conclusion").Protocols;
        var fromYaml = YamlReader.Read(YamlWriter.Write(original), "copy.yaml").Protocols;
        var fromCpsa = Read(CpsaWriter.Write(original)).Protocols;

        Assert.All(
            original.Concat(fromYaml).Concat(fromCpsa),
            definition => Assert.Equal(Verdict.Violated, new Protocol(definition).Goals.Single().Decide()));
    }

    [Theory]
    [InlineData("""(p "init" "a" z t)""", Verdict.Violated)]
    [InlineData("(exists ((w strd)) (strand init w 1 (a t)))", Verdict.Violated)]
    [InlineData("(non (hash t))", Verdict.Violated)]
    [InlineData("(uniq-at (cat t t) z 0)", Verdict.Violated)]
    [InlineData("(exists ((c chan)) (= c t))", Verdict.Violated)]
    [InlineData("""(or (p "init" "a" z t) (p "init" "n" z t))""", Verdict.Achieved)]
    public void An_atom_of_a_conclusion_whose_sorts_do_not_fit_is_false(string conclusion, Verdict expected)
    {
        var result = Read(Ping + $"""
            (defgoal ping (forall ((z strd) (t text)) (implies (p "init" "n" z t) {conclusion})))
            """);

        Assert.Equal("NeverTrue", result.Warnings.Single().Code);
        Assert.Equal(expected, new Protocol(result.Protocols.Single()).Goals.Single().Decide());
    }

    [Fact]
    public void A_rule_whose_hypothesis_is_ill_sorted_never_applies()
    {
        var rule = """(defrule never (forall ((z strd) (t text)) (implies (p "r" "a" z t) (fact seen t))))""";

        var result = Read(WithRole("(trace (send a))", rule));

        Assert.Contains("the rule never applies", result.Warnings.Single().Message);
        Assert.Empty(result.Protocols.Single().Rules);
    }

    [Theory]
    [InlineData("(defskeleton ping (vars) (defstrand nobody 1))")]
    [InlineData("(defskeleton pong (vars) (defstrand init 1))")]
    [InlineData("(defgoal ping (forall ((z, strd)) (implies (p \"init\" z 1) (false))))")]
    [InlineData("(defgoal ping (forall ((z strd)) (implies (p \"init\" z 1) (perc z 0 z 0))))")]
    [InlineData("(defgoal ping)")]
    public void A_faulty_problem_is_left_out_alone_and_its_protocol_keeps_the_error(string faulty)
    {
        var result = Read($"{Ping}(defgoal ping {Starts})\n{faulty}\n(defskeleton ping (vars) (defstrand resp 1))");

        var protocol = new Protocol(result.Protocols.Single());
        Assert.Equal("init-impossible", protocol.Goals.Single().Name);
        Assert.Equal("resp-view", protocol.Skeletons.Single().Name);
        Assert.Equal(3, result.Errors.Single().Source.Line);
        Assert.Contains(result.Errors.Single(), ProtocolCheck.Run(protocol, Audit.Options));
    }

    [Fact]
    public void A_faulty_sentence_leaves_the_others_of_its_form()
    {
        var result = Read(
            $"{Ping}(defgoal ping (forall (z) oops) {Starts}) (defskeleton ping (vars) (goals {Starts}))");

        Assert.Equal(2, result.Errors.Count);
        Assert.Equal(2, result.Protocols.Single().Goals.Length);
    }

    private static ReadResult Case(string name) => ModelReader.ReadFile(
        Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases", "commands", $"{name}.scm"));
}
