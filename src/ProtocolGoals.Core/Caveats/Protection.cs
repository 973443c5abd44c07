using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>That a channel or a key is safe in every run of a role.</summary>
/// <param name="Subject">The channel or key, over the role's variables as far as it can be.</param>
internal sealed record Protection(Role Role, AssumptionKind Kind, Term Subject, Source? Source)
{
    /// <summary>The conjuncts of a rule that state it, unless the role does.</summary>
    public ImmutableArray<Atom> Conjuncts { get; init; } = [];

    /// <summary>Whether its rule has a case that protects nothing. Only a search shows if that can happen.</summary>
    public bool HasWayOut { get; init; }

    /// <summary>The fact from which rules conclude it, if it is not stated outright.</summary>
    private Protection? Fact { get; init; }

    /// <summary>Whether its subject has no variable of a rule, such as one for some authority.</summary>
    public bool IsOverRole => Subject.Variables().All(Role.Variables.Contains);

    public bool IsOfChannel => Kind is AssumptionKind.Conf or AssumptionKind.Auth;

    /// <summary>What roles assume, themselves or by a rule that holds of each of their runs.</summary>
    public static List<Protection> In(ProtocolDefinition model)
    {
        var rules = new RuleProtections(model);
        var ofRoles =
            from role in model.Roles
            from assumption in role.Definition.Assumptions
            where role.Has(assumption.Term)
            where rules.Protects(assumption.Kind, assumption.Term)
            select new Protection(role, assumption.Kind, assumption.Term, assumption.Source ?? role.Source);
        return [.. ofRoles, .. rules.All];
    }

    /// <summary>The secrets that are safe in every run of a role, also by way of facts and further rules.</summary>
    public static List<Protection> OfSecrets(ProtocolDefinition model)
    {
        var stated = In(model);
        var implied =
            from fact in stated
            where fact.Kind == AssumptionKind.Fact
            from safe in RuleEffects.On(fact.Role, model)
            where safe.Term.Variables().Any(fact.Subject.Mentions)
            select new Protection(fact.Role, safe.Kind, safe.Term, fact.Source) { Fact = fact };
        return [.. stated.Concat(implied).Where(found => found.Kind.IsSafety() && found.IsOverRole)];
    }

    /// <summary>Those that any party to a role's honest run has for some of that role's keys.</summary>
    public static List<Protection> OfKeys(IEnumerable<HonestKey> keys, RoleView view, ProtocolDefinition model)
    {
        var values = keys.Select(key => view.ValueOf(key.Term)).ToList();
        return OfSecrets(model).FindAll(protection => view.Run.Participants
            .Where(strand => ReferenceEquals(strand.Role, protection.Role.WholeIn(model.Roles)))
            .Any(strand => protection.SubjectIn(strand.Role) is { } key && values.Contains(strand.ValueOf(key))));
    }

    /// <summary>Those that keep a peer from being dishonest: of channels, and of peers' keys.</summary>
    /// <param name="model">The protocol's definition, with the goals that are asked about.</param>
    public static List<Protection> OfPeers(StudiedProtocol protocol, ProtocolDefinition model) =>
        In(model).FindAll(found =>
            found.IsOfChannel
            || found.Kind == AssumptionKind.Fact
            || !found.IsOverRole
            || found.IsOfPeersKey(protocol)
            || CannotBePlayed(found.Role, model));

    /// <summary>The model that does not give these protections.</summary>
    public static ProtocolDefinition Remove(List<Protection> protections, ProtocolDefinition model)
    {
        protections = protections.ConvertAll(protection => protection.Fact ?? protection);
        return model.WithConclusions((atom, _) => IsConjunct(atom) ? null : atom).WithoutAssumptions(IsStated);

        bool IsStated(Role role, RoleAssumption assumption) => protections.Exists(protection =>
            ReferenceEquals(protection.Role, role)
            && protection.Kind == assumption.Kind
            && protection.Subject == assumption.Term);

        bool IsConjunct(Atom atom) =>
            protections.Exists(protection => protection.Conjuncts.Any(stated => ReferenceEquals(stated, atom)));
    }

    /// <summary>
    /// The subject over another role's variables of the same names, if that has them all. A shorter role that accepts
    /// anything for an unopened part has the assumptions of the whole one in this way.
    /// </summary>
    public Term? SubjectIn(Role role) => Subject.Variables().All(variable => role.Named(variable.Name) is not null)
        ? Subject.Replace(variable => role.Named(variable.Name)!)
        : null;

    /// <summary>
    /// Whether the adversary cannot stand in for a role even with its keys, since the role stores something, sends on
    /// a channel or is asked for by a rule. What it assumes of its own keys then holds of every such peer.
    /// </summary>
    private static bool CannotBePlayed(Role role, ProtocolDefinition model) =>
        role.Events.Any(step => step.Direction == Direction.Store || (step.IsOutbound && step.Channel is not null))
        || model.Rules.SelectMany(rule => rule.Sentence.Conclusion.Atoms).OfType<RoleAtom>()
            .Any(asked => asked.Role.HasOwnerOf(role));

    /// <summary>A password counts too: a dishonest party need not guess its own.</summary>
    private bool IsOfPeersKey(StudiedProtocol protocol) =>
        protocol.ViewOf(Role.WholeIn(protocol.Roles)) is { } view && IsPeersKey(view);

    private bool IsPeersKey(RoleView view) =>
        SubjectIn(view.Role) is { } key && key.Variables().All(view.Role.Has) && !PeerKeys.IsOwn(view, key);
}
