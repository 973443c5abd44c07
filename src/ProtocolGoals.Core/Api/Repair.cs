using ProtocolGoals.Design;
using ProtocolGoals.Prose;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>One event of a role, before and after a repair.</summary>
public sealed record MessageChange(string Role, int Height, Direction Direction, string Before, string After)
{
    public override string ToString() => $"{Role} {Height} {Words.Of(Direction)}: {Before} becomes {After}";
}

/// <summary>A protocol that achieves goals that its original failed, and keeps those that held.</summary>
public sealed class Repair
{
    private readonly RepairedModel _repaired;

    internal Repair(Protocol original, RepairedModel repaired)
    {
        _repaired = repaired;
        Edits = [.. repaired.Edits.Select(DesignWording.Of)];
        var description = DesignWording.OfRepair(original.Name, Edits);
        Protocol = new Protocol(repaired.Definition with { Description = description });
        Changes = [.. original.Roles.Zip(Protocol.Roles, ChangesIn).SelectMany(changes => changes)];
    }

    /// <summary>The repaired protocol. Its goals expect the verdicts that they now have.</summary>
    public Protocol Protocol { get; }

    public ValueCollection<string> Edits { get; }

    public ValueCollection<MessageChange> Changes { get; }

    /// <summary>The goals that were violated and are now achieved.</summary>
    public ValueCollection<string> Mended => _repaired.Mended;

    /// <summary>The violated goals that it was asked to mend and does not. Only a partial repair has any.</summary>
    public ValueCollection<string> Unmended => _repaired.Unmended;

    /// <summary>The goals, standard ones included, that held before and were shown to hold still.</summary>
    public ValueCollection<string> Kept => _repaired.Kept;

    /// <summary>
    /// The goals of which it is not known whether they held before, because their search was cut off.
    /// </summary>
    public ValueCollection<string> Undecided => _repaired.Undecided;

    /// <summary>Whether every candidate with fewer edits was decided.</summary>
    public bool IsSmallest => _repaired.IsSmallest;

    public override string ToString() => string.Join("; ", Edits);

    private static IEnumerable<MessageChange> ChangesIn(Role original, Role repaired) =>
        from index in Enumerable.Range(0, original.Length)
        let step = original.Events[index]
        let before = step.Message.ToString()
        let after = repaired.Events[index].Message.ToString()
        where before != after
        select new MessageChange(original.Name, index + 1, step.Direction, before, after);
}
