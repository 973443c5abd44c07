using System.Runtime.CompilerServices;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Commands;

/// <summary>
/// The base of cmdlets that decide goals, whether these come as files, protocols, goals, skeletons or results.
/// </summary>
public abstract class AuditCmdlet : SearchCmdlet
{
    private readonly ConditionalWeakTable<Analysis, Goal> _judged = [];
    private readonly CaveatWarnings _caveats = new();
    private GoalSelection? _selection;
    private InputGaps? _gaps;

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [Alias("Protocol", "Goal", "Skeleton")]
    [AllowNull]
    [AllowEmptyCollection]
    public object?[]? InputObject { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GoalCompleter))]
    public string[]? Name { get; set; }

    [Parameter]
    public SwitchParameter Standard { get; set; }

    /// <summary>How many goals have been decided.</summary>
    private protected int Count { get; private set; }

    /// <summary>
    /// The errors of this command and of those beside it in the pipeline. Each may stand for goals that were not
    /// tested.
    /// </summary>
    private protected IReadOnlyList<ErrorRecord> Gaps => _gaps!.Errors;

    /// <summary>Whether a result that comes in is taken as it is. If not, its goal is decided again.</summary>
    private protected virtual bool TrustsResults => true;

    private GoalSelection Selection => _selection ??= new(this, Name, Standard);

    private ModelFiles Models => new(this, Take);

    protected sealed override void BeginProcessing() => _gaps = WatchInput();

    private protected virtual InputGaps WatchInput() => new();

    private protected abstract void Receive(GoalResult result);

    /// <summary>Makes sure that the caveats of a result are read, though the result itself is not shown.</summary>
    private protected void WarnOfCaveats(GoalResult result) => _caveats.Note(result);

    /// <summary>Runs after the last result.</summary>
    private protected abstract void Conclude();

    private protected sealed override void Process()
    {
        foreach (var item in InputObject ?? [])
        {
            Attempt(() => Take(item is null ? null : Portable.Unwrap(item)));
        }
    }

    private protected sealed override void End()
    {
        Models.Read(Path, isLiteral: false);
        Models.Read(LiteralPath, isLiteral: true);
        base.End();
        Attempt(Selection.DemandAll);
        foreach (var warning in _caveats.Texts)
        {
            WriteWarning(warning);
        }

        Conclude();
    }

    private protected sealed override void Finish() => _gaps?.Dispose();

    private void Take(object? item)
    {
        switch (item)
        {
            case null:
                break;
            case string pattern:
                Models.Read([pattern], isLiteral: false);
                break;
            case FileSystemInfo file:
                Models.Read([file.FullName], isLiteral: true);
                break;
            case Protocol protocol:
                ReportUnread(protocol);
                Decide(Selection.OrStandard(protocol));
                break;
            case Goal goal:
                ReportUnread(goal.Protocol);
                Decide(Selection.Matches(goal) ? [goal] : []);
                break;
            case GoalResult result when TrustsResults:
                GoalResult[] selected = Selection.Matches(result.Goal) ? [result] : [];
                Search(selected, known => known.Name, (known, _) => known, Tally);
                break;
            case GoalResult result:
                Take(result.Goal);
                break;
            case Skeleton skeleton:
                Take(skeleton);
                break;
            default:
                throw Portable.Unexpected(item, "a protocol, goal, skeleton, result or path");
        }
    }

    /// <summary>
    /// A protocol that lost a goal when it was read fails every audit, and not only one in the same
    /// pipeline.
    /// </summary>
    private void ReportUnread(Protocol protocol)
    {
        var reported = Gaps.Select(gap => gap.Exception).OfType<ModelException>().SelectMany(fault => fault.Findings);
        var unread = protocol.Definition.ReaderFindings.Where(found => found.Severity == Severity.Error);
        Report([.. unread.Except(reported)]);
    }

    private void Take(Skeleton skeleton)
    {
        var goal = skeleton.Goal ?? throw new UsageException(
            "NoGoal",
            $"The skeleton '{Text.Printable(skeleton.Name)}' is a point of view with no conclusion to test. "
                + "Start from a goal, or evaluate a formula in it with Test-Skeleton.",
            target: skeleton);
        if (skeleton.WholeAnalysis() is not { } analysis)
        {
            Take(goal);
        }
        else if (Selection.Matches(goal) && _judged.TryAdd(analysis, goal))
        {
            Search(goal.Name, options => Judge.Decide(goal, analysis, options).WithCaveats(), Tally);
        }
    }

    private void Decide(List<Goal> goals) =>
        Search(goals, goal => goal.Name, (goal, options) => Judge.Decide(goal, options).WithCaveats(), Tally);

    private void Tally(GoalResult result)
    {
        Count++;
        Receive(result);
    }
}
