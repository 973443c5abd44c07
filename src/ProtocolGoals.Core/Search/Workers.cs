using System.Runtime.ExceptionServices;

namespace ProtocolGoals.Search;

/// <summary>Shares work among threads. The first failure is thrown as it is, on the caller's thread.</summary>
internal static class Workers
{
    /// <summary>
    /// Does the work for each index below a count. Steps differ widely in cost, so threads take them one at a time.
    /// </summary>
    public static void Run(int count, int threads, Action<int> work)
    {
        var next = -1;
        if (Math.Min(count, threads) <= 1)
        {
            Drain(0);
            return;
        }

        try
        {
            Parallel.For(0, Math.Min(count, threads), Drain);
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        void Drain(int _)
        {
            for (int index; (index = Interlocked.Increment(ref next)) < count;)
            {
                work(index);
            }
        }
    }
}
