using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Benchmarks;

/// <summary>Times the verdicts of all the goals in a file. CPSA takes the whole file in one run.</summary>
internal static class VerdictRow
{
    public static void Run(ModelFile file, Settings settings, Scoreboard scores)
    {
        var peer = settings.Cpsa is null ? null : CpsaRun.Of(file.Path, file.Problems, settings);
        var (warm, results) = Timing.Warm(
            () => Formats.ModelReader.ReadFile(file.Path).Protocols.SelectMany(definition => new Protocol(definition).Goals)
                .AsParallel().AsOrdered().WithDegreeOfParallelism(settings.Threads)
                .Select(goal => Judge.Decide(goal, settings.Options with { Threads = 1 }).WithCaveats()).ToList(),
            budget: 3);
        var answer = scores.Check(
            file.Name, [.. results.Zip(peer?.Answers ?? file.Recorded!, Agreement.OfVerdict).SelectMany(agreement => agreement.Faults)]);
        var ratio = peer?.Seconds / warm;
        Console.WriteLine(
            $"\n{file.Name}: {results.Count} verdicts in {warm:F3} s warm, {results.Sum(result => result.Analysis!.Steps)} skeletons; {answer}");
        if (peer is not null)
        {
            Console.WriteLine(
                $"CPSA: {peer.Seconds:F3} s, {peer.Answers.Sum(found => found.Skeletons)} skeletons, {Scoreboard.Megabytes(peer.PeakBytes)} MB");
        }

        scores.Target(
            $"Verdicts: {file.Name}",
            "a tenth of CPSA's time, warm",
            peer is null ? $"{warm:F3} s" : $"{ratio:F1} times as fast ({warm:F3} s against {peer.Seconds:F3} s)",
            peer is null ? null : ratio >= 10 && answer == "agrees");
    }
}
