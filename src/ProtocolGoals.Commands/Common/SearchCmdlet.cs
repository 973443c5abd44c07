using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Commands;

/// <summary>
/// The base of cmdlets that search. Searches run on other threads, several at once, while the pipeline's thread shows
/// progress, answers Ctrl+C, and takes their results in the order in which they were asked for.
/// </summary>
public abstract class SearchCmdlet : ProtocolCmdlet
{
    private const int ProgressMilliseconds = 400;
    private const int MaxPending = 1024;

    private readonly Queue<SearchJob> _pending = new();
    private SearchQueue? _queue;
    private int _delivered;
    private bool _showsProgress;

    [Parameter]
    [ValidateRange(1, 1000)]
    public int MaxStrands { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaxSteps { get; set; }

    [Parameter]
    [ValidateRange(0.001, 2_000_000.0)]
    public double TimeoutSeconds { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; }

    private SearchQueue Queue => _queue ??= new SearchQueue(new SearchOptions
    {
        MaxStrands = MaxStrands > 0 ? MaxStrands : null,
        MaxSteps = MaxSteps > 0 ? MaxSteps : null,
        TimeoutSeconds = TimeoutSeconds > 0 ? TimeoutSeconds : null,
        Threads = ThrottleLimit > 0 ? ThrottleLimit : Environment.ProcessorCount,
        Cancellation = Cancellation,
    });

    /// <summary>
    /// Starts <paramref name="work"/> on each item. Only <paramref name="deliver"/> runs on the pipeline's thread and
    /// may write.
    /// </summary>
    private protected void Search<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, string> label,
        Func<TItem, SearchOptions, TResult> work,
        Action<TResult> deliver)
    {
        var jobs = new List<SearchJob>();
        foreach (var item in items)
        {
            jobs.Add(new SearchJob(label(item), options =>
            {
                var result = work(item, options);
                return () => deliver(result);
            }));
        }

        jobs.ForEach(_pending.Enqueue);
        Queue.Add(jobs);
        DeliverUntil(MaxPending);
    }

    /// <summary>
    /// Starts one piece of work. Only <paramref name="deliver"/> runs on the pipeline's thread and may write.
    /// </summary>
    private protected void Search<TResult>(string label, Func<SearchOptions, TResult> work, Action<TResult> deliver) =>
        Search([label], name => name, (_, options) => work(options), deliver);

    /// <summary>Delivers all that is still to come. An override calls this first.</summary>
    private protected override void End() => DeliverUntil(0);

    /// <summary>What the progress bar says while it waits for a job.</summary>
    private protected virtual string DescribeProgress(SearchJob job) =>
        $"{job.Label}: {job.Progress.Steps} skeletons examined, {job.Progress.Pending} waiting";

    private void DeliverUntil(int remaining)
    {
        while (_pending.TryPeek(out var job))
        {
            if (job.Wait(_pending.Count > remaining ? ProgressMilliseconds : 0, Cancellation))
            {
                _delivered++;
                Attempt(_pending.Dequeue().Deliver);
            }
            else if (_pending.Count > remaining)
            {
                _showsProgress = true;
                WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, DescribeProgress(job))
                {
                    PercentComplete = _delivered == 0 ? -1 : (int)(100L * _delivered / (_delivered + _pending.Count)),
                });
            }
            else
            {
                break;
            }
        }

        if (_showsProgress && _pending.Count == 0)
        {
            _showsProgress = false;
            WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, "Done")
            {
                RecordType = ProgressRecordType.Completed,
            });
        }
    }
}
