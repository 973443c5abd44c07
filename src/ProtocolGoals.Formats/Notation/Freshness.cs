using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>What it means to call a value fresh.</summary>
internal static class Freshness
{
    /// <summary>Unique origination, except for an exponent or a value that the role uses and never carries: those are uniquely generated.</summary>
    public static AssumptionKind KindFor(Term value, IEnumerable<RoleEvent> trace) =>
        value.Sort.IsExponent || !trace.Any(step => step.Message.Carries(value)) ? AssumptionKind.Ugen : AssumptionKind.Unq;
}
