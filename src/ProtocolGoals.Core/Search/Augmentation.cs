using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>An instance of a transmission, with the strand that it displaces onto, if any.</summary>
internal readonly record struct Placement(Transmission Transmission, Substitution Unifier, int? Onto);

/// <summary>
/// Puts a transformation into a skeleton: on a new strand (regular augmentation) or on one that is already there
/// (displacement).
/// </summary>
internal sealed class Augmentation(Preskeleton skeleton, AuthenticationTest test, SearchContext context)
{
    private const int Anywhere = -1;
    private const int Nowhere = -2;

    private readonly List<Substitution> _candidates = [];

    /// <summary>Keeps one of each set of equivalent unifiers, and none that is an instance of another.</summary>
    public static List<Substitution> MostGeneral(List<Substitution> unifiers) => Maximal.Of(unifiers, (general, special) => general.Subsumes(special));

    /// <summary>Adds the most general placements on each strand, and then on a new one.</summary>
    public void Solve(Transformation transformation, List<Placement> placements)
    {
        var (transmission, unifiers) = transformation;
        Span<int> homes = unifiers.Count <= 64 ? stackalloc int[unifiers.Count] : new int[unifiers.Count];
        for (var u = 0; u < homes.Length; u++)
        {
            homes[u] = Home(transmission, unifiers[u]);
        }

        // Only the hypothesis says what leaks.
        var places = skeleton.Strands.Length + (transmission.Role.IsRevealer ? 0 : 1);
        for (var s = 0; s < places; s++)
        {
            _candidates.Clear();
            for (var u = 0; u < unifiers.Count; u++)
            {
                if (s == skeleton.Strands.Length && homes[u] == Anywhere)
                {
                    _candidates.Add(unifiers[u]);
                }
                else if (homes[u] == Anywhere || homes[u] == s)
                {
                    Displace(transmission, unifiers[u], s, _candidates);
                }
            }

            foreach (var unifier in MostGeneral(_candidates))
            {
                placements.Add(new Placement(transmission, unifier, s < skeleton.Strands.Length ? s : null));
            }
        }
    }

    /// <summary>
    /// Where the origins of fresh atoms allow the instance to be. Closure would find the same, but only after the
    /// skeleton had been built: an origin that is demanded stays, so two of one atom can never be reconciled.
    /// </summary>
    private int Home(Transmission transmission, Substitution unifier)
    {
        if (!context.Uses(Prunings.SecondOrigins))
        {
            return Anywhere;
        }

        var assumptions = skeleton.Assumptions;
        Span<int> hashes = stackalloc int[Math.Min(assumptions.Length, 256)];
        var changed = false;
        for (var a = 0; a < hashes.Length; a++)
        {
            hashes[a] = assumptions[a].Origin is null ? 0 : unifier.Apply(assumptions[a].Term).Hash;
            changed |= hashes[a] != 0 && hashes[a] != assumptions[a].Term.Hash;
            for (var b = 0; changed && hashes[a] != 0 && b < a; b++)
            {
                if (hashes[a] == hashes[b] && assumptions[a].Origin != assumptions[b].Origin && Is(assumptions[b], assumptions[a].Kind, unifier.Apply(assumptions[a].Term)))
                {
                    return Nowhere;
                }
            }
        }

        var home = Anywhere;
        foreach (var (kind, term, height, _) in transmission.Role.Assumptions)
        {
            if (kind is AssumptionKind.Unq or AssumptionKind.Ugen && height <= transmission.Height && unifier.Apply(term) is var atom)
            {
                for (var a = 0; a < hashes.Length; a++)
                {
                    if (hashes[a] == atom.Hash && assumptions[a].Origin is { } origin && Is(assumptions[a], kind, atom))
                    {
                        home = origin.Index == height - 1 && (home == Anywhere || home == origin.Strand) ? origin.Strand : Nowhere;
                    }
                }
            }
        }

        return home;

        bool Is(Assumption assumption, AssumptionKind kind, Term atom) => assumption.Kind == kind && unifier.Apply(assumption.Term) == atom;
    }

    private void Displace(Transmission transmission, Substitution unifier, int onto, List<Substitution> solutions)
    {
        var (role, height, _, _) = transmission;
        var strand = skeleton.Strands[onto];

        // The transmission must come before the test's reception, so it cannot be at or after it.
        var last = new Node(onto, Math.Min(height, strand.Length) - 1);
        if (strand.IsListener || last == test.Node || skeleton.Precedes(test.Node, last))
        {
            return;
        }

        foreach (var displaced in strand.Overlay(role, height, unifier))
        {
            if (Home(transmission, displaced) is var home
                && (home == Anywhere || home == onto)
                && context.Transformations.Advances(test, role.Terms[height - 1], displaced))
            {
                solutions.Add(displaced);
            }
        }
    }
}
