using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Non of a key rules out every run that sends it, so a role that gives a long-term key away goes unnoticed. The goal
/// is tried again with such keys only unguessable.
/// </summary>
internal static class KeyIsSent
{
    public const string Code = "KeyIsSent";

    public static Doubt? Find(HeldGoal held)
    {
        // The reason of such a verdict already names the key.
        if (held.Proof.StopReason == StopReason.NoSkeleton)
        {
            return null;
        }

        var model = WiderReading.Alone(held.Goal);
        var sent = (
            from role in model.Roles
            from step in role.Events
            where step.IsOutbound
            from key in step.Message.Ingredients()
            where key.IsAtom
            select (Role: role, Key: key)).Distinct().ToList();
        var denied = new List<(Role Role, Term Key)>();
        var wider = model.WithLeakableKeysInGoal(key => IsSent(key, held.Goal.Sentence))
            .WithLeakableKeys((key, rule) => IsSent(key, rule?.Sentence));
        return denied.Count == 0 ? null : new Doubt(new Premise.SentKeyIsAnother(denied), wider.OnlyGoal());

        // Each transmission that an assumption rules out is noted on the way.
        bool IsSent(Term safe, Sentence? within)
        {
            var parameters = within is null ? [safe.AsVariable()] : ParametersFor(safe, within);
            var clashes = sent.FindAll(found =>
                MayBe(found.Role, found.Key, safe, parameters) || IsKeyOfNameLike(found.Role, found.Key, safe));
            denied.AddRange(clashes);
            return clashes.Count > 0;
        }

        // A role may have a variable for a key that is a party's in the honest run.
        bool IsKeyOfNameLike(Role sender, Term key, Term safe) =>
            safe.IsSecretOfName
            && key.AsVariable() is not null
            && Unification.MayUnify(safe, key)
            && held.Protocol.ViewUpTo(sender).ValueOf(key) is { IsSecretOfName: true } value
            && Unification.MayUnify(safe, value);
    }

    private static IEnumerable<Variable?> ParametersFor(Term key, Sentence sentence) =>
        key.AsVariable() is { } value ? sentence.Atoms.OfType<RoleAtom>().Select(run => run.ParameterFor(value)) : [];

    /// <summary>
    /// A variable that a role sends may be the safe one if it has its name, or if the role starts with it and has no
    /// variable of that name. Not every value of its sort is a long-term key.
    /// </summary>
    private static bool MayBe(Role sender, Term sent, Term safe, IEnumerable<Variable?> parameters)
    {
        if (!Unification.MayUnify(safe, sent))
        {
            return false;
        }

        if (sent.AsVariable() is not { } variable)
        {
            return sent.IsSecretOfName;
        }

        var names = parameters.OfType<Variable>().Select(parameter => parameter.Name).ToList();
        var mayBeRenamed = StartsWith(sender, variable) && names.Exists(name => sender.Named(name) is null);
        return sent.Kind == safe.Kind && (names.Contains(variable.Name) || mayBeRenamed);
    }

    /// <summary>An unlisted nonce that a role sends is a pick, but a key that it does not make is kept.</summary>
    private static bool StartsWith(Role role, Variable sent) =>
        role.IsTold(sent) || (sent.Sort == Sorts.SymmetricKey && role.StartsWith(sent) && !role.Makes(sent));
}
