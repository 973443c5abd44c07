using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A run without an adversary, in which strand 0 is the role that was asked about. It shows what the protocol is meant
/// to do: which values are the same, and which events come first. It takes no account of rules.
/// </summary>
internal sealed record HonestRun(Preskeleton Skeleton)
{
    /// <summary>
    /// For each reception that has been dealt with, its transmission. There is none for a location's first value, or
    /// where it was mended.
    /// </summary>
    public ImmutableDictionary<Node, Node?> Deliveries { get; init; } = ImmutableDictionary<Node, Node?>.Empty;

    /// <summary>Whether every reception is of a whole message that was sent.</summary>
    public bool IsFaithful { get; init; } = true;

    /// <summary>
    /// Whether some reception on the way to the subject's end has a part that nobody sent, and that only the holder of
    /// a key could make.
    /// </summary>
    public bool IsBroken { get; init; }

    /// <summary>The variables that may have the value of another name of their run.</summary>
    public ImmutableArray<(Role Role, Variable Name)> SecondNames { get; init; } = [];

    public Strand Subject => Skeleton.Strands[0];

    public Node End => new(0, Subject.Length - 1);

    public static bool AllFinish(ImmutableArray<Role> roles)
    {
        var whole = RoleVariants.Whole(roles);
        return whole.All(role => new HonestSearch(whole).Reach(role, role.Length) is not null);
    }

    /// <summary>
    /// A run in which the role finishes, and the others go as far as they can. If there is no faithful one, it is the
    /// nearest that can be pieced together. Every whole role has a strand in it, though perhaps one that talks to
    /// nobody.
    /// </summary>
    public static HonestRun Of(ImmutableArray<Role> roles, Role role)
    {
        roles = RoleVariants.Whole(roles);
        var search = new HonestSearch(roles);
        var run = search.Reach(role, role.Length) ?? search.Mend(role);
        foreach (var other in roles)
        {
            run = search.Finish(run, other) is { } finished ? finished with { IsBroken = run.IsBroken } : run;
        }

        foreach (var absent in roles.Where(other => !run.InstancesOf(other).Any()).ToList())
        {
            run = run with { Skeleton = run.Skeleton.Place(Substitution.Identity, absent, absent.Length) };
        }

        return Namesakes.Identify(run);
    }

    public IEnumerable<int> InstancesOf(Role role) =>
        Enumerable.Range(0, Skeleton.Strands.Length).Where(s => ReferenceEquals(Skeleton.Strands[s].Role, role));

    /// <summary>Whether one strand receives or loads something straight from another.</summary>
    public bool Delivers(int sender, int receiver) =>
        Deliveries.Any(delivery => delivery.Key.Strand == receiver && delivery.Value?.Strand == sender);

    /// <summary>The subject, and the strands that exchange a message with another.</summary>
    public IEnumerable<Strand> Participants => Skeleton.Strands.Where((_, s) =>
        s == 0
        || Deliveries.Any(delivery => delivery.Key.Strand == s || delivery.Value?.Strand == s)
        || Skeleton.Precedes(new Node(s, 0), End));

    /// <summary>
    /// Whether the parties are all different, and no strand picks a value that it already has or that is fresh
    /// elsewhere.
    /// </summary>
    public bool IsSensible =>
        !Skeleton.Order.HasCycle
        && Hull.FindRivals(Skeleton) is null
        && !TakesFreshForKnown
        && Array.TrueForAll(Skeleton.Strands, KeepsValuesApart);

    /// <summary>A product can be read in two ways, of which one may take a fresh exponent for a known one.</summary>
    private bool TakesFreshForKnown =>
        Array.Exists(Skeleton.Strands, strand => strand.Role.HasOtherReadings)
        && Array.Exists(Skeleton.Assumptions, known =>
            known is { Kind: AssumptionKind.LongTerm, Term.Sort.IsExponent: true }
            && HiddenAssumptions.Fails(Skeleton, known));

    private bool KeepsValuesApart(Strand strand)
    {
        var seen = new HashSet<Term>();
        var role = strand.Role;
        return role.VariablesAt(strand.Length)
            .Where(variable => variable.Sort.IsAtomic && !role.IsMadeUp(variable))
            .Where(variable => !SecondNames.Contains((role, variable)))
            .OrderBy(role.FirstUse)
            .All(variable => seen.Add(strand.Values[variable.Slot]!) || MayRepeat(variable));

        bool MayRepeat(Variable variable) => variable.Sort != Sorts.Name && !role.Picks(variable);
    }
}
