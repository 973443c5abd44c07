using System.Security.Cryptography;
using System.Text;
using ProtocolGoals.Formats.Yaml;

namespace ProtocolGoals.Formats.Reports;

/// <summary>A protocol with its goals, as the YAML that reads back as it.</summary>
/// <param name="Hash">
/// The SHA-256 of <paramref name="Text"/>, which comments and layout of the original file do not affect.
/// </param>
/// <param name="Version">The version of the module that decided its goals.</param>
internal sealed record ModelData(
    string Protocol,
    Source? Source,
    string Hash,
    Choices Choices,
    string Version,
    string Text)
{
    internal string ChoicesName => Choices.ToString().ToLowerInvariant();

    public static ModelData Of(Protocol protocol)
    {
        var text = YamlWriter.Write([protocol.Definition]).ReplaceLineEndings("\n");
        return new(protocol.Name, protocol.Source, HashOf(text), protocol.Choices, Report.ModuleVersion, text);
    }

    public static string HashOf(string text)
    {
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return "sha256:" + Convert.ToHexString(digest).ToLowerInvariant();
    }
}
