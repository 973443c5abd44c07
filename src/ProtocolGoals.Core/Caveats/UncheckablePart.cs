using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A hand-written role accepts only messages of the form that it spells out, even where its owner lacks the key to see
/// that form. The goal is tried again with anything accepted there.
/// </summary>
internal static class UncheckablePart
{
    public const string Code = "UncheckablePart";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var parts = (
            from family in Families.Parts(held.IsGuarantee ? model.Roles : [])
            from role in family
            where role.Definition.Self is not null && !role.IsDerived()
            from part in Uncheckable(role, new Owner(role, family))
            select (Role: role, Part: part)).ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var byRole = parts.ToLookup(found => found.Role, found => found.Part);
        ImmutableArray<Role> roles = [.. model.Roles.Select(role => byRole[role].Aggregate(role, Trusting))];
        var canBeSearched = !roles.SelectMany(RoleCheck.Errors).Any();
        var wider = canBeSearched ? model.WithRoles(roles).OnlyGoal() : null;
        return new Doubt(new Premise.PartsAreChecked(parts.ConvertAll(found => (found.Role, found.Part.Term))), wider);
    }

    /// <summary>
    /// What is opaque to a role when it is sent it, and what it starts with while it is sent something that is inside.
    /// The larger parts come first, since they may hold the smaller.
    /// </summary>
    private static IEnumerable<Part> Uncheckable(Role role, Owner owner)
    {
        var received = owner.Opaque.Except(owner.OpaqueAtStart)
            .Where(part => role.Events.FirstOrDefault(step => step.Message.All().Contains(part))?.IsOutbound == false)
            .Select(part => new Part(part, []));
        var known = owner.Opaque.Intersect(owner.OpaqueAtStart)
            .Select(part => new Part(part, [.. Compared(part, role, owner)]))
            .Where(part => part.Compared.Count > 0);
        return received.Concat(known).OrderByDescending(part => part.Term.Size);
    }

    /// <summary>The values that a role has only inside this part at first, and that it uses outside it too.</summary>
    private static IEnumerable<Variable> Compared(Term part, Role role, Owner owner)
    {
        var outside = role.Terms.Select(message => Replaced(message, part, Terms.Generator)).ToList();
        return part.Variables().Where(variable =>
            variable.Sort != Sorts.Name
            && owner.IsOnlySealed(variable)
            && outside.Exists(message => message.Mentions(variable)));
    }

    /// <summary>The role with a variable for a part that it is sent, or with other values in one it has.</summary>
    private static Role Trusting(Role role, Part uncheckable)
    {
        var (part, compared) = uncheckable;
        var old = role.Definition;
        var added = new List<Variable>();
        var names = role.ParameterNames().ToHashSet();
        var twins = compared.ToDictionary(value => value, value => New($"{value.Name}-sealed", value.Sort));
        var standIn = twins.Count > 0
            ? part.Replace(variable => twins.GetValueOrDefault(variable, variable))
            : New("unread", Sorts.Message);
        var trace = old.Trace.Select(step => step with { Message = Replaced(step.Message, part, standIn) }).ToList();

        // Formulas may still name what only that part had, so such a value stays a parameter.
        var lost = role.Used().Where(variable => !trace.Exists(step => step.Term.Mentions(variable)));
        return new Role(old with
        {
            Variables = [.. old.Variables, .. added],
            Trace = [.. trace],
            Knows = [.. old.Knows.Select(known => Replaced(known, part, standIn)), .. lost],
        });

        Variable New(string name, Sort sort)
        {
            added.Add(new Variable(~(role.Variables.Length + added.Count), Naming.Fresh(name, names), sort));
            return added[^1];
        }
    }

    private static Term Replaced(Term term, Term part, Term standIn) => term switch
    {
        _ when term == part => standIn,
        { Left: null } => term,
        { Right: null } => term.With(Replaced(term.Left, part, standIn), null),
        _ => term.With(Replaced(term.Left, part, standIn), Replaced(term.Right, part, standIn)),
    };

    /// <param name="Compared">For a part of <c>knows</c>, the values in it that the role uses elsewhere too.</param>
    private sealed record Part(Term Term, List<Variable> Compared);
}
