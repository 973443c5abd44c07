using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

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
            select (Role: role, Key: (Term)key)).ToList();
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
           from heard in listener.Arguments.Select(argument => argument.Value).OfType<Variable>()
           from run in held.Runs
           select run.ParameterFor(heard)?.Name ?? "",
    ];

    private static bool IsHiddenHalf(Role role, Variable key, HeldGoal held) =>
        key.Sort.Kind == SortKind.AsymmetricKey
        && role.Definition.Assumptions.Any(made => made.IsFresh && made.Term == key)
        && (role.IsDerived() || role.HoldsPrivate(key))
        && held.Protocol.ViewUpTo(role) is var view
        && !view.Exposure.IsInClear(view.ValueOf(key));
}
