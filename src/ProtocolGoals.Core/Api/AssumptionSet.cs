using Newtonsoft.Json;
using ProtocolGoals.Design;

namespace ProtocolGoals;

/// <summary>Assumptions under which a goal is achieved, and of which none was found to be needless.</summary>
public sealed class AssumptionSet
{
    internal AssumptionSet(Protocol protocol, MinimalSet set)
    {
        var attacks = new Dictionary<string, Execution>();
        foreach (var (assumption, without) in set.Assumptions.Where(needed => needed.Without is not null))
        {
            attacks[$"{assumption}"] = GoalResult.Of(protocol, without!).Attack!;
        }

        Goal = new Goal(protocol, set.Goal);
        Assumptions = [.. set.Assumptions.Select(needed => $"{needed.Assumption}")];
        Attacks = attacks.AsReadOnly();
        IsComplete = set.IsComplete;
    }

    public string Name => Goal.Name;

    [JsonIgnore]
    public Protocol Protocol => Goal.Protocol;

    /// <summary>The goal with exactly these assumptions.</summary>
    public Goal Goal { get; }

    public ValueCollection<string> Assumptions { get; }

    /// <summary>
    /// For each assumption, the attack that appears without it. One is missing only where a search was cut off.
    /// </summary>
    public IReadOnlyDictionary<string, Execution> Attacks { get; }

    /// <summary>Whether every assumption was shown to be needed.</summary>
    public bool IsMinimal => Attacks.Count == Assumptions.Count;

    /// <summary>Whether the goal was shown to have no minimal sets but those that came with this one.</summary>
    public bool IsComplete { get; }

    public override string ToString() =>
        Assumptions.Count == 0 ? "(no assumptions)" : string.Join(" and ", Assumptions);
}
