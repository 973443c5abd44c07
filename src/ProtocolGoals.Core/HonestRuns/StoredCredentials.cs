using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A party may be provisioned through a location, which the adversary cannot read. What it loads there is then a
/// credential, just as if <c>knows</c> listed it.
/// </summary>
internal static class StoredCredentials
{
    /// <summary>Those that the subject of an honest run loads, each with every value that may be its label.</summary>
    public static IEnumerable<Credential> Of(HonestRun run, Exposure exposure) =>
        from index in Enumerable.Range(0, run.Subject.Length)
        let load = run.Subject.Role.Events[index]
        let store = load.Direction == Direction.Load ? run.Deliveries.GetValueOrDefault(new Node(0, index)) : null
        where store is not null
        let issuer = run.Skeleton.Strands[store.Value.Strand]
        let record = run.Subject.ValueOf(load.Message)
        from credential in OwnerOf(run.Subject) is Variable owner && record.Mentions(owner)
            ? InOwnersName(record, run.Subject, issuer, exposure)
            : Labelled(record, run.Subject, issuer, exposure)
        select credential;

    /// <summary>A record with its owner's name is that party's, whoever made it and whatever is in it.</summary>
    private static IEnumerable<Credential> InOwnersName(Term record, Strand loader, Strand issuer, Exposure exposure)
    {
        var fields = Fields(record).Where(IsWorthHaving).ToArray();
        var spellings = SpellingsIn(loader, record);
        var whole = record.Replace(value => spellings[value]);
        var worth = Array.ConvertAll(fields, field => field.Replace(value => spellings[value]));
        var self = loader.Role.Definition.Self!;
        return worth is [] ? [] : [new Credential(loader.Role, Terms.Concatenation(worth), self) { Record = whole }];

        // A long-term value has holders, and is no credential. Nor is what a party makes and keeps to itself.
        bool IsWorthHaving(Term field) => IsAnothers(issuer, loader)
            ? field.IsCiphertext || field.IsDigest || IsNewSecret(field)
            : IsNewSecret(field) && field.Variables().Where(exposure.IsFresh).Any(IsToldToOthers);

        bool IsToldToOthers(Variable value) =>
            issuer.Trace.Where((message, i) => issuer.IsOutbound(i) && message.Mentions(value)).Count() > 1;

        bool IsNewSecret(Term field) => !exposure.IsPublic(field) && field.Variables().Any(exposure.IsFresh);
    }

    /// <summary>In any other record, what another party makes from its secrets and from some label.</summary>
    private static IEnumerable<Credential> Labelled(Term record, Strand loader, Strand issuer, Exposure exposure)
    {
        var secrets = SecretsOf(issuer).Where(secret => !exposure.IsInClear(secret)).ToList();
        return
            from part in IsAnothers(issuer, loader) ? Fields(record) : []
            where !part.IsAtom && secrets.Exists(secret => Needs(part, secret))
            let spellings = SpellingsIn(loader, part)
            from label in part.Variables().Distinct()
            where label.Sort.IsAtomic && !secrets.Exists(secret => secret.Mentions(label))
            select new Credential(loader.Role, part.Replace(value => spellings[value]), spellings[label]);

        static bool Needs(Term part, Term secret) =>
            secret is Variable value ? part.Mentions(value) : part.All().Contains(secret);
    }

    private static bool IsAnothers(Strand issuer, Strand loader) =>
        OwnerOf(issuer) is null || OwnerOf(issuer) != OwnerOf(loader);

    private static Term? OwnerOf(Strand strand) =>
        strand.Role.Definition.Self is { } self ? strand.ValueOf(self) : null;

    private static IEnumerable<Term> Fields(Term record) => record.IsTransparent
        ? record.Arguments().SelectMany(Fields)
        : [record];

    /// <summary>The keys of names that a run uses, and the other values that it starts with or loads.</summary>
    private static IEnumerable<Term> SecretsOf(Strand issuer)
    {
        var role = issuer.Role;
        var kept = role.VariablesAt(issuer.Length)
            .Where(own => own.Sort.IsMessage && own.Sort != Sorts.Name && !role.Makes(own))
            .Where(own => role.StartsWith(own) || role.LoadsSecret(own));
        var ofNames = role.Terms.Take(issuer.Length).SelectMany(term => term.All()).Where(part => part.IsSecretOfName);
        return kept.Select(own => own.IsAtom ? Terms.Inverse(own) : own).Concat(ofNames).Select(issuer.ValueOf);
    }

    /// <summary>For each value in a part, the loader's variable for it, or else one of a name that is free.</summary>
    private static Dictionary<Variable, Variable> SpellingsIn(Strand loader, Term part)
    {
        var names = loader.Role.Variables.Select(own => own.Name).ToHashSet();
        return part.Variables().Distinct().ToDictionary(value => value, value =>
            loader.Role.Used().Prepend(loader.Role.Definition.Self).OfType<Variable>()
                .FirstOrDefault(own => own.Sort == value.Sort && loader.ValueOf(own) == value)
            ?? new Variable(value.Id, Naming.Fresh(value.Name, names), value.Sort));
    }
}
