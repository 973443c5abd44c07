using ProtocolGoals.Algebra;
using ProtocolGoals.Evidence;
using ProtocolGoals.Logic;
using ProtocolGoals.Prose;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>
/// The members of an <see cref="ExecutionStep"/> that a report has to keep for the step to be checked again.
/// </summary>
internal sealed record SavedStep(int Number, string Actor, StepAction Action, string Message, int? Strand, IReadOnlyList<int> Uses)
{
    public static SavedStep Of(ExecutionStep step) => new(step.Number, step.Actor, step.Action, step.Message, step.Strand, step.Uses);
}

/// <summary>
/// Turns an attack that was written down back into an <see cref="Execution"/>, by way of the checker and without a
/// search.
/// </summary>
internal static class SavedAttack
{
    /// <summary>The attack whose skeleton <see cref="Description.Of"/> gave as <paramref name="skeleton"/>.</summary>
    /// <exception cref="ModelException">It is not an execution, or does not refute the goal.</exception>
    public static Execution Check(Goal goal, Claim skeleton, IReadOnlyList<SavedStep> steps, Source? source = null)
    {
        var (cases, impossibility) = CharacteristicSkeleton.Of(skeleton, goal.Protocol.Definition.Roles);
        var fault = Endings.Why(impossibility);
        foreach (var (body, _) in cases)
        {
            if (Read(body, steps, out fault) is { } read && CheckedRun.Check(goal.Protocol.Theory, body, read, goal.Sentence, out fault) is { } run)
            {
                var view = new Skeleton(goal.Protocol, new Interpretation(body, run.Refutation!), SkeletonStatus.Shape)
                {
                    Name = goal.Name,
                    Goal = goal,
                    Claim = goal.Sentence.Hypothesis,
                    Source = goal.Source,
                };
                return new Execution(view, run);
            }
        }

        throw new ModelException(
            "AttackRejected",
            $"The saved attack on '{goal.Name}' does not pass the checker: {fault}. It was changed after it was written; test the goal again.",
            source);
    }

    private static ImmutableArray<Step>? Read(Preskeleton skeleton, IReadOnlyList<SavedStep> saved, out string? fault)
    {
        var cast = new Cast(skeleton);
        var values = Values(skeleton).DistinctBy(cast.Text).ToDictionary(cast.Text);
        var heights = new int[skeleton.Strands.Length];
        var steps = ImmutableArray.CreateBuilder<Step>();
        foreach (var (number, actor, action, message, strand, uses) in saved)
        {
            fault = number != steps.Count + 1 ? $"step {steps.Count + 1} is numbered {number}"
                : strand < 1 || strand > heights.Length ? $"step {number} lies on a strand that the skeleton does not have"
                : actor != (strand is null ? Cast.Adversary : cast.Actor(strand.Value - 1)) ? $"step {number} has the wrong actor"
                : !values.ContainsKey(message) ? $"the message of step {number} plays no part in the skeleton"
                : null;
            if (fault is not null)
            {
                return null;
            }

            steps.Add(new Step(action, values[message], [.. uses.Select(use => use - 1)], strand - 1 is { } s ? new Node(s, heights[s]++) : null));
        }

        fault = null;
        return steps.ToImmutable();
    }

    /// <summary>
    /// All that a useful step can give: parts of messages, keys that open them, and what turns one power into another.
    /// </summary>
    private static IEnumerable<Term> Values(Preskeleton skeleton)
    {
        var parts = skeleton.Nodes.SelectMany(node => skeleton.EventAt(node).Message.All()).Append(Terms.Generator).Distinct().ToList();
        parts.AddRange([.. parts.OfType<Variable>().Where(variable => variable.Sort.IsExponent).Select(Terms.Power)]);
        var exponents = parts.Where(part => part.Kind == TermKind.Power).Select(power => power.Left).ToList();
        return parts.Concat(parts.Select(Terms.Inverse)).Concat(exponents.SelectMany(_ => exponents, Product.Divide));
    }
}
