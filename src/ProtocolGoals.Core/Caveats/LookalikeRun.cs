using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// In hand-written roles a predicate holds of any run whose messages fit, though another party plays it. The goal is
/// tried again with only the role's own runs counting in its conclusion, and in the conditions of the rules.
/// </summary>
internal static class LookalikeRun
{
    public const string Code = "LookalikeRun";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held) =>
        held.IsGuarantee ? [OfOtherOwners(held), OfOwnerless(held)] : [];

    private static Doubt? OfOtherOwners(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var concluded = held.Goal.Sentence.Conclusion.Atoms;
        var conditions = model.Rules.SelectMany(rule => rule.Sentence.Hypothesis.Atoms);
        var doubtful = concluded.Concat(conditions).OfType<RoleAtom>()
            .Where(atom => HasLookalike(atom, model.Roles))
            .ToList();
        if (doubtful.Count == 0)
        {
            return null;
        }

        var roles = doubtful.ConvertAll(atom => atom.Role);
        var premise = new Premise.LookalikesCount(roles, IsInConclusion: doubtful.Exists(concluded.Contains));
        return new Doubt(premise, model.MapAtoms(OwnIfDoubtful).OnlyGoal());

        Atom OwnIfDoubtful(Atom atom) =>
            doubtful.Find(run => ReferenceEquals(run, atom)) is { } run ? run with { IsOwn = true } : atom;
    }

    /// <summary>
    /// A run whose owner or given values a hypothesis names never goes on as a role that has no owner.
    /// </summary>
    private static Doubt? OfOwnerless(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var found =
            from run in held.Runs
            where run is { NeedsOwnRun: true, Role.Definition.Self: not null }
            from other in model.Roles
            where other.Definition.Self is null && run.Role.HasDouble(run.Height, [other])
            select (Named: run.Role, Other: other);
        if (found.FirstOrDefault() is not ({ Definition.Self: { } self } named, { } ownerless))
        {
            return null;
        }

        var definition = ownerless.Definition;
        var owner = ownerless.Named(self.Name) ?? self.WithId(~definition.Variables.Length);
        var owned = new Role(definition with { Variables = [.. definition.Variables.Union([owner])], Self = owner });
        var roles = Branches.ShareGiven(model.Roles.Replace(ownerless, owned));
        return new Doubt(new Premise.OwnerlessIsNoBranch(ownerless, named), model.WithRoles(roles).OnlyGoal());
    }

    private static bool HasLookalike(RoleAtom atom, ImmutableArray<Role> roles)
    {
        var role = atom.Role;
        if (atom.NeedsOwnRun || role.IsDerived())
        {
            return false;
        }

        // With bltk or g^(x*y), the role's own run by the other party may have the same messages.
        return role.HasOtherReadings
            || (role.Definition.Self is { } self && roles.Any(other => MayHaveOtherOwner(other, self)));

        bool MayHaveOtherOwner(Role other, Variable self) =>
            role.HasDouble(atom.Height, [other])
            && (!other.HasOwnerOf(role) || ShowsOwnerElsewhere(other, role, self, atom.Height));
    }

    /// <summary>Whether a branch may have another name than its owner's in the place of a role's owner.</summary>
    private static bool ShowsOwnerElsewhere(Role branch, Role role, Variable self, int height)
    {
        var run = RoleVariants.Instance(role, height);
        return run.Overlay(branch, height, Substitution.Identity).ToList()
            .Exists(unifier => unifier.Apply(branch.Definition.Self!) != unifier.Apply(run.ValueOf(self)));
    }
}
