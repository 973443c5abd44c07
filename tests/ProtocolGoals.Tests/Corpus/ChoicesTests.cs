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
        var files = CorpusFiles.In("basic").Cast<string>().ToList();
        var problem = Problem.InFile(CorpusFiles.PathOf(files.Find(file => Path.GetFileNameWithoutExtension(file) == name) ?? files[0]))[0];
        var independent = problem.Search(SearchOptions.Default);
        var any = (problem with { Protocol = new Protocol(problem.Protocol.Definition with { Choices = Choices.Any }) }).Search(SearchOptions.Default);

        Assert.Equal((0, true, true), (independent.Shapes.Count, independent.IsComplete, independent.LeftOutExecutions));
        Assert.NotEmpty(any.Shapes);
        Assert.All(any.Shapes, shape => Assert.NotEmpty(Execution.Of(shape).Steps));
    }
}
