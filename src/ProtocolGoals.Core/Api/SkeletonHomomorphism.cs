using ProtocolGoals.Algebra;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals;

/// <summary>A homomorphism between two skeletons: where each node goes, and what each variable becomes.</summary>
public sealed class SkeletonHomomorphism
{
    private readonly Homomorphism _map;

    internal SkeletonHomomorphism(Skeleton from, Skeleton to, Homomorphism map) => (From, To, _map) = (from, to, map);

    public Skeleton From { get; }

    public Skeleton To { get; }

    /// <summary>The image of each node. Nodes are written as strand, then height: <c>1.2</c>.</summary>
    public IReadOnlyDictionary<string, string> NodeMap =>
        _map.From.VisibleNodes.ToDictionary(node => node.ToString(), node => _map[node].ToString()).AsReadOnly();

    /// <summary>The image of each variable, including those that keep their names.</summary>
    public IReadOnlyDictionary<string, string> Substitution => _map.From.Variables
        .Where(variable => variable.Sort.Kind != SortKind.Point)
        .ToDictionary(variable => variable.Name, variable => _map.Apply(variable).ToString())
        .AsReadOnly();

    public bool IsNodeInjective => _map.IsNodeInjective;

    public bool IsIsomorphism => _map.IsIsomorphism;

    public override string ToString()
    {
        var changed = Substitution.Where(pair => TermNotation.Identifier(pair.Key) != pair.Value);
        return string.Join(", ", NodeMap.Concat(changed).Select(pair => $"{pair.Key} -> {pair.Value}"));
    }

    /// <summary>Every homomorphism from one skeleton to another.</summary>
    internal static IEnumerable<SkeletonHomomorphism> Between(
        Skeleton from, Skeleton to, CancellationToken cancellation) =>
        HomomorphismSearch.All(from.Existing().Skeleton, to.Existing().Skeleton, default, cancellation)
            .Select(map => new SkeletonHomomorphism(from, to, map))
            .DistinctBy(map => map.ToString());
}
