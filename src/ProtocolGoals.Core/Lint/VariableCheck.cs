using ProtocolGoals.Algebra;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Protocols;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Lint;

/// <summary>Finds the variables of a role that are unused, not declared fresh, or mixed up with others.</summary>
internal static class VariableCheck
{
    private static readonly ImmutableArray<AssumptionKind> Protecting =
        [AssumptionKind.Non, AssumptionKind.Pnon, AssumptionKind.Unq, AssumptionKind.Ugen];

    public static IEnumerable<Slip> Slips(RoleView view) =>
    [
        .. Unused(view.Role),
        .. NotFresh(view),
        .. HalfFresh(view),
        .. Crossed(view),
        .. Catalogue.Ambiguities(view).Select(notice => new Slip.OfStandardGoals(notice)),
    ];

    private static IEnumerable<Slip> Unused(Role role) =>
        from variable in role.Definition.Variables
        where !role.Has(variable) && !role.Given.Contains(variable)
        select new Slip.UnusedVariable(role, variable);

    private static IEnumerable<Slip> NotFresh(RoleView view) =>
        from variable in view.Role.Used()
        where variable.Sort.IsAtomic && variable.Sort != Sorts.Name && view.Role.Picks(variable)
        where !view.Role.IsTold(variable)
        let step = FirstSending(view.Role, HonestKeys.PublicHalf(variable))
        where step is not null && IsUndeclared(view.ValueOf(variable), view.Exposure)
        let isStatic = view.IsLongTerm(variable) && variable.Sort.Kind != SortKind.Atom
        select new Slip.NotFresh(view.Role, variable, step, isStatic);

    private static IEnumerable<Slip> HalfFresh(RoleView view) =>
        from made in view.Role.Definition.Assumptions
        let secret = Terms.Inverse(made.Term)
        where made.IsFresh && view.Role.PrivateKeys().Contains(secret) && secret.Kind == TermKind.Inverse
        where !Protecting.Any(kind => view.Exposure.Assumes(kind, view.ValueOf(secret)))
        select new Slip.HalfFresh(view.Role, secret, made.Source);

    private static RoleEvent? FirstSending(Role role, Term value) =>
        role.Events.FirstOrDefault(step => step.Direction == Direction.Send && step.Message.Carries(value));

    /// <summary>Whether the model calls a plain value neither fresh nor secret.</summary>
    private static bool IsUndeclared(Term value, Exposure exposure) =>
        value is Variable
        && !exposure.IsFresh(value)
        && !exposure.Assumes(AssumptionKind.Non, Terms.Inverse(value))
        && !exposure.Assumes(AssumptionKind.Pnon, value);

    private static IEnumerable<Slip> Crossed(RoleView view) =>
        from strand in Enumerable.Range(1, view.Run.Skeleton.Strands.Length - 1)
        let peer = view.Run.Skeleton.Strands[strand].Role
        from pair in Namesakes.Crossed(view.Run, strand)
        where view.Run.IsFaithful && !view.Role.Picks(pair.Own)
        // Both ends of a derived message come from one line, so there is no order of fields to get wrong.
        where !view.Role.Definition.NamedArgumentsOnly || !peer.Definition.NamedArgumentsOnly
        let step = view.Role.Events[view.Role.FirstUse(pair.Own) - 1]
        select new Slip.CrossedNames(view.Role, peer, new Counterparts(pair.Own, pair.Other), step);
}
