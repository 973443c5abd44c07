using ProtocolGoals.Algebra;
using ProtocolGoals.Caveats;
using ProtocolGoals.HonestRuns;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Messages;

/// <summary>
/// A fact of the message form binds each role that has its variables. But a rule may conclude from it that a key is
/// safe, or is somebody's, so a fact that rules ask for does not bind a role that only receives a value in it.
/// </summary>
internal static class VouchingFacts
{
    public static ProtocolDefinition OnlyForHolders(ProtocolDefinition model, Diagnostics diagnostics)
    {
        var asked = model.Rules.SelectMany(rule => rule.Sentence.Hypothesis.Atoms)
            .OfType<AssumptionAtom>()
            .Where(atom => atom is { Kind: AssumptionKind.Fact, Term.Symbol: not Assumption.Distinct })
            .Select(atom => atom.Term.Symbol)
            .ToHashSet();
        var unbound = (
            from role in model.Roles
            from fact in role.Definition.Assumptions
            let key = ReceivedKeyIn(role, fact)
            where key is not null
            select (Role: role, Fact: fact, Key: key)).ToList();
        foreach (var (role, fact, key) in unbound.Where(found => found.Role.WholeIn(model.Roles) == found.Role))
        {
            diagnostics.Warning(
                "FactOfReceivedKey",
                $"{role} only receives {key}, so the fact {fact.Term} is not assumed of its runs. "
                    + $"If {role} checks that, as in a directory, write a rule that concludes it.",
                fact.Source ?? role.Source);
        }

        return unbound.Count == 0
            ? model
            : model.WithoutAssumptions((role, fact) => ReceivedKeyIn(role, fact) is not null);

        Variable? ReceivedKeyIn(Role role, RoleAssumption fact) =>
            fact.Kind == AssumptionKind.Fact && asked.Contains(fact.Term.Symbol)
                ? fact.Term.Variables().FirstOrDefault(value => IsOnlyReceived(role, value))
                : null;
    }

    // A value of any sort can be a secret, if only in the hands of the role that it is passed on to.
    private static bool IsOnlyReceived(Role role, Variable value) =>
        value.Sort.IsMessage
        && value.Sort != Sorts.Name
        && role.Has(value)
        && !role.StartsWith(value)
        && !role.Picks(value);
}
