using ProtocolGoals.Formats;
using ProtocolGoals.Models;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Export, "Protocol", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ExportProtocolCommand : WriterCmdlet
{
    private readonly List<ProtocolDefinition> _protocols = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Protocol[] Protocol { get; set; } = [];

    [Parameter]
    [ValidateSet("Yaml", "Cpsa")]
    public string? Format { get; set; }

    private protected override void Process() => _protocols.AddRange(Protocol.Select(protocol => protocol.Definition));

    private protected override void End()
    {
        if (_protocols.Count == 0)
        {
            throw new UsageException(
                "NoProtocol",
                "No protocol came in, so nothing was written. Check that the model was read.",
                ErrorCategory.ObjectNotFound,
                Path);
        }

        var format = ChooseFormat(Format, FileFormats.ModelWriters);
        Warn(
            from protocol in _protocols
            from finding in protocol.ReaderFindings
            where finding.Severity == Severity.Error
            select finding with { Message = $"The export lacks what could not be read here. {finding.Message}" });
        Warn(
            from protocol in _protocols
            from key in protocol.PublicSigningKeys.Take(1)
            select new Finding(
                Severity.Warning,
                "SignsWithPublicKey",
                $"{protocol.Name} signs with {key}, which is the public half of its pair. The export has that as an "
                    + "encryption, so its proofs lack the caveat PublicKeyAssumedSecret. Sign with the private half.",
                protocol.Source));
        WriteText(format.WriteModels!(_protocols, Warn));
    }
}
