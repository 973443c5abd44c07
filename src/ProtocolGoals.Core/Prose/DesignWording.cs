using System.Diagnostics;
using ProtocolGoals.Design;

namespace ProtocolGoals.Prose;

/// <summary>Says what a design tool did, and what must be known of its answer.</summary>
internal static class DesignWording
{
    public static string Of(Note note) => note switch
    {
        Note.HasCaveats(var goal, var codes, var isAfterRepair) =>
            WithCaveats(isAfterRepair ? $"After a repair, {goal}" : goal, codes),
        Note.AssumptionsUndecided(var undecided) =>
            $"A search was cut off, so {undecided.Name} may hold under other or smaller sets of assumptions. "
                + Reasons.Of(undecided),
        Note.AlwaysVacuous(var vacuous) => $"{vacuous.Name} is vacuous whatever is assumed. {Reasons.Of(vacuous)}",
        Note.NoAssumptionsSuffice(var strongest, var wereSuggested) => Words.Paragraph(
            $"No set of {(wereSuggested ? "" : "its own ")}assumptions makes {strongest.Name} hold "
                + "without being vacuous.",
            $"With as many as can hold: {Reasons.Of(strongest)}",
            wereSuggested ? null : "-Suggest weighs other assumptions too."),
        Note.ShapesUnfinished(var name, var undecided) =>
            $"No strongest goal is given for {name}, because the search was cut off and there may be more shapes. "
                + Reasons.Of(undecided),
        Note.StrongestIsVacuous(var check) => $"{check.Name} is vacuous. {Reasons.Of(check)}",
        Note.ChoicesWidened(var part, var whole) =>
            $"{part} has choices: independent, but {whole} has choices: any, which leaves out no execution.",
        Note.PowersPublished(var part, var whole) =>
            $"{part} has static-powers: unpublished, but in {whole} the adversary has every static public key.",
        Note.OperatorsKeptApart(var part, var name, var other, var twin) =>
            $"The operator '{name}' of {part} is not the {(twin is null ? "built-in one" : $"'{twin}'")} of {other}, "
                + "so neither accepts the other's terms. If they are one operator, write it alike in both.",
        Note.NoAttackToGuide(var decision) =>
            $"{decision.Name} is {decision.Verdict} and has no attack to guide a repair, so it was left out. "
                + Reasons.Of(decision),
        Note.NothingToRepair(var protocol) =>
            $"No goal of {protocol} was found to be violated, so there is nothing to repair.",
        Note.NoRepair(var protocol, var maxEdits, var obstacle, var partialMayHelp) => Words.Paragraph(
            $"{NoRepair(protocol, maxEdits)}.",
            obstacle is null ? null : $"Most candidates failed on {obstacle}.",
            partialMayHelp ? "-Partial mends those goals that can be." : null),
        Note.Unmended(var protocol, var maxEdits, var goals) =>
            $"{NoRepair(protocol, maxEdits)} that also mends {goals}.",
        Note.RepairsCutOff(var protocol, var seconds) =>
            $"The search for repairs of {protocol} was cut off, so it may have missed some. "
                + Reasons.OutOfTime(seconds),
        Note.CandidateUndecided(var protocol, var undecided, var hasRepairs) =>
            $"Some candidates for {protocol} were not decided, "
                + $"so a {(hasRepairs ? "better " : "")}repair may have been missed. {Reasons.Of(undecided)}",
        Note.MayBeLost(var protocol, var goals) =>
            $"The search was cut off for {goals} in {protocol}, so a repair is not known to keep them.",
        Note.KeyNowReceived(var (goal, from, to), var assumption, var isLeftOut) =>
            $"{goal.Name}: {assumption} is about a value that the role starts with in {from} but only receives in "
                + $"{to}, so the assumption {(isLeftOut ? "is left out" : "rules out that the adversary sent its own")}"
                + ". If the party has pinned it there too, list it under 'knows'.",
        Note.NoLongerBorrowed(var (goal, from, to), var assumption) =>
            $"{goal.Name}: {assumption} came from a goal of {from}, and {to} does not assume it, so it is left out.",
        Note.KeyNowLeaks(var (goal, from, to), var key) =>
            $"{goal.Name}: {key} stays safe in this goal of {from}, but leaks in that of {to}, so it leaks here too.",
        Note.SortKept(var (goal, _, to), var variable, var wider) =>
            $"{goal.Name}: '{variable}' keeps the sort {variable.Sort}, which the goal needs, though {to} "
                + $"accepts any {wider} there. The goal says nothing of runs with other values.",
        Note.TermLeftBehind(var (goal, from, to), var term) =>
            $"{goal.Name} still speaks of {term} as {from} makes it, though {to} does not use that term so, or "
                + "declares its own operator for it. Write the goal anew, or name the term with 'let' in both.",
        _ => throw new UnreachableException(),
    };

    public static string Of(Headway headway) => headway switch
    {
        Headway.AmongAssumptions(var found, var searches, var waiting) =>
            $"{found} found in {searches} searches, {waiting} waiting",
        Headway.BeforeRepairs => "deciding its goals",
        Headway.AmongRepairs(var goal, var tried, var edits) =>
            $"{tried} candidates tried for {goal}, now with {Words.Count(edits, "edit")}",
        _ => throw new UnreachableException(),
    };

    public static string Of(EditOutline edit)
    {
        var place = $"{edit.Part}, which {edit.Sender} sends at node {edit.Height}";
        return edit.Kind switch
        {
            EditKind.Name or EditKind.Value => $"add {edit.Field} to {place}",
            EditKind.NewNonce => $"add a new nonce {edit.Field} to {place}",
            EditKind.Tag => $"add the tag {edit.Field} to {place}",
            EditKind.Swap => $"swap {edit.Field} and {edit.OtherField} in {place}",
        };
    }

    public static string Of(RoleMap map)
    {
        var nodes = string.Join(", ", map.Heights.Select(pair => $"{pair.Key} -> {pair.Value}"));
        return $"{map.From} goes to {map.To}, with the nodes {nodes}.";
    }

    public static string OfJoin(IEnumerable<string> parts) => $"{string.Join(" and ", parts)}, side by side";

    public static string OfRepair(string original, IEnumerable<string> edits) =>
        $"{original}, repaired: {string.Join("; ", edits)}";

    /// <summary>Why one version cannot state a goal, or whose formula it is; null if there is nothing to say.</summary>
    public static string? Remark(MatchedGoal match) => match switch
    {
        { Refusal: { } refusal } => RefusalWording.Of(refusal).Message,
        { Author: { } side } => $"As the {Of(side)} version states it.",
        _ => null,
    };

    /// <summary>What both versions of a protocol make of a goal on which they agree.</summary>
    public static string InBoth(Verdict verdict, bool asksForRun) =>
        !asksForRun ? $"{verdict} in both."
        : verdict == Verdict.Violated ? "Can happen in both."
        : "Cannot happen in both.";

    /// <summary>Names the caveats that a goal has in one version; null if it has none.</summary>
    public static string? CaveatsIn(Side side, ValueCollection<string> codes) =>
        codes.Count == 0 ? null : WithCaveats($"In the {Of(side)} version it", codes);

    private static string Of(Side side) => side == Side.First ? "first" : "second";

    private static string WithCaveats(string subject, ValueCollection<string> codes) =>
        $"{subject} holds only with a caveat ({codes}). Test-SecurityGoal explains it.";

    private static string NoRepair(string protocol, int? maxEdits) =>
        $"No repair of {protocol} was found{(maxEdits is null ? "" : $" within -MaxEdits {maxEdits}")}";
}
