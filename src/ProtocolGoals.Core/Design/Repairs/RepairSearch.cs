using ProtocolGoals.Caveats;

namespace ProtocolGoals.Design;

/// <summary>
/// Finds the fewest edits that mend some violated goals, breadth first. Every single edit that concerns the attack is
/// tried. A candidate that fails has an attack of its own, and gets a further edit only if that disturbs this attack,
/// or teaches a role a value that the edit after it can use.
/// </summary>
internal sealed class RepairSearch(Duties duties, IReadOnlyList<Decision> targets, RepairLimits limits, Inquiry inquiry)
{
    /// <summary>
    /// Steps for a first look at a candidate, beyond four times what the original took. One endless search must not
    /// hold up the rest.
    /// </summary>
    private const int QuickSteps = 500;

    private readonly HashSet<string> _seen = [];
    private readonly List<Revision> _found = [];
    private readonly List<(Revision Candidate, Decision Decision)> _undecided = [];
    private readonly Dictionary<string, int> _obstacles = [];
    private int _tried;

    /// <summary>The candidates that meet every duty. All have the same number of edits.</summary>
    public IReadOnlyList<Revision> Found => _found;

    /// <summary>
    /// What left a candidate undecided that could have been a repair, or a smaller one than those found; null if none
    /// was.
    /// </summary>
    public Decision? Undecided => _undecided.Find(open => WouldBeBest(open.Candidate)).Decision;

    /// <summary>The goal on which most candidates failed.</summary>
    public string? Obstacle => _obstacles.Count == 0 ? null : _obstacles.MaxBy(pair => pair.Value).Key;

    /// <summary>Searches until it has repairs, or has no candidates or time left.</summary>
    public RepairSearch Run()
    {
        List<Revision> frontier = [new(duties.Original, []) { Failed = targets[0], Attack = targets[0].Attack!.Body }];
        for (var size = 1; size <= limits.MaxEdits && _found.Count == 0; size++)
        {
            var next = new List<Revision>();
            var candidates = frontier.OrderByDescending(parent => parent.Progress).SelectMany(Successors);
            foreach (var candidate in candidates.TakeWhile(_ => _found.Count < limits.MaxRepairs))
            {
                _tried++;
                inquiry.Report(new Headway.AmongRepairs(targets[0].Name, _tried, size));
                Try(candidate, isQuick: true, next);
            }

            LookAgain(size, next);
            frontier = next;
        }

        return this;
    }

    private static IEnumerable<EditOutline> Outlines(ImmutableList<Edit> edits) => edits.Select(edit => edit.Outline);

    private bool WouldBeBest(Revision candidate) => _found.Count == 0 || candidate.Edits.Count < _found[0].Edits.Count;

    /// <summary>
    /// Gives the full limits to those that the quick look left open, but not all the time that larger repairs would
    /// need.
    /// </summary>
    private void LookAgain(int size, List<Revision> next)
    {
        foreach (var open in _undecided.FindAll(open => open.Candidate.Edits.Count == size))
        {
            if (_found.Count > 0 || (size < limits.MaxEdits && inquiry.IsHalfOver))
            {
                return;
            }

            _undecided.Remove(open);
            Try(open.Candidate, isQuick: false, next);
        }
    }

    private IEnumerable<Revision> Successors(Revision parent)
    {
        if (inquiry.IsOutOfTime)
        {
            yield break;
        }

        var roles = parent.Protocol.Roles;
        var guide = new AttackGuide(parent.Attack!);
        var mayPrepare = parent.Edits.Count + 1 < limits.MaxEdits;
        var edits =
            from site in Site.Of(roles, duties.SpeltOut)
            from edit in Edits.At(site, roles)
            where parent.Taught is null || parent.Taught.Overlaps(edit.AddedNames)
            let disturbs = guide.Disturbs(edit)
            let prepares = mayPrepare && edit is { Teaches: true, IsVariant: false }
            where disturbs || prepares || (parent.Edits.Count == 0 && guide.Uses(site))
            orderby !disturbs, edit.IsVariant, edit.Kind
            select (edit, disturbs);
        foreach (var (edit, disturbs) in edits.TakeWhile(_ => !inquiry.IsOutOfTime))
        {
            var edited = edit.Apply(roles);
            var made = parent.Edits.Add(edit);
            var isRepeat = _found.Exists(found => Outlines(found.Edits).SequenceEqual(Outlines(made)));
            var isNew = !isRepeat && _seen.Add(string.Join('\n', edited.SelectMany(role => role.Trace)));
            if (isNew && duties.Admit(edited) is { } protocol)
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
    private void Try(Revision candidate, bool isQuick, List<Revision> next)
    {
        var passed = 0;
        foreach (var duty in DutiesOf(candidate))
        {
            var goal = duties.Restate(duty.Goal, candidate.Protocol);
            var decision = isQuick
                ? inquiry.Decide(goal, share: 0.1, QuickSteps + (4 * duty.Ruling.Survey!.Steps))
                : inquiry.Decide(goal, share: 0.4);
            if (decision.Verdict == duty.Goal.Definition.Wished)
            {
                passed++;
                continue;
            }

            _obstacles[duty.Name] = _obstacles.GetValueOrDefault(duty.Name) + 1;
            if (decision.Verdict == Verdict.Inconclusive)
            {
                _undecided.Add((candidate, decision));
            }
            else if (decision.Attack is { } attack && !candidate.IsLeaf)
            {
                next.Add(candidate with
                {
                    Failed = duty,
                    Attack = attack.Body,
                    Progress = candidate.Progress + passed,
                    Taught = passed > 0 ? null : candidate.Taught,
                });
            }

            return;
        }

        // A goal that was not decided for want of time may have held, and been lost.
        if (!inquiry.IsOutOfTime)
        {
            _found.Add(candidate);
        }
    }

    /// <summary>The goals to keep come last, and are decided in the original only when they are reached.</summary>
    private IEnumerable<Decision> DutiesOf(Revision candidate)
    {
        foreach (var duty in targets.Prepend(candidate.Failed!).Distinct())
        {
            yield return duty;
        }

        foreach (var duty in duties.Kept.Where(duty => duty != candidate.Failed))
        {
            yield return duty;
        }
    }
}
