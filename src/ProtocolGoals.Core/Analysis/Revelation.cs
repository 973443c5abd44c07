using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// Says in a hypothesis that a value is secret until some node and public afterwards: the adversary cannot guess it, and
/// a strand sends it after that node. That strand is no origin of the value, so a run may well have made it.
/// </summary>
/// <remarks>
/// The revealing roles belong to no protocol, so other goals are unaffected. The search adds no runs of them, and lets
/// those of the hypothesis explain whatever they can.
/// </remarks>
internal static class Revelation
{
    /// <summary>One role for each atomic sort, named as in <c>reveal-akey</c>, whose one event sends its parameter <c>key</c>.</summary>
    public static readonly ImmutableArray<Role> Roles = [.. Sorts.Declarable.Where(sort => sort.IsAtomic).Select(NewRole)];

    /// <summary>Why a term cannot be revealed, or null if it can.</summary>
    public static string? Objection(Term key) => key.IsAtom && Roles.Any(role => role.Variables[0].Sort == key.Sort)
        ? null
        : $"Only an atom of a built-in sort, such as sk(a) or ltk(a, b), can be revealed, and {key} is not one. "
            + "To leak a derived key, let the role that holds it send it as its last event.";

    /// <summary>The conjuncts that reveal <paramref name="key"/> at the new node <paramref name="at"/>, which follows <paramref name="node"/>.</summary>
    public static ImmutableArray<Atom> After(Term key, Term node, Variable at)
    {
        var role = Roles.First(role => role.Variables[0].Sort == key.Sort);
        return
        [
            new RoleAtom(role, 1, at, [new RoleArgument(role.FindParameter("key")!, key)]),
            new AssumptionAtom(AssumptionKind.Pnon, key),
            new RelationAtom(Relation.Prec, node, at),
        ];
    }

    /// <summary>
    /// The hypothesis with each leak guarded as it should be. Only a long-term secret keeps the guard of
    /// <see cref="After"/>: any other value may be the adversary's choice, and a leak must not remove those executions.
    /// Release 0.1 wrote Unq for the guard, in formulas that its reports still hold.
    /// </summary>
    public static Claim WithGuards(Claim claim, ImmutableArray<Role> roles)
    {
        var atoms = claim.Atoms.ToList();
        foreach (var leak in claim.Atoms.OfType<RoleAtom>().Where(atom => atom is { Role.IsRevealer: true, Arguments: [_] }))
        {
            var key = leak.Arguments[0].Value;
            var old = atoms.FindIndex(atom => Assumes(atom, AssumptionKind.Unq, key));
            if (!IsLongTermSecret(key, claim, roles))
            {
                atoms.RemoveAll(atom => Assumes(atom, AssumptionKind.Pnon, key) && atom.Source == leak.Source);
            }
            else if (old >= 0 && !atoms.Exists(atom => Assumes(atom, AssumptionKind.Pnon, key)))
            {
                atoms[old] = (AssumptionAtom)atoms[old] with { Kind = AssumptionKind.Pnon };
            }
        }

        return new Claim([.. atoms]);
    }

    private static bool Assumes(Atom atom, AssumptionKind kind, Term term) =>
        atom is AssumptionAtom { Origin: null } assumption && assumption.Kind == kind && assumption.Term == term;

    private static bool IsLongTermSecret(Term value, Claim claim, ImmutableArray<Role> roles)
    {
        var isPublic = value.Sort == Sorts.Name || value.Kind == TermKind.PublicKey;
        var runs = claim.Atoms.OfType<RoleAtom>().Where(run => !run.Role.IsRevealer && !run.Role.IsListener);
        return !isPublic && !runs.Any(run => Places(value, run).Any(place => IsSessionValue(place, run.Role, roles)));
    }

    /// <summary>The terms of a run's role that stand for a value, or for a message with the value in it.</summary>
    private static IEnumerable<Term> Places(Term value, RoleAtom run) =>
        from argument in run.Arguments
        from place in new[] { argument.Parameter.Term, Terms.Inverse(argument.Parameter.Term) }
        let given = place == argument.Parameter.Term ? argument.Value : Terms.Inverse(argument.Value)
        where given.Carries(value)
        select place;

    /// <summary>Whether a role sends or receives a term, or some role makes the value of that name anew in each run.</summary>
    private static bool IsSessionValue(Term place, Role role, ImmutableArray<Role> roles)
    {
        var name = Readings.VariableOf(place) is { } variable && !role.Given.Contains(variable) ? variable.Name : null;
        var made = roles.SelectMany(maker => maker.Definition.Assumptions).Where(assumption => assumption.IsFresh);
        return role.Terms.Any(message => message.Carries(place))
            || (name is not null && made.Any(assumption => Readings.VariableOf(assumption.Term)?.Name == name));
    }

    private static Role NewRole(Sort sort)
    {
        var key = new Variable(0, "key", sort);
        return new Role(new RoleDefinition($"reveal-{sort}", [key], [new RoleEvent(Direction.Send, key)]) { IsRevealer = true });
    }
}
