using ProtocolGoals.Formats;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Export, "Skeleton", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ExportSkeletonCommand : WriterCmdlet
{
    private readonly List<(Skeleton Skeleton, Execution? Execution)> _subjects = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Skeleton", "Execution")]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateSet("Svg", "Dot", "Mermaid", "Json", "Cpsa")]
    public string? Format { get; set; }

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => Add(Portable.Unwrap(item)));
        }
    }

    private protected override void End()
    {
        if (_subjects.Count == 0)
        {
            throw new UsageException(
                "NothingToDraw",
                "There is no skeleton or execution, so nothing was written. "
                    + "Pipe the output of Find-Shape or Get-Execution.");
        }

        var format = ChooseFormat(Format, FileFormats.SkeletonWriters);
        var exhibits = _subjects.ConvertAll(subject => new Exhibit(subject.Skeleton, subject.Execution));
        WriteText(format.WriteSkeletons!(exhibits, Warn));
    }

    private void Add(object item)
    {
        switch (item)
        {
            case Skeleton skeleton:
                _subjects.Add((skeleton, null));
                break;
            case Execution execution:
                _subjects.Add((execution.Skeleton, execution));
                break;
            case GoalResult { Attack: { } attack }:
                Add(attack);
                break;
            case GoalResult result:
                WriteWarning($"'{Text.Printable(result.Name)}' is {result.Verdict}, so it has no attack to draw.");
                break;
            default:
                throw Portable.Unexpected(
                    item, "a skeleton from Find-Shape or New-CharacteristicSkeleton, an execution, or a result");
        }
    }
}
