using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.StandardGoals;

/// <summary>Tells the key of a peer, who may be dishonest, from a role's own.</summary>
internal static class PeerKeys
{
    /// <summary>The run of a peer that holds a key, and is no authority; null if there is none.</summary>
    public static Strand? HolderOf(RoleView view, Term term)
    {
        var hasOnePeer = view.Run.Participants.Skip(1).Count() == 1;
        return Holders(view, term).FirstOrDefault(strand => hasOnePeer || !IsAuthority(strand));
    }

    /// <summary>Whether a term of the view's role is a key that nobody else holds in an honest run.</summary>
    public static bool IsOwn(RoleView view, Term term)
    {
        var key = view.ValueOf(term);
        var namesPeer = view.Role.Definition.Peers.Values.Any(peer => peer != view.Self && term.Mentions(peer));
        return !Holders(view, term).Any() && (IsShared(key) ? !namesPeer : Holds(view.Run.Subject, key));
    }

    /// <summary>Whether a run has an atom in its own right, and not only inside a part that it cannot read.</summary>
    public static bool HasItself(Strand strand, Term value) => strand.Role.Terms.Take(strand.Length)
        .SelectMany(message => message.All())
        .Any(part => part.IsAtom && strand.ValueOf(part) == value);

    private static IEnumerable<Strand> Holders(RoleView view, Term term)
    {
        var key = view.ValueOf(term);
        if (!IsShared(key) && Holds(view.Run.Subject, key))
        {
            return [];
        }

        return view.Run.Participants.Skip(1)
            .Where(strand => view.Self is null || OwnerOf(strand) != view.ValueOf(view.Self))
            .Where(strand => Holds(strand, key));

        // Another run of the same role is another party's if the messages say so.
        Term? OwnerOf(Strand strand) => ReferenceEquals(strand.Role, view.Role)
            ? strand.ValueOf(view.Self!)
            : view.Role.OwnerOf(strand.Role) is { } owner ? view.ValueOf(owner) : null;
    }

    private static bool IsShared(Term key) => key.Sort.Kind == SortKind.Atom;

    private static bool Holds(Strand strand, Term key) => IsShared(key)
        ? HasItself(strand, key)
        : strand.Role.PrivateKeys()
            .Any(own => strand.Role.FirstUse(own) <= strand.Length && strand.ValueOf(own) == key);

    /// <summary>A key server shares keys with several parties, and a certificate authority signs public keys.</summary>
    private static bool IsAuthority(Strand strand)
    {
        var parts = strand.Trace.SelectMany(message => message.All()).Distinct();
        var sent = strand.Trace.Where((_, i) => strand.IsOutbound(i)).SelectMany(message => message.Ingredients());
        return parts.Count(part => part.Kind is TermKind.LongTermKey or TermKind.SharedKey) > 1
            || sent.Any(IsCertificate);
    }

    private static bool IsCertificate(Term part) => part.IsSignature && part.Left.Components().Any(IsPublicKey);

    private static bool IsPublicKey(Term field) =>
        field.Sort.Kind == SortKind.AsymmetricKey || field.Kind == TermKind.Power;
}
