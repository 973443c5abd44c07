using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Design;

/// <summary>An encryption, signature or hash as one role writes it.</summary>
internal sealed record Occurrence(Role Role, Term Term)
{
    /// <summary>
    /// The first event that has it. A term that is only named by <c>let</c> counts as part of the last.
    /// </summary>
    public int Index { get; } =
        Enumerable.Range(0, Role.Length).FirstOrDefault(i => Role.Terms[i].Mentions(Term), Role.Length - 1);

    /// <summary>Whether the role makes it and sends it.</summary>
    public bool IsSent => Role.Events[Index].IsOutbound && Role.Terms[Index].Carries(Term);

    /// <summary>
    /// Whether the role starts with it, as with a certificate, so that no run can put anything into it.
    /// </summary>
    public bool IsGiven => Role.Definition.Knows.Any(known => known.Mentions(Term));

    /// <summary>Whether the role receives it and opens it, and so can learn from it.</summary>
    public bool IsRead =>
        Term.IsCiphertext && !Role.Events[Index].IsOutbound && Role.Terms[Index].Carries(Term)
            && RoleKnowledge.Reads(Role, Index, Term);

    /// <summary>Those that have a value on a strand.</summary>
    public static IEnumerable<Occurrence> On(Strand strand) =>
        strand.Role.Terms.Take(strand.Length)
            .Concat(strand.Role.Definition.Derived.Select(derived => derived.Term)
                .Where(term => strand.Role.HeightOf(term) <= strand.Length))
            .SelectMany(term => term.All())
            .Where(IsProtection)
            .Distinct()
            .Select(term => new Occurrence(strand.Role, term));

    public static bool IsProtection(Term term) => term.IsCiphertext || term.IsDigest;
}

/// <summary>An occurrence on a strand of a run.</summary>
internal sealed record Sighting(Strand Strand, Occurrence Occurrence)
{
    /// <summary>The sightings in a run, grouped by the message that they are.</summary>
    public static IEnumerable<List<Sighting>> In(Preskeleton run) =>
        run.Strands.SelectMany(strand => Occurrence.On(strand).Select(occurrence => new Sighting(strand, occurrence)))
            .GroupBy(sighting => sighting.Strand.ValueOf(sighting.Occurrence.Term))
            .Select(group => group.ToList());
}

/// <summary>
/// One protected part of a protocol, with every role's way of writing it. Honest runs show which those are, whatever
/// the roles call their variables. A role that forwards the part unread has no occurrence, and needs no change.
/// </summary>
/// <param name="Meetings">Each is a group of sightings that are one message in some honest run.</param>
internal sealed record Site(List<List<Sighting>> Meetings)
{
    public List<Occurrence> Occurrences { get; init; } =
        [.. Meetings.SelectMany(meeting => meeting).Select(sighting => sighting.Occurrence).Distinct()];

    /// <summary>
    /// How many fields all its occurrences have. One role may take several fields of another for one.
    /// </summary>
    public int Width => Occurrences.Min(occurrence => Fields(occurrence.Term, int.MaxValue).Count);

    /// <summary>
    /// The sites that are sent. Those that a formula spells out are left alone, since it would go on speaking of the
    /// old message.
    /// </summary>
    public static List<Site> Of(ImmutableArray<Role> roles, IReadOnlyList<Term> speltOut)
    {
        var sites = new List<Site>();
        var whole = roles.Where(role => ReferenceEquals(role.WholeIn(roles), role));
        var runs = whole.Select(role => HonestRun.Of(roles, role).Skeleton).Concat(SharedBeginnings(roles));
        foreach (var meeting in runs.SelectMany(Sighting.In))
        {
            var touched = sites.FindAll(site => site.IsSeenIn(meeting));
            var place = touched.Count > 0 ? sites.IndexOf(touched[0]) : sites.Count;
            sites.RemoveAll(touched.Contains);
            sites.Insert(place, new Site([.. touched.SelectMany(site => site.Meetings), meeting]));
        }

        return sites.FindAll(site => site.Occurrences.Exists(occurrence => occurrence.IsSent)
            && !site.Occurrences.Exists(occurrence => occurrence.IsGiven || IsSpeltOut(occurrence)));

        bool IsSpeltOut(Occurrence occurrence) => speltOut.Any(term => Unification.MayUnify(term, occurrence.Term));
    }

    public IEnumerable<Occurrence> OccurrencesIn(Role role) =>
        Occurrences.Where(occurrence => ReferenceEquals(occurrence.Role, role));

    public bool IsSeenIn(List<Sighting> meeting) =>
        meeting.Exists(sighting => Occurrences.Contains(sighting.Occurrence));

    /// <summary>
    /// What a term protects, as no more than <paramref name="width"/> fields. A MAC's tag and key are not among them.
    /// </summary>
    public static List<Term> Fields(Term term, int width) => (term.AsMac()?.Body ?? term.Left).Unpair(width);

    public static Term WithFields(Term term, List<Term> fields)
    {
        var content = Terms.Concatenation(fields);
        var whole = term.AsMac() is var (tag, _, key) ? Terms.Concatenation([tag, content, key]) : content;
        return term.With(whole, term.Right);
    }

    /// <summary>
    /// For each two branches of one program, their common events twice. An edit there is an edit of both.
    /// </summary>
    private static IEnumerable<Preskeleton> SharedBeginnings(ImmutableArray<Role> roles) =>
        from index in Enumerable.Range(0, roles.Length)
        let role = roles[index]
        from branch in roles.Skip(index + 1)
        where branch.HasOwnerOf(role)
        let longestFirst = Enumerable.Range(1, role.Length).Reverse()
        from both in longestFirst.SelectMany(height => SideBySide(role, branch, height)).Take(1)
        select both;

    private static IEnumerable<Preskeleton> SideBySide(Role role, Role branch, int height)
    {
        if (!role.HasDouble(height, [branch]))
        {
            return [];
        }

        var alone = Preskeleton.Empty.Place(Substitution.Identity, role, height);
        var overlays = alone.Strands[0].Overlay(branch, height, Substitution.Identity).ToList();
        return overlays.Select(overlay => alone.Place(overlay, branch, height));
    }
}
