using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// The paper's recipe: a goal is achieved when every shape of its hypothesis satisfies its conclusion.
/// </summary>
internal static class Recipe
{
    /// <summary>Searches from the hypothesis of a goal, with leave to prune where the conclusion holds.</summary>
    public static Survey SearchFor(GoalDefinition goal, StartingPoint hypothesis, SearchOptions options) =>
        Survey.Run(hypothesis, options, goal.Sentence.Conclusion);

    /// <summary>Decides a goal from a survey that started at its characteristic skeleton.</summary>
    /// <exception cref="KernelRejectionException">The kernel does not accept the counterexample.</exception>
    public static Ruling Decide(GoalDefinition goal, Survey survey, SearchOptions options)
    {
        if (survey.Ending is Ending.LeakingRule)
        {
            return new Ruling.CutOff(survey);
        }

        var ofRules = survey.Start.Model.Definition.Rules.Select(rule => OpenVariables.OfRule(rule.Sentence));
        if (ofRules.Append(OpenVariables.OfGoal(goal.Sentence)).FirstOrDefault(found => found is not null) is { } open)
        {
            return new Ruling.OpenVariable(survey, open);
        }

        var conclusion = goal.Sentence.Conclusion;
        var unsettled = survey.Found
            ?? survey.Shapes.FirstOrDefault(shape => !shape.Skeleton.Settles(conclusion, shape.Assignment));
        if (unsettled is not null)
        {
            return Refute(goal, unsettled, survey);
        }

        return survey.IsComplete ? Confirm(conclusion, survey, options) : new Ruling.CutOff(survey);
    }

    /// <summary>What follows from an execution in which the conclusion fails, or need not go on holding.</summary>
    private static Ruling Refute(GoalDefinition goal, Interpretation execution, Survey survey)
    {
        var model = survey.Start.Model;
        if (!Realization.Fails(goal.Sentence, execution))
        {
            execution = Components.WithPairs(execution);
            var isExecution = Realization.IsRealized(execution.Skeleton) && model.Theory.Admits(execution.Skeleton);
            if (!isExecution || !Realization.Fails(goal.Sentence, execution))
            {
                return new Ruling.OpenComponent(survey);
            }
        }

        var realization = Realization.Of(model.Theory, execution, goal.Sentence);
        if (realization is not Realization.Accepted && OpenProducts.Ambiguity(model.Definition) is { } ambiguity)
        {
            return new Ruling.UnsplitProduct(survey, ambiguity);
        }

        if (realization is not Realization.Accepted && ListenerPlaces.OrdersRepetitionOfRun(goal.Sentence, execution))
        {
            return new Ruling.ListenerOnRun(survey);
        }

        var run = realization.Demand(goal.Name, model.Definition.Name);
        return new Ruling.Refuted(survey, new Counterexample(execution, run));
    }

    /// <summary>Tells a goal that holds from one whose hypothesis never happens, by looking for an execution.</summary>
    private static Ruling Confirm(Conclusion conclusion, Survey survey, SearchOptions options)
    {
        if (survey.StopReason == StopReason.NoSkeleton)
        {
            return new Ruling.NoSkeleton(survey);
        }

        if (survey.Shapes.Count > 0)
        {
            return new Ruling.Proved(survey);
        }

        if (!conclusion.IsFalse && !survey.IsPruned)
        {
            return new Ruling.NeverHappens(survey, Vacuity.Hypothesis, survey);
        }

        var (what, starts) = MustBePossible(conclusion, survey.Start);
        foreach (var start in starts)
        {
            var forExecution = Survey.Run(start, options, Conclusion.False);
            if (forExecution.IsComplete)
            {
                return new Ruling.NeverHappens(survey, what, forExecution);
            }

            if (forExecution.StopReason != StopReason.Found)
            {
                return new Ruling.Unwitnessed(survey, forExecution);
            }
        }

        return new Ruling.Proved(survey);
    }

    /// <summary>
    /// What has to be able to happen for a goal to mean something. For a conclusion of false, that is the hypothesis
    /// without its listeners. If it has none, being dead is the point, but the model's rules must at least let each of
    /// its runs happen alone.
    /// </summary>
    private static (Vacuity What, IEnumerable<StartingPoint> Starts) MustBePossible(
        Conclusion conclusion, StartingPoint hypothesis)
    {
        if (!conclusion.IsFalse)
        {
            return (Vacuity.Hypothesis, [hypothesis]);
        }

        if (hypothesis.HasListener)
        {
            var unheard = hypothesis.Cases.Select(current => current.Skeleton.Without(strand => strand.IsListener));
            return (Vacuity.HypothesisWithoutLeaks, [hypothesis.At([.. unheard.Select(Unassigned)])]);
        }

        // The cases may give a run different roles, and it is enough that it can happen in one of them.
        var cases = hypothesis.Cases.Select(known => known.Skeleton).ToList();
        var count = hypothesis.Model.Definition.Rules.IsEmpty ? 0 : cases.Min(known => known.Strands.Length);
        var runs = Enumerable.Range(0, count).Select(s => cases.ConvertAll(known => Alone(known.Strands[s], known)));
        return (Vacuity.Run, runs.Select(hypothesis.At));
    }

    /// <summary>Any run like this one, beside what the adversary has anyway: the public keys, and any leaks.</summary>
    private static Interpretation Alone(Strand run, Preskeleton hypothesis)
    {
        var publicKeys = Array.FindAll(hypothesis.Assumptions, made => made.Kind == AssumptionKind.PublicPowers);
        var alone = Preskeleton.Empty with { Assumptions = publicKeys };
        foreach (var strand in hypothesis.Strands.Where(strand => strand.Role.IsRevealer).Prepend(run))
        {
            alone = alone.Place(Substitution.Identity, strand.Role, strand.Length);
        }

        return Unassigned(alone);
    }

    private static Interpretation Unassigned(Preskeleton skeleton) => new(skeleton, Binding.Empty);
}
