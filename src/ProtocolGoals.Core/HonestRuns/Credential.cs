using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.HonestRuns;

/// <summary>A term that a role starts with, and the name or serial number in it that says whose it is.</summary>
internal sealed record Credential(Role Role, Term Term, Variable Holder)
{
    /// <summary>The stored record that has it, if its holder loads that, or stores it to enrol.</summary>
    public Term? Record { get; init; }

    /// <summary>Whether its holder makes it and stores the record.</summary>
    public bool IsEnrolled { get; init; }

    /// <summary>The further values of that record which are made for one holder.</summary>
    public ImmutableArray<Variable> Marks { get; init; } = [];

    /// <summary>The terms that a role starts with and cannot make, each with what ties it to its holder.</summary>
    public static IEnumerable<Credential> Of(Role role)
    {
        var told = Unwrapping.PartsKnownTo(role).ToList();
        var listed = told.Where(term => (term.IsCiphertext || term.IsDigest) && !Unwrapping.CanMake(role, term));
        var hashed = role.Terms.SelectMany(message => message.All())
            .Where(part => part.IsDigest)
            .SelectMany(digest => digest.Arguments())
            .SelectMany(input => input.Components());
        var keys = role.Keys().Concat(hashed);
        var derived = keys.Where(key => !role.IsDerived() && (key.IsDigest || key.IsCiphertext)).ToList();

        // A cookie that is made of the same values as such a key comes with it.
        var cookies = role.Terms.SelectMany(message => message.All())
            .Where(part => part.IsDigest || part.IsCiphertext)
            .Where(part => derived.Exists(key => key.Variables().ToHashSet().SetEquals(part.Variables())));
        derived = [.. derived.Union(cookies)];
        var unlisted = derived.Where(key => IsDiversified(role, key, derived));
        return
            from term in listed.Union(unlisted)
            let self = role.Definition.Self
            from holder in self is not null && term.Mentions(self) ? [self] : Labels(term)
            select new Credential(role, term, holder);

        // Nothing says which label is the holder's, so each is tried.
        IEnumerable<Variable> Labels(Term term) => term.Variables().Distinct()
            .Where(variable => IsSerial(variable) || (told.Contains(term) && MayBeLabel(variable, term)));

        // The party need not even know its own number. A key, a peer or a signer is no label.
        bool MayBeLabel(Variable variable, Term term) =>
            variable.Sort.Kind == SortKind.Atom
            && (variable.Sort != Sorts.SymmetricKey || IsSeed(variable))
            && !role.Definition.Peers.ContainsValue(variable)
            && !term.All().Exists(part => part.IsAtom && part != variable && part.Mentions(variable))
            && term.Variables().Any(other => other != variable && !told.Contains(other));

        // A key that the party has only sealed is one that its issuer made for it.
        bool IsSeed(Variable variable) =>
            !role.HeldValues().Contains(variable) && told.Exists(ticket => ticket.Carries(variable));

        // A public key serves as one too, for the party that has its private half.
        bool IsSerial(Variable variable) =>
            variable.Sort.IsAtomic && variable.Sort != Sorts.SymmetricKey && told.Contains(Terms.Inverse(variable));
    }

    /// <summary>
    /// Whether a key is made of names or of values that the role sends, and of a secret that it has only in such keys.
    /// </summary>
    private static bool IsDiversified(Role role, Term key, List<Term> derived)
    {
        var secrets = key.Variables().Where(variable => variable.Sort != Sorts.Name && !IsCarried(variable)).ToList();
        var labels = key.Variables().Except(secrets).ToList();
        return secrets.Count > 0
            && secrets.TrueForAll(secret => role.StartsWith(secret) && !role.HeldValues().Contains(secret))
            && !role.Terms.Any(UsesSecretOtherwise);

        bool IsCarried(Variable variable) => role.Terms.Any(message => message.Carries(variable));

        bool IsForSameHolder(Term other) => other.Variables().Except(secrets).ToHashSet().SetEquals(labels);

        bool UsesSecretOtherwise(Term? term) => term switch
        {
            null => false,
            _ when term == key || (derived.Contains(term) && IsForSameHolder(term)) => false,
            { Left: null } => secrets.Exists(term.Mentions),
            _ => UsesSecretOtherwise(term.Left) || UsesSecretOtherwise(term.Right),
        };
    }
}
