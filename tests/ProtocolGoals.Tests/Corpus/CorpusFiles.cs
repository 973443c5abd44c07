namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// The one way to the models with answers from outside, which lie beside the checkout. A test that asks for one is
/// skipped if there is no corpus, and fails if any part of the corpus is damaged.
/// </summary>
public static class CorpusFiles
{
    /// <summary>The one case that a theory gets when there are no files to list, so that it can say why.</summary>
    private const string NoFile = "(no corpus)";

    private static readonly string Folder = Path.GetFullPath(Path.Combine(Checkout.Root, "..", "shared", "corpus"));
    private static readonly bool IsAbsent = CorpusCheck.IsAbsent(Folder);
    private static readonly List<string> Faults = CorpusCheck.Faults(Folder);

    /// <summary>The models in CPSA's syntax.</summary>
    public static TheoryData<string> All => [.. In("basic", "hard", "random", "rules", "state", "diffie-hellman")];

    /// <summary>The models in some folders, each by the name that <see cref="PathOf"/> takes.</summary>
    public static IEnumerable<string> In(params string[] folders)
    {
        if (Faults.Count > 0)
        {
            return [NoFile];
        }

        var files = folders.SelectMany(folder => Problem.FilesAt(Path.Combine(Folder, folder)));
        return files.Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'));
    }

    public static string PathOf(string fileOrFolder)
    {
        Skip.If(IsAbsent, "There is no corpus at ../shared/corpus.");
        Assert.True(Faults.Count == 0, $"Restore or remove the damaged corpus.\n{string.Join('\n', Faults)}");
        return Path.Combine(Folder, fileOrFolder);
    }
}
