using System.Diagnostics;
using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Caveats;

/// <summary>A goal that is achieved or vacuous, as each kind of caveat is asked about it.</summary>
internal sealed record HeldGoal(PosedGoal Goal, Ruling Ruling, SearchOptions Options)
{
    // A wider search that ends mostly ends within this effort, and one that does not must not hold up the verdict.
    private const int LeastSteps = 1000;
    private const int StepsForEachOfProof = 10;

    /// <summary>When the work on its caveats began. They have the time that the proof left over.</summary>
    private readonly long _began = Stopwatch.GetTimestamp();

    /// <summary>The goal as it was asked, which a copy with a wider goal keeps.</summary>
    public PosedGoal Asked { get; } = Goal;

    public StudiedProtocol Protocol => Goal.Protocol;

    public GoalKind Kind => Goal.Definition.Kind;

    /// <summary>The search that found no attack.</summary>
    public Survey Proof => Ruling.Survey!;

    /// <summary>The role predicates of its hypothesis, without the listeners and the revealing strands.</summary>
    public IEnumerable<RoleAtom> Runs => Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>()
        .Where(atom => Protocol.Roles.Contains(atom.Role));

    /// <summary>
    /// Whether it is achieved and promises something, which a goal that only asks for a run does not.
    /// </summary>
    public bool IsGuarantee => Ruling.Verdict == Verdict.Achieved && !Goal.AsksForRun;

    /// <summary>The goal with each of its runs written first. A standard one has its subject there already.</summary>
    public IEnumerable<HeldGoal> WithEachRunFirst()
    {
        var (definition, atoms) = (Goal.Definition, Goal.Sentence.Hypothesis.Atoms);
        var others =
            from run in definition.IsStandard ? [] : Runs.Skip(1)
            let sentence = Goal.Sentence with { Hypothesis = new Claim(atoms.Remove(run).Insert(0, run)) }
            select this with { Goal = Protocol.Pose(definition with { Sentence = sentence }) };
        return others.Prepend(this);
    }

    /// <summary>The same goal, naming each value of its runs if there is a rule that might speak of one.</summary>
    public HeldGoal NamingAllForRules() =>
        Protocol.Definition.Rules.IsEmpty ? this : Naming(run => run.Role.VariablesAt(run.Height));

    /// <summary>The same goal, with a variable for these parameters of each run too.</summary>
    public HeldGoal Naming(Func<RoleAtom, IEnumerable<Variable>> parametersOf)
    {
        var arguments = new NewArguments(Goal.Sentence);
        var hypothesis = new Claim([.. Goal.Sentence.Hypothesis.Atoms.Select(Completed)]);
        var sentence = Goal.Sentence with { Hypothesis = hypothesis };
        return this with { Goal = Protocol.Pose(Goal.Definition with { Sentence = sentence }) };

        Atom Completed(Atom atom) =>
            atom is RoleAtom run && Runs.Contains(run) ? parametersOf(run).Aggregate(run, arguments.Add) : atom;
    }

    /// <summary>
    /// Decides the goal as it reads in a model with more executions; null if no time is left, or a term is too large.
    /// </summary>
    public Decision? Decide(PosedGoal wider)
    {
        var limits = Options.LimitsFor(Protocol.Definition, Goal.Definition);
        var spent = Proof.Elapsed + Stopwatch.GetElapsedTime(_began);
        var secondsLeft = limits.TimeoutSeconds - spent.TotalSeconds;
        if (secondsLeft <= 0)
        {
            return null;
        }

        var usualSteps = Math.Max(LeastSteps, (long)StepsForEachOfProof * Proof.Steps);
        var steps = Options.MaxSteps ?? (int)Math.Min(limits.MaxSteps, usualSteps);
        try
        {
            return Decision.Of(wider, Options with { MaxSteps = steps, TimeoutSeconds = secondsLeft });
        }
        catch (Exception fault) when (fault is ModelException or TermOverflowException)
        {
            return null;
        }
    }

    /// <summary>The proviso that a doubt deserves: none if the goal holds without the premise.</summary>
    public Proviso? Settle(Doubt doubt)
    {
        if (doubt.Wider is null)
        {
            return new Proviso(doubt.Premise, doubt.Tried);
        }

        if (Decide(doubt.Wider) is not { } wider)
        {
            return new Proviso(doubt.Premise, new Trial.Undecided(null));
        }

        Trial? trial = wider.Verdict switch
        {
            Verdict.Inconclusive => new Trial.Undecided(wider),
            Verdict.Violated => new Trial.Failed(wider),
            Verdict.Achieved when Ruling.Verdict == Verdict.Vacuous => new Trial.NoLongerVacuous(),
            Verdict.Vacuous when Ruling.Verdict == Verdict.Achieved && !doubt.IsOfSpecialCase => new Trial.Impossible(),
            Verdict.Achieved or Verdict.Vacuous => null,
        };
        return trial is null ? null : new Proviso(doubt.Premise, trial);
    }
}
