using System.Text.RegularExpressions;
using ProtocolGoals.Algebra;
using ProtocolGoals.Models;

namespace ProtocolGoals.Caveats;

/// <summary>
/// A declared operator has no equations, so one that is called xor hides more than exclusive-or does.
/// </summary>
internal static partial class ExclusiveOr
{
    public const string Code = "ExclusiveOr";

    /// <summary>What to tell someone who writes exclusive-or.</summary>
    public const string Advice = "Exclusive-or cannot be modelled: nothing cancels here, so an operator of that name "
        + "would miss attacks. For a pad that is used once, write enc(message, pad).";

    /// <summary>Whether an operator's name says exclusive-or, as xor, XOR2, bit-xor and oplus do.</summary>
    public static bool IsNamed(string name) => Names().IsMatch(name);

    public static Doubt? Find(HeldGoal held) =>
        Uses(held.Protocol.Definition).FirstOrDefault() is { Name: { } name } ? new Doubt(Code, Message(name)) : null;

    /// <summary>One warning for each such operator, where a role first uses it, unless it is accepted.</summary>
    public static IEnumerable<Finding> Findings(ProtocolDefinition protocol) => Uses(protocol)
        .Where(_ => !protocol.Accepted.Contains(Code))
        .DistinctBy(use => use.Name)
        .Select(use => new Finding(Severity.Warning, Code, Message(use.Name), use.Source));

    private static string Message(string name) =>
        $"'{name}' is not exclusive-or: it has no equations, so the adversary cannot cancel a value out of it, "
        + "and attacks that do so are missed. For a pad that is used once, write enc(message, pad).";

    private static IEnumerable<(string Name, Source? Source)> Uses(ProtocolDefinition protocol) =>
        from declared in protocol.Signature.Operators
        where IsNamed(declared.Name) && !protocol.Accepted.Contains(Code)
        from role in protocol.Roles
        from step in role.Events
        where step.Message.All().Exists(part => part.Kind != TermKind.Tag && part.Symbol == declared.Name)
        select (declared.Name, step.Source ?? role.Source);

    [GeneratedRegex(@"^e?xor|xor(ed)?(\P{L}|$)|^oplus$|exclusive.?or", RegexOptions.IgnoreCase)]
    private static partial Regex Names();
}
