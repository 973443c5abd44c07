using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;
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
            from role in held.IsGuarantee ? model.Roles : []
            where role.Definition.Self is not null && !role.IsDerived()
            from part in Uncheckable(role)
            select (Role: role, Part: part)).ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var byRole = parts.ToLookup(found => found.Role, found => found.Part);
        ImmutableArray<Role> roles = [.. model.Roles.Select(role => byRole[role].Aggregate(role, Trusting))];
        var canBeSearched = !roles.SelectMany(RoleCheck.Errors).Any();
        var wider = canBeSearched ? model.WithRoles(roles).OnlyGoal() : null;
        return new Doubt(new Premise.PartsAreChecked(parts), wider);
    }

    /// <summary>
    /// The ciphertexts under keys of others that a role is sent and cannot make, and those that it starts with while
    /// it is sent something that is inside.
    /// </summary>
    private static IEnumerable<Term> Uncheckable(Role role)
    {
        var owner = new Owner(role);
        var foreign = owner.Sealed.ToArray()
            .Where(part => part.IsCiphertext && Knowledge.KeyFor(part).IsSecretOfName)
            .ToList();
        var received = foreign.Except(owner.SealedAtStart)
            .Where(part => !owner.CanCompose(part))
            .Where(part => !role.Events.First(step => step.Message.All().Contains(part)).IsOutbound);
        var compared = foreign.Intersect(owner.SealedAtStart).Where(part => Compared(part, role).Any());
        return received.Concat(compared);
    }

    /// <summary>The values that a role has only inside this part at first, and that it uses outside it too.</summary>
    private static IEnumerable<Variable> Compared(Term part, Role role)
    {
        var owner = new Owner(role);
        var outside = role.Terms.Select(message => Replaced(message, part, Terms.Generator)).ToList();
        return part.Variables().Where(variable =>
            variable.Sort != Sorts.Name
            && owner.IsOnlySealed(variable)
            && outside.Exists(message => message.Mentions(variable)));
    }

    /// <summary>The role with a variable for a part that it is sent, or with other values in one it has.</summary>
    private static Role Trusting(Role role, Term part)
    {
        var old = role.Definition;
        var added = new List<Variable>();
        var names = role.ParameterNames().ToHashSet();
        var isKnown = old.Knows.Any(known => known.All().Contains(part));
        var twins = (isKnown ? Compared(part, role) : [])
            .ToDictionary(variable => variable, variable => New($"{variable.Name}-sealed", variable.Sort));
        var standIn = isKnown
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
}
