using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// The names that a run has only on the sender's word. A name that it is sent is trusted if it is the run's one name
/// for a party that it talks to. A second name for a party is not, and nor is that of whoever vouches for another.
/// </summary>
internal sealed class ClaimedNames
{
    private readonly Role _role;
    private readonly ImmutableArray<Role> _roles;
    private readonly HonestRun _run;

    private ClaimedNames(RoleView view) =>
        (_role, _roles, _run) = (view.Role, view.Roles, view.RunWithSecondNames ?? view.Run);

    /// <summary>Those of a role, which may be a shorter form of another.</summary>
    public static IEnumerable<Variable> Of(Role role, StudiedProtocol protocol) =>
        from name in role.ReceivedNames()
        let view = protocol.ViewOf(role.WholeIn(protocol.Roles))
        let same = view?.Role.Named(name.Name)
        where same is null ? IsSentTo(role, name) : new ClaimedNames(view).Includes(same)
        select name;

    private static bool IsSentTo(Role role, Variable name) =>
        role.ReceivedParts().Any(part => part == name || (part.Kind == TermKind.PublicKey && part.Left == name));

    private static bool MayOwn(Term party, Strand strand)
    {
        if (strand.Player() is { } player)
        {
            return player == party;
        }

        var shared = strand.Role.Keys().Where(key => key.Sort == Sorts.SymmetricKey);
        return strand.Role.PrivateKeys().Concat(shared)
            .Where(key => strand.Role.FirstUse(key) <= strand.Length)
            .Select(strand.ValueOf)
            .Any(key => key.IsSecretOfName && key.Mentions(party));
    }

    /// <summary>Whether it takes a secret of the name to make a ciphertext or a hash.</summary>
    private static bool IsWordOf(Variable name, Term part) =>
        (part.IsCiphertext ? part.Right : part.IsDigest ? part.Left : null) is { } key
        && key.All().Exists(secret => secret.IsSecretOfName && secret.Mentions(name));

    /// <summary>The parts of a statement, also under a hash. A key that only protects a part is not said.</summary>
    private static IEnumerable<Term> Said(Term part) =>
        part.IsCiphertext ? Said(part.Left)
        : part.Left is null ? [part]
        : part.Arguments().SelectMany(Said).Prepend(part);

    private static IEnumerable<Term> KeysMadeBy(Strand run) => run.Role.VariablesAt(run.Length)
        .Where(value => Readings.IsKey(value.Sort) && run.Role.Makes(value))
        .Select(run.ValueOf);

    private bool Includes(Variable name)
    {
        var value = _run.Subject.ValueOf(name);
        var runs = _run.Participants.Where(strand => MayOwn(value, strand)).ToList();
        var isOfParty = IsNamesake(name) || runs.Exists(run => Speaks(run) || Listens(run));
        return IsSecondName(name, runs) || (IsSentTo(_role, name) && (!isOfParty || Vouches(name, runs)));
    }

    private bool IsNamesake(Variable name) => _roles.Any(other => _role.OwnerOf(other) == name);

    private bool Speaks(Strand other) => _run.Delivers(IndexOf(other), 0);

    private bool Listens(Strand other) =>
        _run.Skeleton.Precedes(new Node(0, 0), new Node(IndexOf(other), other.Length - 1));

    private int IndexOf(Strand run) => Array.FindIndex(_run.Skeleton.Strands, same => ReferenceEquals(same, run));

    /// <summary>Whether the run knows the party by another name, which nothing compares with this one.</summary>
    private bool IsSecondName(Variable name, List<Strand> runs)
    {
        var names = _role.Used().Union(_role.Given).Where(other => other.Sort == Sorts.Name);
        var owners = runs.Where(run => !ReferenceEquals(run.Role, _role)).Select(run => _role.OwnerOf(run.Role));
        var equal = names.Where(other => _run.Subject.ValueOf(other) == _run.Subject.ValueOf(name));
        var received = _role.ReceivedNames().ToList();
        var first = names.Intersect(equal.Concat(owners))
            .MinBy(other => (received.Contains(other!), !IsNamesake(other!), _role.FirstUse(other!)));
        return first != name;
    }

    /// <summary>
    /// Whether the run takes the word of the name for something about another. A partner speaks to the run or makes a
    /// key, and is an issuer only if it ties a further name to a key that neither of the two makes. Any other party is
    /// one unless it speaks only of a fresh value of its own. With a shared key, only a party that waits to be
    /// asked counts, since a server takes the word of its clients in that way.
    /// </summary>
    private bool Vouches(Variable name, List<Strand> runs)
    {
        var isPartner = runs.Exists(run => Speaks(run) || KeysMadeBy(run).Any());
        var isAuthor = runs.Exists(run => run.Role.Used().Any(run.Role.Makes));
        var isService = runs.Exists(run => !run.IsOutbound(0));
        var made = runs.Append(_run.Subject).SelectMany(KeysMadeBy).ToList();
        return _role.ReceivedParts()
            .Where(part => IsWordOf(name, part) && (part.IsSignature || isService))
            .Select(statement => Said(statement).ToList())
            .Select(parts => (HasName: parts.Exists(IsThirdParty), HasKey: parts.Exists(IsKeyOfOthers)))
            .Any(said => isPartner ? said.HasName && said.HasKey : said.HasName || said.HasKey || !isAuthor);

        bool IsThirdParty(Term part) => part.Sort == Sorts.Name && part != name && part != _role.Definition.Self;

        bool IsKeyOfOthers(Term part) =>
            (part.Sort.Kind == SortKind.AsymmetricKey || part.Kind == TermKind.Power)
            && part.Variables().Any(value => value.Sort == Sorts.Name ? IsThirdParty(value) : IsMadeElsewhere(value));

        bool IsMadeElsewhere(Variable value) => !_run.Subject.ValueOf(value).Variables().All(made.Contains);
    }
}
