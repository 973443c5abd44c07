using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Logic;

/// <summary>
/// The converse of <see cref="CharacteristicSkeleton"/>: the claim that says all that a skeleton shows.
/// </summary>
internal static class Description
{
    /// <summary>
    /// The claim over the skeleton's own variables, whose names must be distinct. It starts with one role predicate for
    /// each strand, in order, whose node is the variable numbered <see cref="Preskeleton.NextId"/> plus the strand's
    /// index.
    /// </summary>
    public static Claim Of(Preskeleton skeleton)
    {
        var taken = skeleton.Variables.Select(variable => variable.Name).ToHashSet();
        var tips = skeleton.Strands
            .Select((_, s) => new Variable(skeleton.NextId + s, Naming.Fresh($"n{s + 1}", taken), Sorts.Node))
            .ToList();
        var strands = skeleton.Strands.Select((strand, s) => new RoleAtom(
            strand.IsListener ? Role.Listener : strand.Role,
            strand.Height,
            tips[s],
            [.. Arguments(skeleton, strand)]));
        var edges = skeleton.Edges.Select(edge => new RelationAtom(
            MayBecomeOne(skeleton, edge.Earlier, edge.Later) ? Relation.Preceq : Relation.Prec,
            NodeTerm(edge.Earlier),
            NodeTerm(edge.Later)));
        var reads =
            from store in skeleton.Nodes
            from load in skeleton.Nodes
            where Satisfaction.Holds(skeleton, Relation.LeadsTo, store, load)
            select new RelationAtom(Relation.LeadsTo, NodeTerm(store), NodeTerm(load));
        var assumptions = skeleton.Assumptions.Where(assumption => !assumption.IsHidden)
            .Select(assumption => (assumption.Kind, assumption.Term)).Distinct()
            .Select(assumption => new AssumptionAtom(assumption.Kind, Lift(assumption.Term)));
        return new Claim([.. strands, .. edges, .. reads, .. assumptions]);

        Term NodeTerm(Node node)
        {
            var isTip = node.Index == skeleton.Strands[node.Strand].Height - 1;
            return isTip ? tips[node.Strand] : Terms.At(tips[node.Strand], Terms.Position(node.Index));
        }

        Term Lift(Term term) =>
            (term.Traits & TermTraits.Nodes) == 0 ? term
            : term.Kind == TermKind.Node ? NodeTerm(Node.Of(term))
            : term.With(Lift(term.Left), term.Right is null ? null : Lift(term.Right));
    }

    // Prec would forbid such nodes to become one, which the skeleton's edge does not.
    private static bool MayBecomeOne(Preskeleton skeleton, Node one, Node other) =>
        one.Index == other.Index && skeleton.IsOutbound(one) == skeleton.IsOutbound(other);

    private static IEnumerable<RoleArgument> Arguments(Preskeleton skeleton, Strand strand) =>
        from variable in strand.Role.ParametersAt(strand.Length)
        let value = strand.ValueOf(variable)
        where strand.Role.FirstUse(variable) <= strand.Length || !(value is Variable free && skeleton.IsIdle(free))
        select new RoleArgument(new Parameter(variable.Name, variable), value);
}
