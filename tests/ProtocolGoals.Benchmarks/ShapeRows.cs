using ProtocolGoals.Design;

namespace ProtocolGoals.Benchmarks;

/// <summary>
/// Times the search for all shapes. A file has one row for the problems that CPSA finishes and one for those that it
/// cuts off; a problem on which it times out has a row of its own.
/// </summary>
internal sealed class ShapeRows(Settings settings, Scoreboard scores)
{
    /// <summary>So high that only the time-out ends a search.</summary>
    private const int EndlessSteps = 100_000_000;

    private readonly List<Row> _rows = [];
    private readonly List<(string Name, FirstCall Run)> _timedOut = [];

    public void Run(List<ModelFile> files)
    {
        if (files.Count == 0 || !settings.Rows.Intersect(["files", "cut-off", "timed-out"]).Any())
        {
            return;
        }

        Console.WriteLine(
            $"\n{"file",-50} {"CPSA",-9} {"CPSA s",8} {"skeletons",9} {"MB",5} | {"warm s",8} {"first s",8} {"skeletons",9} {"MB",5} | {"ratio",7} answer");
        foreach (var file in files)
        {
            try
            {
                Measure(file);
            }
            catch (InvalidOperationException failure)
            {
                Console.WriteLine($"{file.Name,-50} {scores.Check(file.Name, [failure.Message])}");
            }
        }

        Summarize();
    }

    private static string RowOf(CpsaStatus? status) => status switch
    {
        CpsaStatus.CutOff => "cut-off",
        CpsaStatus.TimedOut => "timed-out",
        _ => "files",
    };

    private bool IsWanted(CpsaAnswer? answer) =>
        answer is null || (settings.Rows.Contains(RowOf(answer.Status)) && !(settings.Quick && answer.Status == CpsaStatus.TimedOut));

    private void Measure(ModelFile file)
    {
        var cases = (
            from index in Enumerable.Range(0, file.Problems.Count)
            where IsWanted(file.Recorded?[index])
            let peer = settings.Cpsa is null ? null : CpsaRun.Of(file.Problems[index], settings)
            select new Case(index, peer?.Answers[0] ?? file.Recorded?[index], peer)).ToLookup(found => RowOf(found.Answer?.Status));
        foreach (var group in cases.Where(group => group.Key != "timed-out" && settings.Rows.Contains(group.Key)))
        {
            Measure(file, group.Key, [.. group]);
        }

        foreach (var found in settings.Rows.Contains("timed-out") ? cases["timed-out"] : [])
        {
            var name = $"{file.Folder}/{file.Problems[found.Index].Name}";
            var run = FirstCall.Of(file.Path, [found.Index], settings with { Steps = settings.Steps ?? EndlessSteps });
            _timedOut.Add((name, run));
            Print(name, "timed-out", [found], null, run, $"{scores.Check(name, run.Faults)}; {run.Shapes} shapes, {run.StopReason}");
        }
    }

    private void Measure(ModelFile file, string kind, List<Case> cases)
    {
        var (warm, runs) = Timing.Warm(
            () => Problem.InFile(file.Path) is var problems
                ? cases.ConvertAll(found =>
                    (found.Answer, Problem: problems[found.Index], Analysis: Timing.Shapes(problems[found.Index], settings.AsCpsa(problems[found.Index]))))
                : [],
            cases.Sum(found => found.Peer?.Seconds ?? found.Answer?.RecordedSeconds) > 0.5 ? 2 : 0.1);
        var first = FirstCall.Of(file.Path, cases.Select(found => found.Index), settings);
        var answer = scores.Check(
            file.Name,
            [.. first.Faults, .. runs.Where(run => run.Answer is not null).SelectMany(run => Agreement.OfShapes(run.Problem, run.Analysis, run.Answer!).Faults)]);
        Print(file.Name, kind == "files" ? "finished" : kind, cases, warm, first, cases[0].Answer is null ? "not compared" : answer);
        _rows.Add(new Row(file.Folder, file.Name, kind, cases.Sum(found => found.Peer?.Seconds ?? 0), warm, answer == "agrees"));
    }

    private static void Print(string name, string status, List<Case> cases, double? warm, FirstCall first, string answer)
    {
        var seconds = cases[0].Peer is null ? null : cases.Sum(found => found.Peer?.Seconds);
        Console.WriteLine(
            $"{name,-50} {(cases[0].Answer is null ? "" : status),-9} {seconds,8:F3} {cases.Sum(found => found.Answer?.Skeletons),9} "
            + $"{Scoreboard.Megabytes(cases.Max(found => found.Peer?.PeakBytes ?? 0)),5} | {warm,8:F4} {first.Seconds,8:F3} {first.Steps,9} "
            + $"{Scoreboard.Megabytes(first.PeakBytes),5} | {seconds / warm,7:F1} {answer}");
    }

    private void Summarize()
    {
        foreach (var group in _rows.Where(row => row is { Kind: "files", PeerSeconds: > 1 }).GroupBy(row => row.Folder switch
        {
            "basic" or "hard" => "basic and hard",
            "rules" or "state" => "rules and state",
            var other => other,
        }))
        {
            var (mean, least) = group.Key is "rules and state" or "diffie-hellman" ? (10, 10) : (20, 5);
            Ratios($"All shapes: {group.Key}, where CPSA takes over a second", [.. group], mean, least);
        }

        if (_rows.FindAll(row => row is { Kind: "cut-off", PeerSeconds: > 0, Folder: not "diffie-hellman" }) is [_, ..] cutOff)
        {
            Ratios("Problems that CPSA cuts off, with every shape that it found", cutOff, 20, 20);
        }

        if (_timedOut.Count > 0)
        {
            var finished = _timedOut.FindAll(problem => problem.Run.StopReason <= StopReason.Found);
            scores.Target(
                "Problems on which CPSA times out",
                $"finish within {settings.TimeoutSeconds} s",
                $"{finished.Count} of {_timedOut.Count}{string.Concat(finished.Select(problem => $"; {problem.Name} in {problem.Run.Seconds:F1} s"))}",
                null);
        }
    }

    private void Ratios(string work, List<Row> rows, int mean, int least)
    {
        var (measured, worst) = (Timing.GeometricMean(rows.Select(row => row.Ratio)), rows.MinBy(row => row.Ratio)!);
        scores.Target(
            work,
            mean == least ? $"{least} times as fast on each file" : $"{mean} times as fast in the geometric mean, no file under {least}",
            $"{measured:F1} times over {rows.Count} files; least {worst.Ratio:F1} ({worst.Name})",
            measured >= mean && worst.Ratio >= least && rows.TrueForAll(row => row.Agrees));
    }

    /// <summary>One problem of a file, with CPSA's answer if there is one, and its run if that was made now.</summary>
    private sealed record Case(int Index, CpsaAnswer? Answer, CpsaRun? Peer);

    private sealed record Row(string Folder, string Name, string Kind, double PeerSeconds, double WarmSeconds, bool Agrees)
    {
        public double Ratio => PeerSeconds / WarmSeconds;
    }
}
