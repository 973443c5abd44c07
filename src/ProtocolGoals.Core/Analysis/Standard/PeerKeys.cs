using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>Tells the key of a peer, who may be dishonest, from a role's own and from an authority's.</summary>
internal static class PeerKeys
{
    /// <summary>The peer's run that holds a key, which is a term of the view's role; null if it is no peer's.</summary>
    public static Strand? HolderOf(RoleView view, Term term)
    {
        var key = view.ValueOf(term);
        var isShared = key.Kind is TermKind.LongTermKey or TermKind.SharedKey;
        if (!isShared && Holds(view.Run.Subject))
        {
            return null;
        }

        var others = view.Run.Participants.Where(strand => !ReferenceEquals(strand.Role, view.Role)).ToList();
        return others
            .Where(strand => view.Self is null || view.Role.OwnerOf(strand.Role) != view.Self)
            .Where(strand => others.Count == 1 || !IsAuthority(strand))
            .FirstOrDefault(Holds);

        bool Holds(Strand strand) => isShared
            ? Array.Exists(strand.Trace, message => message.Mentions(key))
            : strand.Role.PrivateKeys()
                .Any(own => strand.Role.FirstUse(own) <= strand.Length && strand.ValueOf(own) == key);
    }

    /// <summary>A key server shares keys with several parties, and a certificate authority signs public keys.</summary>
    private static bool IsAuthority(Strand strand)
    {
        var parts = strand.Trace.SelectMany(message => message.All()).Distinct();
        var sent = strand.Trace.Where((_, i) => strand.IsOutbound(i)).SelectMany(message => message.Ingredients());
        return parts.Count(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey) > 1
            || sent.Any(IsCertificate);
    }

    private static bool IsCertificate(Term part) =>
        part is { Kind: TermKind.Encryption, Right.Kind: TermKind.Inverse }
        && part.Left.Components().Any(field => field.Sort.Kind == SortKind.AsymmetricKey || field.Kind == TermKind.Power);
}
