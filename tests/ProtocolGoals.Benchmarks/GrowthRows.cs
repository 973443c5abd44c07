using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Benchmarks;

/// <summary>
/// Measures how long searches scale with threads and with size. It takes the problems that keep our search busy for a
/// second, with a wide one of its own, and ends each by a step limit, so that every run does the same work.
/// </summary>
internal sealed class GrowthRows(Settings settings, Scoreboard scores)
{
    private const int ManySteps = 100_000;

    private static readonly SearchOptions OneSecond = new()
    {
        Threads = 1,
        TimeoutSeconds = 1,
        MaxSteps = int.MaxValue,
    };

    public void Run(List<ModelFile> files)
    {
        if (!settings.Rows.Intersect(["threads", "scaling"]).Any())
        {
            return;
        }

        var wide = ModelFile.Read(Path.Combine(Checkout.Root, "tests", "ProtocolGoals.Benchmarks", "ballot.scm"));
        var others = files.Select(FirstBusy).OfType<BusyProblem>().OrderByDescending(found => found.StepsInASecond);
        List<BusyProblem> busy = [new(wide, 0, ManySteps / 10), .. others];
        if (settings.Rows.Contains("threads"))
        {
            Threads([.. busy.Take(6)]);
        }

        if (settings.Rows.Contains("scaling"))
        {
            busy.Take(2).ToList().ForEach(Scaling);
        }
    }

    private static BusyProblem? FirstBusy(ModelFile file) => (
        from index in Enumerable.Range(0, file.Problems.Count)
        where file.Recorded?[index].Status is null or CpsaStatus.CutOff or CpsaStatus.TimedOut
        let analysis = file.Problems[index].Search(OneSecond)
        where analysis.StopReason == StopReason.Timeout
        select new BusyProblem(file, index, analysis.Steps)).FirstOrDefault();

    private void Threads(List<BusyProblem> problems)
    {
        Console.WriteLine($"\n{"problem",-50} {"skeletons",9} {"1 thread",9} {"2 threads",9} {"speed-up",9} output");
        var speedUps = problems.ConvertAll(SpeedUp);
        var mean = Timing.GeometricMean(speedUps.Select(run => run.Ratio));
        scores.Target(
            "Two threads, on searches of over a second",
            "1.6 times as fast, with identical output",
            $"{mean:F2} times over {speedUps.Count} searches; least {speedUps.Min(run => run.Ratio):F2}",
            mean >= 1.6 && speedUps.TrueForAll(run => run.IsSame));
    }

    private (double Ratio, bool IsSame) SpeedUp(BusyProblem busy)
    {
        // The first second included compilation, so the same steps may now take far less.
        var steps = Math.Max(busy.StepsInASecond, 1);
        while (Timing.Once(() => Search(busy, 1, steps)) is { Seconds: < 1, Result.StopReason: StopReason.MaxSteps })
        {
            steps *= 2;
        }

        var (one, two) = (Time(busy, 1, steps), Time(busy, 2, steps));
        var ratio = one.Seconds / two.Seconds;
        var isSame = Output(one.Result) == Output(two.Result);
        var name = busy.Problem.Name;
        var output = scores.Check(name, isSame ? [] : ["The output differs between one thread and two."]);
        Console.WriteLine(
            $"{name,-50} {one.Result.Steps,9} {one.Seconds,9:F2} {two.Seconds,9:F2} {ratio,9:F2} {output}");
        return (ratio, isSame);
    }

    private (double Seconds, Analysis Result) Time(BusyProblem busy, int threads, int steps) =>
        Timing.Warm(() => Search(busy, threads, steps), budget: 0);

    private Analysis Search(BusyProblem busy, int threads, int steps) =>
        Timing.Shapes(busy.Problem, settings.Options with { Threads = threads, MaxSteps = steps });

    private static string Output(Analysis analysis) =>
        $"{analysis}\n{string.Join('\n', analysis.Shapes.Select(shape => MarkedShapes.Of(shape).Describe()))}";

    private void Scaling(BusyProblem busy)
    {
        const string Target = "at most 12 times the time; 100,000 in under 1 GB";
        var work = $"Ten times as many skeletons: {busy.Problem.Name}";
        var first = FirstCall.Of(busy.File.Path, [busy.Index], settings with { Threads = 1, Steps = ManySteps });
        if (first.StopReason != StopReason.MaxSteps)
        {
            scores.Target(work, Target, $"it ended after {first.Steps} skeletons: {first.StopReason}", null);
            return;
        }

        var (small, large) = (Time(busy, 1, ManySteps / 10), Time(busy, 1, ManySteps));
        var nodes = small.Result.Survey.Nodes;
        var smallSize = nodes.Average(node => node.Skeleton.Strands.Length);
        var ratio = large.Seconds / small.Seconds;
        scores.Target(
            work,
            Target,
            $"{ratio:F1} times ({small.Seconds:F2} s to {large.Seconds:F2} s, "
                + $"{smallSize:F1} to {first.MeanStrands:F1} strands each); "
                + $"{Scoreboard.Megabytes(first.PeakBytes)} MB",
            ratio <= 12 && first.PeakBytes < 1L << 30);
    }

    private sealed record BusyProblem(ModelFile File, int Index, int StepsInASecond)
    {
        public Problem Problem => File.Problems[Index];
    }
}
