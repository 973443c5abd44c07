using System.Collections;
using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.Find, "Unifier")]
[OutputType(typeof(Unifier))]
public sealed class FindUnifierCommand : ProtocolCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Left { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string Right { get; set; } = "";

    [Parameter]
    [Alias("Vars")]
    [ValidateNotNull]
    public IDictionary? Sorts { get; set; }

    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNull]
    public Protocol? Protocol { get; set; }

    private protected override void Process()
    {
        var sorts = Protocol is null ? [] : Unifier.SortsOf(Protocol);
        foreach (var name in Sorts?.Keys ?? Array.Empty<object>())
        {
            sorts[$"{name}"] = $"{Sorts![name]}";
        }

        var terms = FormulaParser.ParseTerms([Left, Right], sorts, Protocol?.Definition.Signature);
        var unifiers = Unifier.Of(terms[0], terms[1]).ToList();
        WriteAll(unifiers);
        if (unifiers.Count == 0)
        {
            WriteVerbose($"No substitution makes {terms[0]} and {terms[1]} the same.");
        }
    }
}
