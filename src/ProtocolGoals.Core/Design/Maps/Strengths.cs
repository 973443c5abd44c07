using ProtocolGoals.Caveats;

namespace ProtocolGoals.Design;

internal static class Strengths
{
    /// <summary>How a second version stands to the first on one goal. Null is a version that cannot state it.</summary>
    public static Strength Between(Decision? first, Decision? second) => (first, second) switch
    {
        (null, _) or (_, null) => Strength.Incomparable,
        ({ Verdict: Verdict.Inconclusive }, _) or (_, { Verdict: Verdict.Inconclusive }) => Strength.Inconclusive,
        _ when first.Verdict == second.Verdict => Strength.Same,
        (_, { IsAsWished: true }) => Strength.Stronger,
        ({ IsAsWished: true }, _) => Strength.Weaker,
        _ => Strength.Incomparable,
    };
}
