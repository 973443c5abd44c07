namespace ProtocolGoals;

/// <summary>Assumptions under which a goal is achieved, and of which none was found to be needless.</summary>
public sealed class AssumptionSet
{
    internal AssumptionSet(Goal goal, ValueCollection<string> assumptions, IReadOnlyDictionary<string, Execution> attacks)
    {
        Goal = goal;
        Assumptions = assumptions;
        Attacks = attacks;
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
    public bool IsComplete { get; internal init; }

    public override string ToString() => Assumptions.Count == 0 ? "(no assumptions)" : string.Join(" and ", Assumptions);
}
