using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Skeleton")]
[OutputType(typeof(bool), typeof(PSObject))]
public sealed class TestSkeletonCommand : ProtocolCmdlet
{
    private static readonly string[] ReservedNames = ["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public Skeleton? Skeleton { get; set; }

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(PredicateCompleter))]
    public string Formula { get; set; } = "";

    [Parameter]
    public SwitchParameter Assignment { get; set; }

    private protected override void Process()
    {
        var evaluation = new Evaluation(Skeleton!.Existing(), Skeleton.Claim, Cancellation);
        var query = FormulaParser.ParseQuery(Skeleton.Protocol.Definition, Formula, evaluation.Known);

        // Read again with just the names that it leaves free, so that a quantified variable is not renamed for a clash
        // with another.
        var free = query.Hypothesis is null ? query.Free : [];
        var named = evaluation.Known.Where(known => free.Any(variable => variable.Name == known.Name));
        query = FormulaParser.ParseQuery(Skeleton.Protocol.Definition, Formula, named);
        var found = query.Hypothesis is null
            ? evaluation.Assignments(query.Free, query.Conclusion)
            : evaluation.Assignments(new(query.Hypothesis, query.Conclusion));
        if (Assignment)
        {
            WriteAll((found ?? []).Select(ToObject));
        }
        else
        {
            WriteObject(query.Hypothesis is null ? found!.Any() : found is not null);
        }
    }

    private static PSObject ToObject(List<(string Name, string Value)> assignment)
    {
        // Property names ignore case, and a few are PowerShell's own.
        var taken = new HashSet<string>(ReservedNames, StringComparer.OrdinalIgnoreCase);
        var row = new PSObject();
        foreach (var (name, value) in assignment)
        {
            row.Properties.Add(new PSNoteProperty(Skeletons.Naming.Fresh(name, taken), value));
        }

        return row;
    }
}
