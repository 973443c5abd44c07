using System.Diagnostics;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>A goal that is achieved or vacuous, as each kind of caveat is asked about it.</summary>
/// <param name="Proof">The search that found no attack.</param>
/// <param name="LeftOutExecutions">
/// Whether a search behind the verdict dropped a branch for independent choices.
/// </param>
internal sealed record HeldGoal(
    Goal Goal, Verdict Verdict, Analysis Proof, bool LeftOutExecutions, SearchOptions Options)
{
    // A wider search that ends mostly ends within this effort, and one that does not must not hold up the verdict.
    private const int LeastSteps = 1000;
    private const int StepsForEachOfProof = 10;

    public Protocol Protocol => Goal.Protocol;

    /// <summary>When the work on its caveats began. They have the time that the proof left over.</summary>
    public long Began { get; init; } = Stopwatch.GetTimestamp();

    /// <summary>The role predicates of its hypothesis, without the listeners and the revealing strands.</summary>
    public IEnumerable<RoleAtom> Runs => Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        .Where(atom => Protocol.Definition.Roles.Contains(atom.Role));

    /// <summary>
    /// Whether it is achieved and promises something, which a goal that only asks for a run does not.
    /// </summary>
    public bool IsGuarantee => Verdict == Verdict.Achieved && !Goal.AsksForRun;

    /// <summary>Decides the goal as it reads in a model with more executions.</summary>
    public GoalResult Decide(Goal wider)
    {
        var limits = Options.LimitsFor(Protocol, Goal);
        var spent = Proof.Elapsed + Stopwatch.GetElapsedTime(Began);
        var secondsLeft = limits.TimeoutSeconds - spent.TotalSeconds;
        if (secondsLeft <= 0)
        {
            return new GoalResult(wider, Verdict.Inconclusive, "No time was left.");
        }

        var usualSteps = Math.Max(LeastSteps, (long)StepsForEachOfProof * Proof.Steps);
        var steps = Options.MaxSteps ?? (int)Math.Min(limits.MaxSteps, usualSteps);
        try
        {
            return Judge.Decide(wider, Options with { MaxSteps = steps, TimeoutSeconds = secondsLeft });
        }
        catch (ModelException tooLarge)
        {
            return new GoalResult(wider, Verdict.Inconclusive, tooLarge.Message);
        }
    }

    /// <summary>The caveat that a doubt deserves: none if the goal holds without the premise.</summary>
    public Caveat? Settle(Doubt doubt)
    {
        if (doubt.Wider is null)
        {
            return doubt.ToCaveat("", doubt.Attack);
        }

        var result = Decide(doubt.Wider);
        var outcome = result.Verdict switch
        {
            Verdict.Violated => "Otherwise the goal fails, as the attached attack shows.",
            Verdict.Inconclusive => $"The search did not decide whether the goal rests on this. {Limit(result)}",
            Verdict.Achieved when Verdict == Verdict.Vacuous => "Otherwise the hypothesis can happen.",
            _ => null,
        };
        return outcome is null ? null : doubt.ToCaveat(outcome, result.Attack);
    }

    private static string Limit(GoalResult undecided) => undecided.Analysis?.StopReason switch
    {
        null or StopReason.Timeout => "A higher -TimeoutSeconds may settle it.",
        StopReason.MaxSteps => "A higher -MaxSteps may settle it.",
        StopReason.MaxStrands => "A higher -MaxStrands may settle it.",
        _ => undecided.Reason,
    };
}
