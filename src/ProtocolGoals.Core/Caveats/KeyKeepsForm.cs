using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A formula that looks inside a key keeps that key's form in a derived role, though the party cannot check the form.
/// </summary>
internal static class KeyKeepsForm
{
    public const string Code = "KeyKeepsForm";

    public static Doubt? Find(HeldGoal held) => (
        from role in held.Protocol.Roles
        from part in role.Definition.Variables
        where role.IsMadeUp(part)
        select new Doubt(new Premise.KeyHasItsForm(role, part))).FirstOrDefault();
}
