namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Import, "ProtocolReport", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(GoalResult))]
public sealed class ImportProtocolReportCommand : ProtocolCmdlet
{
    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    private protected override void Process()
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var pattern in isLiteral ? LiteralPath : Path)
        {
            Attempt(() => Array.ForEach(this.ExistingPaths(pattern, isLiteral), path => Attempt(() => Import(path))));
        }
    }

    private void Import(string path)
    {
        var (results, errors) = ReportInput.Read(path, Cancellation);
        WriteAll(results);

        // The audit had these gaps when it ran, and must not lose them by being saved.
        if (errors.Count > 0)
        {
            throw new ModelException(errors);
        }
    }
}
