namespace ProtocolGoals.Benchmarks;

/// <summary>A file to time, with what is known of CPSA's answers before the run.</summary>
internal sealed record ModelFile(string Path, List<Problem> Problems, List<CpsaAnswer>? Recorded)
{
    public string Folder => new FileInfo(Path).Directory!.Name;

    public string Name => $"{Folder}/{System.IO.Path.GetFileName(Path)}";

    /// <summary>Whether only verdicts are recorded for it, so that it measures verdicts and not shapes.</summary>
    public bool IsForVerdicts => Recorded is [{ Shapes: null }, ..];

    public static ModelFile Read(string path) => new(path, Problem.InFile(path), CpsaAnswer.Beside(path));
}
