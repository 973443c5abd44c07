using System.Collections;

namespace ProtocolGoals.Commands;

[Cmdlet(VerbsData.Convert, "SecurityGoal")]
[OutputType(typeof(Goal))]
public sealed class ConvertSecurityGoalCommand : ProtocolCmdlet
{
    private ProtocolMap? _map;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Goal")]
    public object[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("Protocol", "Destination", "Target")]
    public Protocol? To { get; set; }

    [Parameter]
    public IDictionary? RoleMap { get; set; }

    [Parameter]
    public IDictionary? NodeMap { get; set; }

    [Parameter]
    public IDictionary? ParameterMap { get; set; }

    private protected override void Process()
    {
        foreach (var item in InputObject)
        {
            Attempt(() => new GoalSelection(this, null).GoalsOf(item).ForEach(Carry));
        }
    }

    private void Carry(Goal goal)
    {
        if (_map?.From != goal.Protocol)
        {
            _map = ProtocolMap.Of(goal.Protocol, To!, MapArguments.Read(RoleMap, NodeMap, ParameterMap));
            foreach (var roles in _map.Roles)
            {
                WriteVerbose(Text.Printable(roles));
            }
        }

        Attempt(() =>
        {
            this.WriteGoal(_map.Carry(goal));
            foreach (var warning in _map.Warnings(goal))
            {
                WriteWarning(Text.Printable(warning));
            }
        });
    }
}
