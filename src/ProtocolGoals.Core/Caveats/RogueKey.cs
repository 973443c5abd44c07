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

        var premise = new Premise.StaticKeysAreUnrelated(keys);
        var byRole = keys.ToLookup(key => key.Role, key => key.Exponent);
        var later = model.WithSentence(OneLater(held.Goal.Sentence, byRole.Contains)) with
        {
            Rules = [.. model.Rules.Select(rule => rule with { Sentence = OneLater(rule.Sentence, byRole.Contains) })],
        };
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

    /// <summary>The sentence about the same events, once some roles have one more before them.</summary>
    private static Sentence OneLater(Sentence sentence, Func<Role, bool> isLonger)
    {
        var anchors = sentence.Atoms.OfType<RoleAtom>()
            .Where(run => isLonger(run.Role))
            .SelectMany(run => run.Node.Variables())
            .ToHashSet();
        return sentence.Map(atom =>
            (atom is RoleAtom run && isLonger(run.Role) ? run with { Height = run.Height + 1 } : atom).Map(Moved));

        Term Moved(Term term) => term is { Kind: TermKind.At, Left: Variable node, Right.Kind: TermKind.Position }
            && anchors.Contains(node)
                ? Terms.At(node, Terms.Position(term.Right.Number + 1))
                : term;
    }

    /// <summary>Whether a role starts with the power of another's exponent, and raises it to one of its own.</summary>
    private static bool MayBeRogue(Role role, Variable exponent)
    {
        var used = role.Terms.Concat(role.NamedTerms().Select(named => named.Term));
        return exponent.Sort == Sorts.RandomExponent
            && role.IsTold(exponent)
            && !role.HeldValues().Contains(exponent)
            && !role.Definition.Assumptions.Any(stated => stated.Term.Mentions(exponent))
            && used.SelectMany(term => term.All()).Any(part => part is Product && part.Mentions(exponent))
            && !IsInTranscript(role, exponent);
    }

    /// <summary>
    /// Whether the first hash or ciphertext that depends on the key has the key itself too. No party that knows the
    /// key in another form can then make or accept it.
    /// </summary>
    private static bool IsInTranscript(Role role, Variable exponent) => role.Terms
        .SelectMany(message => message.Components())
        .Select(part => part.All())
        .FirstOrDefault(inside => inside.Exists(part => part is Product && part.Mentions(exponent)))
        ?.Contains(Terms.Power(exponent)) == true;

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
