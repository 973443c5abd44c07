namespace ProtocolGoals.Kernel;

/// <summary>An assumption that a run has from a role, and the node at which the run reaches its height.</summary>
internal sealed record Inherited(Assumption Assumption, Node Node);

/// <summary>
/// Each run is an instance of a role of the protocol, and the execution makes what that role assumes.
/// </summary>
internal static class RunCheck
{
    public static IEnumerable<string> Faults(Protocol protocol, Execution execution)
    {
        for (var r = 0; r < execution.Runs.Length; r++)
        {
            var run = execution.Runs[r];
            if (!protocol.Roles.Contains(run.Role) || run.Length < 1 || run.Length > run.Role.Events.Length)
            {
                yield return $"strand {r + 1} is not a run of any role of the protocol";
            }

            foreach (var (variable, _, _) in run.Role.Parameters.Where(parameter => parameter.Height <= run.Length))
            {
                var value = run.ValueOf(variable);
                if (value.HasVariables() || !variable.Sort.Includes(value.Sort))
                {
                    yield return $"strand {r + 1} does not give {variable} a value of sort {variable.Sort.Name}";
                }
            }

            foreach (var inherited in Inheritance(run.Role, r, run.Length, run.ValueOf))
            {
                if (!inherited.Assumption.IsImplied && !Makes(execution, inherited))
                {
                    yield return $"strand {r + 1} lacks {inherited.Assumption}, which {run.Role} assumes";
                }
            }
        }

        foreach (var node in execution.Nodes.Where(node => execution.Precedes(node, node)))
        {
            yield return $"node {node} comes before itself";
        }
    }

    /// <summary>What all the runs have from their own roles.</summary>
    public static IEnumerable<Inherited> Inheritance(Execution execution) =>
        execution.Runs.SelectMany((run, r) => Inheritance(run.Role, r, run.Length, run.ValueOf));

    /// <summary>What a role assumes of one run, up to a height.</summary>
    public static IEnumerable<Inherited> Inheritance(Role role, int run, int height, Func<Term, Term> valueOf) =>
        from stated in role.Assumptions
        where stated.Height <= height
        let assumption = stated.Assumption with { Term = valueOf(stated.Assumption.Term) }
        select new Inherited(assumption, new Node(run, stated.Height - 1));

    /// <summary>
    /// Whether the execution lists the assumption, and a value that the role makes comes into being there.
    /// </summary>
    public static bool Makes(Execution execution, Inherited inherited)
    {
        var (kind, term) = inherited.Assumption;
        return execution.Assumes(kind, term)
            && (!inherited.Assumption.HasOrigin || execution.Origins(kind, term).Contains(inherited.Node));
    }
}
