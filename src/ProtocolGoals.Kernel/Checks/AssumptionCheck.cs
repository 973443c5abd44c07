namespace ProtocolGoals.Kernel;

/// <summary>
/// The assumptions are true of the runs, which makes a preskeleton a skeleton. Pnon, Auth, Conf and GenSt restrict only
/// the adversary, so <see cref="StepCheck"/> tests those.
/// </summary>
internal static class AssumptionCheck
{
    public static IEnumerable<string> Faults(Execution execution)
    {
        foreach (var fault in execution.Assumptions.Select(assumption => Fault(execution, assumption)).OfType<string>())
        {
            yield return fault;
        }

        foreach (var fault in ImpliedFaults(execution, [.. RunCheck.Inheritance(execution)]))
        {
            yield return fault;
        }
    }

    /// <summary>What is wrong with those inherited assumptions that no execution lists.</summary>
    public static IEnumerable<string> ImpliedFaults(Execution execution, List<Inherited> inherited)
    {
        foreach (var (assumption, birth) in inherited.Where(found => found.Assumption.IsImplied))
        {
            if (assumption.Kind == AssumptionKind.New && !IsNew(execution, assumption.Term.KeyPair(), birth, inherited))
            {
                yield return $"the fresh value {assumption.Term} is not new";
            }

            if (Fault(execution, assumption) is { } fault)
            {
                yield return fault;
            }
        }
    }

    private static string? Fault(Execution execution, Assumption assumption)
    {
        var (kind, term) = assumption;
        var parts = term.Subterms().ToList();
        return kind switch
        {
            // Not even a leak may send what is uncompromised.
            AssumptionKind.Non => OriginFault(assumption, [.. execution.FirstUses(kind, term).Where(Sends)], allowed: 0),
            AssumptionKind.Unq => OriginFault(assumption, execution.Origins(kind, term), allowed: 1),
            AssumptionKind.Ugen =>
                OriginFault(assumption, execution.Origins(kind, term), allowed: 1) ?? EarlyUse(execution, term),
            AssumptionKind.Distinct => parts[0] == parts[1] ? $"{parts[0]} is assumed to differ from itself" : null,
            AssumptionKind.Absent =>
                parts[1].Mentions(parts[0]) ? $"{parts[0]} is a factor of {parts[1]}, from which it must be absent" : null,
            AssumptionKind.Apart => HasRepeats([.. term.Components()]) ? "a fresh value is another value of its run" : null,
            AssumptionKind.Pnon or AssumptionKind.Auth or AssumptionKind.Conf or AssumptionKind.GenSt => null,
            AssumptionKind.Fact or AssumptionKind.New or AssumptionKind.LongTerm => null,
        };

        bool Sends(Node node) => execution[node].IsOutbound;
    }

    private static string? OriginFault(Assumption assumption, List<Node> origins, int allowed) => origins.Count > allowed
        ? $"{assumption} fails, since {assumption.Term} originates at {string.Join(" and ", origins)}"
        : null;

    private static string? EarlyUse(Execution execution, Term value)
    {
        if (execution.Origins(AssumptionKind.Ugen, value) is not [var birth])
        {
            return null;
        }

        var uses = execution.FirstUses(AssumptionKind.Ugen, value);
        var isUsedEarly = uses.Any(use => !execution.Holds(Relation.Preceq, birth, use));
        return isUsedEarly ? $"{value} is used before it is generated at {birth}" : null;
    }

    private static bool IsNew(Execution execution, Term value, Node birth, List<Inherited> inherited)
    {
        var others = inherited.FindAll(other => other.Assumption.Term.KeyPair() == value);
        var isKeyOfName = value is not Constant;
        var isLongTerm = others.Exists(other => other.Assumption.Kind == AssumptionKind.LongTerm);
        var isMadeTwice = others.Exists(other => other.Assumption.Kind == AssumptionKind.New && other.Node != birth);
        var wasSeen = execution.Runs[birth.Run].Events.Take(birth.Index).Any(step => step.Message.Mentions(value));
        return !isKeyOfName && !isLongTerm && !isMadeTwice && !wasSeen;
    }

    private static bool HasRepeats(List<Term> values) => values.DistinctBy(Algebra.KeyPair).Count() < values.Count;
}
