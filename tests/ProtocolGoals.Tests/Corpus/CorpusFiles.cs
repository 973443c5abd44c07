namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// The models with CPSA's answers, which lie beside the checkout. Without them their tests are skipped, except in CI.
/// </summary>
public static class CorpusFiles
{
    private const string Missing = "(no corpus)";

    private static readonly string Folder = Path.GetFullPath(Path.Combine(Checkout.Root, "..", "shared", "corpus"));

    public static TheoryData<string> In(string folders) => Directory.Exists(Folder)
        ? [.. folders.Split(' ').SelectMany(folder => Problem.FilesAt(Path.Combine(Folder, folder)))
            .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'))]
        : [Missing];

    public static TheoryData<string> All => In("basic hard random rules state diffie-hellman");

    public static string PathOf(string file)
    {
        var reason = $"There is no corpus at {Folder}.";
        Assert.False(file == Missing && !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), reason);
        Skip.If(file == Missing, reason);
        return Path.Combine(Folder, file);
    }
}
