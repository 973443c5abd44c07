using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Design;

/// <summary>
/// Tells from an attack which edits are worth a search. An attack lives on protected parts that are accepted where they
/// were not meant, or that the adversary makes itself; an edit that disturbs none of them leaves it standing.
/// </summary>
internal sealed class AttackGuide(Preskeleton attack)
{
    /// <summary>Above the number of variables of any role.</summary>
    private const int Spacing = 1 << 12;

    private readonly List<List<Sighting>> _meetings = [.. Sighting.In(attack)];

    public bool Uses(Site site) => _meetings.Exists(site.IsSeenIn);

    /// <summary>Whether, after the edit, some strand of the attack would refuse what it accepted.</summary>
    public bool Disturbs(Edit edit) =>
        _meetings.Exists(meeting => edit.Site.IsSeenIn(meeting) && Spoils(meeting, edit));

    /// <summary>Whether two strands that had one message there can no longer have the same.</summary>
    private static bool Separates(List<Sighting> meeting, Edit edit)
    {
        var edited = meeting.Select(Edited).ToList();
        return edited.Exists(one => edited.Exists(other => Unification.Unify(one, other, rigidFrom: 0).Count == 0));

        // A variable that has no value on its strand yet may take any, and each strand has its own.
        Term Edited(Sighting sighting, int index) => sighting.Strand
            .ValueOf(edit.Apply(sighting.Occurrence.Role, sighting.Occurrence.Term))
            .Replace(variable => variable.Id < 0 ? variable.WithId(variable.Id - (index * Spacing)) : variable);
    }

    private bool Spoils(List<Sighting> meeting, Edit edit)
    {
        var isForged = !meeting.Exists(sighting => sighting.Occurrence.IsSent);
        return isForged ? meeting.Exists(sighting => GetsGuardedValue(sighting, edit)) : Separates(meeting, edit);
    }

    /// <summary>Whether the edit makes a strand expect a value that the adversary may not have.</summary>
    private bool GetsGuardedValue(Sighting sighting, Edit edit) =>
        edit.Added.TryGetValue(sighting.Occurrence, out var added)
        && Array.Exists(attack.Assumptions, assumption => sighting.Strand.ValueOf(added).Mentions(assumption.Term));
}
