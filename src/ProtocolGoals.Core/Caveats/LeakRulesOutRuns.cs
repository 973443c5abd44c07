using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>
/// Where a role or a rule assumes a key uncompromised, there is no run with that key once a goal reveals it, not even
/// before the leak. The goal is tried again with such keys only assumed beyond guessing.
/// </summary>
internal static class LeakRulesOutRuns
{
    public const string Code = "LeakRulesOutRuns";

    public static IEnumerable<Doubt?> Doubts(HeldGoal held)
    {
        var leaks = held.Goal.Sentence.Hypothesis.Atoms.OfType<RoleAtom>().Where(atom => atom.Role.IsRevealer).ToList();
        var leaked = leaks.SelectMany(leak => leak.Arguments.Select(argument => argument.Value)).ToList();
        return leaks.Count == 0 ? [] : [ByModel(held, leaked), ByGoal(held, leaks, leaked)];
    }

    /// <summary>
    /// A goal that reveals ltk(a, s) and assumes Non(ltk(b, s)) says nothing of runs with a = b. An attack that needs
    /// no leak at all must be one of those.
    /// </summary>
    private static Doubt? ByGoal(HeldGoal held, List<RoleAtom> leaks, List<Term> leaked)
    {
        var (hypothesis, conclusion) = held.Goal.Sentence;
        var clashes = (
            from safe in hypothesis.Atoms.OfType<AssumptionAtom>()
            where safe.Kind == AssumptionKind.Non
            from key in leaked
            where Unification.Unify(safe.Term, key).Count > 0
            select (Leaked: key, Safe: safe.Term)).ToList();
        var nodes = leaks.SelectMany(leak => leak.Node.Variables()).ToHashSet();
        var isAboutLeak = conclusion.Atoms.Any(Mentions);
        if (clashes.Count == 0 || isAboutLeak)
        {
            return null;
        }

        var withoutLeaks = new Claim([.. hypothesis.Atoms.Where(atom => !Mentions(atom))]);
        var wider = WiderReading.Alone(held.Goal).WithSentence(new Sentence(withoutLeaks, conclusion));
        return new Doubt(new Premise.LeakedKeyIsAnother(clashes), wider.OnlyGoal());

        bool Mentions(Atom atom) => atom.Variables.Any(nodes.Contains) || atom is RoleAtom { Role.IsRevealer: true };
    }

    private static Doubt? ByModel(HeldGoal held, List<Term> leaked)
    {
        var model = WiderReading.Alone(held.Goal);
        var roles = model.Roles.Where(role => role.Definition.Assumptions.Any(Denies)).ToList();
        var rules = model.Rules.Where(rule => rule.Sentence.Conclusion.Atoms.Any(Concludes)).ToList();
        if (roles.Count + rules.Count == 0)
        {
            return null;
        }

        var wider = (model with { Rules = [.. model.Rules.Select(WeakenRule)] })
            .WithRoles([.. model.Roles.Select(WeakenRole)]);
        return new Doubt(new Premise.LeakedKeyIsUnused(roles, rules), wider.OnlyGoal());

        bool MayLeak(Term key) => leaked.Exists(other => Unification.MayUnify(key, other));

        bool Denies(RoleAssumption assumption) => assumption.Kind == AssumptionKind.Non && MayLeak(assumption.Term);

        bool Concludes(Atom atom) => atom is AssumptionAtom { Kind: AssumptionKind.Non } non && MayLeak(non.Term);

        Role WeakenRole(Role role) => new(role.Definition with
        {
            Assumptions = [.. role.Definition.Assumptions.Select(assumption =>
                Denies(assumption) ? assumption with { Kind = AssumptionKind.Pnon } : assumption)],
        });

        Rule WeakenRule(Rule rule)
        {
            var weaker = rule.Sentence.Map(atom =>
                Concludes(atom) ? (AssumptionAtom)atom with { Kind = AssumptionKind.Pnon } : atom);
            return rule with { Sentence = rule.Sentence with { Conclusion = weaker.Conclusion } };
        }
    }
}
