using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A peer's static key under <c>knows</c> is the power of a random exponent, but a dishonest party may register a power
/// of an honest party's key. The goal is tried again with roles that first receive any group element for that key.
/// </summary>
internal static class RogueKey
{
    public const string Code = "RogueKey";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var keys = (
            from role in held.IsGuarantee ? model.Roles : []
            let whole = role.WholeIn(model.Roles)
            from exponent in role.Given
            where whole.Named(exponent.Name) is { } same && MayBeRogue(whole, same)
            select (Role: role, Exponent: exponent)).ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        // A formula that counts events would mean others once there is one more.
        var premise = new Premise.StaticKeysAreUnrelated(keys);
        if (model.Atoms().SelectMany(atom => atom.Terms).Any(NamesPosition))
        {
            return new Doubt(premise);
        }

        var byRole = keys.ToLookup(key => key.Role, key => key.Exponent);
        var later = model.MapAtoms(atom =>
            atom is RoleAtom run && byRole.Contains(run.Role) ? run with { Height = run.Height + 1 } : atom);
        var roles = model.Roles.Select(role => byRole.Contains(role) ? Receiving(role, [.. byRole[role]]) : role);
        var wider = later.WithRoles([.. roles]);
        return new Doubt(premise, wider.WithSentence(WithAnyExponents(wider.Goals[0].Sentence)).OnlyGoal());
    }

    /// <summary>The goal in which a variable is any exponent, unless a role or assumption needs an atom.</summary>
    private static Sentence WithAnyExponents(Sentence goal)
    {
        var arguments = goal.Hypothesis.Atoms.OfType<RoleAtom>().SelectMany(run => run.Arguments).ToList();
        var atomic = arguments.Where(argument => argument.Parameter.Term.Sort != Sorts.Exponent)
            .Select(argument => argument.Value)
            .Concat(goal.Atoms.OfType<AssumptionAtom>().SelectMany(atom => atom.Variables));
        var open = arguments.Select(argument => argument.Value).Except(atomic).OfType<Variable>().ToList();
        return goal.Map(atom => atom.Map(term => term.Replace(variable => Opened(variable, open))));
    }

    private static Variable Opened(Variable variable, List<Variable> exponents) =>
        exponents.Contains(variable) ? new Variable(variable.Id, variable.Name, Sorts.Exponent) : variable;

    private static bool NamesPosition(Term term) => term.All().Exists(part => part.Kind == TermKind.Position);

    /// <summary>A role whose messages have the key itself, as a transcript does, tells a related key from it.</summary>
    private static bool MayBeRogue(Role role, Variable exponent)
    {
        var key = Terms.Power(exponent);
        return exponent.Sort == Sorts.RandomExponent
            && role.Has(exponent)
            && role.Definition.Knows.Any(known => known.Components().Contains(key))
            && !role.HeldValues().Contains(exponent)
            && !role.Definition.Assumptions.Any(stated => stated.Term.Mentions(exponent))
            && !role.Terms.Any(message => message.All().Contains(key));
    }

    private static Role Receiving(Role role, List<Variable> exponents)
    {
        var open = role.Definition.Rename(variable => Opened(variable, exponents));
        var keys = Terms.Concatenation(exponents.ConvertAll(exponent => Terms.Power(Opened(exponent, exponents))));
        return new Role(open with
        {
            Trace = open.Trace.Insert(0, new RoleEvent(Direction.Recv, keys, null, role.Source)),
            Assumptions = [.. open.Assumptions.Select(stated => stated with { FromHeight = stated.FromHeight + 1 })],
        });
    }
}
