namespace ProtocolGoals.Kernel;

internal enum RoleKind
{
    /// <summary>Its predicates hold of every run whose events fit, as in Definition A.1.</summary>
    HandWritten,

    /// <summary>It was derived from messages, and its predicates hold only of runs of its own party.</summary>
    Derived,

    /// <summary>The paper's listener. Only its first event, the reception, counts as a step.</summary>
    Listener,

    /// <summary>A leak. It gives the adversary a value without being that value's origin.</summary>
    Revealer,
}

/// <summary>A variable of a role, and the height from which a run has a value for it.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Height">1 for a given one, and else the height of the event that first uses it.</param>
/// <param name="GivenName">
/// For one that a run has from its start, the name by which its party's other roles know it.
/// </param>
internal sealed record Parameter(Variable Variable, int Height, string? GivenName);

/// <summary>
/// What a role assumes of each run of at least this height. A value that it makes, it makes at that height.
/// </summary>
internal sealed record RoleAssumption(Assumption Assumption, int Height);

/// <summary>A parametric strand. Two roles are the same only if they are one object.</summary>
internal sealed class Role
{
    public required string Name { get; init; }

    public required RoleKind Kind { get; init; }

    public required ImmutableArray<Parameter> Parameters { get; init; }

    public required ImmutableArray<Event> Events { get; init; }

    public required ImmutableArray<RoleAssumption> Assumptions { get; init; }

    /// <summary>What it calls its owner. The branches of one party's program agree on that.</summary>
    public string? Owner { get; init; }

    /// <summary>The names of the roles that it says another party plays, whatever they call their owner.</summary>
    public ImmutableArray<string> Strangers { get; init; } = [];

    /// <summary>Runs of roles of different families never stand in for each other.</summary>
    public string? Family { get; init; }

    public bool HasOwnerOf(Role other) =>
        Owner == other.Owner && !Strangers.Contains(other.Name) && !other.Strangers.Contains(Name);

    /// <summary>Whether the events up to a height have the variable.</summary>
    public bool Shows(Variable variable, int height) =>
        Events.Take(height).SelectMany(step => step.Contents).Any(term => term.Mentions(variable));

    public override string ToString() => Name;
}
