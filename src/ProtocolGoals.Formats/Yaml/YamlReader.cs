using ProtocolGoals.Caveats;
using ProtocolGoals.Formats.Messages;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>Reads the model format: one protocol for each YAML document.</summary>
internal static class YamlReader
{
    /// <summary>The protocols of a text, or a <see cref="ModelException"/> with all of its errors.</summary>
    public static ReadResult Read(string text, string path)
    {
        var diagnostics = new Diagnostics();
        var protocols = new List<ProtocolDefinition>();
        var names = new Dictionary<string, Source?>();
        var documents = YamlTree.Documents(Snippet.Of(text, path), diagnostics);
        foreach (var document in documents.Where(document => !document.IsEmpty))
        {
            var earlier = diagnostics.Findings;
            var protocol = ProtocolReader.Read(document, diagnostics);
            var slips = diagnostics.Findings.Except(earlier).Where(finding => finding.Code == PartySlips.Code);
            protocols.Add(protocol with
            {
                ReaderFindings = [.. slips],
                PublicSigningKeys = [.. diagnostics.PublicSigningKeys.DistinctBy(key => $"{key}")],
            });
            diagnostics.PublicSigningKeys.Clear();
            diagnostics.AddRange(ExclusiveOr.In(protocol).Select(CaveatWording.Of));
            if (protocol.Name.Length > 0 && !names.TryAdd(protocol.Name, protocol.Source))
            {
                diagnostics.Warning(
                    "DuplicateName",
                    $"There is already a protocol '{protocol.Name}', on line {names[protocol.Name]?.Line}. "
                        + "Rename one, to tell their results apart.",
                    protocol.Source);
            }
        }

        if (protocols.Count == 0 && diagnostics.ErrorCount == 0)
        {
            diagnostics.Error(
                "NoProtocol",
                "There is no protocol here. Start with 'protocol: its-name', then give its 'roles' or its 'messages'.",
                new Source(path, 1, 1));
        }

        diagnostics.ThrowIfFailed();
        return new ReadResult(protocols, diagnostics.Findings);
    }
}
