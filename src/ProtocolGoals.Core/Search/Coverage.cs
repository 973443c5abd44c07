namespace ProtocolGoals.Search;

/// <summary>
/// Decides whether a pass of the search is complete: only if it was never stopped and left no gap. A stop ends the
/// pass. A gap is a branch that was not followed to its end, while the pass went on with the others.
/// Neither can be taken back.
/// </summary>
internal sealed class Coverage
{
    private Ending? _stop;
    private Ending? _gap;

    public bool IsStopped => _stop is not null;

    public bool HasGap => _gap is not null;

    /// <summary>Whether a choice or a rule has left a gap, which no higher limit would close.</summary>
    public bool IsOpenEnded => _gap is not null && OutlastsLimits(_gap);

    public void Stop(Ending stop) => _stop = stop;

    /// <summary>Keeps the first gap that no higher limit would close, or else the first of all.</summary>
    public void AddGap(Ending gap)
    {
        if (_gap is null || (OutlastsLimits(gap) && !IsOpenEnded))
        {
            _gap = gap;
        }
    }

    /// <summary>How the pass ended, once it has.</summary>
    public Ending Conclude(bool hasFoundExecution)
    {
        if (_stop is null && _gap is null)
        {
            return new Ending.Exhausted();
        }

        // The pass is incomplete, and what is left is to name the most useful cause.
        // It would mislead to name a limit when raising it could bring no proof.
        if (IsOpenEnded && !hasFoundExecution)
        {
            return _gap!;
        }

        return _stop ?? _gap!;
    }

    private static bool OutlastsLimits(Ending gap) => gap.Reason is StopReason.RuleLimit or StopReason.UnboundedChoice;
}
