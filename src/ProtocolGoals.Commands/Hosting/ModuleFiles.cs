namespace ProtocolGoals.Commands;

/// <summary>Where the module's own files are, in a checkout and in an installed package alike.</summary>
internal static class ModuleFiles
{
    public static readonly string Libraries = Path.GetDirectoryName(typeof(ModuleFiles).Assembly.Location)!;

    /// <summary>The path of each example, in the order of their names.</summary>
    public static string[] Examples()
    {
        var root = Libraries;
        while (root is not null && !File.Exists(Path.Combine(root, "ProtocolGoals.psd1")))
        {
            root = Path.GetDirectoryName(root);
        }

        var folder = Path.Combine(root ?? Libraries, "docs", "examples");
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.yaml") : [];
        Array.Sort(paths, (first, second) => string.CompareOrdinal(NameOf(first), NameOf(second)));
        return paths;
    }

    public static string NameOf(string example) => Path.GetFileNameWithoutExtension(example);
}
