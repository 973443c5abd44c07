using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// How far to look for repairs. With <paramref name="Partial"/>, a goal that cannot be mended does not hold back the
/// others.
/// </summary>
internal sealed record RepairLimits(int MaxEdits = 3, int MaxRepairs = 5, bool Partial = false);

/// <summary>Chooses which goals to mend, and turns what the search finds into repairs and notes.</summary>
internal sealed class Repairing(Duties duties, RepairLimits limits, Inquiry inquiry)
{
    private List<Decision> _targets = [];
    private IReadOnlyList<Revision> _found = [];

    /// <summary>The search that gave the candidates.</summary>
    private RepairSearch? _success;
    private RepairSearch? _failure;

    /// <summary>The repairs for those of the wanted goals that are violated.</summary>
    public static DesignResult<RepairedModel> Of(
        StudiedProtocol protocol, IReadOnlyList<PosedGoal> wanted, RepairLimits limits, Inquiry inquiry)
    {
        inquiry.Report(new Headway.BeforeRepairs());
        var duties = new Duties(protocol, wanted, inquiry);
        var leftOut =
            from decision in duties.Wanted.Except(duties.Failing)
            where !decision.IsAsWished
            select new Note.NoAttackToGuide(decision);
        if (duties.Failing.Count == 0)
        {
            return new([], [.. leftOut, new Note.NothingToRepair(protocol.Name)]);
        }

        var repairing = new Repairing(duties, limits, inquiry);
        foreach (var goals in duties.Failing.Chunk(limits.Partial ? 1 : duties.Failing.Count))
        {
            repairing.AlsoMend(goals);
        }

        var isCutOff = inquiry.IsOutOfTime;
        List<RepairedModel> repairs = [.. repairing._found.Select(repairing.Finish)];
        return new(repairs, [.. leftOut, .. repairing.Notes(repairs, isCutOff), .. repairing.NewCaveats()]);
    }

    private static ValueCollection<string> Names(IEnumerable<Decision> decisions) =>
        [.. decisions.Select(decision => decision.Name)];

    /// <summary>
    /// Narrows the candidates to those that mend these goals too. Failing that it searches afresh, and failing that
    /// gives the goals up.
    /// </summary>
    private void AlsoMend(Decision[] goals)
    {
        List<Decision> targets = [.. goals, .. _targets];
        var already = _found.Where(candidate => goals.All(goal => DecideIn(candidate, goal).IsAsWished)).ToList();
        if (already.Count > 0)
        {
            (_targets, _found) = (targets, already);
            return;
        }

        var search = new RepairSearch(duties, targets, limits, inquiry).Run();
        if (search.Found.Count > 0)
        {
            (_targets, _found, _success) = (targets, search.Found, search);
        }
        else if (_failure?.Undecided is null)
        {
            _failure = search;
        }
    }

    private Decision DecideIn(Revision candidate, Decision before) =>
        inquiry.Decide(duties.Restate(before.Goal, candidate.Protocol), share: 0.2);

    private bool IsKnownFlaw(Decision before) =>
        duties.Failing.Contains(before) || (before.IsAttacked && before.Goal.Definition.Expected == Verdict.Violated);

    private RepairedModel Finish(Revision candidate)
    {
        // A goal that was not aimed at may have been mended along the way, and must not go on expecting its attack.
        var mended = duties.All.Where(before => _targets.Contains(before) || IsMendedByChance(before)).ToList();
        var repaired = Expecting(mended, candidate.Protocol) with { Name = $"{candidate.Protocol.Name}-repaired" };
        return new(repaired, [.. candidate.Edits.Select(edit => edit.Outline)], IsSmallest: _success!.Undecided is null)
        {
            Mended = Names(mended),
            Unmended = Names(duties.Failing.Except(mended)),
            Kept = Names(duties.Kept),
            Undecided = Names(duties.All.Where(before => before.Verdict == Verdict.Inconclusive)),
        };

        bool IsMendedByChance(Decision before) => IsKnownFlaw(before) && DecideIn(candidate, before).IsAsWished;
    }

    /// <summary>The edited protocol, expecting the mended goals to be achieved.</summary>
    private ProtocolDefinition Expecting(List<Decision> mended, StudiedProtocol edited)
    {
        var definition = edited.Definition;
        var goals = definition.Goals.Zip(
            duties.Original.Definition.Goals,
            (goal, old) => IsMended(old) ? goal with { Expected = Verdict.Achieved } : goal);
        var expectations = definition.Expectations
            .Where(expected => edited.StandardGoal(expected.Key) is not null)
            .ToImmutableSortedDictionary(
                expected => expected.Key,
                expected => IsStandardMended(expected.Key) ? Verdict.Achieved : expected.Value,
                StringComparer.Ordinal);
        return definition with { Goals = [.. goals], Expectations = expectations };

        bool IsMended(GoalDefinition old) => mended.Exists(before => ReferenceEquals(before.Goal.Definition, old));

        bool IsStandardMended(string name) =>
            mended.Exists(before => before.Name == name && duties.IsFromCatalogue(before.Goal));
    }

    /// <summary>The caveats of the mended goals, and of each kept one that has gained some.</summary>
    private IEnumerable<Note> NewCaveats()
    {
        var ofKept =
            from candidate in _found
            from before in duties.Kept.Where(kept => kept.Holds)
            let after = DecideIn(candidate, before)
            where after.CaveatCodes.Except(before.CaveatCodes).Any()
            select after;
        return Note.HasCaveats.Of(_found.SelectMany(_ => _targets, DecideIn).Concat(ofKept), isAfterRepair: true);
    }

    private IEnumerable<Note> Notes(List<RepairedModel> repairs, bool isCutOff)
    {
        var protocol = duties.Original.Name;
        int? reach = isCutOff ? null : limits.MaxEdits;
        if (repairs.Count == 0)
        {
            var obstacle = limits.Partial ? null : _failure!.Obstacle;
            yield return new Note.NoRepair(protocol, reach, obstacle, !limits.Partial && duties.Failing.Count > 1);
        }
        else if (repairs[0].Unmended is { Count: > 0 } unmended)
        {
            yield return new Note.Unmended(protocol, reach, unmended);
        }

        if (isCutOff)
        {
            yield return new Note.RepairsCutOff(protocol, inquiry.TotalSeconds);
        }
        else if ((_success?.Undecided ?? _failure?.Undecided) is { } open)
        {
            yield return new Note.CandidateUndecided(protocol, open, HasRepairs: repairs.Count > 0);
        }

        if (repairs is [{ Undecided: { Count: > 0 } undecided }, ..])
        {
            yield return new Note.MayBeLost(protocol, undecided);
        }
    }
}
