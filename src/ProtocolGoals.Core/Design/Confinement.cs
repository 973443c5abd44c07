using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;
using ProtocolGoals.StandardGoals;

namespace ProtocolGoals.Design;

/// <summary>
/// Keeps a protocol's rules to its own runs once it is joined. Families do that for role predicates, and qualified
/// names for facts. What is left are rules about any node, or about no run at all. Those are made to ask for a fact
/// that marks the first node of each of the protocol's runs.
/// </summary>
internal static class Confinement
{
    /// <summary>
    /// The protocol with confined rules. No other fact of the join is called <paramref name="mark"/>.
    /// </summary>
    public static ProtocolDefinition Confined(this ProtocolDefinition protocol, string mark)
    {
        var rules = protocol.Rules.Select(rule => rule with { Sentence = Confined(rule.Sentence, mark) }).ToList();
        if (rules.SequenceEqual(protocol.Rules))
        {
            return protocol;
        }

        var taken = rules.Select(rule => rule.Name).ToHashSet();
        var marking = protocol.Roles.Select(role => new Rule(
            Naming.Fresh($"{mark}.{role}", taken), Marking(role, mark), role.Source));
        return protocol with { Rules = [.. rules, .. marking] };
    }

    /// <summary>Whether a fact is built in, and so means the same in every protocol.</summary>
    public static bool IsCommon(Term fact) => fact.Symbol is Assumption.Distinct or Holding.FactName;

    private static Sentence Confined(Sentence rule, string mark)
    {
        var atoms = rule.Hypothesis.Atoms;
        var own = atoms.Where(IsOwn).ToList();
        var placed = own.Concat(atoms.OfType<RoleAtom>()).SelectMany(atom => atom.Variables);
        var loose = rule.Hypothesis.Variables.Where(variable => variable.Sort.Kind == SortKind.Node)
            .Except(placed).ToList();
        if (own.Count > 0 && loose.Count == 0)
        {
            return rule;
        }

        var variables = new NewVariables([.. rule.Atoms.SelectMany(atom => atom.Variables)]);
        var runs = loose.Count > 0 ? loose : [variables.Like("run", Sorts.Node)];
        var guards = runs.Select(node => Marked(Terms.At(node, Terms.Position(0)), mark));
        return rule with { Hypothesis = new Claim([.. guards, .. atoms]) };
    }

    /// <summary>Whether only the protocol's own runs and formulas can make the atom true.</summary>
    private static bool IsOwn(Atom atom) => atom switch
    {
        RoleAtom run => !run.Role.IsListener && !Revelation.Roles.Contains(run.Role),
        AssumptionAtom { Kind: AssumptionKind.Fact } fact => !IsCommon(fact.Term),
        _ => false,
    };

    private static Sentence Marking(Role role, string mark)
    {
        var node = new Variable(0, "run", Sorts.Node);
        var started = new Claim([new RoleAtom(role, 1, node, [])]);
        return new Sentence(started, new Conclusion([new Disjunct([], [Marked(node, mark)])]));
    }

    private static AssumptionAtom Marked(Term node, string mark) => AssumptionAtom.Fact(mark, node);
}
