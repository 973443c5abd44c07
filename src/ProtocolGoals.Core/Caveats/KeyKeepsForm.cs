using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A formula that looks inside a key keeps that key's form in a derived role, though the party cannot check the form.
/// </summary>
internal static class KeyKeepsForm
{
    public const string Code = "KeyKeepsForm";

    public static Doubt? Find(HeldGoal held) => (
        from role in held.Protocol.Definition.Roles
        from part in role.Definition.Variables
        where role.IsMadeUp(part)
        select new Doubt(
            Code,
            $"{role} accepts as a key only a term of the expected form, with {part} inside, which it cannot check. "
                + $"That may hide attacks. In formulas, name the key itself and not {part}.")).FirstOrDefault();
}
