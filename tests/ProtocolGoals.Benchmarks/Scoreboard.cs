namespace ProtocolGoals.Benchmarks;

/// <summary>
/// What a benchmark run has to say at its end: each target with what was measured, and the answers that were wrong.
/// </summary>
internal sealed class Scoreboard
{
    private readonly List<string> _targets = [];
    private readonly List<string> _faults = [];

    public bool Agrees => _faults.Count == 0;

    public static string Megabytes(long bytes) => bytes == 0 ? "-" : $"{bytes >> 20}";

    /// <summary>Records a target. <paramref name="isMet"/> is null where there is nothing to pass or fail.</summary>
    public void Target(string work, string target, string measured, bool? isMet)
    {
        var outcome = isMet switch { true => "met", false => "MISSED", null => "" };
        _targets.Add($"| {work} | {target} | {measured} | {outcome} |");
    }

    /// <summary>Records the faults of one answer, and gives the word for its row.</summary>
    public string Check(string name, IReadOnlyCollection<string> faults)
    {
        _faults.AddRange(faults.Take(3).Select(fault => $"{name}: {fault}"));
        return faults.Count == 0 ? "agrees" : "DIFFERS";
    }

    public void Print()
    {
        Console.WriteLine("\n| Work | Target | Measured | |\n|---|---|---|---|");
        _targets.ForEach(Console.WriteLine);
        Console.WriteLine(
            Agrees ? "\nEvery answer that was checked agrees." : "\nThese answers are wrong or differ from CPSA's:");
        _faults.ForEach(Console.WriteLine);
    }
}
