using ProtocolGoals.Algebra;
using ProtocolGoals.Logic;
using ProtocolGoals.Search;
using ProtocolGoals.Skeletons;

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
        var hasListener = start.HasListener || rules.Any(rule => rule.Sentence.Conclusion.Atoms.Any(IsListener));
        var placing = hasListener ? rules.FirstOrDefault(rule => Places(rule.Sentence)) : null;
        return placing is not null || NamesLaterNode(goal.Sentence) ? new Ending.PlacedListener(placing) : null;
    }

    /// <summary>
    /// Whether a hypothesis names the second node of a listener that has become a run's first node. The search then has
    /// only that first node in its place. That loses no execution, but what it finds may not satisfy the hypothesis.
    /// </summary>
    public static bool OrdersRepetitionOfRun(Sentence goal, Interpretation execution) => goal.Hypothesis.Atoms
        .SelectMany(atom => atom.Terms)
        .Where(term => term.Kind == TermKind.At)
        .Select(Anchor)
        .Except(NodesOfRuns(goal))
        .Any(heard => !execution.Skeleton.Strands[Node.Of(execution.Assignment.Apply(heard)).Strand].IsListener);

    private static bool IsListener(Atom atom) => atom is RoleAtom { Role.IsListener: true };

    /// <summary>
    /// Whether a goal names a later node of what may be a listener, other than to assume that the repetition comes
    /// before some node.
    /// </summary>
    private static bool NamesLaterNode(Sentence goal)
    {
        var ofRuns = NodesOfRuns(goal);
        return goal.Hypothesis.Atoms.SelectMany(Telling)
            .Concat(goal.Conclusion.Atoms.SelectMany(atom => atom.Terms))
            .SelectMany(term => term.All())
            .Any(term => term.Kind == TermKind.At && term.Right != Terms.Position(0) && !ofRuns.Contains(Anchor(term)));

        static IEnumerable<Term> Telling(Atom atom) =>
            atom is RelationAtom { Relation: Relation.Prec, First: { Kind: TermKind.At, Left: Variable } } order
            && order.First.Right == Terms.Position(1)
                ? [order.Second!]
                : atom.Terms;
    }

    /// <summary>Whether a rule says anything but Lsn of a node that may be a listener's.</summary>
    private static bool Places(Sentence rule) => rule.Atoms
        .Where(atom => atom is not RoleAtom { Role.IsListener: true, Node: Variable })
        .SelectMany(atom => atom.Variables)
        .Except(NodesOfRuns(rule))
        .Any(variable => variable.Sort.Kind == SortKind.Node);

    /// <summary>The node variables that the atoms which bind them show to be no listener's.</summary>
    private static HashSet<Term> NodesOfRuns(Sentence sentence)
    {
        var ofConclusion =
            from disjunct in sentence.Conclusion.Disjuncts
            from node in disjunct.Atoms.SelectMany(ShownBy).Intersect(disjunct.Existentials)
            select node;
        var heard = sentence.Atoms.OfType<RoleAtom>().Where(IsListener).Select(atom => Anchor(atom.Node));
        return [.. sentence.Hypothesis.Atoms.SelectMany(ShownBy).Concat(ofConclusion).Except(heard)];

        static IEnumerable<Term> ShownBy(Atom atom) => atom switch
        {
            RoleAtom { Role.IsListener: false } run => [Anchor(run.Node)],
            RelationAtom { Relation: Relation.LeadsTo or Relation.SameLocn or Relation.Trans or Relation.StateNode } =>
                atom.Terms.Select(Anchor),
            AssumptionAtom { Origin: { } origin } => [Anchor(origin)],
            _ => [],
        };
    }

    private static Term Anchor(Term node) => node.Kind == TermKind.At ? Anchor(node.Left) : node;
}
