using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Caveats;

/// <summary>Puts one more event before some roles, and keeps each formula about the events that it was about.</summary>
internal static class Prologue
{
    /// <param name="eventOf">The new first event of a role, or null for one that stays as it is.</param>
    public static ProtocolDefinition WithPrologues(this ProtocolDefinition model, Func<Role, RoleEvent?> eventOf)
    {
        var later = model.WithSentences(sentence => OneLater(sentence, role => eventOf(role) is not null));
        return later.WithRoles([.. model.Roles.Select(role => eventOf(role) is { } first ? After(first, role) : role)]);
    }

    private static Role After(RoleEvent first, Role role) => new(role.Definition with
    {
        Trace = role.Definition.Trace.Insert(0, first),
        Assumptions = [.. role.Definition.Assumptions.Select(stated => Delayed(stated, first))],
    });

    /// <summary>A fresh value that the new event has is fresh from that event on.</summary>
    private static RoleAssumption Delayed(RoleAssumption stated, RoleEvent first) =>
        stated.IsFresh && Readings.VariableOf(stated.Term) is { } made && first.Message.Mentions(made)
            ? Readings.Fresh(stated.Term, [first], stated.Source)
            : stated with { FromHeight = stated.FromHeight + 1 };

    private static Sentence OneLater(Sentence sentence, Func<Role, bool> isLonger)
    {
        var anchors = sentence.Atoms.OfType<RoleAtom>()
            .Where(run => isLonger(run.Role))
            .SelectMany(run => run.Node.Variables())
            .ToHashSet();
        return sentence.Map(atom =>
            (atom is RoleAtom run && isLonger(run.Role) ? run with { Height = run.Height + 1 } : atom).Map(Moved));

        Term Moved(Term term) => term is { Kind: TermKind.At, Left: Variable node, Right.Kind: TermKind.Position }
            && anchors.Contains(node)
                ? Terms.At(node, Terms.Position(term.Right.Number + 1))
                : term;
    }
}
