using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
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

    public bool Uses(Site site) => _meetings.Exists(meeting => Concerns(meeting, site));

    /// <summary>Whether, after the edit, some strand of the attack would refuse what it accepted.</summary>
    public bool Disturbs(Edit edit) => _meetings.Exists(meeting => Concerns(meeting, edit.Site) && (meeting.Exists(sighting => sighting.Occurrence.IsSent)
        ? Separates(meeting, edit)
        : meeting.Exists(sighting => edit.Added.TryGetValue(sighting.Occurrence, out var added) && IsGuarded(sighting.Strand.ValueOf(added)))));

    private static bool Concerns(List<Sighting> meeting, Site site) => meeting.Exists(sighting => site.Occurrences.Contains(sighting.Occurrence));

    // A variable that has no value on its strand yet may take any, and each strand has its own.
    private static bool Separates(List<Sighting> meeting, Edit edit)
    {
        var edited = meeting.Select((sighting, i) => sighting.Strand.ValueOf(edit.Apply(sighting.Occurrence.Role, sighting.Occurrence.Term))
            .Replace(variable => variable.Id < 0 ? variable.WithId(variable.Id - (i * Spacing)) : variable)).ToList();
        return edited.Exists(one => edited.Exists(other => Unification.Unify(one, other, rigidFrom: 0).Count == 0));
    }

    private bool IsGuarded(Term value) => Array.Exists(attack.Assumptions, assumption => value.Mentions(assumption.Term));
}
