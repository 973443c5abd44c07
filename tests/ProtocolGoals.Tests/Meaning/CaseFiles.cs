using ProtocolGoals.Formats;

namespace ProtocolGoals.Tests.Meaning;

/// <summary>The stored models that each show one kind of fault.</summary>
internal static class CaseFiles
{
    public static List<Protocol> Read(string folder, string name)
    {
        var path = Path.Combine(Models.Root, "tests", "ProtocolGoals.Tests", "Cases", folder, $"{name}.yaml");
        return [.. ModelReader.ReadFile(path).Protocols.Select(definition => new Protocol(definition))];
    }
}
