using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Evidence;

/// <summary>The checker's own test of the assumptions that follow from a model's words.</summary>
internal static class ReadingCheck
{
    /// <summary>What is wrong with the assumption in this skeleton, or null.</summary>
    public static string? Fault(Preskeleton skeleton, Assumption assumption) => assumption.Kind switch
    {
        AssumptionKind.New when !IsNew(skeleton, assumption) => $"the fresh value {assumption.Term} is not new",
        AssumptionKind.Apart when !AreApart(assumption.Term.Unpair()) => "a fresh value is another value of its run",
        AssumptionKind.Absent when assumption.Term.Right.Mentions(assumption.Term.Left) =>
            $"{assumption.Term.Left} is a factor of {assumption.Term.Right}, from which it must be absent",
        _ => null,
    };

    /// <summary>Whether the skeleton is still in order with these further assumptions.</summary>
    public static bool Keeps(Preskeleton skeleton, IEnumerable<Assumption> assumptions)
    {
        var extended = skeleton with { Assumptions = [.. skeleton.Assumptions, .. assumptions] };
        return Array.TrueForAll(extended.Assumptions, assumption => Fault(extended, assumption) is null);
    }

    /// <summary>
    /// Whether a value is the power of an exponent that nobody generates, in a model where those are public.
    /// </summary>
    public static bool IsPublicKey(Preskeleton skeleton, Term value) =>
        value is { Kind: TermKind.Power, Left: Variable exponent }
        && skeleton.Assumes(AssumptionKind.PublicPowers, Terms.Generator)
        && !skeleton.Assumes(AssumptionKind.Ugen, exponent)
        && !(skeleton.Assumes(AssumptionKind.Unq, exponent)
            && SkeletonCheck.Origins(skeleton, AssumptionKind.Unq, exponent).Count > 0);

    private static bool IsNew(Preskeleton skeleton, Assumption made)
    {
        var value = KeyPairOf(made.Term);
        var others = skeleton.Assumptions.Where(other => KeyPairOf(other.Term) == value).ToList();
        var isLongTerm = value is not Variable || others.Exists(other => other.Kind == AssumptionKind.LongTerm);
        if (made.Origin is not { } birth)
        {
            return !isLongTerm;
        }

        var births = others.Where(other => other is { Kind: AssumptionKind.New, Origin: not null });
        var isMadeTwice = births.Any(other => other.Origin != birth);
        var wasSeen = skeleton.Strands[birth.Strand].Trace.Take(birth.Index).Any(message => message.Mentions(value));
        return !isLongTerm && !isMadeTwice && !wasSeen;
    }

    private static bool AreApart(List<Term> values) => values.DistinctBy(KeyPairOf).Count() == values.Count;

    private static Term KeyPairOf(Term value) => value.Kind == TermKind.Inverse ? value.Left : value;
}
