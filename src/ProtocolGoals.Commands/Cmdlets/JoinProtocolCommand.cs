namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Join, "Protocol")]
[OutputType(typeof(Protocol))]
public sealed class JoinProtocolCommand : ProtocolCmdlet
{
    private readonly List<Protocol> _piped = [];
    private InputGaps? _gaps;

    [Parameter(Position = 0, ValueFromRemainingArguments = true)]
    [ValidateNotNullOrEmpty]
    public Protocol[] Protocol { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public Protocol[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    protected override void BeginProcessing() => _gaps = new InputGaps();

    private protected override void Process() => _piped.AddRange(InputObject ?? []);

    private protected override void End()
    {
        // Goals would pass in a join that lacks the very protocol that breaks them.
        if (_gaps!.Errors.Count > 0 || _piped.Count + Protocol.Length == 0)
        {
            throw new UsageException(
                "MissingProtocol",
                _gaps.Errors.Count > 0
                    ? "Nothing was joined, because a model could not be read. Mend it first."
                    : "There is nothing to join. Name protocols, or pipe them in.");
        }

        this.WriteAnswer(Designer.Join([.. _piped, .. Protocol], Name));
    }

    private protected override void Finish() => _gaps?.Dispose();
}
