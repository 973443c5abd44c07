using System.Collections.Concurrent;
using ProtocolGoals.Design;
using ProtocolGoals.Prose;

namespace ProtocolGoals.Commands;

/// <summary>
/// The base of cmdlets that take goals and need many searches for one answer, and so have a limit on their total time.
/// </summary>
public abstract class InquiryCmdlet : SearchCmdlet
{
    private readonly ConcurrentDictionary<string, string> _status = new();

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Goal", "Protocol")]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Name { get; set; }

    [Parameter]
    [ValidateRange(0.001, 2_000_000.0)]
    public double TotalSeconds { get; set; } = Inquiry.DefaultSeconds;

    /// <summary>Starts the work on one answer, and writes its items and notes when it is done.</summary>
    private protected void Inquire<T>(string label, Func<Inquiry, Answer<T>> work)
    {
        Search(label, options => work(new Inquiry(options, TotalSeconds, NoteStatus)), this.WriteAnswer);

        void NoteStatus(Headway headway) => _status[label] = DesignWording.Of(headway);
    }

    private protected override string DescribeProgress(SearchJob job) =>
        Text.Printable($"{job.Label}: {_status.GetValueOrDefault(job.Label, "starting")}");
}
