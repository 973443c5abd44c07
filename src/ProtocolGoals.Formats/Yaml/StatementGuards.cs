using ProtocolGoals.Algebra;
using ProtocolGoals.Formats.Notation;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// Keeps what a role states from binding another role. A statement becomes a rule, and a rule's predicate also holds of
/// a run that begins alike, or of the same run with the two names of a bltk swapped. Where that can happen, the role
/// that speaks records a fact, and the rule asks for it.
/// </summary>
internal static class StatementGuards
{
    /// <summary>The roles with the facts that their statements need.</summary>
    public static RoleSet Add(RoleSet set, Signature signature)
    {
        // Errors in the formulas are reported when they are read for good.
        var protocol = new ProtocolDefinition("", set.Roles) { Signature = signature };
        var (roles, statements) = (set.Roles.ToBuilder(), set.Statements.ToList());
        var names = new HashSet<string>();
        for (var s = 0; s < statements.Count; s++)
        {
            var (name, roleName, height, formula) = statements[s];
            var role = set.Roles.FirstOrDefault(role => role.Name == roleName);
            if (role is null || !(role.HasOtherReadings || role.HasDouble(1, set.Roles)))
            {
                continue;
            }

            var rule = new FormulaReader(protocol, new Diagnostics(), set.Unreadable).RoleRule(role, height, formula);
            if (rule?.Hypothesis.Atoms is [RoleAtom run] && MayBindAnother(run, set.Roles))
            {
                statements[s] = statements[s] with { Guard = Skeletons.Naming.Fresh(name, names) };
                var values = run.Arguments.Select(argument => argument.Parameter.Term);
                var fact = Terms.Tuple(statements[s].Guard!, [.. values]);
                var index = set.Roles.IndexOf(role);
                roles[index] = Assuming(roles[index], new(AssumptionKind.Fact, fact, run.Height, formula.Source));
            }
        }

        return set with { Roles = roles.ToImmutable(), Statements = statements };
    }

    /// <summary>The rule of a statement, asking for its fact if it has one.</summary>
    public static Sentence Guarded(Sentence rule, Statement statement)
    {
        if (statement.Guard is not { } name || rule.Hypothesis.Atoms is not [RoleAtom run])
        {
            return rule;
        }

        var fact = Terms.Tuple(name, [.. run.Arguments.Select(argument => argument.Value)]);
        var guard = new AssumptionAtom(AssumptionKind.Fact, fact) { Source = run.Source };
        return rule with { Hypothesis = new Claim([run, guard]) };
    }

    private static bool MayBindAnother(RoleAtom run, ImmutableArray<Role> roles) =>
        run.Role.HasDouble(run.Height, roles) || MayBeSwapped(run);

    /// <summary>Any operator with equations may. Those of a power are its exponent's, which is a part too.</summary>
    private static bool MayReorder(Term part) =>
        part.Operator.Traits.HasFlag(TermTraits.Equations) && part.Kind != TermKind.Power;

    private static bool MayBeSwapped(RoleAtom run)
    {
        var symmetric = run.Role.Terms.Take(run.Height)
            .SelectMany(message => message.All())
            .Where(MayReorder)
            .SelectMany(part => part.Variables())
            .ToHashSet();
        var named = run.Arguments.SelectMany(argument => argument.Parameter.Term.Variables());
        return run.Role.HasOtherReadings && named.Any(symmetric.Contains);
    }

    private static Role Assuming(Role role, RoleAssumption assumption) =>
        new(role.Definition with { Assumptions = [.. role.Definition.Assumptions, assumption] });
}
