using System.Globalization;

namespace ProtocolGoals.Benchmarks;

/// <summary>
/// Measures the built module in PowerShell: how soon it gives a first verdict, and whether a long session grows.
/// </summary>
internal sealed class ModuleRows(Settings settings, Scoreboard scores)
{
    private const int Starts = 7;

    /// <summary>Less than an analysis that was kept would add, and more than the noise of the collector.</summary>
    private const double BytesAnAnalysis = 100;

    private static string Manifest => Path.Combine(Checkout.Root, "ProtocolGoals.psd1");

    private static string Import =>
        $"$ErrorActionPreference = 'Stop'; Import-Module '{Manifest.Replace("'", "''", StringComparison.Ordinal)}'";

    public void Run()
    {
        if (settings.Rows.Contains("start-up"))
        {
            StartUp();
        }

        if (settings.Rows.Contains("repeats"))
        {
            Repeats();
        }
    }

    // The two alternate, so that a change in the machine's load affects both.
    private void StartUp()
    {
        var audit = $"{Import}; if (-not (Import-Protocol -Example blanchet | Test-SecurityGoal -Quiet)) {{ exit 1 }}";
        var runs = Enumerable.Range(0, Starts)
            .Select(_ => (Empty: PowerShell("exit").Seconds, Audit: PowerShell(audit).Seconds))
            .ToList();
        var empty = Timing.Median(runs.ConvertAll(run => run.Empty));
        var extra = Timing.Median(runs.ConvertAll(run => run.Audit)) - empty;
        scores.Target(
            "Import-Module, and all of Blanchet's goals",
            "at most twice an empty pwsh start, on top of it",
            $"{extra / empty:F2} times ({extra:F2} s on top of {empty:F2} s)",
            extra <= 2 * empty);
    }

    private void Repeats()
    {
        var run = PowerShell($$"""
            {{Import}}
            foreach ($count in 1000, 10000) {
                for ($i = 0; $i -lt $count; $i++) {
                    $null = (Import-Protocol -Example blanchet).Goals[0] | Test-SecurityGoal
                }
                [GC]::GetTotalMemory($true)
            }
            """);
        var sizes = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => long.Parse(line, CultureInfo.InvariantCulture))
            .ToList();
        scores.Target(
            "10,000 analyses in one PowerShell process",
            "memory does not grow",
            $"{sizes[0] / 1048576.0:F2} MB live before them, {sizes[1] / 1048576.0:F2} MB after",
            sizes[1] - sizes[0] < 10_000 * BytesAnAnalysis);
    }

    private ChildProcess PowerShell(string command)
    {
        string[] arguments = ["-NoProfile", "-NonInteractive", "-Command", command];
        var run = ChildProcess.Run(settings.Pwsh, arguments, timeoutSeconds: 900);
        return run with { Output = run.Checked() };
    }
}
