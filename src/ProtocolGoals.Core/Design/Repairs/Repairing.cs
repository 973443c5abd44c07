namespace ProtocolGoals.Design;

/// <summary>
/// How far to look for repairs. With <paramref name="Partial"/>, a goal that cannot be mended does not hold back the
/// others.
/// </summary>
internal sealed record RepairLimits(int MaxEdits = 3, int MaxRepairs = 5, bool Partial = false);

/// <summary>Chooses which goals to mend, and turns what the search finds into repairs and caveats.</summary>
internal sealed class Repairing(Duties duties, RepairLimits limits, Inquiry inquiry)
{
    private List<GoalResult> _targets = [];
    private IReadOnlyList<Candidate> _found = [];

    /// <summary>The search that gave the candidates.</summary>
    private RepairSearch? _success;
    private RepairSearch? _failure;

    /// <summary>The repairs for those of the wanted goals that are violated.</summary>
    public static Answer<Repair> Of(Protocol protocol, IReadOnlyList<Goal> wanted, RepairLimits limits, Inquiry inquiry)
    {
        inquiry.Report("deciding its goals");
        var duties = new Duties(protocol, wanted, inquiry);
        List<string> leftOut = [.. duties.Wanted.Except(duties.Failing).Where(result => !result.IsGood())
            .Select(result => $"{result.Name} is {result.Verdict} and has no attack to guide a repair, so it was left out. {result.Reason}")];
        if (duties.Failing.Count == 0)
        {
            return new([], [.. leftOut, $"No goal of {protocol} was found to be violated, so there is nothing to repair."]);
        }

        var repairing = new Repairing(duties, limits, inquiry);
        foreach (var goals in duties.Failing.Chunk(limits.Partial ? 1 : duties.Failing.Count))
        {
            repairing.AlsoMend(goals);
        }

        var isCutOff = inquiry.IsOutOfTime;
        List<Repair> repairs = [.. repairing._found.Select(repairing.Finish)];
        return new(repairs, [.. leftOut, .. repairing.Caveats(repairs, isCutOff), .. repairing.CaveatsOfMendedGoals()]);
    }

    /// <summary>
    /// Narrows the candidates to those that mend these goals too. Failing that it searches afresh, and failing that
    /// gives the goals up.
    /// </summary>
    private void AlsoMend(GoalResult[] goals)
    {
        List<GoalResult> targets = [.. goals, .. _targets];
        if (_found.Where(candidate => goals.All(goal => Mends(candidate, goal))).ToList() is { Count: > 0 } already)
        {
            (_targets, _found) = (targets, already);
            return;
        }

        var search = new RepairSearch(duties, targets, limits, inquiry).Run();
        if (search.Found.Count > 0)
        {
            (_targets, _found, _success) = (targets, search.Found, search);
        }
        else if (_failure?.Doubt is null)
        {
            _failure = search;
        }
    }

    private bool Mends(Candidate candidate, GoalResult before) => inquiry.Decide(duties.Restate(before.Goal, candidate.Protocol), share: 0.2).IsGood();

    private bool IsKnownFlaw(GoalResult before) =>
        duties.Failing.Contains(before) || before is { Verdict: Verdict.Violated, Expected: Verdict.Violated, Goal.AsksForRun: false };

    private Repair Finish(Candidate candidate)
    {
        // A goal that was not aimed at may have been mended along the way, and must not go on expecting its attack.
        var mended = duties.All.Where(before => _targets.Contains(before) || (IsKnownFlaw(before) && Mends(candidate, before))).ToList();
        var definition = candidate.Protocol.Definition;
        var stated = candidate.Protocol.AllStandardGoals.Select(goal => goal.Name).ToList();
        var repaired = definition with
        {
            Name = $"{definition.Name}-repaired",
            Description = $"{definition.Name}, repaired: {string.Join("; ", candidate.Edits.Select(edit => edit.Description))}",
            Goals = [.. definition.Goals.Zip(duties.Original.Definition.Goals, (goal, old) =>
                mended.Exists(before => ReferenceEquals(before.Goal.Definition, old)) ? goal with { Expected = Verdict.Achieved } : goal)],
            Expectations = definition.Expectations.Where(expected => stated.Contains(expected.Key)).ToImmutableSortedDictionary(
                expected => expected.Key,
                expected => mended.Exists(before => before.Name == expected.Key && duties.IsStandard(before.Goal)) ? Verdict.Achieved : expected.Value,
                StringComparer.Ordinal),
        };
        return new Repair(duties.Original, new Protocol(repaired))
        {
            Edits = [.. candidate.Edits.Select(edit => edit.Description)],
            Mended = [.. mended.Select(before => before.Name)],
            Unmended = [.. duties.Failing.Except(mended).Select(before => before.Name)],
            Kept = [.. duties.Holding.Select(before => before.Name)],
            Undecided = [.. duties.All.Where(before => before.Verdict == Verdict.Inconclusive).Select(before => before.Name)],
            IsSmallest = _success!.Doubt is null,
        };
    }

    private IEnumerable<string> CaveatsOfMendedGoals() => (
        from candidate in _found
        from before in _targets
        let after = inquiry.Decide(duties.Restate(before.Goal, candidate.Protocol), share: 0.2)
        from note in CaveatNotes.Of(after, $"After a repair, {before.Name}")
        select note).Distinct();

    private IEnumerable<string> Caveats(List<Repair> repairs, bool isCutOff)
    {
        var (protocol, reach) = (duties.Original, isCutOff ? "" : $" within -MaxEdits {limits.MaxEdits}");
        if (repairs.Count == 0)
        {
            yield return $"No repair of {protocol} was found{reach}."
                + (limits.Partial || _failure!.Obstacle is not { } obstacle ? "" : $" Most candidates failed on {obstacle}.")
                + (limits.Partial || duties.Failing.Count == 1 ? "" : " -Partial mends those goals that can be.");
        }
        else if (repairs[0].Unmended is { Count: > 0 } unmended)
        {
            yield return $"No repair of {protocol} was found{reach} that also mends {unmended}.";
        }

        if (isCutOff)
        {
            yield return $"The search for repairs of {protocol} was cut off, so it may have missed some. {inquiry.TimeAdvice}";
        }
        else if ((_success?.Doubt ?? _failure?.Doubt) is { } doubt)
        {
            yield return $"Some candidates for {protocol} were not decided, "
                + $"so a {(repairs.Count > 0 ? "better " : "")}repair may have been missed. {doubt}";
        }

        if (repairs is [{ Undecided: { Count: > 0 } undecided }, ..])
        {
            yield return $"The search was cut off for {undecided} in {protocol}, so a repair is not known to keep them.";
        }
    }
}
