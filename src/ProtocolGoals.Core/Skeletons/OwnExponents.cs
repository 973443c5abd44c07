using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Skeletons;

/// <summary>
/// No program can take an exponent out of a power. So where a run brings up as its own an exponent that another run
/// generated, it must have seen that exponent elsewhere, in a role that can be sent one.
/// </summary>
internal static class OwnExponents
{
    /// <summary>Whether a run has taken this exponent out of a power, here and in every image.</summary>
    public static bool Fails(Preskeleton skeleton, Term exponent) =>
        Unexplained(skeleton, exponent).Any(sources => sources.Count == 0);

    /// <summary>
    /// Null if no run's exponent wants an explanation that can be listed. Otherwise each way in which it has one.
    /// </summary>
    public static List<Preskeleton>? Enforce(Preskeleton skeleton)
    {
        foreach (var (kind, exponent, _) in skeleton.Assumptions)
        {
            if (kind == AssumptionKind.Own && Unexplained(skeleton, exponent).FirstOrDefault() is [_, ..] sources)
            {
                return sources.ConvertAll(source => skeleton.Substitute(Unification.Unify(source, exponent)[0]));
            }
        }

        return null;
    }

    /// <summary>The parts of a term that lie in no power, with each product as its factors.</summary>
    public static IEnumerable<Term> OutsidePowers(Term term) =>
        term.Kind == TermKind.Power ? []
        : term is Product ? term.Variables()
        : term.Arguments().SelectMany(OutsidePowers).Prepend(term);

    /// <summary>For each run that brings up the exponent without having seen it, those that it has seen.</summary>
    private static IEnumerable<List<Term>> Unexplained(Preskeleton skeleton, Term exponent) =>
        IsGenerated(skeleton, exponent)
            ? SeenByTakers(skeleton, exponent)
                .Where(seen => !seen.Exists(part => part == exponent || MayHideOne(part)))
                .Select(seen => seen.FindAll(part => part.Sort == Sorts.RandomExponent))
            : [];

    /// <summary>
    /// A run that has the fresh exponent before anything else does is its maker, going on along a branch.
    /// </summary>
    private static IEnumerable<List<Term>> SeenByTakers(Preskeleton skeleton, Term exponent) =>
        from s in Enumerable.Range(0, skeleton.Strands.Length)
        where skeleton.OriginOn(s, AssumptionKind.Ugen, exponent) is null
        let strand = skeleton.Strands[s]
        from own in strand.Role.Assumptions
        where own.Kind == AssumptionKind.Own && own.FromHeight <= strand.Length
        where strand.ValueOf(own.Term) == exponent
        where strand.Trace.Take(own.FromHeight).Any(message => message.Mentions(exponent))
        let earlier = MayBeSentOne(strand.Role) ? strand.Trace.Take(own.FromHeight - 1) : []
        select earlier.SelectMany(OutsidePowers).Distinct().ToList();

    private static bool MayHideOne(Term part) => part.IsIndeterminate || part.Sort == Sorts.Exponent;

    private static bool MayBeSentOne(Role role) => role.Events
        .Where(step => !step.IsOutbound)
        .SelectMany(step => step.Message.Ingredients())
        .Any(part => part.Sort.IsExponent || part.IsIndeterminate);

    private static bool IsGenerated(Preskeleton skeleton, Term exponent) =>
        skeleton.Assumes(AssumptionKind.New, exponent)
        || Array.Exists(
            skeleton.Assumptions,
            made => made is { Kind: AssumptionKind.Ugen, Origin: not null } && made.Term == exponent);
}
