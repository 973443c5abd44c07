using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Nobody can guess either half of a fresh key pair, so a public half that travels under cover acts as a secret. This
/// is the doubt of <see cref="PublicKeyAssumedSecret"/> in which its maker publishes it first.
/// </summary>
internal static class FreshPublicKeys
{
    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var asked = AskedAbout(held);
        var keys = (
            from role in held.IsGuarantee ? model.Roles : []
            let whole = role.WholeIn(model.Roles)
            from key in role.Used()
            where !asked.Contains(key.Name) && whole.Named(key.Name) is { } same && IsHiddenHalf(whole, same, held)
            select (Role: role, Key: HonestKeys.PublicHalf(key))).ToList();
        if (keys.Count == 0)
        {
            return null;
        }

        var byRole = keys.ToLookup(found => found.Role, found => found.Key);
        var wider = model.WithPrologues(role => byRole.Contains(role)
            ? new RoleEvent(Direction.Send, Terms.Concatenation([.. byRole[role]]), null, role.Source)
            : null);
        return new Doubt(new Premise.FreshPublicKeysAreSecret(keys.ConvertAll(found => found.Key)), wider.OnlyGoal());
    }

    /// <summary>A goal that listens for a public half asks just whether it stays hidden.</summary>
    private static HashSet<string> AskedAbout(HeldGoal held) =>
    [
        .. from listener in held.Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
           where listener.Role.IsListener
           from argument in listener.Arguments
           let heard = (argument.Value.Kind == TermKind.Power ? argument.Value.Left : argument.Value) as Variable
           where heard is not null && heard.Sort.IsExponent == (argument.Value.Kind == TermKind.Power)
           from run in held.Runs
           select run.ParameterFor(heard)?.Name ?? "",
    ];

    private static bool IsHiddenHalf(Role role, Variable key, HeldGoal held)
    {
        var isOfPair = key.Sort.Kind is SortKind.AsymmetricKey or SortKind.RandomExponent;
        if (!isOfPair || !role.DeclaresFresh(key))
        {
            return false;
        }

        var view = held.Protocol.ViewUpTo(role);
        var half = HonestKeys.PublicHalf(view.ValueOf(key));
        return !view.Exposure.IsInClear(half) && (key.Sort.IsExponent ? view.Exposure.IsSent(half) : !IsPrivate());

        // By hand, a pair may be written the other way round, and then the variable is the half that is never sent.
        bool IsPrivate() => !role.IsDerived() && !role.HoldsPrivate(key) && !view.Exposure.IsSent(half);
    }
}
