using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>How far to look for repairs.</summary>
internal sealed record RepairLimits(int MaxEdits = 3, int MaxRepairs = 5);

/// <summary>
/// Finds the repairs with the fewest edits, breadth first. Every single edit that concerns the attack is tried. A
/// candidate that fails has an attack of its own, and gets a further edit only if that disturbs this attack, or teaches
/// a role a value that the edit after it can use.
/// </summary>
internal sealed class RepairSearch
{
    /// <summary>Steps for a first look at a candidate, beyond four times what the original took. One endless search must not hold up the rest.</summary>
    private const int QuickSteps = 500;

    private readonly Protocol _original;
    private readonly Duties _duties;
    private readonly RepairLimits _limits;
    private readonly Inquiry _inquiry;
    private readonly HashSet<string> _seen = [];
    private readonly List<Candidate> _found = [];
    private readonly List<(Candidate Candidate, string Reason)> _undecided = [];
    private readonly Dictionary<string, int> _obstacles = [];
    private int _tried;

    private RepairSearch(Protocol original, Duties duties, RepairLimits limits, Inquiry inquiry) => (_original, _duties, _limits, _inquiry) = (original, duties, limits, inquiry);

    /// <summary>The repairs that mend all those of the wanted goals that are violated.</summary>
    public static Answer<Repair> Of(Protocol protocol, IReadOnlyList<Goal> wanted, RepairLimits limits, Inquiry inquiry)
    {
        inquiry.Report("deciding its goals");
        var duties = new Duties(protocol, wanted, inquiry);
        List<string> caveats = [.. duties.Wanted.Except(duties.Failing).Where(result => !result.IsGood())
            .Select(result => $"{result.Name} is {result.Verdict} and has no attack to guide a repair, so it was left out. {result.Reason}")];
        if (duties.Failing.Count == 0)
        {
            return new([], [.. caveats, $"No goal of {protocol} was found to be violated, so there is nothing to repair."]);
        }

        var search = new RepairSearch(protocol, duties, limits, inquiry);
        var isCutOff = !search.Explore();
        List<Repair> repairs = [.. search._found.Select(search.Finish)];
        return new(repairs, [.. caveats, .. search.Caveats(repairs, isCutOff)]);
    }

    /// <summary>False if the time ran out.</summary>
    private bool Explore()
    {
        var first = _duties.Failing[0];
        List<Candidate> frontier = [new(_original, []) { Failed = first, Attack = first.Counterexample!.Body }];
        for (var size = 1; size <= _limits.MaxEdits && _found.Count == 0; size++)
        {
            var next = new List<Candidate>();
            foreach (var candidate in frontier.OrderByDescending(parent => parent.Progress).SelectMany(Successors).TakeWhile(_ => _found.Count < _limits.MaxRepairs))
            {
                _tried++;
                _inquiry.Report($"{_tried} candidates tried, now with {size} {(size == 1 ? "edit" : "edits")}; {_found.Count} found");
                Try(candidate, isQuick: true, next);
            }

            // Those that the quick look left open get the full limits, but not all the time that larger repairs would need.
            foreach (var open in _undecided.FindAll(open => open.Candidate.Edits.Count == size).TakeWhile(_ => _found.Count == 0 && (size == _limits.MaxEdits || !_inquiry.IsHalfOver)))
            {
                _undecided.Remove(open);
                Try(open.Candidate, isQuick: false, next);
            }

            if (_inquiry.IsOutOfTime)
            {
                return false;
            }

            frontier = next;
        }

        return true;
    }

    private IEnumerable<Candidate> Successors(Candidate parent)
    {
        if (_inquiry.IsOutOfTime)
        {
            yield break;
        }

        var roles = parent.Protocol.Definition.Roles;
        var guide = new AttackGuide(parent.Attack!);
        var mayPrepare = parent.Edits.Count + 1 < _limits.MaxEdits;
        var edits =
            from site in Site.Of(roles, _duties.SpeltOut)
            from edit in Edits.At(site, roles)
            where parent.Taught is null || parent.Taught.Overlaps(edit.AddedNames)
            let disturbs = guide.Disturbs(edit)
            where disturbs || (mayPrepare && edit is { Teaches: true, IsVariant: false }) || (parent.Edits.Count == 0 && guide.Uses(site))
            orderby !disturbs, edit.IsVariant, edit.Kind
            select (edit, disturbs);
        foreach (var (edit, disturbs) in edits.TakeWhile(_ => !_inquiry.IsOutOfTime))
        {
            var edited = edit.Apply(roles);
            var made = parent.Edits.Add(edit);
            var isRepeat = _found.Exists(found => found.Edits.Select(done => done.Description).SequenceEqual(made.Select(done => done.Description)));
            if (!isRepeat && _seen.Add(string.Join('\n', edited.SelectMany(role => role.Trace))) && _duties.Admit(edited) is { } protocol)
            {
                yield return parent with
                {
                    Protocol = protocol,
                    Edits = made,
                    IsLeaf = edit.IsVariant || !(disturbs || edit.Teaches) || !mayPrepare,
                    Taught = disturbs ? null : [.. edit.AddedNames],
                };
            }
        }
    }

