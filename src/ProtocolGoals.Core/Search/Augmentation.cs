using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Finds the ways in which a role's transmission can be the first to carry a test's critical term outside the escape
/// set, on a new strand (regular augmentation) or on one that is already there (displacement).
/// </summary>
internal sealed class Augmentation(Preskeleton skeleton, AuthenticationTest test, TransmissionIndex index, CancellationToken cancellation)
{
    private List<Term>? _targets;

    private List<Term> Targets => _targets ??= AuthenticationTest.TargetTerms(test.CriticalTerm, test.EscapeSet);

    /// <summary>The most general unifiers for one transmission, each with the strand that it displaces onto, if any.</summary>
    public List<(Substitution Unifier, int? Onto)> Solve(Transmission transmission)
    {
        var fresh = new List<Substitution>();
        foreach (var ingredient in transmission.Ingredients)
        {
            Insert(transmission, ingredient, test.CriticalTerm, fresh);
        }

        foreach (var indeterminate in transmission.Indeterminates)
        {
            foreach (var target in Targets)
            {
                Insert(transmission, indeterminate, target, fresh);
            }
        }

        var solutions = new List<(Substitution, int?)>();
        for (var s = 0; fresh.Count > 0 && s <= skeleton.Strands.Length; s++)
        {
            foreach (var unifier in MostGeneral(s < skeleton.Strands.Length ? Displace(transmission, fresh, s) : fresh))
            {
                solutions.Add((unifier, s < skeleton.Strands.Length ? s : null));
            }
        }

        return solutions;
    }

    /// <summary>Keeps one of each set of equivalent unifiers, and none that is an instance of another.</summary>
    public static List<Substitution> MostGeneral(List<Substitution> unifiers) => Maximal.Of(unifiers, (general, special) => general.Subsumes(special));

    private void Insert(Transmission transmission, Term ingredient, Term target, List<Substitution> solutions)
    {
        if (Unification.MayUnify(ingredient, target))
        {
            foreach (var unifier in Unification.Unify(ingredient, target))
            {
                Repair(transmission, unifier, solutions);
            }
        }
    }

    /// <summary>Hides the critical term in the earlier events, in every way, by unifying what surrounds it with the escape set.</summary>
    private void Repair(Transmission transmission, Substitution unifier, List<Substitution> solutions)
    {
        cancellation.ThrowIfCancellationRequested();
        var (criticalTerm, escapeSet) = (unifier.Apply(test.CriticalTerm), unifier.Apply(test.EscapeSet));
        var around = new List<Term>();
        for (var i = 0; i < transmission.Height - 1; i++)
        {
            if (AuthenticationTest.Exposes(unifier.Apply(transmission.Role.Terms[i]), criticalTerm, escapeSet, around))
            {
                foreach (var ancestor in around)
                {
                    foreach (var member in escapeSet)
                    {
                        foreach (var repaired in Unification.MayUnify(ancestor, member) ? Unification.Unify(ancestor, member, unifier) : default)
                        {
                            Repair(transmission, repaired, solutions);
                        }
                    }
                }

                return;
            }
        }

        if (AuthenticationTest.Exposes(unifier.Apply(transmission.Role.Terms[transmission.Height - 1]), criticalTerm, escapeSet)
            && !solutions.Exists(known => known.Subsumes(unifier) && unifier.Subsumes(known)))
        {
            solutions.Add(unifier);
        }
    }

    private List<Substitution> Displace(Transmission transmission, List<Substitution> fresh, int onto)
    {
        var (role, height, _, _) = transmission;
        var strand = skeleton.Strands[onto];
        var solutions = new List<Substitution>();

        // The transmission must come before the test's reception, so it cannot be at or after it.
        var last = new Node(onto, Math.Min(height, strand.Length) - 1);
        if (strand.IsListener || last == test.Node || skeleton.Precedes(test.Node, last))
        {
            return solutions;
        }

        foreach (var unifier in fresh)
        {
            foreach (var displaced in strand.Overlay(role, height, unifier))
            {
                var (criticalTerm, escapeSet) = (displaced.Apply(test.CriticalTerm), displaced.Apply(test.EscapeSet));
                if (AuthenticationTest.Exposes(displaced.Apply(role.Terms[height - 1]), criticalTerm, escapeSet) || AddsTargets(displaced, criticalTerm, escapeSet))
                {
                    solutions.Add(displaced);
                }
            }
        }

        return solutions;
    }

    // If the critical term now lies at a new place inside the escape set, an indeterminate can stand for something new.
    private bool AddsTargets(Substitution unifier, Term criticalTerm, Term[] escapeSet) =>
        index.HasIndeterminates && AuthenticationTest.TargetTerms(criticalTerm, escapeSet).Except(Targets.Select(unifier.Apply)).Any();
}
