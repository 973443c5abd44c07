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
    /// Whether the run accepts a signature of the name about a third party: one that certifies a key, or that comes by
    /// way of somebody else from a party that makes no key.
    /// </summary>
    private bool Vouches(Variable name, List<Strand> runs)
    {
        var isPartner = runs.Exists(run => Speaks(run) || MakesKey(run.Role));
        return _role.ReceivedParts()
            .Where(part => part.IsSignature && part.Right.Mentions(name))
            .Select(signature => signature.Left.Components().ToList())
            .Any(fields => fields.Exists(IsThirdParty) && (!isPartner || fields.Exists(IsPublicKey)));

        bool IsThirdParty(Term field) => field.Sort == Sorts.Name && field != name && field != _role.Definition.Self;

        static bool MakesKey(Role role) => role.Used().Any(value => Readings.IsKey(value.Sort) && role.Makes(value));

        static bool IsPublicKey(Term field) => field.Sort.Kind == SortKind.AsymmetricKey;
    }
}
