using System.Diagnostics;

namespace ProtocolGoals.Benchmarks;

/// <summary>
/// One run of another program: what it wrote, its wall-clock time, and its peak resident memory as last sampled.
/// </summary>
internal sealed record ChildProcess(string Output, string Errors, int? ExitCode, double Seconds, long PeakBytes)
{
    public bool TimedOut => ExitCode is null;

    public static ChildProcess Run(string program, IEnumerable<string> arguments, double timeoutSeconds)
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        for (var wait = 2; !process.WaitForExit(wait); wait = Math.Min(wait * 2, 50))
        {
            peak = Math.Max(peak, PeakOf(process));
            if (clock.Elapsed.TotalSeconds > timeoutSeconds)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit();
                return new(output.Result, errors.Result, null, timeoutSeconds, peak);
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return new(output.Result, errors.Result, process.ExitCode, seconds, peak);
    }

    /// <summary>What it wrote, if it succeeded.</summary>
    public string Checked() => ExitCode switch
    {
        0 => Output,
        null => throw new InvalidOperationException("A child process timed out."),
        _ => throw new InvalidOperationException($"A child process failed: {Errors}{Output}"),
    };

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the sample.
            return 0;
        }
    }
}
