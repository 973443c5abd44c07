using ProtocolGoals.Logic;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals;

/// <summary>The hull of a preskeleton with the homomorphism into it, or the reason why there is none.</summary>
public sealed class SkeletonHull
{
    private SkeletonHull(Skeleton outcome, SkeletonHomomorphism? homomorphism) =>
        (Outcome, Homomorphism) = (outcome, homomorphism);

    public bool Exists => Homomorphism is not null;

    public Skeleton? Skeleton => Homomorphism?.To;

    public SkeletonHomomorphism? Homomorphism { get; }

    public string? Reason => Outcome.Reason;

    /// <summary>
    /// What it stands for in a pipeline: the hull, or else an impossible skeleton, so that the goal is not lost.
    /// </summary>
    internal Skeleton Outcome { get; }

    public override string ToString() => Exists ? Outcome.ToString() : $"no hull: {Reason}";

    /// <summary>
    /// The most general skeletons that a preskeleton maps into: one in the free algebra. It is never empty.
    /// </summary>
    internal static IReadOnlyList<SkeletonHull> Of(Skeleton preskeleton)
    {
        var (start, analysis) = (preskeleton.Contents, preskeleton.Analysis);
        var hulls = CaseHulls.Of(start);
        if (hulls.All.Count == 0)
        {
            var none = preskeleton.Derive(start.Impossible(hulls.Impossibility), SkeletonStatus.Impossible, analysis);
            return [new SkeletonHull(none, null)];
        }

        var status = preskeleton.Status == SkeletonStatus.Preskeleton ? SkeletonStatus.Start : preskeleton.Status;
        return
        [
            .. from hull in hulls.All
               let image = preskeleton.Derive(start.At(hulls.CasesLedBy(hull)), status, analysis)
               select new SkeletonHull(image, new SkeletonHomomorphism(ViewOf(hull.Case), image, hull.Map)),
        ];

        Skeleton ViewOf(Interpretation current) =>
            current == start.First ? preskeleton : preskeleton.Derive(current, SkeletonStatus.Intermediate, null);
    }
}
