using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.StandardGoals;

/// <summary>Finds the variables of a role that are unused, not declared fresh, or mixed up with others.</summary>
internal static class VariableCheck
{
    public static IEnumerable<Finding> Findings(RoleView view) => Unused(view.Role).Concat(NotFresh(view)).Concat(Crossed(view)).Concat(Misleading(view));

    /// <summary>The findings without which the verdict on a standard goal would be a puzzle.</summary>
    public static IEnumerable<Finding> Misleading(RoleView view) => AmbiguousOwner(view.Role);

    private static IEnumerable<Finding> AmbiguousOwner(Role role) => role.Lookalike(role.Length) is not { } other ? [] :
    [
        new Finding(
            Severity.Warning,
            "AmbiguousOwner",
            $"A run of {role} looks the same whether {role.Definition.Self} or {other} plays it, since bltk has no direction. So {other} can be made to answer "
                + "itself, and no formula can tell the two runs apart. Put one of the names in a message, or use ltk.",
            role.Source),
    ];

    private static IEnumerable<Finding> Unused(Role role) =>
        from variable in role.Definition.Variables
        where !role.Has(variable) && !role.Given.Contains(variable)
        select new Finding(
            Severity.Warning,
            "UnusedVariable",
            $"{role} declares '{variable}', but no step of its trace has it. Put it in the message that should carry it, or remove it from vars.",
            role.Definition.VariableSources.GetValueOrDefault(variable.Name) ?? role.Source);

    private static IEnumerable<Finding> NotFresh(RoleView view)
    {
        var role = view.Role;
        foreach (var variable in role.Used().Where(variable => variable.Sort.IsAtomic && variable.Sort != Sorts.Name && role.Picks(variable)))
        {
            var value = view.ValueOf(variable);
            var step = role.Events.FirstOrDefault(step => step.Direction == Direction.Send && step.Message.Carries(HonestKeys.PublicHalf(variable)));
            if (step is null || value is not Variable || view.Exposure.IsFresh(value)
                || view.Exposure.Assumes(AssumptionKind.Non, Terms.Inverse(value)) || view.Exposure.Assumes(AssumptionKind.Pnon, value))
            {
                continue;
            }

            var isStatic = view.IsLongTerm(variable) && variable.Sort.Kind != SortKind.Atom;
            var effect = isStatic ? "the standard goals take it for a long-term key" : "the adversary may guess it, and it may repeat";
            yield return new Finding(
                isStatic || variable.Sort == Sorts.Text || variable.Sort == Sorts.Data ? Severity.Information : Severity.Warning,
                "NotFresh",
                $"{role} picks '{variable}' and sends it, but nothing declares it fresh, so {effect}. If it is new in each run, add it to 'fresh'.",
                step.Source ?? role.Source);
        }
    }

    private static IEnumerable<Finding> Crossed(RoleView view) =>
        from strand in Enumerable.Range(1, view.Run.Skeleton.Strands.Length - 1)
        let peer = view.Run.Skeleton.Strands[strand].Role
        from pair in Namesakes.Crossed(view.Run, strand)
        where view.Run.IsFaithful && !view.Role.Picks(pair.Own)

        // Both ends of a derived message come from one line, so there is no order of fields to get wrong.
        where !view.Role.Definition.NamedArgumentsOnly || !peer.Definition.NamedArgumentsOnly
        let step = view.Role.Events[view.Role.FirstUse(pair.Own) - 1]
        select new Finding(
            Severity.Warning,
            "CrossedNames",
            $"What {view.Role} receives as '{pair.Own}' in '{step}' is not the value that {peer} calls '{pair.Other}'. "
                + "List the message's fields in the same order in both roles, or rename one of the variables.",
            step.Source ?? view.Role.Source);
}
