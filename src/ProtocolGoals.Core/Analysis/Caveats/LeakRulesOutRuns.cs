using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Protocols;

namespace ProtocolGoals;

/// <summary>
/// A role that assumes a key uncompromised in every run has no run with a key that a goal reveals, even before the
/// leak. The goal is tried again with such keys never revealed.
/// </summary>
internal static class LeakRulesOutRuns
{
    public const string Code = "LeakRulesOutRuns";

    private const string Advice = "Assume the key in the goals, and not in the role.";

    public static Caveat? Find(HeldGoal held)
    {
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var conflicts = (
            from leak in hypothesis.Atoms.OfType<RoleAtom>()
            where leak is { Role.IsRevealer: true, Arguments: [_] } && !Mentions(conclusion, leak.Node)
            from role in held.Protocol.Definition.Roles
            where role.Definition.Assumptions.Any(assumption => MayDeny(assumption, leak.Arguments[0].Value))
            select (Leak: leak, Role: role)).ToList();
        if (conflicts.Count == 0)
        {
            return null;
        }

        var leaks = conflicts.ConvertAll(conflict => conflict.Leak.Node);
        var kept = hypothesis.Atoms.Where(atom => !atom.Variables.Any(leaks.Contains));
        var wider = WiderReading.Alone(held.Goal).WithSentence(new Sentence(new Claim([.. kept]), conclusion));
        var roles = Evidence.Cast.List(conflicts.Select(conflict => conflict.Role).Distinct());
        var premise = $"No run of {roles} counts if it assumes a revealed key uncompromised, even before the leak.";
        return held.Doubt(Code, premise, Advice, wider.OnlyGoal());
    }

    private static bool MayDeny(RoleAssumption assumption, Term key) =>
        assumption.Kind == AssumptionKind.Non && Unification.MayUnify(assumption.Term, key);

    private static bool Mentions(Conclusion conclusion, Term node) =>
        conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms).Any(atom => atom.Variables.Contains(node));
}
