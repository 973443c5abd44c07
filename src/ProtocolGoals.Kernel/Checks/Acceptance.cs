using System.Diagnostics.CodeAnalysis;

namespace ProtocolGoals.Kernel;

/// <summary>
/// A goal, and the values of its hypothesis's variables under which an execution is said to refute it.
/// </summary>
internal sealed record Refutation(Sentence Goal, IReadOnlyDictionary<Variable, Term> Witness);

/// <summary>The kernel's word that an execution is real. Only <see cref="Acceptance.TryCheck"/> can make one.</summary>
internal sealed class Acceptance
{
    private Acceptance(Refutation? refutation) => Refutation = refutation;

    /// <summary>What the execution was shown to refute, if anything.</summary>
    public Refutation? Refutation { get; }

    /// <summary>
    /// Accepts the steps as showing that the execution is a realized skeleton of the protocol (section 4), and that it
    /// refutes the goal if one is given. Otherwise it gives the first fault.
    /// </summary>
    public static bool TryCheck(
        Protocol protocol,
        Execution execution,
        ImmutableArray<Step> steps,
        Refutation? refutation,
        [NotNullWhen(true)] out Acceptance? accepted,
        [NotNullWhen(false)] out string? fault)
    {
        // Each check may take for granted that those before it found nothing.
        fault = SkeletonFaults(protocol, execution)
            .Concat(new StepCheck(protocol, execution, steps).Faults())
            .Concat(refutation is null ? [] : RefutationCheck.Faults(execution, refutation))
            .FirstOrDefault();
        accepted = fault is null ? new Acceptance(refutation) : null;
        return fault is null;
    }

    /// <summary>What is wrong with the runs, their order and their assumptions, whatever the adversary does.</summary>
    public static IEnumerable<string> SkeletonFaults(Protocol protocol, Execution execution) =>
        RunCheck.Faults(protocol, execution)
            .Concat(AssumptionCheck.Faults(execution))
            .Concat(BrokenRules(protocol, execution))
            .Concat(StateCheck.Faults(execution));

    private static IEnumerable<string> BrokenRules(Protocol protocol, Execution execution) =>
        from rule in protocol.Rules
        where !new Satisfaction(execution).Obeys(rule.Sentence)
        select $"it breaks the rule {rule.Name}";
}
