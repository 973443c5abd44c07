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
            $"\n{"file",-50} {"CPSA",-9} {"CPSA s",8} {"skeletons",9} {"MB",5} | "
                + $"{"warm s",8} {"first s",8} {"skeletons",9} {"MB",5} | {"ratio",7} answer");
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
        answer is null || (settings.Rows.Contains(RowOf(answer.Status)) && !IsTooSlow(answer));

    private bool IsTooSlow(CpsaAnswer answer) => settings.Quick && answer.Status == CpsaStatus.TimedOut;

    private void Measure(ModelFile file)
    {
        var wanted =
            from index in Enumerable.Range(0, file.Problems.Count)
            where IsWanted(file.Recorded?[index])
            let peer = settings.Cpsa is null ? null : CpsaRun.Of(file.Problems[index], settings)
            select new Case(index, peer?.Answers[0] ?? file.Recorded?[index], peer);
        var cases = wanted.ToLookup(found => RowOf(found.Answer?.Status));
        foreach (var group in cases.Where(group => group.Key != "timed-out" && settings.Rows.Contains(group.Key)))
        {
            Measure(file, group.Key, [.. group]);
        }

        foreach (var found in settings.Rows.Contains("timed-out") ? cases["timed-out"] : [])
        {
            var name = $"{file.Folder}/{file.Problems[found.Index].Name}";
            var run = FirstCall.Of(file.Path, [found.Index], settings with { Steps = settings.Steps ?? EndlessSteps });
            _timedOut.Add((name, run));
            var answer = $"{scores.Check(name, run.Faults)}; {run.Shapes} shapes, {run.StopReason}";
            Print(name, "timed-out", [found], null, run, answer);
        }
    }

    private void Measure(ModelFile file, string kind, List<Case> cases)
    {
        var peerIsSlow = cases.Sum(found => found.Peer?.Seconds ?? found.Answer?.RecordedSeconds) > 0.5;
        var (warm, runs) = Timing.Warm(() => ReadAndSearch(file, cases), budget: peerIsSlow ? 2 : 0.1);
        var first = FirstCall.Of(file.Path, cases.Select(found => found.Index), settings);

        var differences =
            from run in runs
            where run.Answer is not null
            from fault in Agreement.OfShapes(run.Problem, run.Analysis, run.Answer!).Faults
            select fault;
        var answer = scores.Check(file.Name, [.. first.Faults, .. differences]);
        var status = kind == "files" ? "finished" : kind;
        Print(file.Name, status, cases, warm, first, cases[0].Answer is null ? "not compared" : answer);

        var peerSeconds = cases.Sum(found => found.Peer?.Seconds ?? 0);
        _rows.Add(new Row(file.Folder, file.Name, kind, peerSeconds, warm, answer == "agrees"));
    }

    private List<Searched> ReadAndSearch(ModelFile file, List<Case> cases)
    {
        var problems = Problem.InFile(file.Path);
        return cases.ConvertAll(found =>
        {
            var problem = problems[found.Index];
            return new Searched(problem, Timing.Shapes(problem, settings.AsCpsa(problem)), found.Answer);
        });
    }

    private static void Print(
        string name,
        string status,
        List<Case> cases,
        double? warm,
        FirstCall first,
        string answer)
    {
        var seconds = cases[0].Peer is null ? null : cases.Sum(found => found.Peer?.Seconds);
        var skeletons = cases.Sum(found => found.Answer?.Skeletons);
        var megabytes = Scoreboard.Megabytes(cases.Max(found => found.Peer?.PeakBytes ?? 0));
        var theirs = $"{(cases[0].Answer is null ? "" : status),-9} {seconds,8:F3} {skeletons,9} {megabytes,5}";
        var ours = $"{warm,8:F4} {first.Seconds,8:F3} {first.Steps,9} {Scoreboard.Megabytes(first.PeakBytes),5}";
        Console.WriteLine($"{name,-50} {theirs} | {ours} | {seconds / warm,7:F1} {answer}");
    }

    /// <summary>The folders that share a target.</summary>
    private static string GroupOf(Row row) => row.Folder switch
    {
        "basic" or "hard" => "basic and hard",
        "rules" or "state" => "rules and state",
        var other => other,
    };

    private void Summarize()
    {
        foreach (var group in _rows.Where(row => row is { Kind: "files", PeerSeconds: > 1 }).GroupBy(GroupOf))
        {
            var (mean, least) = group.Key is "rules and state" or "diffie-hellman" ? (10, 10) : (20, 5);
            Ratios($"All shapes: {group.Key}, where CPSA takes over a second", [.. group], mean, least);
        }

        var cutOff = _rows.FindAll(row => row is { Kind: "cut-off", PeerSeconds: > 0, Folder: not "diffie-hellman" });
        if (cutOff.Count > 0)
        {
            Ratios("Problems that CPSA cuts off, with every shape that it found", cutOff, 20, 20);
        }

        if (_timedOut.Count > 0)
        {
            var finished = _timedOut.FindAll(problem => problem.Run.StopReason <= StopReason.Found);
            var times = finished.Select(problem => $"; {problem.Name} in {problem.Run.Seconds:F1} s");
            scores.Target(
                "Problems on which CPSA times out",
                $"finish within {settings.TimeoutSeconds} s",
                $"{finished.Count} of {_timedOut.Count}{string.Concat(times)}",
                null);
        }
    }

    private void Ratios(string work, List<Row> rows, int mean, int least)
    {
        var (measured, worst) = (Timing.GeometricMean(rows.Select(row => row.Ratio)), rows.MinBy(row => row.Ratio)!);
        scores.Target(
            work,
            mean == least
                ? $"{least} times as fast on each file"
                : $"{mean} times as fast in the geometric mean, no file under {least}",
            $"{measured:F1} times over {rows.Count} files; least {worst.Ratio:F1} ({worst.Name})",
            measured >= mean && worst.Ratio >= least && rows.TrueForAll(row => row.Agrees));
    }

    /// <summary>One problem of a file, with CPSA's answer if there is one, and its run if that was made now.</summary>
    private sealed record Case(int Index, CpsaAnswer? Answer, CpsaRun? Peer);

    private sealed record Searched(Problem Problem, Analysis Analysis, CpsaAnswer? Answer);

    private sealed record Row(
        string Folder,
        string Name,
        string Kind,
        double PeerSeconds,
        double WarmSeconds,
        bool Agrees)
    {
        public double Ratio => PeerSeconds / WarmSeconds;
    }
}
