using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>The hull of a preskeleton with the homomorphism into it, or the reason why there is none.</summary>
public sealed class SkeletonHull
{
    private SkeletonHull(Skeleton outcome, SkeletonHomomorphism? homomorphism) => (Outcome, Homomorphism) = (outcome, homomorphism);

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
        var reason = preskeleton.Reason;
        var hulls = new List<(Skeleton From, Homomorphism Map, Interpretation Image)>();
        foreach (var current in preskeleton.Cases)
        {
            var marked = Skeletons.Homomorphism.Mark(current.Skeleton);
            var result = Hull.Of(marked, preskeleton.Protocol.Definition.Roles);
            var from = current == preskeleton.Cases[0] ? preskeleton : preskeleton.Derive(current, SkeletonStatus.Intermediate, null);
            reason ??= Endings.Why(result.Reason);
            hulls.AddRange(result.Skeletons.Select(image => Skeletons.Homomorphism.FromMarks(marked, image.WithDistinctNames())).Select(map =>
                (from, map, new Interpretation(map.To.WithoutMarks(), current.Assignment.Map(map.Apply)))));
        }

        if (hulls.Count == 0)
        {
            return [new(Like(preskeleton, [], SkeletonStatus.Impossible, reason), null)];
        }

        // Each hull keeps the others as further cases, so that a search from any one of them covers the whole claim.
        var status = preskeleton.Status == SkeletonStatus.Preskeleton ? SkeletonStatus.Start : preskeleton.Status;
        return hulls.ConvertAll(hull =>
        {
            var skeleton = Like(preskeleton, [hull.Image, .. hulls.Select(other => other.Image).Where(other => other != hull.Image)], status, null);
            return new SkeletonHull(skeleton, new SkeletonHomomorphism(hull.From, skeleton, hull.Map));
        });
    }

    private static Skeleton Like(Skeleton origin, List<Interpretation> cases, SkeletonStatus status, string? reason) =>
        new(origin.Protocol, cases.Count > 0 ? cases[0] : new(Preskeleton.Empty, Algebra.Binding.Empty), status)
        {
            Name = origin.Name,
            Goal = origin.Goal,
            Claim = origin.Claim,
            Source = origin.Source,
            Analysis = origin.Analysis,
            Cases = cases,
            Reason = reason,
        };
}
