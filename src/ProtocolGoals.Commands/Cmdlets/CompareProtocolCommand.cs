using System.Collections;
using ProtocolGoals.Design;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Compare, "Protocol")]
[OutputType(typeof(GoalDifference))]
public sealed class CompareProtocolCommand : SearchCmdlet
{
    private readonly List<Protocol> _piped = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Alias("ReferenceObject", "First", "Before")]
    public Protocol? Reference { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNull]
    [Alias("DifferenceObject", "Second", "After")]
    public Protocol? Difference { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public Protocol[] InputObject { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Name { get; set; }

    [Parameter]
    public IDictionary? RoleMap { get; set; }

    [Parameter]
    public IDictionary? NodeMap { get; set; }

    [Parameter]
    public IDictionary? ParameterMap { get; set; }

    private protected override void Process() => _piped.AddRange(InputObject ?? []);

    private protected override void End()
    {
        List<Protocol> versions = [.. new[] { Reference }.Concat(_piped).Append(Difference).OfType<Protocol>()];
        if (versions is not [var first, var second])
        {
            throw new UsageException(
                "TwoVersions",
                $"Compare-Protocol takes two versions, but got {versions.Count}. "
                    + "Give -Reference and -Difference, or pipe in those that are missing.");
        }

        var filter = new NameFilter(Name, "goal");
        var pairs = GoalPair.Of(ProtocolMap.Of(first, second, MapArguments.Read(RoleMap, NodeMap, ParameterMap)))
            .FindAll(pair => filter.Matches(pair.Name));
        Search(pairs, pair => pair.Name, (pair, options) => pair.Decide(options), WriteObject);
        base.End();
        filter.DemandAll();
    }
}
