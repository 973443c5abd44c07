using System.Diagnostics;

namespace ProtocolGoals.Benchmarks;

/// <summary>Prints, for each problem, whether we agree with CPSA and how large the two searches are.</summary>
internal static class CompareCommand
{
    /// <summary>Whether everything agrees.</summary>
    public static bool Run(Settings settings)
    {
        Console.WriteLine(
            $"{"problem",-44} {"answer",-9} {"CPSA",-10} {"ours",-15} {"steps",13} {"shapes",9} {"ms",9}");
        var outcomes = settings.Files.SelectMany(file => Compare(file, settings)).ToList();
        var agreeing = outcomes.Count(outcome => outcome.Agrees);
        var oneForOne = outcomes.Count(outcome => outcome.OneForOne);
        Console.WriteLine(
            $"{agreeing} of {outcomes.Count} agree, {oneForOne} of them one for one. "
            + "Steps and shapes are ours/CPSA's.");
        return outcomes.TrueForAll(outcome => outcome.Agrees);
    }

    private static List<Agreement> Compare(string file, Settings settings)
    {
        try
        {
            var recorded = CpsaAnswer.Beside(file);
            return [.. Problem.InFile(file).Index()
                .Where(problem => !settings.Quick || recorded?[problem.Index].Status != CpsaStatus.TimedOut)
                .Select(problem => Compare(problem.Item, recorded?[problem.Index], settings))];
        }
        catch (ModelException unreadable)
        {
            var faults = unreadable.Findings.Select(finding => $"{finding}");
            return [Report($"{Path.GetFileName(file),-44} UNREAD", new([.. faults], false), settings)];
        }
    }

    private static Agreement Compare(Problem problem, CpsaAnswer? recorded, Settings settings)
    {
        try
        {
            var answer = settings.Cpsa is null ? recorded : CpsaRun.Of(problem, settings).Answers[0];
            if (answer is null)
            {
                throw new InvalidOperationException("No answer is recorded beside the file. Give --cpsa.");
            }

            var clock = Stopwatch.StartNew();
            var analysis = problem.Search(settings.Options);
            var elapsed = clock.Elapsed.TotalMilliseconds;
            var agreement = Agreement.Of(problem, analysis, answer, settings.Options);
            var word = !agreement.Agrees ? "DIFFERS" : agreement.OneForOne ? "same" : "agrees";
            var steps = $"{analysis.Steps}/{answer.Skeletons}";
            var shapes = $"{analysis.Shapes.Count}/{answer.Shapes?.Count}";
            var line = $"{problem.Name,-44} {word,-9} {answer.Status,-10} {analysis.StopReason,-15} "
                + $"{steps,13} {shapes,9} {elapsed,9:F1}";
            return Report(line, agreement, settings);
        }
        catch (Exception failure) when (failure is not System.ComponentModel.Win32Exception)
        {
            var fault = settings.Verbose ? $"{failure}" : failure.Message;
            return Report($"{problem.Name,-44} FAILED", new([fault], false), settings);
        }
    }

    private static Agreement Report(string line, Agreement agreement, Settings settings)
    {
        Console.WriteLine(line);
        foreach (var fault in settings.Verbose ? agreement.Faults : agreement.Faults.Take(2).Select(Shorten))
        {
            Console.WriteLine($"    {fault}");
        }

        return agreement;
    }

    private static string Shorten(string fault) => fault.Length > 150 ? fault[..150] + "…" : fault;
}
