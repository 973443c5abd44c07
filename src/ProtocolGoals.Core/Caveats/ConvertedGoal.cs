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

    /// <summary>Things may have other names here, so the goal is known by its kind, roles and secret.</summary>
    private static PosedGoal? Counterpart(HeldGoal held)
    {
        var goal = held.Goal.Definition;
        if (!goal.IsConverted || !held.IsGuarantee)
        {
            return null;
        }

        var candidates =
            from own in held.Protocol.Standard.All
            where own.Kind == goal.Kind && Cast(own.Sentence).SequenceEqual(Cast(goal.Sentence))
            where Secret(own.Sentence) == Secret(goal.Sentence)
            select held.Protocol.Pose(own);
        return candidates.FirstOrDefault();

        // The run that it is about comes first, and then the peer's.
        IEnumerable<Role> Cast(Sentence sentence) => sentence.Atoms.OfType<RoleAtom>()
            .Where(atom => held.Protocol.Roles.Contains(atom.Role))
            .Select(atom => atom.Role.WholeIn(held.Protocol.Roles))
            .Distinct()
            .Take(2);
    }

    /// <summary>The name of the parameter that a goal listens for; null if it has no listener.</summary>
    private static string? Secret(Sentence goal)
    {
        var runs = goal.Hypothesis.Atoms.OfType<RoleAtom>().ToList();
        var heard = runs.Where(run => run.Role.IsListener).SelectMany(run => run.Arguments).FirstOrDefault()?.Value;
        return runs[0].Arguments.FirstOrDefault(argument => argument.Value == heard)?.Parameter.Name;
    }
}
