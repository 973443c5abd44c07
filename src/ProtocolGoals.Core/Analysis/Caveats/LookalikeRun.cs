using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// In hand-written roles a predicate holds of any run whose messages fit, though another party plays it. The goal is
/// tried again with only the role's own runs counting in its conclusion.
/// </summary>
internal static class LookalikeRun
{
    public const string Code = "LookalikeRun";

    private const string Advice = "Add OwnRun to the conclusion, and tell the messages apart with a tag or a name.";

    public static Caveat? Find(HeldGoal held)
    {
        var conclusion = held.Goal.Sentence.Conclusion;
        var roles = held.Protocol.Definition.Roles;
        var doubtful = conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms).OfType<RoleAtom>()
            .Where(atom => held.IsGuarantee && HasLookalike(atom, roles))
            .ToList();
        if (doubtful.Count == 0)
        {
            return null;
        }

        var own = held.Goal.Sentence.Map(atom =>
            atom is RoleAtom run && doubtful.Contains(run) ? run with { IsOwn = true } : atom);
        var wider = WiderReading.Alone(held.Goal).WithSentence(held.Goal.Sentence with { Conclusion = own.Conclusion });
        var names = Cast.List(doubtful.Select(atom => Cast.NameOf(atom.Role)).Distinct(), "or");
        var premise = $"A run with another owner counts as a run of {names} if its messages look the same.";
        return held.Doubt(Code, premise, Advice, wider.OnlyGoal());
    }

    private static bool HasLookalike(RoleAtom atom, ImmutableArray<Role> roles)
    {
        var role = atom.Role;
        if (atom.NeedsOwnRun || role.Definition.Self is null)
        {
            return false;
        }

        // With bltk, the role's own run by the other party may have the same messages.
        var mayBeMirrored = role.HasSharedKeys && !role.Definition.NamedArgumentsOnly;
        return mayBeMirrored || role.HasDouble(atom.Height, [.. roles.Where(other => !other.HasOwnerOf(role))]);
    }
}
