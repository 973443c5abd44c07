using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Formats.Reports;

/// <summary>
/// The members of an <see cref="ExecutionStep"/> that a report has to keep for the step to be checked again.
/// </summary>
internal sealed record SavedStep(
    int Number, string Actor, StepAction Action, string Message, int? Strand, IReadOnlyList<int> Uses)
{
    public static SavedStep Of(ExecutionStep step) =>
        new(step.Number, step.Actor, step.Action, step.Message, step.Strand, step.Uses);
}

/// <summary>
/// Turns an attack that was written down back into an <see cref="Execution"/>, by way of the checker and without a
/// search.
/// </summary>
internal static class SavedAttack
{
    /// <summary>The attack whose skeleton <see cref="Description.Of"/> gave as <paramref name="skeleton"/>.</summary>
    /// <exception cref="ModelException">It is not an execution, or does not refute the goal.</exception>
    public static Execution Check(Goal goal, Claim skeleton, IReadOnlyList<SavedStep> steps)
    {
        var (cases, impossibility) = CharacteristicSkeleton.Of(skeleton, goal.Protocol.Definition.Roles);
        var fault = Endings.Why(impossibility);
        foreach (var (body, _) in cases)
        {
            if (Read(body, steps, out fault) is { } read
                && CheckedRun.Check(goal.Protocol.Theory, body, read, goal.Sentence, out fault) is { } run)
            {
                return new Execution(Skeleton.Refuting(goal, run), run);
            }
        }

        var message = $"The saved attack on '{goal.Name}' does not pass the checker: {fault}. "
            + "It was changed after it was written; test the goal again.";
        throw new ModelException("AttackRejected", message, null);
    }

    private static ImmutableArray<Step>? Read(Preskeleton skeleton, IReadOnlyList<SavedStep> saved, out string? fault)
    {
        var cast = new Cast(skeleton);
        var values = Values(skeleton).DistinctBy(cast.Text).ToDictionary(cast.Text);
        var heights = new int[skeleton.Strands.Length];
        fault = saved.Select(FaultOf).FirstOrDefault(found => found is not null);
        return fault is null ? [.. saved.Select(Next)] : null;

        string? FaultOf(SavedStep step, int index) => step switch
        {
            _ when step.Number != index + 1 => $"step {index + 1} is numbered {step.Number}",
            _ when step.Strand < 1 || step.Strand > heights.Length =>
                $"step {step.Number} lies on a strand that the skeleton does not have",
            _ when step.Actor != ActorOn(step.Strand) => $"step {step.Number} has the wrong actor",
            _ when !values.ContainsKey(step.Message) =>
                $"the message of step {step.Number} plays no part in the skeleton",
            _ => null,
        };

        string ActorOn(int? strand) => strand is null ? Cast.Adversary : cast.Actor(strand.Value - 1);

        Step Next(SavedStep step)
        {
            Node? node = step.Strand - 1 is { } strand ? new Node(strand, heights[strand]++) : null;
            return new Step(step.Action, values[step.Message], [.. step.Uses.Select(use => use - 1)], node);
        }
    }

    /// <summary>
    /// All that a useful step can give: parts of messages, keys that open them, and what turns one power into another.
    /// </summary>
    private static IEnumerable<Term> Values(Preskeleton skeleton)
    {
        var messages = skeleton.Nodes.Select(node => skeleton.EventAt(node).Message);
        var parts = messages.SelectMany(message => message.All()).Append(Terms.Generator).Distinct().ToList();
        parts.AddRange([.. parts.OfType<Variable>().Where(variable => variable.Sort.IsExponent).Select(Terms.Power)]);
        var exponents = parts.Where(part => part.Kind == TermKind.Power).Select(power => power.Left).ToList();
        return parts.Concat(parts.Select(Terms.Inverse)).Concat(exponents.SelectMany(_ => exponents, Product.Divide));
    }
}
