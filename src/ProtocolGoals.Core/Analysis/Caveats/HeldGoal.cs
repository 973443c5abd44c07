namespace ProtocolGoals;

/// <summary>A goal that is achieved or vacuous, as each kind of caveat is asked about it.</summary>
/// <param name="LeftOutExecutions">Whether a search behind the verdict dropped a branch for independent choices.</param>
internal sealed record HeldGoal(Goal Goal, Verdict Verdict, bool LeftOutExecutions, SearchOptions Options)
{
    public Protocol Protocol => Goal.Protocol;
}
