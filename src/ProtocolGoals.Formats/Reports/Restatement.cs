using ProtocolGoals.Formats.Notation;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// Puts a result of release 0.1 into today's words, so that a comparison shows what its author changed, and not how
/// formulas are now printed or how the standard goals are now stated.
/// </summary>
internal static class Restatement
{
    /// <summary>The older result with the newer one's formula, if both state the same goal; else as it is.</summary>
    public static GoalResult Of(GoalResult older, GoalResult newer)
    {
        var isAcrossReleases = FirstRelease.Decided(older) && !FirstRelease.Decided(newer);
        if (!isAcrossReleases || !(IsSameStandardGoal(older.Goal, newer.Goal) || ReadsAlike(older.Goal, newer.Goal)))
        {
            return older;
        }

        var restated = new Goal(older.Protocol, older.Goal.Definition with { Sentence = newer.Goal.Sentence });
        return new GoalResult(restated, older.Grounds);
    }

    private static bool IsSameStandardGoal(Goal older, Goal newer)
    {
        var isWritten = older.Protocol.Definition.Goals.Any(own => own.Name == older.Name);
        var changed =
            from was in older.Protocol.Roles
            join now in newer.Protocol.Roles on was.Name equals now.Name
            where !was.Trace.SequenceEqual(now.Trace)
            select now;
        return !isWritten && !changed.Any() && IsStandard(newer);
    }

    private static bool IsStandard(Goal goal) =>
        !goal.Protocol.Definition.Goals.Any(own => own.Name == goal.Name)
        && goal.Protocol.AllStandardGoals.Any(standard => standard.Name == goal.Name && $"{standard}" == $"{goal}");

    private static bool ReadsAlike(Goal older, Goal newer)
    {
        try
        {
            return $"{FormulaParser.ParseGoal(newer.Protocol.Definition, older.If, older.Then)}" == $"{newer}";
        }
        catch (ModelException)
        {
            return false;
        }
    }
}
