using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;
using ProtocolGoals.Skeletons;

namespace ProtocolGoals.Search;

/// <summary>
/// The realized images of the start that result from giving some of a variable's places in a skeleton to a new
/// variable.
/// </summary>
internal sealed class Separation(SearchContext context, Preskeleton skeleton)
{
    // With more groups of places than this, only one or two at a time are split off. That can leave a shape less
    // general, never wrong.
    private const int MaxGroupsForAllSubsets = 6;

    private readonly int[] _strandMap = Homomorphism.FromMarks(context.Start, skeleton).StrandMap;

    public IEnumerable<Preskeleton> Candidates() =>
        from variable in skeleton.Variables.ToList()
        where !variable.Sort.IsExponent && variable.Sort.Kind != SortKind.Point
        let groups = Groups(variable)
        from subset in Subsets(groups.Count)
        let candidate = Split(variable, [.. subset.SelectMany(index => groups[index])])
        where candidate is not null
        select candidate;

    private static IEnumerable<int[]> Subsets(int count) => count < 2 ? []
        : count <= MaxGroupsForAllSubsets
            ? Enumerable.Range(1, (1 << (count - 1)) - 1).Select(bits => Enumerable.Range(1, count - 1).Where(index => (bits >> (index - 1) & 1) != 0).ToArray())
            : Enumerable.Range(0, count).SelectMany(first => Enumerable.Range(first, count - first).Select(second => new[] { first, second }));

    /// <summary>
    /// The parameters that mention the variable, grouped so that those which the start ties together stay together.
    /// </summary>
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

    private Preskeleton? Split(Variable variable, List<(int Strand, int Slot)> places)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var clone = Substitution.Identity.Bind(variable, variable.WithId(skeleton.NextId));
        Strand[] strands = [.. skeleton.Strands];
        foreach (var (s, slot) in places)
        {
            Term?[] values = [.. strands[s].Values];
            values[slot] = clone.Apply(values[slot]!);
            strands[s] = new Strand(strands[s].Role, strands[s].Length, values);
        }

        // The start's variables are found again by matching its strands. Those that only its facts have keep their
        // values.
        var split = skeleton with { Strands = strands, NextId = skeleton.NextId + 1 };
        if (places.Exists(place => _strandMap.Contains(place.Strand)))
        {
            var kind = new HomomorphismKind { Admits = (strand, image) => _strandMap[strand] == image };
            if (HomomorphismSearch.First(context.Start with { Assumptions = [] }, split, kind) is not { } found)
            {
                return null;
            }

            split = split with { Marks = [.. context.Start.Marks.Select((mark, m) => mark is Variable && found.Substitution.Covers(mark) ? found.Apply(mark) : skeleton.Marks[m])] };
        }

        // Rules may need any of the other assumptions, of either variable.
        Assumption[] assumptions =
        [
            .. context.Start.Assumptions.Select(Homomorphism.FromMarks(context.Start, split).Apply),
            .. strands.SelectMany(Refinement.Inherited),
            .. (context.Theory.HasAxioms ? skeleton.Assumptions : []).SelectMany(old => new Assumption[] { new(old.Kind, old.Term), new(old.Kind, clone.Apply(old.Term)) }),
        ];

        // Most candidates fail here, before the dearer work of finding origins, which can only protect more atoms.
        if (!Adversary.IsRealized(split with { Assumptions = assumptions }))
        {
            return null;
        }

        split = Hull.FixOrigins(assumptions.Aggregate(split with { Assumptions = [] }, (current, assumption) => current.Assume(assumption)));
        return Hull.IsSkeleton(split) && Adversary.IsRealized(split) && context.Covers(split, skeleton) && !context.Covers(skeleton, split) ? split : null;
    }
}
