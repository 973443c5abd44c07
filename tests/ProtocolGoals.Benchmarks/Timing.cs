using System.Diagnostics;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Benchmarks;

internal static class Timing
{
    /// <summary>A search, with its shapes made ready to show, as CPSA's are when it has printed them.</summary>
    public static Analysis Shapes(Problem problem, SearchOptions options)
    {
        var analysis = problem.Search(options);
        GC.KeepAlive(analysis.Shapes);
        return analysis;
    }

    /// <summary>
    /// The warm time of some work, and its result. It is repeated for at least <paramref name="budget"/> seconds, and
    /// the time is the median of the later half. Work that takes over five seconds is done once.
    /// </summary>
    public static (double Seconds, T Result) Warm<T>(Func<T> work, double budget)
    {
        var times = new List<double>();
        GC.Collect();
        while (true)
        {
            var (seconds, result) = Once(work);
            times.Add(seconds);
            if (seconds > 5 || (times.Count >= 3 && times.Sum() >= budget))
            {
                return (Median(times[(times.Count / 2)..]), result);
            }
        }
    }

    public static (double Seconds, T Result) Once<T>(Func<T> work)
    {
        var clock = Stopwatch.StartNew();
        var result = work();
        return (clock.Elapsed.TotalSeconds, result);
    }

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt((values.Count - 1) / 2);

    public static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));
}
