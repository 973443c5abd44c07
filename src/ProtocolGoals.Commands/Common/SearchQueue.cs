using System.Runtime.ExceptionServices;
using ProtocolGoals.Search;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Commands;

/// <summary>Work that searches on another thread, and what the pipeline's thread does with its outcome.</summary>
internal sealed class SearchJob(string label, Func<SearchOptions, Action> work)
{
    private readonly TaskCompletionSource<Action> _outcome = new();
    private volatile Tuple<SearchProgress>? _progress;

    public string Label { get; } = label;

    public SearchProgress Progress => _progress?.Item1 ?? default;

    public bool Wait(int milliseconds, CancellationToken cancellation) =>
        _outcome.Task.Wait(milliseconds, cancellation);

    /// <summary>Uses the result of a finished job, or throws what its work threw.</summary>
    public void Deliver() => _outcome.Task.Result();

    public void Run(SearchOptions options)
    {
        try
        {
            options.Cancellation.ThrowIfCancellationRequested();
            _outcome.SetResult(work(options with { Progress = progress => _progress = new(progress) }));
        }
        catch (Exception exception)
        {
            // An exception that left this thread would end the user's shell.
            _outcome.SetResult(ExceptionDispatchInfo.Capture(exception).Throw);
        }
    }
}

/// <summary>
/// Runs jobs in the order of their arrival, sharing the threads of its options among those that run at once.
/// </summary>
internal sealed class SearchQueue(SearchOptions options)
{
    // As deep as the pipeline's own stack, on every system.
    private const int StackBytes = 16 << 20;

    private readonly Queue<SearchJob> _waiting = new();
    private int _workers;

    public void Add(IReadOnlyList<SearchJob> jobs)
    {
        lock (_waiting)
        {
            foreach (var job in jobs)
            {
                _waiting.Enqueue(job);
            }

            for (var started = 0; started < jobs.Count && _workers < options.Threads; started++, _workers++)
            {
                new Thread(Work, StackBytes) { IsBackground = true, Name = "ProtocolGoals search" }.Start();
            }
        }
    }

    private void Work()
    {
        while (Take(out var threads) is { } job)
        {
            job.Run(options with { Threads = threads });
        }
    }

    private SearchJob? Take(out int threads)
    {
        lock (_waiting)
        {
            threads = options.Threads / _workers;
            if (!_waiting.TryDequeue(out var job))
            {
                _workers--;
            }

            return job;
        }
    }
}
