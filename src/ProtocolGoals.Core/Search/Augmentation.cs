using ProtocolGoals.Algebra;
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
    private readonly List<Substitution> _candidates = [];

    /// <summary>Adds the most general placements on each strand, and then on a new one.</summary>
    public void Solve(Transformation transformation, List<Placement> placements)
    {
        var (transmission, unifiers) = transformation;
        Span<Home> homes = unifiers.Count <= 64 ? stackalloc Home[unifiers.Count] : new Home[unifiers.Count];
        for (var u = 0; u < homes.Length; u++)
        {
            homes[u] = HomeOf(transmission, unifiers[u]);
        }

        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            for (var u = 0; u < homes.Length; u++)
            {
                if (homes[u].Allows(s))
                {
                    Displace(transmission, unifiers[u], s);
                }
            }

            TakeCandidates(transmission, onto: s, placements);
        }

        // Only the hypothesis says what leaks.
        if (transmission.Role.IsRevealer)
        {
            return;
        }

        for (var u = 0; u < homes.Length; u++)
        {
            if (homes[u] == Home.Anywhere)
            {
                _candidates.Add(unifiers[u]);
            }
        }

        TakeCandidates(transmission, onto: null, placements);
    }

    /// <summary>
    /// A placement is dropped later if the places at which it has the critical term turn out to be hidden. So it stands
    /// only for those of its instances that have the term at no further place.
    /// </summary>
    private void TakeCandidates(Transmission transmission, int? onto, List<Placement> placements)
    {
        foreach (var unifier in Maximal.Of(_candidates, StandsFor))
        {
            placements.Add(new Placement(transmission, unifier, onto));
        }

        _candidates.Clear();

        bool StandsFor(Substitution general, Substitution special) =>
            general.Subsumes(special) && Places(general) == Places(special);

        int Places(Substitution unifier)
        {
            var message = unifier.Apply(transmission.Role.Terms[transmission.Height - 1]);
            return AuthenticationTest.Places(message, unifier.Apply(test.CriticalTerm));
        }
    }

    private Home HomeOf(Transmission transmission, Substitution unifier) =>
        context.Uses(Prunings.SecondOrigins) ? Home.Of(skeleton, transmission, unifier) : Home.Anywhere;

    /// <summary>Adds to the candidates each way in which the instance is a strand that is already there.</summary>
    private void Displace(Transmission transmission, Substitution unifier, int onto)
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
            var isAllowed = HomeOf(transmission, displaced).Allows(onto);
            if (isAllowed && context.Transformations.Advances(test, role.Terms[height - 1], displaced))
            {
                _candidates.Add(displaced);
            }
        }
    }
}
