using System.Diagnostics;
using ProtocolGoals.Caveats;
using ProtocolGoals.Logic;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;
using ProtocolGoals.Verdicts;

namespace ProtocolGoals.Prose;

/// <summary>Says in one line why a goal has its verdict.</summary>
internal static class Reasons
{
    private const string ExecutionsLeftOut = "Some executions were left out (choices: independent), "
        + "such as those in which a role picks a value that it has received.";

    public static string Of(Decision decision) =>
        Words.Paragraph(Of(decision.Goal, decision.Ruling), decision.LacksExecutions ? ExecutionsLeftOut : null);

    public static string OutOfTime(double totalSeconds) =>
        FormattableString.Invariant($"There was not enough time within -TotalSeconds {totalSeconds}. Raise the limit.");

    private static string Of(PosedGoal goal, Ruling ruling) => ruling switch
    {
        Ruling.Refuted(_, var attack) => new Story(attack.Run, goal.Protocol.Model.Theory, goal.Sentence).Reason(),
        Ruling.Proved(var proof) => Guarantee(goal.Sentence, proof),
        Ruling.NoSkeleton(var search) => $"The hypothesis has no skeleton: {Endings.Why(search.Impossibility)}.",
        Ruling.NeverHappens(_, var what, var dead) => $"{NeverHappens(what, dead.Start)}: {Obstacle(dead)}.",
        Ruling.CutOff(var search) => Endings.Advice(search)!,
        Ruling.Unwitnessed(_, var forExecution) =>
            $"There is no attack, but no execution of the hypothesis was found either. {Endings.Advice(forExecution)}",
        Ruling.OpenComponent =>
            "Component holds here only of a message of unknown form, which may be a pair and so no component. "
            + "Give that variable an atomic sort, or say what the parts are with an equation.",
        Ruling.OpenVariable(_, var open) =>
            $"The goal or a rule needs the value of {open}, which a Component's whole or a product does not give. "
            + "Give it one by a role predicate, a fact or an equation.",
        Ruling.ListenerOnRun(var survey) => Endings.Advice(new Ending.PlacedListener(null), survey.Limits)!,
        Ruling.UnsplitProduct(_, var (role, product)) =>
            $"No verdict follows, because a message of {role} that has {product} does not show which factor is which. "
            + "Give each group element that it receives one variable of sort expt or base.",
        Ruling.OutOfTime(var totalSeconds) => OutOfTime(totalSeconds),
        _ => throw new UnreachableException(),
    };

    private static string Guarantee(Sentence goal, Survey proof)
    {
        if (!goal.Conclusion.IsFalse)
        {
            return "Every execution of the hypothesis satisfies the conclusion.";
        }

        var listeners = goal.Hypothesis.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsListener);
        var secrets = listeners.SelectMany(atom => atom.Arguments).Select(heard => heard.Value).ToList();
        if (secrets.Count == 0)
        {
            return $"No execution satisfies the hypothesis: {Obstacle(proof)}.";
        }

        var quantifier = secrets.Count > 1 ? "all of " : "";
        return $"In no execution of the hypothesis does the adversary learn {quantifier}{Words.List(secrets)}.";
    }

    private static string NeverHappens(Vacuity what, StartingPoint start) => what switch
    {
        Vacuity.Hypothesis => "The hypothesis never happens",
        Vacuity.HypothesisWithoutLeaks => "The hypothesis never happens, even if nothing leaks",
        Vacuity.Run => NeverGetsThere(start.First.Skeleton.Strands[0]),
    };

    private static string NeverGetsThere(Strand run) =>
        $"{run.Role} can never reach event {run.Height}, whatever the hypothesis assumes";

    /// <summary>
    /// Which conjunct, reception or rule keeps the start of a search that found nothing from happening.
    /// </summary>
    private static string Obstacle(Survey dead)
    {
        var tested = dead.Nodes.Where(node => node.Test is not null).ToList();
        var used = dead.RulesUsed;
        var rules = used.Count == 0 ? null : $"the {Words.Plural(used.Count, "rule")} {Words.List(used)}";
        if (tested.Count == 0)
        {
            var byRules = rules is null ? null : $"it is ruled out by {rules}";
            return Endings.Why(dead.Impossibility) ?? byRules ?? "its assumptions contradict the order of its events";
        }

        // Every solution of the first test fails. Where they all fail at one reception, that one says more.
        var closing = tested.Where(node => node.Outcome == Outcome.Dead).Select(SearchWording.Test).Distinct().ToList();
        var test = closing is [var only] ? only : SearchWording.Test(tested[0]);
        var obstacle = rules is null ? $"nothing explains {test}" : $"nothing explains {test}, given {rules}";
        var clash = SortClash.Describe(dead.Start.First.Skeleton, dead.Start.Model.Definition.Roles);
        return clash is null ? obstacle : $"{clash}; and {obstacle}";
    }
}
