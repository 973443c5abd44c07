using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.HonestRuns;

/// <summary>
/// A party may be provisioned through a location, which the adversary cannot read. What another party stores there for
/// it is then a credential, just as if <c>knows</c> listed it.
/// </summary>
internal sealed class LoadedRecord
{
    private readonly Strand _loader;
    private readonly Strand _issuer;
    private readonly Term _record;
    private readonly Dictionary<Variable, Variable> _spellings;

    /// <param name="pair">Two strands, of which the first ends by loading what the second ends by storing.</param>
    private LoadedRecord(Preskeleton pair)
    {
        (_loader, _issuer) = (pair.Strands[0], pair.Strands[1]);
        _record = LastMessage(_loader);
        var names = _loader.Role.Variables.Select(own => own.Name).ToHashSet();
        var self = _loader.Role.Definition.Self;
        var own = _loader.Role.ParametersAt(_loader.Length).OrderBy(variable => variable != self).ToList();
        _spellings = _record.Variables().Distinct().ToDictionary(value => value, value =>
            own.Find(same => same.Sort == value.Sort && _loader.ValueOf(same) == value)
            ?? new Variable(value.Id, Naming.Fresh(value.Name, names), value.Sort));
    }

    /// <summary>Its fields, over the loader's variables and new ones for what that cannot read.</summary>
    public IEnumerable<Term> Fields => FieldsOf(_record).Select(Spelt);

    /// <summary>The credentials in it, each with every value that may be its label.</summary>
    public IEnumerable<Credential> Credentials =>
        !IsAnothers ? []
        : _loader.Player() is Variable owner && _record.Mentions(owner) ? InNameOf(owner)
        : Derived().Concat(Random());

    private bool IsAnothers =>
        _issuer.Player() is null || (_issuer.Player() != _loader.Player() && !_issuer.Role.HasOwnerOf(_loader.Role));

    /// <summary>Each record that a role may load and use, from each store of these roles that may supply it.</summary>
    public static IEnumerable<LoadedRecord> Of(Role role, ImmutableArray<Role> roles) =>
        from load in Indexes(role, Direction.Load)
        where IsUsed(role, load)
        let loading = Preskeleton.Empty.Place(Substitution.Identity, role, load + 1)
        from store in StoresFor(role.Events[load], roles)
        let pair = loading.Place(Substitution.Identity, store.Role, store.Index + 1)
        from unifier in Unification.Unify(LastMessage(pair.Strands[0]), LastMessage(pair.Strands[1])).ToList()
        select new LoadedRecord(pair.Substitute(unifier));

    private static IEnumerable<int> Indexes(Role role, Direction direction) =>
        Enumerable.Range(0, role.Length).Where(index => role.Events[index].Direction == direction);

    /// <summary>A value that is only overwritten is nobody's credential.</summary>
    private static bool IsUsed(Role role, int load) =>
        role.Events[load].Message is not Variable old || role.Terms.Count(term => term.Mentions(old)) > 1;

    /// <summary>A bare variable fits every record, so then the location's name says which are meant.</summary>
    private static List<(Role Role, int Index)> StoresFor(RoleEvent load, ImmutableArray<Role> roles)
    {
        var stores = roles.SelectMany(role => Indexes(role, Direction.Store), (role, index) => (role, index)).ToList();
        var namesakes = stores.FindAll(store => $"{store.role.Events[store.index].Channel}" == $"{load.Channel}");
        return load.Message is Variable && namesakes.Count > 0 ? namesakes : stores;
    }

    private static Term LastMessage(Strand strand) => strand.EventAt(strand.Length - 1).Message;

    private static IEnumerable<Term> FieldsOf(Term record) =>
        record.IsTransparent ? record.Arguments().SelectMany(FieldsOf) : [record];

    /// <summary>A record with its owner's name is that party's, wherever the issuer got what is in it.</summary>
    private IEnumerable<Credential> InNameOf(Variable owner) =>
        Whole([.. FieldsOf(_record).Where(MayBeSecret)], [owner]);

    /// <summary>What the issuer makes from its secrets and from some label.</summary>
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

    /// <summary>Any secret may be new for each record, and is then its own label, beside any serial number.</summary>
    private IEnumerable<Credential> Random()
    {
        var kept = IssuersSecrets().SelectMany(secret => secret.Variables()).ToList();
        var fields = FieldsOf(_record).Where(field => MayBeSecret(field) && !IsPassedOn(field)).ToList();
        var bare = fields.Select(RoleFacts.AsVariable).OfType<Variable>();
        var labels = bare.Union(_record.Variables().Where(value => value.Sort != Sorts.Name).Except(kept)).ToArray();
        return Whole([.. fields.Where(field => labels.Any(field.Mentions))], labels);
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

    /// <summary>
    /// An akey variable is the public half, unless it is the other half that the issuer sends. What the loader lists
    /// under <c>knows</c> is safe while its holders are honest.
    /// </summary>
    private bool MayBeSecret(Term field) => field switch
    {
        { Kind: TermKind.Tag or TermKind.PublicKey } => false,
        { IsCiphertext: true } or { IsDigest: true } => true,
        Variable { Sort.Kind: SortKind.AsymmetricKey } =>
            Sent(_issuer).Any(message => message.Carries(Terms.Inverse(field))),
        _ => field.Sort != Sorts.Name && !field.IsSecretOfName && !IsShown(field)
            && !_loader.Role.IsGivenKey(Spelt(field)),
    };

    private bool IsShown(Term value) => Sent(_issuer).Any(message => message.Shows(value));

    /// <summary>Whether the loader goes on to send a field for all to read.</summary>
    private bool IsPassedOn(Term field) => _loader.Role.Events
        .Any(step => step is { Direction: Direction.Send, Channel: null } && step.Message.Shows(Spelt(field)));

    private static IEnumerable<Term> Sent(Strand strand) =>
        Enumerable.Range(0, strand.Length).Select(strand.EventAt)
            .Where(step => step is { Direction: Direction.Send, Channel: null })
            .Select(step => step.Message);

    /// <summary>
    /// The keys of names that the issuer uses, and the other secrets that it starts with or loads. A field that the
    /// loader sends is a serial number.
    /// </summary>
    private List<Term> IssuersSecrets()
    {
        var (role, loader) = (_issuer.Role, _loader.Role);
        var serials = loader.VariablesAt(_loader.Length).Where(loader.PutsOnWire).Select(_loader.ValueOf);
        var kept = role.VariablesAt(_issuer.Length)
            .Where(own => own.Sort.IsMessage && own.Sort != Sorts.Name && !role.Makes(own))
            .Where(own => role.StartsWith(own) || role.LoadsSecret(own))
            .Select(own => own.IsAtom ? Terms.Inverse(own) : own);
        var ofNames = role.Terms.Take(_issuer.Length).SelectMany(term => term.All()).Where(part => part.IsSecretOfName);
        return [.. kept.Concat(ofNames).Select(_issuer.ValueOf).Except(serials).Where(secret => !IsShown(secret))];
    }

    private Term Spelt(Term part) => part.Replace(value => _spellings[value]);
}
