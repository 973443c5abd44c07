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

    private readonly int[] _strandMap = skeleton.Marks.Start.Strands;

    public IEnumerable<Preskeleton> Candidates() =>
        from variable in skeleton.Variables.ToList()
        where !variable.Sort.IsExponent && variable.Sort.Kind != SortKind.Point
        let groups = Groups(variable)
        from subset in Subsets(groups.Count)
        let candidate = Split(variable, [.. subset.SelectMany(index => groups[index])])
        where candidate is not null
        select candidate;

    /// <summary>The sets of groups to split off, by index.</summary>
    private static IEnumerable<int[]> Subsets(int count)
    {
        if (count < 2)
        {
            return [];
        }

        if (count > MaxGroupsForAllSubsets)
        {
            return
                from first in Enumerable.Range(0, count)
                from second in Enumerable.Range(first, count - first)
                select new[] { first, second };
        }

        // A subset and its complement give the same split, so the first group always stays.
        var others = Enumerable.Range(1, count - 1);
        return
            from bits in Enumerable.Range(1, (1 << (count - 1)) - 1)
            select others.Where(index => (bits & (1 << (index - 1))) != 0).ToArray();
    }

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
                if (skeleton.Strands[s].Values[slot]?.Mentions(variable) != true)
                {
                    continue;
                }

                var ties = StartVariablesAt(s, slot);
                var tied = groups.FindAll(group => group.Ties.Overlaps(ties));
                groups.RemoveAll(tied.Contains);
                ties.UnionWith(tied.SelectMany(group => group.Ties));
                groups.Add(([(s, slot), .. tied.SelectMany(group => group.Places)], ties));
            }
        }

        return [.. groups.Select(group => group.Places).OrderBy(places => places.Min())];
    }

    /// <summary>The variables of the start that this parameter of a strand is the image of.</summary>
    private HashSet<Variable> StartVariablesAt(int image, int slot) => context.Start.Strands
        .Where((strand, s) => _strandMap[s] == image && ReferenceEquals(strand.Role, skeleton.Strands[image].Role))
        .Select(strand => strand.Values[slot])
        .OfType<Variable>()
        .ToHashSet();

    /// <summary>The skeleton with a new variable at these places; null unless it is a more general execution.</summary>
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

        var changed = skeleton with { Strands = strands, NextId = skeleton.NextId + 1 };
        var touchesStart = places.Exists(place => _strandMap.Contains(place.Strand));
        if ((touchesStart ? WithStartFoundAgain(changed) : changed) is not { } split)
        {
            return null;
        }

        // Most candidates fail here, before the dearer work of finding origins, which can only protect more atoms.
        var assumptions = AssumptionsOf(split, clone);
        if (!Adversary.IsRealized(split with { Assumptions = assumptions }))
        {
            return null;
        }

        var result = Hull.FixOrigins(assumptions.Aggregate(split with { Assumptions = [] }, Refinement.Assume));
        var isExecution = Hull.IsSkeleton(result) && Adversary.IsRealized(result);
        var meetsDemands = isExecution && Recasting.Of(result, context.Theory.Roles) is null;
        return meetsDemands && IsStrictlyMoreGeneral(result) ? result : null;
    }

    private bool IsStrictlyMoreGeneral(Preskeleton split) =>
        context.Covers(split, skeleton) && !context.Covers(skeleton, split);

    /// <summary>
    /// Finds the start's variables again by matching its strands; null if they no longer match. Those that only its
    /// facts have keep their values.
    /// </summary>
    private Preskeleton? WithStartFoundAgain(Preskeleton split)
    {
        var kind = new HomomorphismKind { Admits = (strand, image) => _strandMap[strand] == image };
        if (HomomorphismSearch.First(context.Start with { Assumptions = [] }, split, kind) is not { } found)
        {
            return null;
        }

        var values = context.Start.Marks.Start.Values.Zip(
            skeleton.Marks.Start.Values,
            (variable, old) => found.Substitution.Covers(variable) ? found.Apply(variable) : old);
        return split with { Marks = split.Marks with { Start = new StartImage(_strandMap, [.. values]) } };
    }

    /// <summary>What the start and the roles assume. Rules may need any of the others, of either variable.</summary>
    private Assumption[] AssumptionsOf(Preskeleton split, Substitution clone)
    {
        var given = context.Start.Assumptions.Select(Homomorphism.FromMarks(context.Start, split).Apply);
        var inherited = split.Strands.SelectMany(Refinement.Inherited);
        var forRules =
            from old in context.Theory.HasAxioms ? skeleton.Assumptions : []
            from term in new[] { old.Term, clone.Apply(old.Term) }
            select new Assumption(old.Kind, term);
        return [.. given, .. inherited, .. forRules];
    }
}
