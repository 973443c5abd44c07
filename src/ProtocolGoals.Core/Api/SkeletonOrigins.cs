using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>What a skeleton that a user hands back stands for.</summary>
internal static class SkeletonOrigins
{
    /// <summary>
    /// The latest search behind a skeleton that covered the whole of its claim, if there is one. A search from a shape
    /// or from a step of a tree covers one branch only, and must not be taken for a proof.
    /// </summary>
    public static Analysis? WholeAnalysis(this Skeleton skeleton)
    {
        var whole = skeleton.Analysis;
        for (var start = whole?.Start; start is not null; start = start.Analysis?.Start)
        {
            if (start.Status is SkeletonStatus.Shape or SkeletonStatus.Intermediate)
            {
                whole = start.Analysis;
            }
        }

        return whole;
    }

    /// <summary>Its contents, for an operation that makes no sense on the stand-in for an impossible claim.</summary>
    public static Preskeleton Existing(this Skeleton skeleton) => skeleton.Cases.Count > 0 ? skeleton.Body : throw new ModelException(
        "NoSkeleton", $"'{skeleton.Name}' has no skeleton: {skeleton.Reason}. Weaken its claim, or look at its preskeleton with -NoHull.", skeleton.Source);
}
