using System.Text.RegularExpressions;
using Mono.Cecil;

namespace ProtocolGoals.Tests.Architecture;

/// <summary>The folders of Core, each of which may use only those before it.</summary>
internal static partial class Layers
{
    public static readonly ImmutableArray<string> Order =
    [
        "Values", "Algebra", "Deduction", "Protocols", "Skeletons", "Logic", "Search", "Evidence", "Models",
        "Verdicts", "HonestRuns", "StandardGoals", "Caveats", "Lint", "Design", "Prose", "Api",
    ];

    public static readonly string Folder = Path.Combine(Models.Root, "src", "ProtocolGoals.Core");

    /// <summary>Public types keep their namespaces, so only their folder tells the values from the views.</summary>
    private static readonly ImmutableHashSet<string> Values =
    [
        .. from file in Files("Values")
           from declaration in Declaration().Matches(file.Text)
           select declaration.Groups["name"].Value,
    ];

    public static IEnumerable<(string Name, string Text)> Files(string layer) =>
        from path in Directory.GetFiles(Path.Combine(Folder, layer), "*.cs", SearchOption.AllDirectories)
        select (Path.GetRelativePath(Folder, path), File.ReadAllText(path));

    /// <summary>The layer of a type of Core; null for another assembly's, and for a helper of the compiler's.</summary>
    public static string Of(TypeReference type)
    {
        var outermost = type.Outermost();
        if (outermost.Scope != Compiled.Core || outermost.Namespace.Split('.') is not ["ProtocolGoals", .. var path])
        {
            return null;
        }

        return Values.Contains(outermost.Name.Split('`')[0]) ? "Values" : path.FirstOrDefault("Api");
    }

    [GeneratedRegex(@"(?m)^(public|internal) (\w+ )*?(class|record( struct)?|struct|enum) (?<name>\w+)")]
    private static partial Regex Declaration();
}
