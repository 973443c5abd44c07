using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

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
    public static Claim WithLeakGuards(this Claim claim, ProtocolDefinition model)
    {
        var leaks = claim.Atoms.OfType<RoleAtom>()
            .Where(atom => atom is { Role.IsRevealer: true, Arguments: [_] })
            .ToList();
        if (leaks.Count == 0)
        {
            return claim;
        }

        var cases = CharacteristicSkeleton.Of(claim, model.Roles, takeHull: false).Cases;
        var atoms = claim.Atoms.ToList();
        foreach (var leak in leaks)
        {
            var key = leak.Arguments[0].Value;
            var old = atoms.FindIndex(atom => Assumes(atom, AssumptionKind.Unq, key));
            if (!cases.All(start => IsLongTermSecret(start.Assignment.Apply(key), RunsFor(leak, claim, start), model)))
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

    /// <summary>
    /// The runs that show what a revealed value is. The one after which it leaks decides alone if it has the value, so
    /// that a further run in the hypothesis does not take the guard away.
    /// </summary>
    private static List<Strand> RunsFor(RoleAtom leak, Claim claim, Interpretation start)
    {
        var runs = start.Skeleton.Strands.Where(strand => !strand.IsListener && !strand.Role.IsRevealer).ToList();
        var value = start.Assignment.Apply(leak.Arguments[0].Value);
        var holders = (
            from order in claim.Atoms.OfType<RelationAtom>()
            where order.Relation == Relation.Prec && order.Second == leak.Node
            from found in Denotation.Locate(start.Skeleton, order.First, start.Assignment)
            let run = start.Skeleton.Strands[found.Node.Strand]
            where runs.Contains(run) && value.Variables().All(run.Uses)
            select run).ToList();
        return holders.Count > 0 ? holders : runs;
    }

    private static bool IsLongTermSecret(Term value, List<Strand> runs, ProtocolDefinition model)
    {
        var isPublic = value.Sort == Sorts.Name || value.Kind == TermKind.PublicKey;
        return !isPublic && !runs.Exists(run => Travels(value, run, model.Roles) || IsMadeAnew(value, run, model));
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
    private static bool IsMadeAnew(Term value, Strand run, ProtocolDefinition model)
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

        var honest = HonestRun.Of(model.Roles, run.Role);
        var made = honest.Skeleton.Assumptions
            .Where(assumption => assumption.IsFreshness)
            .Select(assumption => assumption.Term)
            .Concat(model.Rules.SelectMany(rule => MadeBy(rule, honest.Skeleton)))
            .Concat(honest.Skeleton.Strands.SelectMany(strand => MadeByBranches(strand, model.Roles)))
            .SelectMany(term => term.Variables())
            .ToList();
        return places.Exists(place => made.Exists(honest.Subject.ValueOf(place).Mentions));
    }

    /// <summary>An honest run takes one branch, and a value may be called fresh only on another.</summary>
    private static IEnumerable<Term> MadeByBranches(Strand strand, ImmutableArray<Role> roles) =>
        from branch in roles
        where !strand.IsListener && branch.HasOwnerOf(strand.Role) && strand.Role.HasDouble(1, [branch])
        from made in branch.Assumptions
        where made.HasOrigin && made.FromHeight <= strand.Length
        from instance in strand.AsInstanceOf(branch, made.FromHeight).ToList()
        where instance.Covers(made.Term)
        select instance.Apply(made.Term);

    /// <summary>The values of a skeleton that a rule may call unique. Its other conditions are taken to hold.</summary>
    private static IEnumerable<Term> MadeBy(Rule rule, Preskeleton skeleton) =>
        from assignment in Satisfaction.Assignments(skeleton, RunsOf(rule), Binding.Empty)
        from atom in rule.Sentence.Conclusion.Atoms.OfType<AssumptionAtom>()
        where atom.Kind is AssumptionKind.Unq or AssumptionKind.Ugen && assignment.Covers(atom.Term)
        select assignment.Apply(atom.Term);

    private static ImmutableArray<Atom> RunsOf(Rule rule) => [.. rule.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()];
}
