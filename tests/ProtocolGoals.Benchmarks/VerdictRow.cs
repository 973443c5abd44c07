using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Benchmarks;

/// <summary>Times the verdicts of all the goals in a file. CPSA takes the whole file in one run.</summary>
internal static class VerdictRow
{
    public static void Run(ModelFile file, Settings settings, Scoreboard scores)
    {
        var peer = settings.Cpsa is null ? null : CpsaRun.Of(file.Path, file.Problems, settings);
        var (warm, results) = Timing.Warm(() => ReadAndDecide(file, settings), budget: 3);
        var agreements = results.Zip(peer?.Answers ?? file.Recorded!, Agreement.OfVerdict);
        var answer = scores.Check(file.Name, [.. agreements.SelectMany(agreement => agreement.Faults)]);
        var ratio = peer?.Seconds / warm;
        var steps = results.Sum(result => result.Analysis!.Steps);
        Console.WriteLine($"\n{file.Name}: {results.Count} verdicts in {warm:F3} s warm, {steps} skeletons; {answer}");
        if (peer is not null)
        {
            var skeletons = peer.Answers.Sum(found => found.Skeletons);
            var megabytes = Scoreboard.Megabytes(peer.PeakBytes);
            Console.WriteLine($"CPSA: {peer.Seconds:F3} s, {skeletons} skeletons, {megabytes} MB");
        }

        scores.Target(
            $"Verdicts: {file.Name}",
            "a tenth of CPSA's time, warm",
            peer is null ? $"{warm:F3} s" : $"{ratio:F1} times as fast ({warm:F3} s against {peer.Seconds:F3} s)",
            peer is null ? null : ratio >= 10 && answer == "agrees");
    }

    private static List<GoalResult> ReadAndDecide(ModelFile file, Settings settings)
    {
        var protocols = Formats.ModelReader.ReadFile(file.Path).Protocols;
        var goals = protocols.SelectMany(definition => new Protocol(definition).Goals);
        return goals.AsParallel().AsOrdered().WithDegreeOfParallelism(settings.Threads)
            .Select(goal => Judge.Decide(goal, settings.Options with { Threads = 1 }).WithCaveats())
            .ToList();
    }
}
