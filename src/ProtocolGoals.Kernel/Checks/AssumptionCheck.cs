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

    private static string? Fault(Execution execution, Assumption assumption) => assumption.Kind switch
    {
        AssumptionKind.Non => SentFault(execution, assumption),
        AssumptionKind.Unq => SecondOriginFault(execution, assumption),
        AssumptionKind.Ugen => SecondOriginFault(execution, assumption) ?? EarlyUseFault(execution, assumption.Term),
        AssumptionKind.Distinct => SamenessFault([.. assumption.Term.Subterms()]),
        AssumptionKind.Absent => FactorFault([.. assumption.Term.Subterms()]),
        AssumptionKind.Apart => RepeatFault([.. assumption.Term.Components()]),
        AssumptionKind.Pnon or AssumptionKind.Auth or AssumptionKind.Conf or AssumptionKind.GenSt => null,
        AssumptionKind.Fact or AssumptionKind.New or AssumptionKind.LongTerm => null,
    };

    /// <summary>Not even a leak may send what is uncompromised.</summary>
    private static string? SentFault(Execution execution, Assumption safe)
    {
        var senders = execution.FirstUses(safe.Kind, safe.Term).Where(node => execution[node].IsOutbound).ToList();
        return senders.Count > 0 ? Originates(safe, senders) : null;
    }

    private static string? SecondOriginFault(Execution execution, Assumption unique)
    {
        var origins = execution.Origins(unique.Kind, unique.Term);
        return origins.Count > 1 ? Originates(unique, origins) : null;
    }

    private static string Originates(Assumption assumption, List<Node> origins) =>
        $"{assumption} fails, since {assumption.Term} originates at {string.Join(" and ", origins)}";

    private static string? EarlyUseFault(Execution execution, Term value)
    {
        if (execution.Origins(AssumptionKind.Ugen, value) is not [var birth])
        {
            return null;
        }

        var uses = execution.FirstUses(AssumptionKind.Ugen, value);
        var isUsedEarly = uses.Any(use => !execution.Holds(Relation.Preceq, birth, use));
        return isUsedEarly ? $"{value} is used before it is generated at {birth}" : null;
    }

    private static string? SamenessFault(List<Term> pair) =>
        pair[0] == pair[1] ? $"{pair[0]} is assumed to differ from itself" : null;

    private static string? FactorFault(List<Term> pair) =>
        pair[1].Mentions(pair[0]) ? $"{pair[0]} is a factor of {pair[1]}, from which it must be absent" : null;

    private static string? RepeatFault(List<Term> values) =>
        values.DistinctBy(Algebra.KeyPair).Count() < values.Count ? "a fresh value is another value of its run" : null;

    private static bool IsNew(Execution execution, Term value, Node birth, List<Inherited> inherited)
    {
        var others = inherited.FindAll(other => other.Assumption.Term.KeyPair() == value);
        var isKeyOfName = value is not Constant;
        var isLongTerm = others.Exists(other => other.Assumption.Kind == AssumptionKind.LongTerm);
        var isMadeTwice = others.Exists(other => other.Assumption.Kind == AssumptionKind.New && other.Node != birth);
        var wasSeen = execution.Runs[birth.Run].Events.Take(birth.Index).Any(step => step.Message.Mentions(value));
        return !isKeyOfName && !isLongTerm && !isMadeTwice && !wasSeen;
    }
}
