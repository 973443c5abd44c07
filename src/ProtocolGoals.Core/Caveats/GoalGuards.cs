using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>What a goal keeps from the adversary and what it gives away, told of an honest run.</summary>
/// <param name="held">Null for the lint, which takes every key to be safe, and all that any goal assumes.</param>
internal sealed class GoalGuards(HeldGoal? held)
{
    private ImmutableArray<Atom> Atoms => held?.Goal.Sentence.Hypothesis.Atoms ?? [];

    private IEnumerable<RoleAtom> Runs => held?.Runs ?? [];

    /// <summary>A term of a formula over the variables of a role, if the role's predicate has all of its own.</summary>
    public static Term? InRole(RoleAtom run, Term term) =>
        term.Variables().All(variable => run.ParameterFor(variable) is not null)
            ? term.Replace(variable => run.ParameterFor(variable)!)
            : null;

    /// <summary>The view's honest run, with all that guards its values and channels.</summary>
    /// <param name="isKept">Whether a key of the view's role may be safe at all.</param>
    public Preskeleton On(RoleView view, Func<Term, bool> isKept)
    {
        var stated = (
            from atom in Atoms.OfType<AssumptionAtom>()
            where atom.Kind != AssumptionKind.Fact
            from value in ValuesOf(atom.Term, view.Run)
            select new Assumption(atom.Kind, value)).ToList();
        var keys =
            from key in view.Keys
            let safe = new Assumption(key.Kind, view.ValueOf(key.Term))
            where isKept(key.Term) && (held is null || stated.Exists(other => Guards(other, safe)) || IsUnnamed(key))
            select safe;
        var borrowed = view.Exposure.Borrowed.Where(assumption => held is null || stated.Contains(assumption));
        var guarded = Hull.FixOrigins(keys.Concat(borrowed).Aggregate(view.Run.Skeleton, Refinement.Assume));
        var revealed = Revelation.TermsIn(Atoms).SelectMany(term => ValuesOf(term, view.Run)).ToList();
        return guarded with { Assumptions = Array.FindAll(guarded.Assumptions, kept => !revealed.Contains(kept.Term)) };

        static bool Guards(Assumption stated, Assumption safe) => stated.Kind.IsSafety() && stated.Term == safe.Term;
    }

    /// <summary>The values that a term of the goal has in the runs that its predicates could be about.</summary>
    private IEnumerable<Term> ValuesOf(Term term, HonestRun honest) =>
        from run in Runs
        let own = InRole(run, term)
        where own is not null
        from strand in honest.Skeleton.Strands
        let role = strand.Role
        where ReferenceEquals(role, run.Role) || role.Begins(run.Role) || run.Role.Begins(role)
        where own.Variables().All(variable => role.Named(variable.Name) is { } same && HasValue(strand, same))
        select strand.ValueOf(own.Replace(variable => role.Named(variable.Name)!));

    private static bool HasValue(Strand strand, Variable variable) => strand.Values[variable.Slot] is not null;

    /// <summary>A goal keeps a key that it can name safe only by saying so, and any other by its holders.</summary>
    private bool IsUnnamed(HonestKey key) =>
        key.Term.AsVariable() is { } variable
        && (Atoms.Any(atom => Holding.ValueOf(atom) == variable.Name)
            || Runs.All(run => run.Role.Named(variable.Name) is null));
}
