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
    /// The values that a role stores for another to load, once for each name that may say whose they are. With no such
    /// name, the values themselves say so.
    /// </summary>
    public static IEnumerable<Credential> Enrolled(Role role, ImmutableArray<Role> roles) =>
        from store in role.Events
        where store.Direction == Direction.Store
        let loaders = roles.Where(other => other.Name != role.Name && other.Events.Any(step => Loads(step, store)))
        let values = store.Message.Variables().Distinct().Where(variable => variable.Sort != Sorts.Name).ToArray()
        where values.Length > 0 && loaders.Any()
        from labels in LabelsOf(store.Message, values, role, [.. loaders])
        select new Credential(role, Terms.Concatenation(values), labels[0])
        {
            Record = store.Message,
            IsEnrolled = true,
            Marks = [.. labels.Skip(1)],
        };

    /// <summary>A party's notes to itself enrol nobody, unless they pair a name with a key that it makes.</summary>
    private static IEnumerable<Variable[]> LabelsOf(Term record, Variable[] values, Role role, List<Role> loaders)
    {
        var names = record.Variables().Distinct().Except(values).ToList();
        var self = role.Definition.Self;
        var isForAnother = self is not null && loaders.Exists(loader => !loader.HasOwnerOf(role));
        var makesKey = values.Any(value => role.Makes(value) && IsKey(value.Sort));
        var labelling = names.Where(name => makesKey || (isForAnother && name == self));
        var isNameless = isForAnother && !names.Contains(self!) && !names.Except(loaders.Select(role.OwnerOf)).Any();
        return isNameless ? [values] : labelling.Select(name => new[] { name });
    }

    private static bool IsKey(Sort sort) =>
        sort == Sorts.SymmetricKey || sort.Kind is SortKind.AsymmetricKey or SortKind.RandomExponent;

    private static bool Loads(RoleEvent step, RoleEvent store) =>
        step.Direction == Direction.Load && Unification.MayUnify(step.Message, store.Message);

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
