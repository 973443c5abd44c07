using System.Diagnostics;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The search for shapes. When it is complete, every homomorphism from the start to a realized skeleton factors
/// through one of the shapes that it returns.
/// </summary>
internal static class ShapeSearch
{
    private const int SecondOpinionSteps = 300;

    public static SearchResult Run(SearchRequest request)
    {
        var began = Stopwatch.GetTimestamp();
        var start = Homomorphism.Mark(request.Start);
        var (hulls, reason) = Hull.Of(start, request.Theory.Roles);
        if (hulls.Count == 0)
        {
            return new SearchResult(start, [], [], StopReason.NoSkeleton) { Detail = reason };
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(request.Cancellation);
        deadline.CancelAfter((int)Math.Clamp(request.Limits.TimeoutSeconds * 1000, 0, int.MaxValue - 1));
        var context = new SearchContext(request, start, deadline.Token);
        var result = Frontier.Explore(context, hulls);
        if (result.LeftOutExecutions && result.Found is null)
        {
            // Once a branch is dropped the answer depends on the order of tests, and pruning can hide a counterexample.
            context = context with { FollowsPeer = true, IsExact = false };
            result = Frontier.Explore(context, hulls);
        }

        if (result.StopReason is StopReason.MaxStrands or StopReason.MaxSteps)
        {
            // Whether a search ends also depends on the order of tests, and one that ends mostly does so soon.
            var limits = request.Limits with { MaxSteps = Math.Min(request.Limits.MaxSteps, SecondOpinionSteps) };
            var second = Frontier.Explore(context with { FollowsPeer = !context.FollowsPeer, Request = request with { Limits = limits } }, hulls);
            result = second.Found is not null || (second.IsComplete && second.LeftOutExecutions == result.LeftOutExecutions) ? second : result;
        }

        return result with { Elapsed = Stopwatch.GetElapsedTime(began) };
    }
}
