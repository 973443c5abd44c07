using ProtocolGoals.Design;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>One event of a role, before and after a repair.</summary>
public sealed record MessageChange(string Role, int Height, Direction Direction, string Before, string After)
{
    public override string ToString() => $"{Role} {Height} {Direction.ToString().ToLowerInvariant()}: {Before} becomes {After}";
}

/// <summary>A protocol that achieves goals that its original failed, and keeps those that held.</summary>
public sealed class Repair
{
    internal Repair(Protocol original, Protocol repaired)
    {
        Protocol = repaired;
        Changes =
        [
            .. from pair in original.Roles.Zip(repaired.Roles)
               from index in Enumerable.Range(0, pair.First.Length)
               let before = pair.First.Events[index]
               let after = pair.Second.Events[index].Message.ToString()
               where before.Message.ToString() != after
               select new MessageChange(pair.First.Name, index + 1, before.Direction, before.Message.ToString(), after),
        ];
    }

    /// <summary>The repaired protocol. Its goals expect the verdicts that they now have.</summary>
    public Protocol Protocol { get; }

    public ValueCollection<string> Edits { get; internal init; } = [];

    public ValueCollection<MessageChange> Changes { get; }

    /// <summary>The goals that were violated and are now achieved.</summary>
    public ValueCollection<string> Mended { get; internal init; } = [];

    /// <summary>The violated goals that it was asked to mend and does not. Only a partial repair has any.</summary>
    public ValueCollection<string> Unmended { get; internal init; } = [];

    /// <summary>The goals, standard ones included, that held before and were shown to hold still.</summary>
    public ValueCollection<string> Kept { get; internal init; } = [];

    /// <summary>
    /// The goals of which it is not known whether they held before, because their search was cut off.
    /// </summary>
    public ValueCollection<string> Undecided { get; internal init; } = [];

    /// <summary>Whether every candidate with fewer edits was decided.</summary>
    public bool IsSmallest { get; internal init; }

    public override string ToString() => string.Join("; ", Edits);
}
