using ProtocolGoals.Formats.Notation;
using ProtocolGoals.Models;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsCommon.New, "CharacteristicSkeleton", DefaultParameterSetName = nameof(Goal))]
[OutputType(typeof(Skeleton))]
public sealed class NewCharacteristicSkeletonCommand : ProtocolCmdlet
{
    private GoalSelection? _selection;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Protocol")]
    public object[] InputObject { get; set; } = [];

    [Parameter(ParameterSetName = nameof(Goal), Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Goal { get; set; }

    [Parameter(ParameterSetName = nameof(Claim), Mandatory = true)]
    [ArgumentCompleter(typeof(PredicateCompleter))]
    public string? Claim { get; set; }

    [Parameter]
    public SwitchParameter NoHull { get; set; }

    private GoalSelection Selection => _selection ??= new(this, Goal);

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => WriteAll(Build(Portable.Unwrap(item))));
        }
    }

    private protected override void End() => _selection?.DemandAll();

    private IEnumerable<Skeleton> Build(object item) => (item, Claim) switch
    {
        (Protocol protocol, { } text) => [OfClaim(protocol, text)],
        (Protocol protocol, null) => Selection.OrStandard(protocol).Select(goal => Skeleton.Of(goal, !NoHull)),
        (Goal goal, null) => Selection.Matches(goal) ? [Skeleton.Of(goal, !NoHull)] : [],
        _ => throw Portable.Unexpected(item, Claim is null ? "a goal or protocol" : "a protocol for -Claim"),
    };

    private Skeleton OfClaim(Protocol protocol, string text)
    {
        var claim = FormulaParser.ParseClaim(protocol.Definition, text);
        return Skeleton.Of(protocol, new PointOfView("claim", claim), !NoHull);
    }
}
