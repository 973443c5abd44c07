namespace ProtocolGoals.Tests.Corpus;

/// <summary>
/// Tells a corpus that is absent from one that is damaged. Tests find their cases by listing its folders, so without
/// this check a lost file would only make them fewer.
/// </summary>
internal static class CorpusCheck
{
    /// <summary>Each folder, with the fewest models that it holds and whether an answer lies beside each.</summary>
    public static readonly (string Name, int Models, bool HasAnswers)[] Folders =
    [
        ("basic", 79, true),
        ("hard", 23, true),
        ("random", 1, true),
        ("rules", 23, true),
        ("state", 16, true),
        ("diffie-hellman", 11, true),
        ("noise", 14, false),
        ("scyther/iso-9798", 29, true),
        ("scyther/spore", 38, true),
    ];

    /// <summary>Whether there is surely nothing at a path. A dangling link on the way to it leaves doubt.</summary>
    public static bool IsAbsent(string corpus)
    {
        var parent = new DirectoryInfo(Path.GetDirectoryName(corpus)!);
        if (!parent.Exists)
        {
            return parent.LinkTarget is null;
        }

        try
        {
            return parent.GetFileSystemInfos(Path.GetFileName(corpus)).Length == 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>All that keeps the corpus at a path from being read in full.</summary>
    public static List<string> Faults(string corpus)
    {
        if (!Directory.Exists(corpus))
        {
            return [$"{corpus} is not a folder that can be opened."];
        }

        var faults = new List<string>();
        foreach (var (name, models, hasAnswers) in Folders)
        {
            var folder = Path.GetFullPath(name, corpus);
            try
            {
                faults.AddRange(FaultsOfFolder(folder, models, hasAnswers));
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                faults.Add($"{folder} cannot be read. {failure.Message}");
            }
        }

        return faults;
    }

    private static IEnumerable<string> FaultsOfFolder(string folder, int fewestModels, bool hasAnswers)
    {
        var files = Directory.GetFiles(folder);
        foreach (var file in files.Where(IsBlank))
        {
            yield return $"{file} is empty.";
        }

        var models = files.Where(file => Path.GetExtension(file) != ".json").ToList();
        if (models.Count < fewestModels)
        {
            yield return $"{folder} has {models.Count} of its {fewestModels} models.";
        }

        foreach (var model in models.Where(model => hasAnswers && !HasAnswer(model)))
        {
            yield return $"{model} has no answer beside it.";
        }
    }

    // Only reading a file shows that it can be read: its permissions do not bind every user.
    private static bool IsBlank(string file) => string.IsNullOrWhiteSpace(File.ReadAllText(file));

    private static bool HasAnswer(string model) =>
        File.Exists(model + ".json") || File.Exists(Path.ChangeExtension(model, "json"));
}
