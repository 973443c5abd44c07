using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>
/// A protocol as one role sees it at the end of an honest run. Its terms are over the role's variables.
/// </summary>
internal sealed class RoleView
{
    private readonly Lazy<HonestRun?> _runWithSecondNames;
    private readonly HonestKeys _keys;

    public RoleView(ProtocolDefinition protocol, Role role, IEnumerable<Holding> holdings)
    {
        _runWithSecondNames = new(() =>
            new HonestSearch(RoleVariants.Whole(Roles)) { AllowsSecondNames = true }.Reach(role, role.Length));
        (Role, Roles) = (role, protocol.Roles);
        Run = HonestRun.Of(protocol.Roles, role);
        Exposure = new Exposure(protocol, Run);
        _keys = new HonestKeys(Run, Exposure, holdings);
        Premises =
        [
            .. from variable in role.Used()
               from assumption in Exposure.Borrowed
               where assumption.Term.AsVariable() is { } value && value == ValueOf(variable)
               where ValueOf(variable).Sort == variable.Sort
               where assumption.IsFreshness || assumption.Kind is AssumptionKind.Auth or AssumptionKind.Conf
               let term = assumption.Term.Replace(_ => variable)
               where !role.Assumptions.Any(own => own.Kind == assumption.Kind && own.Term == term)
               select new Assumption(assumption.Kind, term),
        ];
        Candidates = [.. new Secrets(Run, Exposure).All()];
        Secrets = [.. Candidates.Where(secret => secret.Exemption is null).Select(secret => secret.Parameter)];
    }

    public Role Role { get; }

    /// <summary>The roles of its protocol, without those of any other that it was joined with.</summary>
    public ImmutableArray<Role> Roles { get; }

    public HonestRun Run { get; }

    /// <summary>
    /// A faithful run, if need be one in which two names are equal that a role does not compare, such as its peer's and
    /// the subject of a certificate. Null if there is none.
    /// </summary>
    public HonestRun? RunWithSecondNames => Run.IsFaithful ? Run : _runWithSecondNames.Value;

    public Exposure Exposure { get; }

    /// <inheritdoc cref="HonestKeys.Keys"/>
    public ImmutableArray<HonestKey> Keys => _keys.Keys;

    /// <inheritdoc cref="HonestKeys.Received"/>
    public ImmutableArray<HonestKey> ReceivedKeys => _keys.Received;

    /// <inheritdoc cref="HonestKeys.Trust"/>
    public ImmutableArray<HonestKey> Trust => _keys.Trust;

    /// <summary>All that a goal assumes in which nothing leaks.</summary>
    public IEnumerable<HonestKey> Honesty => Keys.Concat(Trust);

    /// <summary>
    /// The freshness and channel assumptions that the model makes in its goals, and not in its roles.
    /// </summary>
    public ImmutableArray<Assumption> Premises { get; }

    /// <summary>Every value whose secrecy can be asked.</summary>
    public ImmutableArray<Secret> Candidates { get; }

    /// <summary>The fresh values and derived keys that it holds, and that are not sent in clear.</summary>
    public ImmutableArray<Parameter> Secrets { get; }

    /// <summary>The owner's name, if it plays a part in the trace.</summary>
    public Variable? Self => Role.Definition.Self is { } self && Role.Has(self) ? self : null;

    /// <summary>Whether the role says that another party plays it too, or hears from another run of it.</summary>
    public bool IsOwnPeer =>
        (Role.Definition.Peers.TryGetValue(Role.Name, out var peer) && peer != Role.Definition.Self)
        || Run.InstancesOf(Role).Skip(1).Any(other => Run.Deliveries.Any(delivery =>
            delivery.Key.Strand == 0 && delivery.Value?.Strand == other && !Role.Events[delivery.Key.Index].IsState));

    /// <summary>The role, and the others that its owner plays.</summary>
    private IEnumerable<Role> OwnRoles =>
        Role.Definition.Self is null ? [Role] : Roles.Where(Role.HasOwnerOf);

    public Term ValueOf(Term term) => Run.Subject.ValueOf(term);

    public bool IsFresh(Variable variable) => Exposure.IsFresh(ValueOf(variable));

    /// <summary>Whether a variable is a shared secret, or a static key of either side.</summary>
    public bool IsLongTerm(Variable variable) =>
        Keys.Concat(ReceivedKeys).Any(key => key.Term.AsVariable() == variable);

    /// <summary>Whether a key is the owner's alone.</summary>
    public bool Owns(HonestKey key)
    {
        if (key.Subject is not { } variable)
        {
            var isPrivate = key.Term.Kind == TermKind.Inverse;
            var isOwnersKey = isPrivate && (key.Term.Left.Left == Role.Definition.Self || IsGiven(key.Term));
            return isOwnersKey || key.IsOfOwnParty;
        }

        var isHeld = OwnRoles.Any(role => role.HeldValues().Any(held => held.Name == variable.Name));
        var others = Roles.Where(other => !other.HasOwnerOf(Role));
        var isShared = variable.Sort.Kind == SortKind.Atom && others.Any(other => StartsWithNamesake(other, variable));
        var hasSecret = isHeld || Role.UsesPrivateHalf(variable);
        return Role.IsTold(variable) ? hasSecret && !isShared : Role.HoldsPrivate(variable);
    }

    private bool IsGiven(Term key) => OwnRoles.SelectMany(Unwrapping.PartsKnownTo).Any(part => $"{part}" == $"{key}");

    private static bool StartsWithNamesake(Role role, Variable variable) =>
        role.Named(variable.Name) is { } same
        && (role.HeldValues().Contains(same) || (!role.IsTold(same) && role.StartsWith(same)));
}
