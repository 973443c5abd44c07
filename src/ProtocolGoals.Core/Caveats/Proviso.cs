namespace ProtocolGoals.Caveats;

/// <summary>A premise that a verdict may rest on. A user sees it as a caveat.</summary>
/// <param name="Trial">What became of the goal without the premise; null if it was not tried.</param>
internal sealed record Proviso(Premise Premise, Trial? Trial)
{
    public string Code => Premise.Code;

    /// <summary>The goal in a wider reading, if it was found to be violated there.</summary>
    public Decision? Violation => (Trial as Trial.Violation)?.Wider;
}

/// <summary>A premise that a model always has.</summary>
/// <param name="FailingGoal">The name of a goal that was found to fail without it.</param>
internal sealed record StandingPremise(Premise Premise, Source? Source, string? FailingGoal = null);

/// <summary>What became of a goal in a model that lacks a premise, unless it still held.</summary>
internal abstract record Trial
{
    public abstract record Violation(Decision Wider) : Trial;

    public sealed record Failed(Decision Wider) : Violation(Wider);

    /// <summary>It failed only without the premises of several kinds at once.</summary>
    public sealed record FailedJointly(Decision Wider, IReadOnlyList<string> Codes) : Violation(Wider);

    /// <summary>A party was made to take its own messages for its peer's.</summary>
    public sealed record Reflected(Decision Wider) : Violation(Wider);

    /// <param name="Wider">Null if the search could not be made at all.</param>
    public sealed record Undecided(Decision? Wider) : Trial;

    /// <summary>Its hypothesis cannot happen without the premise, so the trial shows nothing.</summary>
    public sealed record Impossible : Trial;

    /// <summary>It was vacuous, and is achieved without the premise.</summary>
    public sealed record NoLongerVacuous : Trial;
}
