using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// Role predicates compare traces, so the text of a role can say more than a run of it shows. A party that checks a
/// part only later has a shorter role beside its own, for the runs in which the check would fail; and a trace with bltk
/// may not show whose it is.
/// </summary>
internal static class RoleVariants
{
    /// <summary>The roles that are not just the beginning of another.</summary>
    public static ImmutableArray<Role> Whole(ImmutableArray<Role> roles) =>
        [.. roles.Where(role => !roles.Any(whole => Begins(role, whole)))];

    /// <summary>Whether a role is just the beginning of another.</summary>
    public static bool Begins(this Role part, Role whole) =>
        part.IsDerived() ? Stages.IsStageOf(part, whole) : BeginsByHand(part, whole);

    /// <summary>The role that covers all that a party may have done by this height.</summary>
    public static Role UpTo(this Role whole, int height, ImmutableArray<Role> roles) =>
        roles.Where(role => height <= role.Length && Begins(role, whole)).MinBy(role => role.Length) ?? whole;

    /// <summary>The other party that could own a run of this height just as well, if there is one.</summary>
    public static Variable? Lookalike(this Role role, int height)
    {
        if (!role.HasSharedKeys || role.Definition.Self is not { } self || role.FirstUse(self) > height)
        {
            return null;
        }

        var strand = Instance(role, height);
        var owners = strand.AsInstanceOf(role, height).ToList().ConvertAll(reading => reading[self]);
        return role.VariablesAt(height)
            .FirstOrDefault(variable => variable != self && owners.Contains(strand.ValueOf(variable)));
    }

    /// <summary>
    /// Whether a run of another hand-written role may have the same first events as a run of this one.
    /// </summary>
    public static bool HasDouble(this Role role, int height, ImmutableArray<Role> roles) =>
        !role.Definition.NamedArgumentsOnly
        && roles.Any(other => !ReferenceEquals(other, role) && StartAlike(role, other, height)
            && other.MayStandFor(role));

    /// <summary>
    /// Whether a predicate of a hand-written role needs OwnRun to mean the role's own run with its own values. Besides
    /// another role's, a run of this one may have the same messages with two exponents swapped.
    /// </summary>
    public static bool MayBeMistaken(this Role role, int height, ImmutableArray<Role> roles) =>
        role.HasDouble(height, roles) || (!role.IsDerived() && Kinship.HidesExponents(role.Terms[..height]));

    private static bool StartAlike(Role one, Role other, int height) =>
        height <= Math.Min(one.Length, other.Length)
        && Enumerable.Range(0, height).All(i =>
            one.Events[i].Direction == other.Events[i].Direction && Unification.MayUnify(one.Terms[i], other.Terms[i]));

    private static bool BeginsByHand(Role part, Role whole) =>
        part.Length < whole.Length
        && part.Definition.Self is not null && part.HasOwnerOf(whole)
        && StartAlike(part, whole, part.Length)
        && Instance(whole, part.Length).AsInstanceOf(part, part.Length).Count > 0;

    /// <summary>The most general run of a role, up to a height.</summary>
    public static Strand Instance(Role role, int height) =>
        Preskeleton.Empty.Place(Substitution.Identity, role, height).Strands[0];
}
