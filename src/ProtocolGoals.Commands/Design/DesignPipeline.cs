using ProtocolGoals.Prose;

namespace ProtocolGoals.Commands;

/// <summary>What the designer's cmdlets have in common at the two ends of the pipeline.</summary>
internal static class DesignPipeline
{
    /// <summary>The selected goals that an input stands for.</summary>
    public static List<Goal> GoalsOf(this GoalSelection selection, object input) => Portable.Unwrap(input) switch
    {
        Protocol protocol => selection.OrStandard(protocol),
        Goal goal => selection.Matches(goal) ? [goal] : [],
        GoalResult result => selection.GoalsOf(result.Goal),
        AssumptionSet set => selection.GoalsOf(set.Goal),
        var other => throw Portable.Unexpected(other, "a goal, result or protocol"),
    };

    /// <summary>Writes a goal, with a warning for each part that its hypothesis takes to be well formed.</summary>
    public static void WriteGoal(this Cmdlet cmdlet, Goal goal)
    {
        cmdlet.WriteObject(goal);
        foreach (var narrowing in goal.Sentence.Hypothesis.Narrowings(goal.Protocol.Definition.Roles))
        {
            cmdlet.WriteWarning(Text.Printable($"{goal.Name}: {narrowing.Message}"));
        }
    }

    public static void WriteAnswer<T>(this Cmdlet cmdlet, Answer<T> answer)
    {
        cmdlet.WriteObject(answer.Items, enumerateCollection: true);
        foreach (var note in answer.Notes)
        {
            cmdlet.WriteWarning(Text.Printable(note));
        }
    }
}
