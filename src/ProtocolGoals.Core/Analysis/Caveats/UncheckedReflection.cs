using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// A secret that two parties share shows only that one of them spoke. If a party plays both roles with it, its own
/// messages can be sent back to it. <see cref="Reflection"/> looks for that attack.
/// </summary>
internal static class UncheckedReflection
{
    public const string Code = "UncheckedReflection";

    private const string Advice = "Put the parties' names into what the secret protects, or use ltk(a, b).";

    public static Caveat? Find(HeldGoal held)
    {
        var conclusion = held.Goal.Sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms);
        var found =
            from run in held.IsGuarantee ? held.Runs : []
            from partner in conclusion.OfType<RoleAtom>()
            let secret = OnlySecret(held.Protocol, run.Role, partner.Role)
            where secret is not null
            select Describe(held, run, partner.Role, secret.Value);
        return found.FirstOrDefault();
    }

    public static IEnumerable<Finding> InModel(Protocol protocol, SearchOptions options)
    {
        var roles = protocol.Definition.Roles.Where(MayBeAnonymous).ToList();
        return
            from role in roles
            from peer in roles.Skip(roles.IndexOf(role) + 1)
            let secret = OnlySecret(protocol, role, peer)
            where secret is not null
            let message = $"{Premise(role, peer, secret.Value.Own)} {Advice}"
            select new Finding(Severity.Warning, Code, message, role.Source);
    }

    private static Caveat Describe(HeldGoal held, RoleAtom run, Role peer, Counterparts secret)
    {
        var attack = Reflection.Of(held.Goal, run, peer, secret) is { } wider ? held.Decide(wider).Attack : null;
        var outcome = attack is null ? "" : " Otherwise a party can be its own peer, as the attached attack shows.";
        return new Caveat(Code, $"{Premise(run.Role, peer, secret.Own)}{outcome} {Advice}", attack);
    }

    private static string Premise(Role role, Role peer, Variable secret) =>
        $"{Cast.NameOf(role)} and {Cast.NameOf(peer)} are told apart by nothing but the shared secret {secret}, "
        + "so the model takes it that no party plays both roles with it.";

    /// <summary>The long-term secret that two roles share, if it is all that they know each other by.</summary>
    private static Counterparts? OnlySecret(Protocol protocol, Role role, Role peer)
    {
        if (ReferenceEquals(role, peer) || !MayBeAnonymous(role) || !MayBeAnonymous(peer))
        {
            return null;
        }

        if (protocol.ViewOf(role) is not { } own || protocol.ViewOf(peer) is not { } other)
        {
            return null;
        }

        var view = new PeerView(own, other);
        var longTerm = view.Shared.Where(pair => pair.Own.Sort != Sorts.Name && IsLongTerm(own, pair.Own)).ToList();
        var hasKeyPair = longTerm.Exists(pair => pair.Own.Sort.Kind != SortKind.Atom);
        return view.IsSameParty || hasKeyPair || longTerm.Count == 0 ? null : longTerm[0];
    }

    private static bool IsLongTerm(RoleView view, Variable variable) =>
        view.IsLongTerm(variable) && !view.Exposure.IsFresh(view.ValueOf(variable));

    /// <summary>Whether the role has an atom that could be such a secret, and no name that anything protects.</summary>
    private static bool MayBeAnonymous(Role role)
    {
        var steps = role.Events.Where(step => !step.IsState).ToList();
        var protectedParts = steps.SelectMany(step => step.Channel is null ? Sealed(step.Message) : [step.Message]);
        var variables = protectedParts.SelectMany(part => part.Variables()).ToList();
        return !role.IsListener
            && !variables.Exists(variable => variable.Sort == Sorts.Name)
            && variables.Exists(variable => variable.Sort.Kind == SortKind.Atom);
    }

    private static IEnumerable<Term> Sealed(Term message) => message.Components().Where(part => part is not Variable);
}
