using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>
/// Decides which revealed values the adversary cannot guess before their leak. Only a long-term secret gets that guard:
/// any other value may be the adversary's own choice, and a leak must not remove those executions.
/// </summary>
internal static class LeakGuards
{
    /// <summary>
    /// A well-formed hypothesis, without the guards that <see cref="Revelation.After"/> gave to other values.
    /// Release 0.1 wrote Unq for the guard, in formulas that its reports still hold.
    /// </summary>
    public static Claim WithLeakGuards(this Claim claim, ImmutableArray<Role> roles)
    {
        var leaks = claim.Atoms.OfType<RoleAtom>()
            .Where(atom => atom is { Role.IsRevealer: true, Arguments: [_] })
            .ToList();
        if (leaks.Count == 0)
        {
            return claim;
        }

        var cases = CharacteristicSkeleton.Of(claim, roles, takeHull: false).Cases;
        var atoms = claim.Atoms.ToList();
        foreach (var leak in leaks)
        {
            var key = leak.Arguments[0].Value;
            var old = atoms.FindIndex(atom => Assumes(atom, AssumptionKind.Unq, key));
            if (!cases.All(start => IsLongTermSecret(start.Assignment.Apply(key), start.Skeleton, roles)))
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

    private static bool IsLongTermSecret(Term value, Preskeleton start, ImmutableArray<Role> roles)
    {
        var isPublic = value.Sort == Sorts.Name || value.Kind == TermKind.PublicKey;
        var runs = start.Strands.Where(strand => !strand.IsListener && !strand.Role.IsRevealer);
        return !isPublic && !runs.Any(run => Travels(value, run, roles) || IsMadeAnew(value, run, roles));
    }

    /// <summary>Whether a run sends or receives the value, or will if it goes on along some branch.</summary>
    private static bool Travels(Term value, Strand run, ImmutableArray<Role> roles) => (
        from role in roles
        where role.Length >= run.Length
        from instance in run.AsInstanceOf(role, run.Length).ToList()
        select role.Terms.Any(message => instance.Apply(message).Carries(value))).Contains(true);

    /// <summary>
    /// Whether the run has the value where, in an honest run, it would have one that somebody generates.
    /// </summary>
    private static bool IsMadeAnew(Term value, Strand run, ImmutableArray<Role> roles)
    {
        var half = Readings.VariableOf(value);
        var places = run.Role.VariablesAt(run.Length)
            .Except(run.Role.Given)
            .Where(variable => half is not null && run.ValueOf(variable).Mentions(half))
            .ToList();
        if (places.Count == 0)
        {
            return false;
        }

        var honest = HonestRun.Of(roles, run.Role);
        var made = honest.Skeleton.Assumptions.Where(assumption => assumption.IsFreshness).ToList();
        return places.Exists(place =>
            made.Exists(assumption => assumption.Term.Variables().Any(honest.Subject.ValueOf(place).Mentions)));
    }
}
