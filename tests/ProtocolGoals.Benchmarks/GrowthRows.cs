namespace ProtocolGoals.Benchmarks;

/// <summary>
/// Measures how long searches scale with threads and with size. It takes the problems that keep our search busy for a
/// second, and ends each by a step limit, so that every run of it does the same work.
/// </summary>
internal sealed class GrowthRows(Settings settings, Scoreboard scores)
{
    private const int ManySteps = 100_000;

    public void Run(List<ModelFile> files)
    {
        if (!settings.Rows.Intersect(["threads", "scaling"]).Any())
        {
            return;
        }

        var busy = files.Select(FirstBusy).OfType<BusyProblem>().OrderByDescending(found => found.StepsInASecond).ToList();
        if (busy.Count == 0)
        {
            scores.Target("Two threads, and scaling", "", "no search of these files takes a second", null);
            return;
        }

        if (settings.Rows.Contains("threads"))
        {
            Threads([.. busy.Take(6)]);
        }

        if (settings.Rows.Contains("scaling"))
        {
            Scaling(busy);
        }
    }

    private static BusyProblem? FirstBusy(ModelFile file) => (
        from index in Enumerable.Range(0, file.Problems.Count)
        where file.Recorded?[index].Status is null or CpsaStatus.CutOff or CpsaStatus.TimedOut
        let analysis = file.Problems[index].Search(new SearchOptions { Threads = 1, TimeoutSeconds = 1, MaxSteps = int.MaxValue })
        where analysis.StopReason == StopReason.Timeout
        select new BusyProblem(file, index, analysis.Steps)).FirstOrDefault();

    private void Threads(List<BusyProblem> problems)
    {
        Console.WriteLine($"\n{"problem",-50} {"skeletons",9} {"1 thread",9} {"2 threads",9} {"speed-up",9} output");
        var speedUps = problems.ConvertAll(busy =>
        {
            // The first second included compilation, so the same steps may now take far less.
            var steps = Math.Max(busy.StepsInASecond, 1);
            while (Timing.Once(() => Search(busy, 1, steps)) is { Seconds: < 1, Result.StopReason: StopReason.MaxSteps })
            {
                steps *= 2;
            }

            var (one, two) = (Time(busy, 1, steps), Time(busy, 2, steps));
            var output = scores.Check(
                busy.Problem.Name, Output(one.Result) == Output(two.Result) ? [] : ["The output differs between one thread and two."]);
            Console.WriteLine(
                $"{busy.Problem.Name,-50} {one.Result.Steps,9} {one.Seconds,9:F2} {two.Seconds,9:F2} {one.Seconds / two.Seconds,9:F2} {output}");
            return (Ratio: one.Seconds / two.Seconds, IsSame: output == "agrees");
        });
        var mean = Timing.GeometricMean(speedUps.Select(run => run.Ratio));
        scores.Target(
            "Two threads, on searches of over a second",
            "1.6 times as fast, with identical output",
            $"{mean:F2} times over {speedUps.Count} searches; least {speedUps.Min(run => run.Ratio):F2}",
            mean >= 1.6 && speedUps.TrueForAll(run => run.IsSame));
    }

    private (double Seconds, Analysis Result) Time(BusyProblem busy, int threads, int steps) => Timing.Warm(() => Search(busy, threads, steps), budget: 0);

    private Analysis Search(BusyProblem busy, int threads, int steps) =>
        Timing.Shapes(busy.Problem, settings.Options with { Threads = threads, MaxSteps = steps });

    private static string Output(Analysis analysis) =>
        $"{analysis}\n{string.Join('\n', analysis.Shapes.Select(shape => MarkedShapes.Of(shape).Describe()))}";

    private void Scaling(List<BusyProblem> problems)
    {
        const string Work = "Ten times as many skeletons";
        const string Target = "at most 12 times the time; 100,000 in under 1 GB";
        foreach (var busy in problems.Take(3))
        {
            var large = FirstCall.Of(busy.File.Path, [busy.Index], settings with { Threads = 1, Steps = ManySteps });
            if (large.StopReason != StopReason.MaxSteps)
            {
                continue;
            }

            var (small, warm) = (Time(busy, 1, ManySteps / 10), Time(busy, 1, ManySteps));
            var smallSize = small.Result.Runs.SelectMany(run => run.Result.Nodes).Average(node => node.Skeleton.Strands.Length);
            var ratio = warm.Seconds / small.Seconds;
            scores.Target(
                $"{Work}: {busy.Problem.Name}",
                Target,
                $"{ratio:F1} times ({small.Seconds:F2} s to {warm.Seconds:F2} s, {smallSize:F1} to {large.MeanStrands:F1} strands each); "
                    + $"{Scoreboard.Megabytes(large.PeakBytes)} MB",
                ratio <= 12 && large.PeakBytes < 1L << 30);
            return;
        }

        scores.Target(Work, Target, $"no search reached {ManySteps} skeletons in {settings.TimeoutSeconds} s", null);
    }

    private sealed record BusyProblem(ModelFile File, int Index, int StepsInASecond)
    {
        public Problem Problem => File.Problems[Index];
    }
}
