using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A run may be told a name that is none of its parties', such as the issuer of a certificate. The adversary can send
/// its own there. The goal is tried again with the keys of such names unsafe.
/// </summary>
internal static class ReceivedName
{
    public const string Code = "ReceivedName";

    public static Doubt? Find(HeldGoal held)
    {
        var model = WiderReading.Alone(held.Goal);
        var strangers = (
            from role in held.IsGuarantee ? model.Roles : []
            from name in ClaimedNames.Of(role, held.Protocol)
            select (Role: role, Name: name)).ToList();
        if (strangers.Count == 0)
        {
            return null;
        }

        var goal = held.Goal.Sentence;
        var ofGoal = (
            from stranger in strangers
            from run in held.Runs
            let value = ReferenceEquals(run.Role, stranger.Role) ? run.ValueOf(stranger.Name) : null
            from atom in goal.Hypothesis.Atoms.OfType<AssumptionAtom>()
            where value is not null && atom.Kind.IsSafety() && IsKeyOf(value, atom.Term)
            select (Stranger: stranger, Atom: (Atom)atom)).ToList();
        var ofRoles = (
            from safe in Protection.OfSecrets(model)
            from stranger in strangers
            where ReferenceEquals(safe.Role, stranger.Role) && IsKeyOf(stranger.Name, safe.Subject)
            select (Stranger: stranger, Protection: safe)).ToList();
        var trusted = ofGoal.Select(found => found.Stranger).Union(ofRoles.Select(found => found.Stranger)).ToList();
        if (trusted.Count == 0)
        {
            return null;
        }

        var hypothesis = new Claim([.. goal.Hypothesis.Atoms.Except(ofGoal.Select(found => found.Atom))]);
        var unassuming = model.WithSentence(goal with { Hypothesis = hypothesis });
        var wider = Protection.Remove(ofRoles.ConvertAll(found => found.Protection), unassuming);
        return new Doubt(new Premise.ReceivedNamesAreHonest(trusted), wider.OnlyGoal());
    }

    private static bool IsKeyOf(Term name, Term key) => key.IsSecretOfName && key.Mentions(name);
}
