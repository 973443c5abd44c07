using System.Runtime.InteropServices;

namespace ProtocolGoals.Benchmarks;

/// <summary>Runs the rows that were asked for, and then sets each result beside its target.</summary>
internal static class BenchmarkCommand
{
    /// <summary>Whether every answer agrees. A missed target is reported, and is no failure.</summary>
    public static bool Run(Settings settings)
    {
        var peer = settings.Cpsa is null ? "no CPSA (give --cpsa for ratios)" : Version(settings.Cpsa);
        var platform = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
        Console.WriteLine($"{platform}, {Environment.ProcessorCount} cores; {peer}");
        Console.WriteLine(
            $"{settings.Threads} thread(s) and {settings.TimeoutSeconds} s a problem for each tool. "
                + "Times are wall-clock, and include reading the file.");
        var scores = new Scoreboard();
        var files = new List<ModelFile>();
        foreach (var path in settings.Files)
        {
            try
            {
                files.Add(ModelFile.Read(path));
            }
            catch (ModelException unreadable)
            {
                scores.Check(path, [unreadable.Message]);
            }
        }

        new ShapeRows(settings, scores).Run(files.FindAll(file => !file.IsForVerdicts));
        if (settings.Rows.Contains("verdicts"))
        {
            files.FindAll(file => file.IsForVerdicts).ForEach(file => VerdictRow.Run(file, settings, scores));
        }

        new GrowthRows(settings, scores).Run(files);
        new ModuleRows(settings, scores).Run();
        scores.Print();
        return scores.Agrees;
    }

    private static string Version(string cpsa)
    {
        var run = ChildProcess.Run(cpsa, ["--version"], 10);
        return (run.Output + run.Errors).Trim();
    }
}
