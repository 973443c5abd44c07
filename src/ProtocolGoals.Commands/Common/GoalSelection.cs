namespace ProtocolGoals.Commands;

/// <summary>
/// Chooses the goals of protocols by -Name and -Standard, and tells the user what was left out or put in their place.
/// </summary>
internal sealed class GoalSelection(Cmdlet cmdlet, string[]? names, bool standard = false)
{
    private readonly NameFilter _filter = new(names, "goal");

    public bool Matches(Goal goal) => Matches(goal.Name);

    public bool Matches(string name) => _filter.Matches(name);

    /// <summary>The protocol's own goals, or its standard goals if those were asked for.</summary>
    public List<Goal> Of(Protocol protocol) => Select(protocol, standard);

    /// <summary>Like <see cref="Of"/>, but a protocol with no goals of its own gives its standard goals.</summary>
    public List<Goal> OrStandard(Protocol protocol)
    {
        var fallsBack = !standard && protocol.Goals.Count == 0;
        if (fallsBack)
        {
            cmdlet.WriteWarning($"{Text.Printable(protocol.Name)} has no goals, so its standard goals are used.");
        }

        return Select(protocol, standard || fallsBack);
    }

    /// <summary>Throws if a name has matched no goal of any protocol.</summary>
    public void DemandAll() =>
        _filter.DemandAll(standard ? "" : " Get-SecurityGoal -Standard gives the standard goals.");

    private List<Goal> Select(Protocol protocol, bool useStandard)
    {
        foreach (var skipped in useStandard || protocol.Definition.Standard ? protocol.StandardWarnings : [])
        {
            Action<string> write = skipped.Severity == Severity.Information ? cmdlet.WriteVerbose : cmdlet.WriteWarning;
            write(skipped.ToString());
        }

        var offered = useStandard ? StandardGoals(protocol) : protocol.Goals;
        return [.. offered.Where(Matches)];
    }

    /// <summary>The usual standard goals, and any other that is asked for by its full name.</summary>
    private IEnumerable<Goal> StandardGoals(Protocol protocol)
    {
        if (names is null)
        {
            return protocol.StandardGoals;
        }

        var usual = protocol.StandardGoals.Select(goal => goal.Name).ToHashSet();
        return protocol.AllStandardGoals.Where(goal => _filter.Names(goal.Name) || usual.Contains(goal.Name));
    }
}
