using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>An execution that the kernel has accepted as refuting a goal, with the shape that it enacts.</summary>
internal sealed record Counterexample(Interpretation Shape, CheckedRun Run)
{
    public Preskeleton Body => Shape.Skeleton;
}

/// <summary>What must be able to happen for a goal to mean something, and cannot.</summary>
internal enum Vacuity
{
    Hypothesis,

    /// <summary>The hypothesis of a secrecy goal, though its listeners need not hear anything.</summary>
    HypothesisWithoutLeaks,

    /// <summary>One run of the hypothesis, taken alone.</summary>
    Run,
}

/// <summary>A verdict together with its reason. Each reason has one verdict, so no other pair can be made.</summary>
internal abstract record Ruling
{
    private Ruling(Verdict verdict, Survey? survey) => (Verdict, Survey) = (verdict, survey);

    public Verdict Verdict { get; }

    /// <summary>The search for a counterexample; null if there was no time for it.</summary>
    public Survey? Survey { get; }

    /// <summary>The rules that the verdict relied on.</summary>
    public virtual ValueCollection<string> Rules => Survey?.RulesUsed ?? [];

    /// <summary>Whether a search behind the verdict dropped a branch for independent choices.</summary>
    public virtual bool LeftOutExecutions => Survey is { LeftOutExecutions: true };

    public sealed record Refuted(Survey Search, Counterexample Counterexample) : Ruling(Verdict.Violated, Search);

    /// <summary>A complete search found no counterexample, and the hypothesis can happen.</summary>
    public sealed record Proved(Survey Search) : Ruling(Verdict.Achieved, Search);

    /// <summary>The hypothesis has no characteristic skeleton (Thm. 5.2).</summary>
    public sealed record NoSkeleton(Survey Search) : Ruling(Verdict.Vacuous, Search);

    /// <param name="Dead">The complete search that found no execution of <paramref name="What"/>.</param>
    public sealed record NeverHappens(Survey Search, Vacuity What, Survey Dead) : Ruling(Verdict.Vacuous, Search)
    {
        public override ValueCollection<string> Rules => [.. Search.RulesUsed.Union(Dead.RulesUsed)];

        public override bool LeftOutExecutions => Search.LeftOutExecutions || Dead.LeftOutExecutions;
    }

    /// <summary>The search for a counterexample is incomplete.</summary>
    public sealed record CutOff(Survey Search) : Ruling(Verdict.Inconclusive, Search);

    /// <summary>There is no counterexample, but the search for any execution of the hypothesis is incomplete.</summary>
    public sealed record Unwitnessed(Survey Search, Survey ForExecution) : Ruling(Verdict.Inconclusive, Search)
    {
        public override ValueCollection<string> Rules => [.. Search.RulesUsed.Union(ForExecution.RulesUsed)];
    }

    /// <summary>The conclusion holds only while a message of unknown form is taken for a component.</summary>
    public sealed record OpenComponent(Survey Search) : Ruling(Verdict.Inconclusive, Search)
    {
        public override ValueCollection<string> Rules => [];
    }

    /// <summary>The goal or a rule needs the value of a variable that nothing gives one.</summary>
    public sealed record OpenVariable(Survey Search, Variable Open) : Ruling(Verdict.Inconclusive, Search)
    {
        public override ValueCollection<string> Rules => [];
    }

    /// <summary>What the search found is no counterexample, and a role's product may be to blame.</summary>
    public sealed record UnsplitProduct(Survey Search, AmbiguousProduct Cause) : Ruling(Verdict.Inconclusive, Search)
    {
        public override ValueCollection<string> Rules => [];
    }

    /// <summary>What the search found is no counterexample, since a listener of the goal is a run there.</summary>
    public sealed record ListenerOnRun(Survey Search) : Ruling(Verdict.Inconclusive, Search)
    {
        public override ValueCollection<string> Rules => [];
    }

    /// <summary>The time that several searches share was used up.</summary>
    public sealed record OutOfTime(double TotalSeconds) : Ruling(Verdict.Inconclusive, null);
}
