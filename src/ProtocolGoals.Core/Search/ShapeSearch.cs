using System.Diagnostics;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The search for shapes. When it is complete, every homomorphism from the start to a realized skeleton factors
/// through one of the shapes that it returns, or through a skeleton that is settled. Thm. 6.1 rests on this.
/// </summary>
internal static class ShapeSearch
{
    private const int SecondOpinionSteps = 300;

    public static SearchResult Run(SearchRequest request)
    {
        var began = Stopwatch.GetTimestamp();
        var start = Homomorphism.Mark(request.Start, request.KeepsReadings);
        var (hulls, impossibility) = Hull.Of(start, request.Theory.Roles, sparesRelays: true);
        if (hulls.Count == 0)
        {
            return new SearchResult(start, [], [], new Ending.NoSkeleton(impossibility!));
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(request.Cancellation);
        deadline.CancelAfter((int)Math.Clamp(request.Limits.TimeoutSeconds * 1000, 0, int.MaxValue - 1));
        var context = new SearchContext(request, start, deadline.Token);
        var result = Frontier.Explore(context, hulls);
        if (result.LeftOutExecutions && result.Found is null)
        {
            // The exact pass gave up. Once a branch is dropped the answer depends on the order of tests, and pruning
            // can hide a counterexample.
            context = context with { UsesCpsaOrder = true, IsExact = false };
            result = Frontier.Explore(context, hulls);
        }

        if (result.Ending is Ending.TooManyStrands or Ending.TermTooLarge or Ending.TooManySteps)
        {
            result = SecondOpinion(result, context, hulls) ?? result;
        }

        return result with { Elapsed = Stopwatch.GetElapsedTime(began) };
    }

    /// <summary>
    /// Whether a search ends also depends on the order of tests, and one that ends mostly does so soon. This is a
    /// short pass in the other order; null unless it answers the question that the first left open.
    /// </summary>
    private static SearchResult? SecondOpinion(
        SearchResult first, SearchContext context, IReadOnlyList<Preskeleton> hulls)
    {
        var limits = context.Limits with { MaxSteps = Math.Min(context.Limits.MaxSteps, SecondOpinionSteps) };
        var request = context.Request with { Limits = limits };
        var otherOrder = context with { UsesCpsaOrder = !context.UsesCpsaOrder, Request = request };
        var second = Frontier.Explore(otherOrder, hulls);

        // If only the second left something out, then it was an exact pass and gave up.
        var hasGivenUp = second.LeftOutExecutions != first.LeftOutExecutions;
        var isProof = second.IsComplete && !hasGivenUp;
        return isProof || second.Found is not null ? second : null;
    }
}
