using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>The images of the start that result from giving some of a variable's places in a skeleton to a new variable.</summary>
internal sealed class Separation(SearchContext context, Preskeleton skeleton)
{
    // With more groups of places than this, only one or two at a time are split off. That can leave a shape less general, never wrong.
    private const int MaxGroupsForAllSubsets = 6;

    private readonly int[] _strandMap = Homomorphism.FromMarks(context.Start, skeleton).StrandMap;

    public IEnumerable<Preskeleton> Candidates() =>
        from variable in skeleton.Variables.ToList()
        where !variable.Sort.IsExponent && variable.Sort.Kind != SortKind.Point
        let groups = Groups(variable)
        from subset in Subsets(groups.Count)
        from candidate in Split(variable, [.. subset.SelectMany(index => groups[index])])
        select candidate;

    private static IEnumerable<int[]> Subsets(int count) => count < 2 ? []
        : count <= MaxGroupsForAllSubsets
            ? Enumerable.Range(1, (1 << (count - 1)) - 1).Select(bits => Enumerable.Range(1, count - 1).Where(index => (bits >> (index - 1) & 1) != 0).ToArray())
            : Enumerable.Range(0, count).SelectMany(first => Enumerable.Range(first, count - first).Select(second => new[] { first, second }));

    /// <summary>The parameters that mention the variable, grouped so that those which the start ties together stay together.</summary>
    private List<List<(int Strand, int Slot)>> Groups(Variable variable)
    {
        var groups = new List<(List<(int, int)> Places, HashSet<Variable> Ties)>();
        for (var s = 0; s < skeleton.Strands.Length; s++)
        {
            for (var slot = 0; slot < skeleton.Strands[s].Values.Length; slot++)
            {
                if (skeleton.Strands[s].Values[slot]?.Mentions(variable) == true)
                {
                    var ties = context.Start.Strands
                        .Where((strand, index) => _strandMap[index] == s && ReferenceEquals(strand.Role, skeleton.Strands[s].Role))
                        .Select(strand => strand.Values[slot]).OfType<Variable>().ToHashSet();
                    var tied = groups.FindAll(group => group.Ties.Overlaps(ties));
                    groups.RemoveAll(tied.Contains);
                    groups.Add(([(s, slot), .. tied.SelectMany(group => group.Places)], [.. ties, .. tied.SelectMany(group => group.Ties)]));
                }
            }
        }

        return [.. groups.Select(group => group.Places).OrderBy(places => places.Min())];
    }

    private IEnumerable<Preskeleton> Split(Variable variable, HashSet<(int Strand, int Slot)> places)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var clone = Substitution.Identity.Bind(variable, variable.WithId(skeleton.NextId));
        var split = skeleton with
        {
            Strands = [.. skeleton.Strands.Select((strand, s) => places.Any(place => place.Strand == s)
                ? new Strand(strand.Role, strand.Length, [.. strand.Values.Select((value, slot) => places.Contains((s, slot)) ? clone.Apply(value!) : value)])
                : strand)],
            Assumptions = [],
            NextId = skeleton.NextId + 1,
        };

        // The start's variables are found again by matching its strands. Those that only its facts have keep their values.
        var bare = context.Start with { Assumptions = [] };
        if (HomomorphismSearch.First(bare, split, new HomomorphismKind { Admits = (strand, image) => _strandMap[strand] == image }) is not { } found)
        {
            yield break;
        }

        split = split with { Marks = [.. context.Start.Marks.Select((mark, m) => mark is Variable original && found.Substitution.Covers(original) ? found.Apply(original) : skeleton.Marks[m])] };
        var map = Homomorphism.FromMarks(context.Start, split);
        var needed = context.Start.Assumptions.Select(map.Apply).Concat(split.Strands.SelectMany(Refinement.Inherited));

        // Rules may need any of the other assumptions, of either variable.
        var derived = context.Theory.HasAxioms ? skeleton.Assumptions.SelectMany<Assumption, Assumption>(old => [old with { Origin = null }, new(old.Kind, clone.Apply(old.Term))]) : [];
        split = needed.Concat(derived).Aggregate(split, (current, assumption) => current.Assume(assumption));
        if (Hull.IsSkeleton(split) && Hull.FixOrigins(split) is var pinned && context.Covers(pinned, skeleton) && !context.Covers(skeleton, pinned))
        {
            yield return pinned;
        }
    }
}
