using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// What the assumptions that nobody writes demand of a skeleton. Most come from <see cref="Readings"/>.
/// </summary>
internal static class HiddenAssumptions
{
    /// <summary>Whether the assumption fails here, and so in every image.</summary>
    public static bool Fails(Preskeleton skeleton, in Assumption assumption) => assumption.Kind switch
    {
        AssumptionKind.Static => !skeleton.IsStatic(assumption.Term),
        AssumptionKind.New => IsOld(skeleton, assumption),
        AssumptionKind.Apart => HasRepeats(assumption.Term),
        AssumptionKind.LongTerm => IsMade(skeleton, assumption.Term),
        AssumptionKind.Own => OwnExponents.Fails(skeleton, assumption.Term),
        _ => false,
    };

    /// <summary>Whether a term is a random exponent that no run generates, so that its power is a public key.</summary>
    public static bool IsStatic(this Preskeleton skeleton, Term exponent)
    {
        foreach (var (kind, term, origin) in skeleton.Assumptions)
        {
            if ((kind == AssumptionKind.Ugen || origin is not null) && term == exponent)
            {
                return false;
            }
        }

        return exponent.IsAtom;
    }

    private static bool IsOld(Preskeleton skeleton, in Assumption assumption)
    {
        if (Readings.VariableOf(assumption.Term) is not { } made)
        {
            // It has become the key of a name, such as ltk(a, b).
            return true;
        }

        // An exponent may cancel out of an earlier message, so its Ugen is left to Absence.
        return assumption.Origin is { } origin
            && !made.Sort.IsExponent
            && skeleton.OriginOn(origin.Strand, AssumptionKind.New, made) != origin;
    }

    private static bool HasRepeats(Term list)
    {
        for (; list.Kind == TermKind.Pair; list = list.Right)
        {
            if (Readings.VariableOf(list.Left) is { } made && list.Right.Mentions(made))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsMade(Preskeleton skeleton, Term value) =>
        skeleton.Assumes(AssumptionKind.New, value)
        || (value.Sort.Kind == SortKind.AsymmetricKey && skeleton.Assumes(AssumptionKind.New, Terms.Inverse(value)));
}
