using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Notation;

/// <summary>The parser goes by the table of operators, so a new row is held to these too.</summary>
public class OperatorNotationTests
{
    public static TheoryData<string> Names => [.. Operators.All.Select(row => row.Name).OfType<string>()];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_operator_is_read_with_the_sorts_of_its_row_and_printed_as_it_was_written(string name)
    {
        var row = Operators.All.Single(row => row.Name == name);
        var text = $"{name}({string.Join(", ", row.Arguments.Select((_, i) => $"v{i}"))})";

        var term = FormulaParser.ParseTerms([text])[0];

        Assert.Same(row, term.Operator);
        Assert.Equal(row.Arguments.AsEnumerable(), row.WrittenArguments(term).Select(argument => argument.Sort));
        Assert.Equal(text, term.ToString());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_operator_with_no_arguments_is_told_what_it_takes(string name)
    {
        var error = Assert.Throws<ModelException>(() => FormulaParser.ParseTerms([$"{name}()"])).Findings.Single();

        Assert.Equal("Arity", error.Code);
        Assert.StartsWith($"{name} takes ", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("PK")]
    [InlineData("Sk")]
    [InlineData("LTK")]
    [InlineData("Inv")]
    [InlineData("MsgAt")]
    [InlineData("`*`")]
    public void A_declared_operator_does_not_narrow_a_goal_as_the_built_in_one_of_its_spelling_would(string name)
    {
        var protocol = Models.Yaml($$"""
            protocol: p
            operators: { '{{name}}': hash }
            roles:
              R:
                vars: { n: nonce, t: mesg }
                trace: [recv: t, send: n]
            """);

        var goal = protocol.Goal($"R2(m, t = {name}(x)) and Lsn(l, x)", "false");

        Assert.Equal(Sorts.Message, goal.Sentence.Hypothesis.Variables.Single(x => x.Name == "x").Sort);
        Assert.Equal(Verdict.Violated, Judge.Decide(goal, SearchOptions.Default).Verdict);
    }
}
