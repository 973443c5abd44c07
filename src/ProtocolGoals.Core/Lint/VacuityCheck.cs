using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Lint;

/// <summary>Finds the model's own goals that hold only because their hypothesis never happens.</summary>
internal static class VacuityCheck
{
    public static IEnumerable<Slip> Slips(StudiedProtocol protocol, SearchOptions options) =>
        from goal in protocol.OwnGoals
        where goal.Definition.Expected != Verdict.Vacuous && MayBeVacuous(goal, options)
        let decision = Decision.Of(goal, options)
        where decision.Verdict == Verdict.Vacuous
        select new Slip.VacuousGoal(decision);

    /// <summary>
    /// Looks for one execution of the hypothesis, which takes far less than deciding the goal. For secrecy, the
    /// listeners need not hear anything.
    /// </summary>
    private static bool MayBeVacuous(PosedGoal goal, SearchOptions options)
    {
        var start = goal.Start();
        if (goal.Sentence.Conclusion.IsFalse && start.Exists)
        {
            start = StartingPoint.Of(start.Model, WithoutListeners(goal.Sentence.Hypothesis), goal.Definition);
        }

        return Survey.Run(start, options, Conclusion.False).IsComplete;
    }

    private static Claim WithoutListeners(Claim claim)
    {
        var listeners = claim.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsListener);
        var nodes = listeners.SelectMany(atom => atom.Node.Variables()).ToList();
        return new Claim([.. claim.Atoms.Where(atom => !atom.Variables.Any(nodes.Contains))]);
    }
}
