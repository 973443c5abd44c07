namespace ProtocolGoals.Design;

/// <summary>Passes on the caveats of a verdict that a design tool rests its answer on, and does not show.</summary>
internal static class CaveatNotes
{
    /// <summary>One sentence that names the caveats of a result; none if it has none.</summary>
    public static IEnumerable<string> Of(GoalResult result, string subject)
    {
        var codes = result.Caveats.Select(caveat => caveat.Code).ToList();
        return codes.Count == 0
            ? []
            : [$"{subject} holds only with a caveat ({string.Join(", ", codes)}). Test-SecurityGoal explains it."];
    }
}
