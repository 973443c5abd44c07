using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// Finds the hashes and keys that are made from a long-term secret. Whoever has one shares that secret's use.
/// </summary>
internal static class DerivedSecrets
{
    /// <summary>Those that <c>knows</c> gives a role.</summary>
    public static IEnumerable<Term> KnownTo(Role role, Variable secret) =>
        Unwrapping.PartsKnownTo(role).Where(part => IsDerived(part, secret, role.Terms));

    /// <summary>Whether a hand-written role has a key with the secret, outside what it is given whole.</summary>
    public static bool IsInOtherKey(Role role, Variable secret, IEnumerable<Term> credentials)
    {
        var whole = role.Definition.Knows.SelectMany(term => term.All()).Concat(credentials)
            .Where(term => term is not Variable)
            .ToHashSet();
        return !role.IsDerived() && secret.Sort.Kind == SortKind.Atom && role.Terms.Any(term => HasIt(term, false));

        bool HasIt(Term? term, bool isInKey) => term switch
        {
            null => false,
            Variable => isInKey && term == secret,
            _ => !whole.Contains(term)
                && (HasIt(term.Left, isInKey) || HasIt(term.Right, isInKey || term.IsCiphertext)),
        };
    }

    /// <summary>The roles that load one, unless it was made for them or for one session.</summary>
    /// <param name="run">An honest run.</param>
    /// <param name="secret">A variable of the role of its first strand.</param>
    public static IEnumerable<Role> Loaders(Preskeleton run, Variable secret)
    {
        var fresh = run.Assumptions.Where(made => made.IsFreshness).Select(made => made.Term).ToList();
        return
            from node in run.Nodes
            where run.EventAt(node).Direction == Direction.Load
            let loader = run.Strands[node.Strand]
            let labels = fresh.Where(label => !IsEpoch(label, loader))
            let particular = loader.Role.Definition.Self is { } self ? labels.Append(loader.ValueOf(self)) : labels
            from part in run.EventAt(node).Message.Ingredients()
            where IsDerived(part, run.Strands[0].ValueOf(secret), [.. MessagesOf(node.Strand)])
            where !particular.Any(part.Mentions)
            select loader.Role;

        IEnumerable<Term> MessagesOf(int strand) => run.Nodes
            .Where(node => node.Strand == strand && !run.EventAt(node).IsState)
            .Select(node => run.EventAt(node).Message);

        // A value that is made to be stored serves many sessions. One that the loader gives as its own is a serial.
        bool IsEpoch(Term label, Strand loader) =>
            run.Strands.Any(maker => FirstWith(label, maker, _ => true) is { Direction: Direction.Store })
            && FirstWith(label, loader, step => !step.IsState) is not { IsOutbound: true };
    }

    /// <summary>The first of these events of a strand that has a value in a variable of its own.</summary>
    private static RoleEvent? FirstWith(Term value, Strand strand, Func<RoleEvent, bool> counts) => strand.Role.Events
        .Take(strand.Length)
        .FirstOrDefault(step => counts(step) && step.Message.Variables().Any(own => strand.ValueOf(own) == value));

    /// <summary>Whether a part is a hash of a secret, or is made from it and is in a key of these messages.</summary>
    private static bool IsDerived(Term part, Term secret, ImmutableArray<Term> messages)
    {
        var isInKey = RoleFacts.KeysIn(messages).Any(key => key.All().Contains(part));
        var isMade = part.IsDigest || (isInKey && (part.IsCiphertext || part.Kind == TermKind.Power));
        return isMade && Needs(part);

        // The public half of a pair is no secret, and nor is a ticket or a certificate that is sent.
        bool Needs(Term? term) => term switch
        {
            null => false,
            _ when term == Terms.Inverse(secret) => true,
            { IsDigest: true } when secret.Sort.Kind == SortKind.Atom => term.Mentions(secret),
            { Kind: TermKind.Power } => term.Mentions(secret) && term.Left is Product,
            { IsCiphertext: true } when !isInKey || messages.Any(message => message.Carries(term)) => false,
            _ => !term.IsAtom && (Needs(term.Left) || Needs(term.Right)),
        };
    }
}
