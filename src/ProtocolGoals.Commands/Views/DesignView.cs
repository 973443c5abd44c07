namespace ProtocolGoals.Commands;

/// <summary>The lines that show a set of assumptions or a repair.</summary>
internal static class DesignView
{
    public static IEnumerable<string> Of(AssumptionSet set)
    {
        var condition = set.Assumptions.Count == 0 ? "with no assumptions" : "under";
        yield return Text.Hang("", $"{set.Name} ({set.Protocol}) holds {condition}");
        foreach (var assumption in set.Assumptions)
        {
            yield return Text.Hang("  ", assumption);
            var reason = set.Attacks.GetValueOrDefault(assumption)?.Reason;
            yield return Text.Hang("    without it: ", reason ?? "not known, since the search was cut off.");
        }

        if (set.Protocol.Roles.Any(role => !role.Definition.Assumptions.IsEmpty))
        {
            yield return "  What the roles themselves assume is taken to hold.";
        }

        if (!set.IsComplete)
        {
            yield return "  A search was cut off, so there may be other sets.";
        }
    }

    public static IEnumerable<string> Of(Repair repair)
    {
        yield return Text.Hang("", repair.Protocol.Name);
        foreach (var edit in repair.Edits)
        {
            yield return Text.Hang("  edit:  ", edit);
        }

        foreach (var change in repair.Changes)
        {
            var direction = change.Direction.ToString().ToLowerInvariant();
            yield return Text.Hang("  ", $"{change.Role}, node {change.Height} ({direction})");
            yield return Text.Hang("    - ", change.Before);
            yield return Text.Hang("    + ", change.After);
        }

        yield return Text.Hang("  mends: ", repair.Mended);
        if (repair.Unmended.Count > 0)
        {
            yield return Text.Hang("  does not mend: ", repair.Unmended);
        }

        yield return $"  keeps: {repair.Kept.Count} {(repair.Kept.Count == 1 ? "goal" : "goals")} that held";
        if (repair.Undecided.Count > 0)
        {
            yield return Text.Hang("  not decided: ", repair.Undecided);
        }

        if (!repair.IsSmallest)
        {
            yield return "  A search was cut off, so there may be a repair with fewer edits.";
        }
    }
}
