using System.Diagnostics;
using System.Text.Json;

namespace ProtocolGoals.Benchmarks;

/// <summary>
/// Our search in a process of its own, which shows the time with compilation and the peak memory. The time runs from
/// reading the file to the last shape.
/// </summary>
internal sealed record FirstCall(
    double Seconds,
    long PeakBytes,
    int Steps,
    double MeanStrands,
    int Shapes,
    StopReason StopReason,
    string[] Faults)
{
    public static FirstCall Of(string file, IEnumerable<int> problems, Settings settings)
    {
        var only = problems.ToList();
        string[] steps = settings.Steps is null ? [] : ["--steps", $"{settings.Steps}"];
        string[] arguments =
        [
            typeof(FirstCall).Assembly.Location, "once", file,
            "--only", string.Join(',', only),
            "--threads", $"{settings.Threads}",
            "--timeout", $"{settings.TimeoutSeconds}",
            .. steps,
        ];
        var run = ChildProcess.Run("dotnet", arguments, (2 * settings.TimeoutSeconds * only.Count) + 60);
        return JsonSerializer.Deserialize<FirstCall>(run.Checked())!;
    }

    /// <summary>The other side of <see cref="Of"/>.</summary>
    public static bool Serve(Settings settings)
    {
        var file = settings.Paths.Single();
        var clock = Stopwatch.StartNew();
        var problems = Problem.InFile(file);
        var analyses = settings.Only
            .Select(index => problems[index])
            .Select(problem => (Problem: problem, Analysis: Timing.Shapes(problem, settings.AsCpsa(problem))))
            .ToList();
        var seconds = clock.Elapsed.TotalSeconds;
        using var process = Process.GetCurrentProcess();
        var peakBytes = process.PeakWorkingSet64;

        var nodes = analyses.SelectMany(run => run.Analysis.Survey.Nodes);
        var noAnswer = new CpsaAnswer(CpsaStatus.TimedOut, 0, []);
        Console.WriteLine(JsonSerializer.Serialize(new FirstCall(
            seconds,
            peakBytes,
            analyses.Sum(run => run.Analysis.Steps),
            nodes.Select(node => node.Skeleton.Strands.Length).DefaultIfEmpty().Average(),
            analyses.Sum(run => run.Analysis.Shapes.Count),
            analyses.Max(run => run.Analysis.StopReason),
            [.. analyses.SelectMany(run => Agreement.OfShapes(run.Problem, run.Analysis, noAnswer).Faults)])));
        return true;
    }
}
