using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Design;

/// <summary>
/// An edit as it shows in a shorter role of a party. A part that the party has opened by then changes as it does in the
/// whole role, and one that it takes on trust stays a variable, whatever was added to it.
/// </summary>
internal static class EarlyEdit
{
    /// <summary>
    /// The edit with the occurrences of all shorter roles. It is null if it would give a party the means to open
    /// something sooner, since the roles would then check less than the party can.
    /// </summary>
    public static Edit? WithStages(this Edit edit, ImmutableArray<Role> roles)
    {
        var added = edit.Added.ToDictionary();
        var occurrences = edit.Site.Occurrences.ToList();
        foreach (var early in roles.Where(role => !ReferenceEquals(role.WholeIn(roles), role)))
        {
            var whole = early.WholeIn(roles);
            var newVariables = new Dictionary<string, Variable>();
            foreach (var (part, occurrence) in Counterparts(edit.Site, early, whole))
            {
                var own = new Occurrence(early, part);
                occurrences.Add(own);
                if (!edit.Added.TryGetValue(occurrence, out var field))
                {
                    continue;
                }

                var isOnlyAForm = part.Left.Variables().Any(early.IsMadeUp);
                if (isOnlyAForm || field.Variables().Any(variable => IsUnopened(variable, early, whole)))
                {
                    return null;
                }

                added[own] = field.Replace(variable => early.Named(variable.Name) ?? Declare(variable));
            }

            Variable Declare(Variable variable)
            {
                var id = ~(early.Variables.Length + newVariables.Count);
                newVariables.TryAdd(variable.Name, variable.WithId(id));
                return newVariables[variable.Name];
            }
        }

        return edit with { Site = edit.Site with { Occurrences = occurrences }, Added = added };
    }

    /// <summary>
    /// The early role's ways of writing the site, in its messages and in the terms that it has named.
    /// </summary>
    private static IEnumerable<(Term Part, Occurrence Occurrence)> Counterparts(Site site, Role early, Role whole)
    {
        var inNamedTerms =
            from named in early.Definition.Derived
            let later = whole.FindParameter(named.Name)
            where later is not null
            from pair in Stages.Align(named.Term, later.Term)
            select pair;
        return
            from pair in Stages.Align(early, whole).Concat(inNamedTerms).DistinctBy(pair => pair.Early)
            where Occurrence.IsProtection(pair.Early)
            from occurrence in site.Occurrences
            where ReferenceEquals(occurrence.Role, whole) && occurrence.Term == pair.Later
            select (pair.Early, occurrence);
    }

    private static bool IsUnopened(Variable variable, Role early, Role whole) =>
        early.Named(variable.Name) is { } own
            ? own.Sort != variable.Sort
            : variable.Sort != Sorts.Name && Stages.Unopened(early, whole).Values.Any(form => form.Mentions(variable));
}
