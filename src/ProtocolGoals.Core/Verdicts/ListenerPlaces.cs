using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Search;

namespace ProtocolGoals.Verdicts;

/// <summary>
/// Lsn holds of the first reception of any strand, but the search gives a listener a strand of its own. That loses
/// nothing unless a formula can tell the difference, and this finds those that can.
/// </summary>
internal static class ListenerPlaces
{
    /// <summary>Why no search from this starting point decides its goal; null if there is no such formula.</summary>
    public static Ending? GapIn(StartingPoint start)
    {
        if (start.Goal is not { } goal)
        {
            return null;
        }

        var rules = start.Model.Definition.Rules;
        var hasListener = start.HasListener || rules.Any(rule => Concluded(rule.Sentence).Any(IsListener));
        var placing = hasListener ? rules.FirstOrDefault(rule => Places(rule.Sentence)) : null;
        return placing is not null || NamesLaterNode(goal.Sentence) ? new Ending.PlacedListener(placing) : null;
    }

    private static bool IsListener(Atom atom) => atom is RoleAtom { Role.IsListener: true };

    private static IEnumerable<Atom> Concluded(Sentence sentence) =>
        sentence.Conclusion.Disjuncts.SelectMany(disjunct => disjunct.Atoms);

    /// <summary>Whether it says more of a listener's later nodes than that the second precedes some node.</summary>
    private static bool NamesLaterNode(Sentence goal)
    {
        var listeners = goal.Hypothesis.Atoms.OfType<RoleAtom>().Where(IsListener).Select(atom => atom.Node).ToList();
        return goal.Hypothesis.Atoms.SelectMany(atom => Telling(atom, Relation.Prec))
            .Concat(Concluded(goal).SelectMany(atom => Telling(atom, Relation.Prec, Relation.Preceq)))
            .SelectMany(term => term.All())
            .Any(term => term.Kind == TermKind.At && listeners.Contains(term.Left) && term.Right != Terms.Position(0));

        static IEnumerable<Term> Telling(Atom atom, params Relation[] orders) =>
            atom is RelationAtom { First.Kind: TermKind.At } order
            && orders.Contains(order.Relation)
            && order.First.Right == Terms.Position(1)
                ? [order.Second!]
                : atom.Terms;
    }

    /// <summary>Whether a rule concludes a relation of a node that may be a listener's.</summary>
    private static bool Places(Sentence rule)
    {
        var ofRuns = rule.Atoms.SelectMany(atom => atom switch
        {
            RoleAtom { Role.IsListener: false } run => run.Node.Variables(),
            RelationAtom { Relation: Relation.LeadsTo or Relation.Trans or Relation.StateNode } => atom.Variables,
            AssumptionAtom { Origin: { } origin } => origin.Variables(),
            _ => [],
        });
        return Concluded(rule).OfType<RelationAtom>().SelectMany(atom => atom.Variables).Except(ofRuns)
            .Any(variable => variable.Sort.Kind == SortKind.Node);
    }
}
