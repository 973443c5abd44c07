using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Corpus;

/// <summary>Problems that CPSA calls dead, although the paper's definitions give them an execution.</summary>
public class ChoicesTests
{
    [SkippableTheory]
    [InlineData("incompleteness_example")]
    [InlineData("deorig_simple")]
    [InlineData("deorig_contract")]
    [InlineData("deorig_mesg")]
    public void Under_any_choices_the_first_problem_has_a_checked_execution(string name)
    {
        var problem = Problem.InFile(CorpusFiles.PathOf($"basic/{name}.scm"))[0];
        var withAnyChoices = new Protocol(problem.Protocol.Definition with { Choices = Choices.Any });
        var independent = problem.Search(SearchOptions.Default);
        var any = (problem with { Protocol = withAnyChoices }).Search(SearchOptions.Default);

        Assert.Empty(independent.Shapes);
        Assert.True(independent.IsComplete);
        Assert.True(independent.LeftOutExecutions);
        Assert.NotEmpty(any.Shapes);
        Assert.All(any.Shapes, shape => Assert.NotEmpty(Execution.Of(shape).Steps));
    }
}
