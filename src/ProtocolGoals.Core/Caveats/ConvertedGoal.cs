using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A converted standard goal keeps its name, and speaks only of what the old protocol had. A reader takes it for the
/// new protocol's goal of that name, so that one is decided too.
/// </summary>
internal static class ConvertedGoal
{
    public const string Code = "ConvertedGoal";

    public static Doubt? Find(HeldGoal held) =>
        Counterpart(held) is { } own ? new Doubt(new Premise.GoalIsOfOldProtocol(own.Name), own) : null;

    /// <summary>The provisos of the protocol's own goal, which a reader would miss in the converted one.</summary>
    public static IEnumerable<Proviso> Inherited(HeldGoal held) =>
        (Counterpart(held) is { } own ? held.Decide(own)?.FindProvisosNow() ?? [] : [])
            .Where(proviso => !held.Goal.Accepted.Contains(proviso.Code));

    /// <summary>The roles may have other names here, so the goal is known by its kind and its roles.</summary>
    private static PosedGoal? Counterpart(HeldGoal held)
    {
        var goal = held.Goal.Definition;
        if (!goal.IsConverted || !held.IsGuarantee)
        {
            return null;
        }

        var isAboutValue = goal.Kind is GoalKind.Secrecy or GoalKind.ForwardSecrecy;
        var candidates =
            from own in held.Protocol.Standard.All
            where own.Kind == goal.Kind && Cast(own.Sentence).SequenceEqual(Cast(goal.Sentence))
            where !isAboutValue || Subject(own.Name) == Subject(goal.Name)
            select held.Protocol.Pose(own);
        return candidates.FirstOrDefault();

        // The run that it is about comes first, and then the peer's.
        IEnumerable<Role> Cast(Sentence sentence) => sentence.Atoms.OfType<RoleAtom>()
            .Where(atom => held.Protocol.Roles.Contains(atom.Role))
            .Select(atom => atom.Role.WholeIn(held.Protocol.Roles))
            .Distinct()
            .Take(2);

        static string Subject(string name) => name[(name.LastIndexOf('.') + 1)..];
    }
}
