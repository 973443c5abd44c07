using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A standard goal takes a value that no message carries for a shared secret, though it may be a version or the time
/// of day. Where neither its sort nor the model says that it is one, the goal is tried again with the value known.
/// </summary>
internal static class UnlistedSecret
{
    public const string Code = "UnlistedSecret";

    public static Doubt? Find(HeldGoal held)
    {
        var goal = held.Goal.Sentence;
        var guesses = (
            from run in held.IsGuarantee && held.Goal.Definition.IsStandard ? held.Runs : []
            from safe in goal.Hypothesis.Atoms.OfType<AssumptionAtom>()
            let value = safe.Kind.IsSafety() ? run.InRole(safe.Term) as Variable : null
            where value is { Sort.Kind: SortKind.Atom } && !Readings.IsKey(value.Sort)
            where !IsCalledSecret(value, run.Role, held.Protocol)
            select (Atom: safe, Value: value)).ToList();
        if (guesses.Count == 0)
        {
            return null;
        }

        var hypothesis = new Claim([.. goal.Hypothesis.Atoms.Except(guesses.Select(guess => guess.Atom))]);
        var wider = WiderReading.Alone(held.Goal).WithSentence(goal with { Hypothesis = hypothesis });
        return new Doubt(new Premise.UnsentIsSecret([.. guesses.Select(guess => guess.Value)]), wider.OnlyGoal());
    }

    /// <summary>Whether some role of the honest run lists the value, or a role or a goal assumes it safe.</summary>
    private static bool IsCalledSecret(Variable variable, Role role, StudiedProtocol protocol)
    {
        var view = protocol.ViewUpTo(role);
        var value = view.ValueOf(variable);
        var listed = view.Run.Skeleton.Strands.SelectMany(strand => strand.Role.HeldValues().Select(strand.ValueOf));
        return role.IsTold(variable)
            || listed.Contains(value)
            || view.Exposure.Assumes(AssumptionKind.Non, value)
            || view.Exposure.Assumes(AssumptionKind.Pnon, value);
    }
}
