namespace ProtocolGoals.Kernel;

/// <summary>
/// The witness satisfies the goal's hypothesis, and no extension of it satisfies the conclusion. That refutes a
/// security goal (Definition 3.1, clause 3).
/// </summary>
internal static class RefutationCheck
{
    public static IEnumerable<string> Faults(Execution execution, Refutation refutation)
    {
        var goal = refutation.Goal;
        var satisfaction = new Satisfaction(execution);
        var witness = Substitution.Empty with { Values = refutation.Witness.ToImmutableDictionary() };
        var isSatisfied = IsAssignment(refutation)
            && satisfaction.Assignments(goal.Hypothesis, witness).Any()
            && KeepsNamedRoles(execution, goal, witness)
            && FixedOrigins.AreKept(execution, goal.Hypothesis, witness);
        if (!isSatisfied)
        {
            yield return "it does not satisfy the goal's hypothesis";
        }

        foreach (var leak in UngrantedLeaks(execution, goal, witness))
        {
            yield return $"strand {leak + 1} reveals a value, which the goal's hypothesis does not allow";
        }

        if (satisfaction.Concludes(goal, witness))
        {
            yield return "it satisfies the goal's conclusion";
        }
    }

    /// <summary>A leak is no part of the protocol, so each must be one that the hypothesis names.</summary>
    private static IEnumerable<int> UngrantedLeaks(Execution execution, Sentence goal, Substitution witness)
    {
        var granted =
            from atom in goal.Hypothesis.OfType<RoleAtom>()
            where atom.Role.Kind == RoleKind.Revealer
            from found in new Satisfaction(execution).Runs(atom, witness)
            select found.Run;
        var runs = Enumerable.Range(0, execution.Runs.Length);
        return runs.Where(run => execution.Runs[run].Role.Kind == RoleKind.Revealer).Except(granted);
    }

    /// <summary>Whether the witness gives each variable of the hypothesis a value of its sort.</summary>
    private static bool IsAssignment(Refutation refutation)
    {
        var (goal, witness) = refutation;
        var variables = goal.Hypothesis.SelectMany(atom => atom.Terms).SelectMany(Algebra.Variables).ToHashSet();
        return variables.SetEquals(witness.Keys)
            && witness.All(pair => pair.Key.Sort.Includes(pair.Value.Sort) && !pair.Value.HasVariables());
    }

    /// <summary>
    /// A run that the hypothesis names makes the assumptions of the role that is named, even on another branch.
    /// </summary>
    private static bool KeepsNamedRoles(Execution execution, Sentence goal, Substitution witness)
    {
        var inherited = RunCheck.Inheritance(execution).ToList();
        foreach (var atom in goal.Hypothesis.OfType<RoleAtom>())
        {
            // The run may leave open a value that the named role has, and then nothing is assumed of it.
            var readings =
                from found in new Satisfaction(execution).Runs(atom, witness)
                let assumed = RunCheck.Inheritance(atom.Role, found.Run, atom.Height, found.Instance.ValueOf)
                select assumed.Where(made => !made.Assumption.Term.HasVariables()).ToList();
            if (readings.FirstOrDefault(AreMade) is not { } kept)
            {
                return false;
            }

            inherited.AddRange(kept);
        }

        return true;

        bool AreMade(List<Inherited> assumed) =>
            assumed.TrueForAll(made => made.Assumption.IsImplied || RunCheck.Makes(execution, made))
            && !AssumptionCheck.ImpliedFaults(execution, [.. inherited, .. assumed]).Any();
    }
}
