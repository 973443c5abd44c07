namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Import, "Protocol", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Protocol))]
public sealed class ImportProtocolCommand : ProtocolCmdlet
{
    private NameFilter? _names;

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ParameterSetName = nameof(Text), Mandatory = true)]
    [AllowEmptyString]
    public string[]? Text { get; set; }

    [Parameter(ParameterSetName = nameof(Example), Mandatory = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ExampleCompleter))]
    public string[]? Example { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    [Parameter]
    [ValidateSet("Yaml", "Cpsa")]
    public string? Format { get; set; }

    [Parameter]
    public Choices Choices { get; set; }

    private protected override void Process()
    {
        _names ??= new(Name, "protocol");
        Choices? choices = MyInvocation.BoundParameters.ContainsKey(nameof(Choices)) ? Choices : null;
        var models = new ModelFiles(this, Write, Format, choices);
        models.Read(Path, isLiteral: false);
        models.Read(LiteralPath, isLiteral: true);
        if (Text is not null)
        {
            models.ReadText(string.Join('\n', Text));
        }

        foreach (var pattern in Example ?? [])
        {
            Attempt(() => models.Read(Examples(pattern), isLiteral: true));
        }
    }

    private protected override void End() => _names?.DemandAll();

    private static string[] Examples(string pattern)
    {
        var filter = new NameFilter([pattern], "example");
        var paths = Array.FindAll(ModuleFiles.Examples(), path => filter.Matches(ModuleFiles.NameOf(path)));
        filter.DemandAll(" Import-Protocol -Example * lists them all.");
        return paths;
    }

    private void Write(Protocol protocol)
    {
        if (_names!.Matches(protocol.Name))
        {
            WriteObject(protocol);
        }
    }
}
