using ProtocolGoals.Search;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Tests.Corpus;

public class AgreementTests
{
    /// <summary>No time-out, so that a slow machine gives the same answers.</summary>
    private static readonly SearchOptions Options = new() { Threads = 1, TimeoutSeconds = 3600 };

    [SkippableTheory]
    [MemberData(nameof(CorpusFiles.All), MemberType = typeof(CorpusFiles))]
    public void Every_problem_agrees_with_CPSA(string file)
    {
        var path = CorpusFiles.PathOf(file);
        var (problems, answers) = (Problem.InFile(path), CpsaAnswer.Beside(path));

        Assert.Equal(answers.Count, problems.Count);
        var faults = problems.Zip(answers, Faults).SelectMany(found => found).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static IEnumerable<string> Faults(Problem problem, CpsaAnswer answer)
    {
        // CPSA has no answer to compare with, so a short search shows enough: its shapes are real, and it owns up to
        // its limit.
        var options = answer.Status switch
        {
            CpsaStatus.TimedOut => Options with { MaxSteps = 100 },
            CpsaStatus.CutOff => Options with { MaxSteps = 2500 },
            _ => Options,
        };
        var analysis = problem.Search(options);
        if (analysis.Tree.Any(step => step.Outcome is Outcome.Unexamined or Outcome.TooLarge))
        {
            Assert.False(analysis.IsComplete);
        }

        return Agreement.Of(problem, analysis, answer, options).Faults.Select(fault => $"{problem.Name}: {fault}");
    }
}
