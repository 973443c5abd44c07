using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// Where the origins of fresh atoms allow an instance of a role to be: anywhere, on just one strand, or nowhere.
/// Closure would find the same, but only after the skeleton had been built: an origin that is demanded stays, so two of
/// one atom can never be reconciled. To answer <see cref="Anywhere"/> is always safe.
/// </summary>
internal readonly record struct Home
{
    public static readonly Home Anywhere = new(-1);
    public static readonly Home Nowhere = new(-2);

    /// <summary>Assumptions past so many are not looked at, since their hashes are kept on the stack.</summary>
    private const int MaxAssumptions = 256;

    /// <summary>Stands for the hash of an assumption that demands no origin.</summary>
    private const int NoOrigin = 0;

    private readonly int _strand;

    private Home(int strand) => _strand = strand;

    public bool Allows(int strand) => this == Anywhere || _strand == strand;

    public static Home Of(Preskeleton skeleton, Transmission transmission, Substitution unifier)
    {
        var assumptions = skeleton.Assumptions;
        Span<int> hashes = stackalloc int[Math.Min(assumptions.Length, MaxAssumptions)];
        if (!HashOrigins(assumptions, unifier, hashes))
        {
            return Nowhere;
        }

        var home = Anywhere;
        foreach (var (kind, term, height, _) in transmission.Role.Assumptions)
        {
            var isFresh = kind is AssumptionKind.Unq or AssumptionKind.Ugen;
            if (!isFresh || height > transmission.Height)
            {
                continue;
            }

            // The instance originates this atom. If the skeleton has its origin too, the two must be one node.
            var atom = unifier.Apply(term);
            for (var a = 0; a < hashes.Length; a++)
            {
                if (hashes[a] == atom.Hash
                    && assumptions[a].Origin is { } origin
                    && Becomes(assumptions[a], kind, atom, unifier))
                {
                    var canBeOne = origin.Index == height - 1 && home.Allows(origin.Strand);
                    home = canBeOne ? new Home(origin.Strand) : Nowhere;
                }
            }
        }

        return home;
    }

    /// <summary>
    /// Hashes the image of each atom that has an origin. False if the unifier makes one atom of two whose origins
    /// differ.
    /// </summary>
    private static bool HashOrigins(Assumption[] assumptions, Substitution unifier, Span<int> hashes)
    {
        var anyHasChanged = false;
        for (var a = 0; a < hashes.Length; a++)
        {
            var (kind, term, origin) = assumptions[a];
            hashes[a] = origin is null ? NoOrigin : unifier.Apply(term).Hash;
            if (hashes[a] == NoOrigin)
            {
                continue;
            }

            anyHasChanged |= hashes[a] != term.Hash;
            for (var b = 0; anyHasChanged && b < a; b++)
            {
                var mayBeRival = hashes[a] == hashes[b] && assumptions[b].Origin != origin;
                if (mayBeRival && Becomes(assumptions[b], kind, unifier.Apply(term), unifier))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool Becomes(in Assumption assumption, AssumptionKind kind, Term atom, Substitution unifier) =>
        assumption.Kind == kind && unifier.Apply(assumption.Term) == atom;
}
