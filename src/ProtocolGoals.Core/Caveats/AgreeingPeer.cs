using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>The peer's part in the role's honest run. What it never has is no matter for agreement.</summary>
internal sealed record AgreeingPeer(RoleView View, Role Role)
{
    private IEnumerable<Strand> Runs => View.Run.Skeleton.Strands.Where(Plays);

    public bool ComesToHold(Term term) => Runs.Any(strand =>
        View.ValueOf(term).Variables().All(value => strand.Trace.Any(message => message.Mentions(value))));

    /// <summary>Whether it comes to use the private half of a key pair that the role has.</summary>
    public bool HasPrivateHalf(Variable key) => Runs.Any(strand => strand.Role.VariablesAt(strand.Length)
        .Any(own => strand.ValueOf(own) == View.ValueOf(key) && strand.Role.HoldsPrivate(own)));

    /// <summary>What the role picks, and this peer has only as a mesg, or inside one that it keeps.</summary>
    public IEnumerable<Variable> KeepsUnread() =>
        from strand in Runs
        let had = strand.Role.VariablesAt(strand.Length)
        from own in View.Role.Used()
        where View.Role.Picks(own) && View.Role.Exchanges(own) && !View.IsLongTerm(own) && own.Sort != Sorts.Name
        let value = View.ValueOf(own)
        where !had.Any(other => !other.IsIndeterminate && strand.ValueOf(other) == value)
        where had.Any(part => strand.ValueOf(part) == value
            || (strand.Role.KeepsUnread(part) && strand.ValueOf(part).All().Contains(value)))
        select own;

    /// <summary>The role's typed variables for which this peer spells out a tag or the key of a name.</summary>
    public IEnumerable<Variable> SpellsOut() => View.Role.Used()
        .Where(own => own.Sort.IsMessage && !own.IsIndeterminate && IsSpeltOut(View.ValueOf(own)))
        .Where(own => Runs.Any(strand => Shows(strand, View.ValueOf(own))));

    /// <summary>What the role spells out, and a predicate of this peer leaves to a typed variable.</summary>
    public IEnumerable<Term> LeavesOpen(IEnumerable<RoleAtom> predicates) =>
        from strand in Runs
        from other in strand.Role.VariablesAt(Math.Min(strand.Length, predicates.Max(atom => atom.Height)))
        let value = strand.ValueOf(other)
        where !other.IsIndeterminate && IsSpeltOut(value)
        where !predicates.Any(atom => atom.Arguments.Any(argument => argument.Parameter.Name == other.Name))
        from own in View.Role.Terms.SelectMany(message => message.Ingredients())
        where own is not Variable && View.ValueOf(own) == value
        select own;

    /// <summary>
    /// The role's variables that one predicate of this peer cannot cover: a second one for the same value, and those
    /// that come from a second run of the peer's role.
    /// </summary>
    public IEnumerable<Variable> Repeats()
    {
        var strands = View.Run.Skeleton.Strands;
        var heard = strands.Where((strand, s) => s > 0 && Plays(strand) && Precedes(s)).ToList();
        var exchanged = View.Role.Used().Where(View.Role.Exchanges).ToList();
        return
            from own in exchanged
            let value = View.ValueOf(own)
            where heard.Count > 1 || exchanged.Exists(other => other != own && View.ValueOf(other) == value)
            where heard.Exists(strand => Array.IndexOf(strand.Values, value) >= 0)
            select own;

        bool Precedes(int strand) => View.Run.Skeleton.Precedes(new Node(strand, 0), View.Run.End);
    }

    /// <summary>
    /// The third parties that this peer's messages name, and that are given a secret of the role. The role has them in
    /// mind, even if its own messages never say so.
    /// </summary>
    public IEnumerable<Variable> NamesCoHolders() =>
        from strand in View.Run.Participants.Skip(1)
        let name = Plays(strand) ? null : View.Role.OwnerOf(strand.Role)
        where name is not null && View.Role.Given.Contains(name) && ComesToHold(name)
        let made = strand.Role.VariablesAt(strand.Length).Where(strand.Role.Makes).Select(strand.ValueOf)
        where View.Secrets.Select(secret => View.ValueOf(secret.Term)).Except(made).Any(value => Shows(strand, value))
        select name;

    /// <inheritdoc cref="SilentValues.Between"/>
    public IEnumerable<Variable> SharesInSilence(IEnumerable<RoleAtom> predicates) =>
        Runs.SelectMany(strand => SilentValues.Between(View.Run.Subject, strand, predicates.Max(atom => atom.Height)));

    /// <summary>The values that this protocol's own standard agreement covers.</summary>
    public IEnumerable<Variable> UsuallyAgreesOn(StudiedProtocol protocol) =>
        protocol.ViewOf(Role.WholeIn(protocol.Roles)) is { } other && View.Run.InstancesOf(other.Role).Any()
            ? new PeerView(View, other).Agreed.Select(pair => pair.Own)
            : [];

    /// <summary>Whether it has all that a key is made of, in its messages or from its start.</summary>
    public bool CanDerive(Term key) => Runs.Any(strand =>
    {
        var held = strand.Trace.Concat(strand.Role.Given.Select(strand.ValueOf)).ToList();
        return View.ValueOf(key).Variables().All(value => held.Exists(term => term.Mentions(value)));
    });

    /// <summary>Whether its key of this name is another, and it has this one under no other name.</summary>
    public bool DerivesOtherwise(Parameter key) => Runs.Any(strand =>
    {
        var own = strand.Role.NamedTerms().Where(named => strand.Role.HeightOf(named.Term) <= strand.Length);
        return own.Any(named => named.Name == key.Name)
            && !own.Any(named => strand.ValueOf(named.Term) == View.ValueOf(key.Term));
    });

    private static bool IsSpeltOut(Term value) => value.AsVariable() is null && !value.Sort.IsExponent;

    private static bool Shows(Strand strand, Term value) => strand.Trace.Any(message => message.All().Contains(value));

    // A role that is only the beginning of another has no strand of its own.
    private bool Plays(Strand strand) => View.Run.InstancesOf(Role).Any()
        ? ReferenceEquals(strand.Role, Role)
        : strand.Role.HasOwnerOf(Role);
}
