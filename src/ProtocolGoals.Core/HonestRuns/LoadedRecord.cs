using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A party may be provisioned through a location, which the adversary cannot read. What it loads there is then a
/// credential, just as if <c>knows</c> listed it.
/// </summary>
internal sealed class LoadedRecord
{
    private readonly Strand _loader;
    private readonly Strand _issuer;
    private readonly Exposure _exposure;
    private readonly Term _record;
    private readonly Dictionary<Variable, Variable> _spellings;

    private LoadedRecord(Strand loader, Strand issuer, Term record, Exposure exposure)
    {
        (_loader, _issuer, _record, _exposure) = (loader, issuer, record, exposure);
        var names = loader.Role.Variables.Select(own => own.Name).ToHashSet();
        var own = loader.Role.Used().Prepend(loader.Role.Definition.Self).OfType<Variable>().ToList();
        _spellings = record.Variables().Distinct().ToDictionary(value => value, value =>
            own.Find(same => same.Sort == value.Sort && loader.ValueOf(same) == value)
            ?? new Variable(value.Id, Naming.Fresh(value.Name, names), value.Sort));
    }

    /// <summary>Its fields, over the loader's variables and new ones for what that cannot read.</summary>
    public IEnumerable<Term> Fields => FieldsOf(_record).Select(Spelt);

    /// <summary>The credentials in it, each with every value that may be its label.</summary>
    public IEnumerable<Credential> Credentials =>
        OwnerOf(_loader) is Variable owner && _record.Mentions(owner) ? InNameOf(owner)
        : IsAnothers ? Derived().Concat(Random())
        : [];

    private bool IsAnothers => OwnerOf(_issuer) is null || OwnerOf(_issuer) != OwnerOf(_loader);

    /// <summary>What the subject of an honest run loads from where a run has stored it.</summary>
    public static IEnumerable<LoadedRecord> In(HonestRun run, Exposure exposure) =>
        from index in Enumerable.Range(0, run.Subject.Length)
        let load = run.Subject.Role.Events[index]
        let store = load.Direction == Direction.Load ? run.Deliveries.GetValueOrDefault(new Node(0, index)) : null
        where store is not null
        let issuer = run.Skeleton.Strands[store.Value.Strand]
        select new LoadedRecord(run.Subject, issuer, run.Subject.ValueOf(load.Message), exposure);

    private static Term? OwnerOf(Strand strand) =>
        strand.Role.Definition.Self is { } self ? strand.ValueOf(self) : null;

    private static IEnumerable<Term> FieldsOf(Term record) =>
        record.IsTransparent ? record.Arguments().SelectMany(FieldsOf) : [record];

    /// <summary>
    /// A record with its owner's name is that party's, whoever made it. A long-term value in it has holders, and is no
    /// credential. Nor is what a party makes and keeps to itself.
    /// </summary>
    private IEnumerable<Credential> InNameOf(Variable owner)
    {
        return Whole([.. FieldsOf(_record).Where(IsCredential)], [owner]);

        bool IsCredential(Term field) => IsAnothers
            ? field.IsCiphertext || field.IsDigest || IsNewSecret(field)
            : IsNewSecret(field) && field.Variables().Where(_exposure.IsFresh).Any(IsToldToOthers);

        bool IsToldToOthers(Variable value) =>
            _issuer.Trace.Where((message, i) => _issuer.IsOutbound(i) && message.Mentions(value)).Count() > 1;
    }

    /// <summary>What another party makes from its secrets and from some label.</summary>
    private IEnumerable<Credential> Derived()
    {
        var secrets = IssuersSecrets();
        return
            from part in FieldsOf(_record)
            where !part.IsAtom && secrets.Exists(secret => Needs(part, secret))
            from label in part.Variables().Distinct()
            where label.Sort.IsAtomic && !secrets.Exists(secret => secret.Mentions(label))
            select new Credential(_loader.Role, Spelt(part), _spellings[label]);

        static bool Needs(Term part, Term secret) =>
            secret is Variable value ? part.Mentions(value) : part.All().Contains(secret);
    }

    /// <summary>A secret that another party makes anew for each record, which is thus its own label.</summary>
    private IEnumerable<Credential> Random()
    {
        var secrets = FieldsOf(_record).Where(field => field.IsAtom && IsNewSecret(field)).ToArray();
        var serials = FieldsOf(_record).OfType<Variable>()
            .Where(value => value.Sort.IsAtomic && value.Sort != Sorts.Name)
            .Except(IssuersSecrets());
        return Whole(secrets, [.. secrets.Union(serials).SelectMany(label => label.Variables())]);
    }

    private IEnumerable<Credential> Whole(Term[] fields, Variable[] labels)
    {
        if (fields.Length > 0)
        {
            yield return new Credential(_loader.Role, Spelt(Terms.Concatenation(fields)), _spellings[labels[0]])
            {
                Record = Spelt(_record),
                Marks = [.. labels.Skip(1).Select(label => _spellings[label])],
            };
        }
    }

    private bool IsNewSecret(Term field) =>
        !_exposure.IsPublic(field)
        && field is not Variable { Sort.Kind: SortKind.AsymmetricKey }
        && field.Variables().Any(_exposure.IsFresh);

    /// <summary>The keys of names that the issuer uses, and the other secrets that it starts with or loads.</summary>
    private List<Term> IssuersSecrets()
    {
        var role = _issuer.Role;
        var kept = role.VariablesAt(_issuer.Length)
            .Where(own => own.Sort.IsMessage && own.Sort != Sorts.Name && !role.Makes(own))
            .Where(own => role.StartsWith(own) || role.LoadsSecret(own))
            .Select(own => own.IsAtom ? Terms.Inverse(own) : own);
        var ofNames = role.Terms.Take(_issuer.Length).SelectMany(term => term.All()).Where(part => part.IsSecretOfName);
        return [.. kept.Concat(ofNames).Select(_issuer.ValueOf).Where(secret => !_exposure.IsInClear(secret))];
    }

    private Term Spelt(Term part) => part.Replace(value => _spellings[value]);
}
