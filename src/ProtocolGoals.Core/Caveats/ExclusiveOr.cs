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

    /// <summary>Whether an operator's name says exclusive-or, as xor, XOR2, bit-xor and oplus do.</summary>
    public static bool IsNamed(string name) => Names().IsMatch(name);

    public static Doubt? Find(HeldGoal held) =>
        In(held.Protocol.Definition).Select(standing => new Doubt(standing.Premise)).FirstOrDefault();

    /// <summary>One premise for each such operator, where a role first uses it, unless it is accepted.</summary>
    public static IEnumerable<StandingPremise> In(ProtocolDefinition protocol) =>
        from use in Uses(protocol).DistinctBy(use => use.Name)
        select new StandingPremise(new Premise.NothingCancels(use.Name), use.Source);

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
