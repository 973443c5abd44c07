using ProtocolGoals.Lint;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Protocol")]
[OutputType(typeof(Finding))]
public sealed class TestProtocolCommand : SearchCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Protocol[] Protocol { get; set; } = [];

    private protected override void Process() =>
        Search(Protocol, protocol => protocol.Name, ProtocolCheck.Run, WriteAll);
}