    /// <summary>Puts the duties to the search until one fails, starting with the one that the parent failed.</summary>
    private void Try(Candidate candidate, bool isQuick, List<Candidate> next)
    {
        var passed = 0;
        foreach (var duty in DutiesOf(candidate))
        {
            var goal = _duties.Restate(duty.Goal, candidate.Protocol);
            var result = isQuick ? _inquiry.Decide(goal, share: 0.1, QuickSteps + (4 * duty.Analysis!.Steps)) : _inquiry.Decide(goal, share: 0.4);
            if (result.Verdict == (duty.Goal.AsksForRun ? Verdict.Violated : Verdict.Achieved))
            {
                passed++;
                continue;
            }

            _obstacles[duty.Name] = _obstacles.GetValueOrDefault(duty.Name) + 1;
            if (result.Verdict == Verdict.Inconclusive)
            {
                _undecided.Add((candidate, result.Reason));
            }
            else if (result.Counterexample is { } attack && !candidate.IsLeaf)
            {
                next.Add(candidate with { Failed = duty, Attack = attack.Body, Progress = candidate.Progress + passed, Taught = passed > 0 ? null : candidate.Taught });
            }

            return;
        }

        // A goal that was not decided for want of time may have held, and been lost.
        if (!_inquiry.IsOutOfTime)
        {
            _found.Add(candidate);
        }
    }

    private IEnumerable<GoalResult> DutiesOf(Candidate candidate)
    {
        foreach (var duty in _duties.Failing.Prepend(candidate.Failed!).Distinct())
        {
            yield return duty;
        }

        foreach (var duty in _duties.Holding.Where(duty => duty != candidate.Failed))
        {
            yield return duty;
        }
    }

    private Repair Finish(Candidate candidate)
    {
        // A goal that was not asked about may have been mended along the way, and must not go on expecting its attack.
        var mended = _duties.All.Where(before => _duties.Failing.Contains(before)
            || (before is { Verdict: Verdict.Violated, Expected: Verdict.Violated, Goal.AsksForRun: false } && _inquiry.Decide(_duties.Restate(before.Goal, candidate.Protocol)).IsGood()))
            .Select(before => before.Goal).ToList();
        var definition = candidate.Protocol.Definition;
        var repaired = definition with
        {
            Name = $"{definition.Name}-repaired",
            Description = $"{definition.Name}, repaired: {string.Join("; ", candidate.Edits.Select(edit => edit.Description))}",
            Goals = [.. definition.Goals.Zip(_original.Definition.Goals, (goal, old) => mended.Exists(done => ReferenceEquals(done.Definition, old)) ? goal with { Expected = Verdict.Achieved } : goal)],
            Expectations = definition.Expectations.SetItems(
                mended.Where(goal => _duties.IsStandard(goal) && definition.Expectations.ContainsKey(goal.Name)).Select(goal => KeyValuePair.Create(goal.Name, Verdict.Achieved))),
        };
        var stated = new Protocol(repaired).AllStandardGoals.Select(goal => goal.Name);
        return new Repair(_original, new Protocol(repaired with { Expectations = repaired.Expectations.RemoveRange(repaired.Expectations.Keys.Except(stated)) }))
        {
            Edits = [.. candidate.Edits.Select(edit => edit.Description)],
            Mended = [.. mended.Select(goal => goal.Name)],
            Kept = [.. _duties.Holding.Select(duty => duty.Name)],
            Undecided = [.. _duties.All.Where(before => before.Verdict == Verdict.Inconclusive).Select(before => before.Name)],
            IsSmallest = !_undecided.Exists(open => open.Candidate.Edits.Count < candidate.Edits.Count),
        };
    }

    private IEnumerable<string> Caveats(List<Repair> repairs, bool isCutOff)
    {
        if (repairs.Count == 0)
        {
            var obstacle = _obstacles.Count == 0 ? "" : $" Most of the {_tried} candidates failed on {_obstacles.MaxBy(pair => pair.Value).Key}; -Name asks for fewer goals.";
            yield return $"No repair of {_original} was found{(isCutOff ? "" : $" within -MaxEdits {_limits.MaxEdits}")}.{obstacle}";
        }

        if (isCutOff)
        {
            yield return $"The search for repairs of {_original} was cut off, so it may have missed some. {_inquiry.TimeAdvice}";
        }
        else if (_undecided.Count > 0 && repairs is [] or [{ IsSmallest: false }, ..])
        {
            yield return $"Some candidates for {_original} were not decided, so a repair{(repairs.Count > 0 ? " with fewer edits" : "")} may have been missed. {_undecided[0].Reason}";
        }

        if (repairs is [{ Undecided: { Count: > 0 } undecided }, ..])
        {
            yield return $"The search was cut off for {undecided} in {_original}, so a repair is not known to keep them.";
        }
    }

    /// <summary>An edited protocol. Until it is tried, the failed duty and the attack are its parent's.</summary>
    private sealed record Candidate(Protocol Protocol, ImmutableList<Edit> Edits)
    {
        public GoalResult? Failed { get; init; }

        public Preskeleton? Attack { get; init; }

        /// <summary>How many duties were met on the way here. The candidates that came furthest are extended first.</summary>
        public int Progress { get; init; }

        /// <summary>The names of a value that its last edit only handed on, and that the next must use.</summary>
        public HashSet<string>? Taught { get; init; }

        public bool IsLeaf { get; init; }
    }
}
