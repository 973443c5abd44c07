namespace ProtocolGoals.Search;

/// <summary>
/// The ways in which a search saves work. None may change a verdict, though without some a search may not end, so tests
/// turn each off and compare.
/// </summary>
[Flags]
internal enum Prunings
{
    None = 0,

    /// <summary>Drop a run that only repeats what an earlier one did: see <see cref="Search.Twins"/>.</summary>
    Twins = 1,

    /// <summary>Drop a listener for a key that a short search proves secret: see <see cref="Secrecy"/>.</summary>
    Lemmas = 2,

    /// <summary>Stop at a skeleton that already satisfies the goal.</summary>
    Settled = 4,

    /// <summary>Stop at a skeleton that contains a known shape.</summary>
    Covered = 8,

    /// <summary>Drop a member of a cohort that another maps into.</summary>
    SpecialMembers = 16,

    /// <summary>Drop a skeleton that is isomorphic to an earlier one.</summary>
    Seen = 32,

    /// <summary>Do not build a member that would give a fresh value two origins.</summary>
    SecondOrigins = 64,

    /// <summary>Solve the test with the smallest cohort, and not the first.</summary>
    CheapestTest = 128,

    All = 255,
}

/// <summary>
/// The sizes at which a search changes its ways. Tests lower them, so that small models reach those ways.
/// </summary>
internal sealed record Thresholds
{
    public static readonly Thresholds Default = new();

    /// <summary>Threads and lemmas cost more than they save in a search of fewer steps than this.</summary>
    public int ShortSearch { get; init; } = 32;

    /// <summary>
    /// After so many skeletons a search keeps only their parameters, and works messages out on demand.
    /// </summary>
    public int NodesBetweenReleases { get; init; } = 8192;

    /// <summary>How many shapes are compared with everything: see <see cref="ShapeSet"/>.</summary>
    public int ComparedShapes { get; init; } = 256;
}
