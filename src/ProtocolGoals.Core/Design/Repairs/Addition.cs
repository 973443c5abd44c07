using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Design;

/// <summary>
/// Works out what every role must write when a sender adds a value to a site. A role that has the value writes its own
/// term for it, and one that can read the site may learn it there. For any other role the edit is impossible.
/// </summary>
internal sealed class Addition
{
    private readonly Dictionary<Occurrence, Term> _added = [];
    private readonly Dictionary<(Role Role, Term Value), Term> _learnt = [];
    private readonly Term _value;

    private Addition(Occurrence sender, Term value) => _added[sender] = _value = value;

    /// <summary>The new field for each occurrence, or null if some role could not write it.</summary>
    public static Dictionary<Occurrence, Term>? Of(Site site, Occurrence sender, Term value)
    {
        var addition = new Addition(sender, value);
        var added = addition._added;
        while (site.Meetings.Find(IsPartlySettled) is { } next)
        {
            // A role that already has the value says best what it is in this run.
            var source = next.Where(IsSettled).MaxBy(HasValue)!;
            foreach (var sighting in next.Where(sighting => !IsSettled(sighting)))
            {
                if (addition.Counterpart(source, sighting) is not { } term)
                {
                    return null;
                }

                added[sighting.Occurrence] = term;
            }
        }

        return added;

        bool IsSettled(Sighting sighting) => added.ContainsKey(sighting.Occurrence);

        bool IsPartlySettled(List<Sighting> meeting) => meeting.Exists(IsSettled) && !meeting.TrueForAll(IsSettled);

        bool HasValue(Sighting sighting) => ValueOn(sighting.Strand, added[sighting.Occurrence]) is not null;
    }

    /// <summary>
    /// A variable that the role does not have yet. Several of one edit differ in <paramref name="offset"/>.
    /// </summary>
    public static Variable NewVariable(Role role, string name, Sort sort, int offset = 0) =>
        new(~(role.Variables.Length + offset), Naming.Fresh(name, [.. role.ParameterNames()]), sort);

    private static Term? ValueOn(Strand strand, Term term) =>
        Binding.Of(strand.Values).Covers(term) ? strand.ValueOf(term) : null;

    /// <summary>Whether the strand's messages have the term. Only then can a run link it to another strand's.</summary>
    private static bool Shows(Strand strand, Term term) =>
        term.Variables().All(variable => strand.Role.Terms.Take(strand.Length).Any(sent => sent.Mentions(variable)));

    /// <summary>
    /// Whether a party that learnt the value could check a part that its derived role takes on trust.
    /// </summary>
    private static bool Unlocks(Term? value, Strand strand) =>
        value is not null && value.Sort != Sorts.Name && strand.Role.IsDerived()
        && strand.Role.VariablesAt(strand.Length).Where(variable => variable.IsIndeterminate)
            .Any(unread => ShowsOutsideOthersKeys(strand.ValueOf(unread), value));

    private static bool ShowsOutsideOthersKeys(Term part, Term value) => part switch
    {
        _ when part == value => true,
        { IsCiphertext: true, Right.Kind: TermKind.LongTermKey or TermKind.SharedKey } => false,
        { Kind: TermKind.Power } => value.Variables().Any(part.Mentions),
        _ => new[] { part.Left, part.Right }.OfType<Term>().Any(inner => ShowsOutsideOthersKeys(inner, value)),
    };

    private Term? Counterpart(Sighting source, Sighting target)
    {
        var (role, theirs) = (target.Occurrence.Role, _added[source.Occurrence]);
        var value = ValueOn(source.Strand, theirs);
        var knowledge = new RoleKnowledge(role, target.Occurrence.Index);
        var own = role.Terms.Take(target.Strand.Length).SelectMany(term => term.All())
            .Where(term => value is not null && ValueOn(target.Strand, term) == value)
            .MinBy(term => (term.IsIndeterminate, !knowledge.CanBuild(term)));
        if (own is null
            && Namesake(source.Occurrence.Role, theirs, role) is { } namesake
            && !(Shows(source.Strand, theirs) && Shows(target.Strand, namesake)))
        {
            own = namesake;
        }

        if (own is not null && knowledge.CanBuild(own))
        {
            return own;
        }

        var mayLearn = target.Occurrence.IsRead
            && !Unlocks(value, target.Strand)
            && (own is null || RoleKnowledge.CouldCompare(role, target.Occurrence.Index, own));
        return mayLearn ? own ?? Learn(role, value ?? _value) : null;
    }

    /// <summary>
    /// Where a run does not link two roles' variables, the model's names do, as for the standard goals.
    /// </summary>
    private static Variable? Namesake(Role source, Term term, Role role)
    {
        var other = term switch
        {
            Variable self when self == source.Definition.Self => role.OwnerOf(source),
            Variable peer when peer == source.OwnerOf(role) => role.Definition.Self,
            Variable known when known.Sort == Sorts.Name || !Edit.IsNew(source, known) => role.Named(known.Name),
            _ => null,
        };
        return other?.Sort == term.Sort ? other : null;
    }

    private Term Learn(Role role, Term value)
    {
        if (_learnt.TryGetValue((role, value), out var known))
        {
            return known;
        }

        var offset = _learnt.Keys.Count(key => ReferenceEquals(key.Role, role));
        var name = _value.Variables().First().Name + new string('\'', offset);
        return _learnt[(role, value)] = _value.Kind == TermKind.Power
            ? Terms.Power(NewVariable(role, name, Sorts.Exponent, offset))
            : NewVariable(role, name, _value.Sort, offset);
    }
}
