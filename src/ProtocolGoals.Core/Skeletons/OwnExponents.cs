using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// No program can take an exponent out of a power. So a run that brings up a unique exponent as its own either
/// generates it there, or has seen it outside any power.
/// </summary>
internal static class OwnExponents
{
    /// <summary>Whether a run has taken this exponent out of a power, here and in every image.</summary>
    public static bool Fails(Preskeleton skeleton, Term exponent) =>
        Unexplained(skeleton, exponent).Any(taking => taking.Sources.Count == 0 && !taking.MayCancel);

    /// <summary>
    /// Null if no run's exponent wants an explanation that can be listed. Otherwise each way in which it has one.
    /// </summary>
    public static List<Preskeleton>? Enforce(Preskeleton skeleton)
    {
        foreach (var (kind, exponent, _) in skeleton.Assumptions)
        {
            var takings = kind == AssumptionKind.Own ? Unexplained(skeleton, exponent) : [];
            if (takings.FirstOrDefault(taking => taking.Sources.Count > 0 || taking.MayCancel) is { } open)
            {
                return [.. Explanations(skeleton, exponent, open)];
            }
        }

        return null;
    }

    /// <summary>The nodes at which a strand brings up this exponent as its own.</summary>
    public static IEnumerable<Node> Births(Preskeleton skeleton, int strand, Term exponent) =>
        from own in skeleton.Strands[strand].Role.Assumptions
        where own.Kind == AssumptionKind.Own && own.FromHeight <= skeleton.Strands[strand].Length
        where skeleton.Strands[strand].ValueOf(own.Term) == exponent
        select new Node(strand, own.FromHeight - 1);

    /// <summary>The parts of a term that lie in no power, with each product as its factors.</summary>
    public static IEnumerable<Term> OutsidePowers(Term term) =>
        term.Kind == TermKind.Power ? []
        : term is Product ? term.Variables()
        : term.Arguments().SelectMany(OutsidePowers).Prepend(term);

    private static IEnumerable<Preskeleton> Explanations(Preskeleton skeleton, Term exponent, Taking taking)
    {
        var events = skeleton.Strands[taking.Birth.Strand].Trace.Take(taking.Birth.Index + 1);
        var cancelling = taking.MayCancel ? events.SelectMany(message => Absence.Cancelling(message, exponent)) : [];
        var equated = taking.Sources.Union(cancelling)
            .Select(other => skeleton.Substitute(Unification.Unify(other, exponent)[0]));
        var generation = new Assumption(AssumptionKind.Ugen, exponent, taking.Birth);
        var mayGenerate = taking.MayCancel && !skeleton.Assumes(generation);
        return mayGenerate ? equated.Append(skeleton.Assume(generation)) : equated;
    }

    /// <summary>A run that is the first to have the exponent is its maker, perhaps going on along a branch.</summary>
    private static IEnumerable<Taking> Unexplained(Preskeleton skeleton, Term exponent) =>
        from s in Enumerable.Range(0, skeleton.Assumes(AssumptionKind.Ugen, exponent) ? skeleton.Strands.Length : 0)
        where skeleton.OriginOn(s, AssumptionKind.Ugen, exponent) is null
        from birth in Births(skeleton, s, exponent)
        let earlier = skeleton.Strands[s].Trace[..birth.Index]
        where Array.Exists(earlier, message => message.Mentions(exponent))
        let seen = earlier.SelectMany(OutsidePowers).ToList()
        where !seen.Exists(part => part == exponent || part.IsIndeterminate || part.Sort == Sorts.Exponent)
        let isLasting = Array.Exists(earlier, message => Absence.MentionsForGood(message, exponent))
        select new Taking(birth, seen.FindAll(part => part.Sort == Sorts.RandomExponent), MayCancel: !isLasting);

    /// <summary>A run brings up an exponent that it has had only in a power.</summary>
    /// <param name="Sources">The exponents that it has seen outside any power.</param>
    /// <param name="MayCancel">Whether the exponent may yet cancel out of the earlier events.</param>
    private sealed record Taking(Node Birth, List<Term> Sources, bool MayCancel);
}
